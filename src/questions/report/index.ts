/** What should I know about this network? The other questions are asked, and their answers put together. */

import type { Ranking } from '../../core/engines/weak-cuts/ranking.js';
import { reweighed } from '../../core/graph/reweigh.js';
import { failureWeights } from '../../core/jobs/outages.js';
import { phrase, setting } from '../../core/support/declarations.js';
import type { Answer, List } from '../support/answer.js';
import { outageField } from '../support/losses.js';
import { type Input, question, SUPPLIES, SUPPLY } from '../support/question.js';
import { supplyList } from '../support/shapes.js';
import { nounOf } from '../support/words.js';
import weak from '../weak.js';
import { type Finding, headOf, KINDS, NOUNS } from './finding.js';
import { linksToAdd } from './links.js';
import { outagesOf } from './outages.js';
import { casesOfCuts, cutsOfOne, tablesOf } from './tables.js';

/** With fewer nodes and edges, starting threads and compiling the search in each costs what it saves (`power`). */
const LEAST_THREADED = 30_000;

export default question({
  summary: 'The main findings, on one page.',
  options: { ...SUPPLY, ...SUPPLIES },
  uses: () => ({ nodeAttributes: true, nodeCosts: true }),
  async run(input, { from: named }) {
    const { order, size } = input.network;
    // The questions that know no capacities count what is cut off from every node that supplies something.
    const plants = supplyList(input).flatMap(({ items }) => [...items]);
    const from = plants.length > 0 ? plants : named;
    const failing = withLimits(input);
    // A weak point's weight would be untrue with stand-ins among the capacities, unless there are no others.
    const weighed = input.unlimited?.includes(0) ? input : failing;
    const aside = { ...weighed, runTask: order + size >= LEAST_THREADED ? await input.threads?.() : undefined };
    const searches = Promise.all(KINDS.map((cut) => weak.run(aside, { cut, from })));
    const [sets, outages, links] = await Promise.all([searches, outagesOf(input, named), linksToAdd(failing, from)]);
    const cuts = cutsOfOne(input, outages.search, from);
    const findings = [...outages.findings, ...weakestOf(weighed, sets, outages.findings), ...links.findings];
    const parts = [...new Set([...outages.parts, ...sets, ...links.parts])];
    const texts = findings.map(({ text }) => text);
    return {
      title: 'Summary',
      findings: texts,
      evidence: findings.map(
        ({ part, item }): [number, number] | undefined => part && [parts.indexOf(part), item ?? 0],
      ),
      figures: [
        { field: 'findings', value: texts },
        { field: 'total', value: outages.search.total },
        { field: 'served', value: outages.search.served },
        { field: 'counts', value: { bridges: cuts.edges.length, articulationPoints: cuts.nodes.length } },
      ],
      lists: [
        ...tablesOf(failing, sets, cuts, outages.search),
        outageField(outages.worst, outages.worst.length),
        ...['weakPoints', 'weakNodes'].map((field, i) => asField(field, sets[i].lists[0])),
        asField('bridges', casesOfCuts(input, 'edges', cuts.edges)),
        asField('articulationPoints', casesOfCuts(input, 'nodes', cuts.nodes)),
        asField('atRisk', links.atRisk),
        ...['links', 'firstStep'].map((field, i) => asField(field, links.plans[i]?.lists[0])),
        // Graph files show the weak links, as those of `weak` do.
        { ...sets[0].lists[0], title: undefined, field: undefined },
        ...findings.flatMap(({ mark }) => mark ?? []),
        ...supplyList(input),
      ],
      parts,
      advice: phrase`For a page with a picture and all lists, add ${setting('output', 'report.html')}.`,
    };
  },
});

/** For the questions to which an infinite weight means that a link cannot fail: one that only has no limit weighs 1. */
function withLimits(input: Input): Input {
  const { network, unlimited, units } = input;
  if (!unlimited) return input;
  return { ...input, network: reweighed(network, failureWeights(network, unlimited)), units: { node: units.node } };
}

/** A list of another answer, for JSON alone. */
function asField(field: string, list: List = { kind: 'links', items: [] }): List {
  const only = { field, title: undefined, flag: undefined, column: undefined };
  return { ...list, ...only };
}

/** The first cut of each search, unless the summary has that failure already. */
function weakestOf({ units, nodeCosts }: Input, sets: (Answer & { ranking: Ranking })[], told: Finding[]): Finding[] {
  const measures = { edges: units.edge ? nounOf(units.edge) : 'size', nodes: nodeCosts ? 'cost' : 'size' };
  return KINDS.flatMap((kind, i) => {
    const { ranking, findings } = sets[i];
    if (ranking.cuts.length === 0) return { text: findings[0] };
    const members = ranking.cuts[0].members.join();
    if (told.some(({ mark }) => mark?.kind === kind && mark.items.join() === members)) return [];
    const found = ranking.proved ? '' : ' that was found';
    const opening = `The weakest set of ${NOUNS[kind]}s${found}, by what it cuts off for its ${measures[kind]}`;
    return headOf(sets[i], opening, { title: `Weakest ${NOUNS[kind]}s` });
  });
}
