/** How is the network best divided into several parts? */

import { MOST_EXHAUSTED } from '../core/engines/partitioning/exhaustion.js';
import { weightOf } from '../core/graph/cut.js';
import { multiwayCut, type Parts, partition, summarize } from '../core/index.js';
import { NoPartsError, partLimit } from '../core/jobs/partition.js';
import { option, phrase } from '../core/support/declarations.js';
import { mapped } from '../core/support/iterables.js';
import { counted, grouped } from '../core/support/text.js';
import { ABSENT } from '../io/listing/number-rule.js';
import { diagnostic, InputError, quote } from '../io/support/diagnostics.js';
import { type Answer, afresh, type Case, type ListOfCases, type Subject } from './support/answer.js';
import { type Input, nodeColumn, question } from './support/question.js';
import { FEW, groupOfEach } from './support/shapes.js';
import { headingOf, inUnit, nameOf, nounOf, roughlyBelow, totalInWords, weightOfNodes } from './support/words.js';

export default question({
  summary: 'K even parts, or a part for each group.',
  options: {
    k: { kind: 'count', least: 1, placeholder: 'K', label: 'Parts', meaning: 'how many parts to make' },
    seeds: {
      kind: 'attribute',
      conflicts: ['k', 'imbalance', 'connected', 'seed'],
      label: 'Groups to part',
      meaning: 'in place of K: a column of the node data, each value of which gets a part',
    },
    imbalance: {
      kind: 'amount',
      label: 'Imbalance',
      meaning: 'by what share a part may be heavier than an even one (default: 0.03)',
    },
    connected: { kind: 'switch', label: 'Connected parts', meaning: 'keep each part in one piece' },
    seed: { kind: 'count', label: 'Random seed', meaning: 'another number gives another search (default: 0)' },
  },
  uses: ({ seeds }) => ({ nodeAttributes: seeds !== undefined }),
  conflict: ({ k, seeds }) =>
    (k ?? seeds) === undefined && phrase`${option('k')} is required, or else ${option('seeds')}`,
  async run(input, { k = 1, seeds, imbalance, connected, seed }) {
    if (seeds !== undefined) return seededAnswer(input, seeds);
    const { network, nodeWeights } = input;
    try {
      if (nodeWeights) partLimit(nodeWeights, k, imbalance, (v) => quote(nameOf(input, v)));
      const found = await input.track('Dividing', (onProgress) =>
        partition(network, k, { imbalance, connected, seed, nodeWeights, onProgress }),
      );
      const answer = partsAnswer(input, found, connected ? 'connected part' : 'part');
      const isBest = network.order <= MOST_EXHAUSTED && !(connected && summarize(network).components > 1);
      if (found.value > 0 && !isBest)
        answer.findings.push('The search does not try every division, so a better one may exist.');
      return answer;
    } catch (error) {
      throw error instanceof NoPartsError ? new InputError('bad-value', error.statement, error.advice) : error;
    }
  },
});

/** A part for each value of a column, with what is known of the best cut. */
async function seededAnswer(input: Input, column: string): Promise<Answer> {
  const seeds = seedsIn(input, column);
  const found = await input.track('Dividing', (onProgress) =>
    multiwayCut(input.network, [...seeds.values()], { onProgress }),
  );
  const { value, lowerBound } = found;
  const names = [...seeds.keys()];
  const answer = partsAnswer(input, found, 'part', names);
  const bound = input.units.edge
    ? `weighs less than ${roughlyBelow(lowerBound)}`
    : `has fewer than ${counted(lowerBound, 'link')}`;
  if (value === Infinity)
    answer.findings[1] = 'Links of infinite weight join two of the groups, so no cut spares them all.';
  else if (value > lowerBound) answer.findings.push(`A lighter cut may part the groups, but none ${bound}.`);
  else if (value > 0) answer.findings.push('No lighter cut parts the groups.');
  answer.lists.push({
    kind: 'nodes',
    items: [...seeds.values()].flat(),
    title: 'Seeds',
    role: 'end',
    isDrawnOnly: true,
  });
  answer.figures.push(
    { field: 'lowerBound', title: 'Lower bound', value: lowerBound },
    { field: 'groups', value: names },
  );
  return answer;
}

/** The nodes that have each value of a column, in the order of the values. */
function seedsIn(input: Input, asked: string): Map<string, number[]> {
  const column = nodeColumn(input, 'seeds', asked);
  const seeds = new Map<string, number[]>();
  for (let v = 0; v < input.network.order; v++) {
    const value = (column.type === 'string' ? column.text(v)?.trim() : column.get(v)?.toString()) ?? '';
    if (!seeds.has(value)) seeds.set(value, []);
    seeds.get(value)?.push(v);
  }
  for (const [value, { length }] of seeds) {
    if (!ABSENT.test(value)) continue;
    seeds.delete(value);
    const nodes = `${counted(length, 'node')} with ${quote(value)} for ${quote(column.name)}`;
    if (value) input.note(diagnostic('chosen', `Put ${nodes} in no group`, 'if that is a group, give it another name'));
  }
  if (seeds.size < 2) {
    const found = seeds.size === 0 ? 'no group' : `only the group ${quote([...seeds.keys()][0])}`;
    const statement = phrase`${option('seeds')} names ${quote(column.name)}, which has ${found} among the nodes`;
    throw new InputError('bad-value', statement, 'give the nodes that are to be parted different values');
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return new Map([...seeds].sort(([a], [b]) => compare(a, b)));
}

/** The parts, the links between them, and the sums of those for each two parts. `noun` is what a sentence calls a part. */
function partsAnswer(subject: Subject, { value, parts, edges }: Parts, noun: string, names?: string[]): Answer {
  const { network, units } = subject;
  const labels = groupOfEach(network.order, parts);
  const weights = parts.map((nodes) => weightOfNodes(subject, nodes));
  const ends = [network.sources, network.targets].map((nodes) => edges.map((e) => labels[nodes[e]]));
  const deed =
    edges.length === 0
      ? 'With no link cut, the network falls'
      : `Cutting ${counted(edges.length, 'link')} divides the network`;
  const findings = [`${deed} into ${counted(parts.length, noun)} ${rangeInWords(subject, weights)}.`];
  if (value === Infinity) findings.push('No parts were found that spare every link of infinite weight.');
  else if (units.edge && edges.length > 0) findings.push(totalInWords(units.edge, edges.length, 'link', value));
  return {
    title: 'Parts',
    findings,
    figures: [
      { field: 'value', title: 'Cut', value },
      { field: 'weights', value: weights },
    ],
    lists: [
      { kind: 'groups', items: parts, field: 'parts', title: 'Parts', role: 'part', noun: 'part', names },
      {
        kind: 'edges',
        items: edges,
        field: 'edges',
        title: 'Links to cut',
        role: 'cut',
        flag: 'cut',
        columns: ['source_part', 'target_part'].map((name, end) => ({ name, values: ends[end] })),
      },
      bordersOf(subject, edges, ends),
    ],
  };
}

/** "of 190 to 198 nodes", or "with 50 to 52 MW of load each". */
function rangeInWords({ units }: Subject, weights: number[]): string {
  const [least, most] = [Math.min, Math.max].map((pick) => weights.reduce((a, b) => pick(a, b)));
  if (units.node === undefined) return `of ${least < most ? `${grouped(least)} to ` : ''}${counted(most, 'node')}`;
  const [from, to] = [least, most].map((weight) => inUnit(units.node as string, weight));
  return `whose ${nounOf(units.node)} is ${from === to ? to : `from ${from} to ${to}`}`;
}

/** For each two parts that meet, the links between them. `ends` has the parts at the two ends of each link. */
function bordersOf({ network, units }: Subject, edges: Int32Array, ends: Int32Array[]): ListOfCases {
  const byParts = new Map<string, { parts: number[]; links: number[] }>();
  for (const [i, e] of edges.entries()) {
    const parts = [ends[0][i], ends[1][i]].sort((a, b) => a - b);
    const border = byParts.get(`${parts}`) ?? { parts, links: [] };
    byParts.set(`${parts}`, border);
    border.links.push(e);
  }
  const borders = [...byParts.values()]
    .map((border) => ({ ...border, value: weightOf(network.edges, Int32Array.from(border.links)) }))
    .sort((a, b) => b.value - a.value || a.parts[0] - b.parts[0] || a.parts[1] - b.parts[1]);
  const caseOf = ({ parts, links, value }: (typeof borders)[number]): Case => ({
    findings: [
      `Parts ${parts[0]} and ${parts[1]} are joined by ${counted(links.length, 'link')}.`,
      ...(units.edge ? [totalInWords(units.edge, links.length, 'link', value)] : []),
    ],
    figures: [
      { field: 'parts', value: parts },
      { title: 'Parts', value: parts.join(' and ') },
      { field: 'links', title: 'Links', value: links.length },
      { field: 'value', title: units.edge && headingOf(units.edge), value },
    ],
    lists: [{ kind: 'edges', items: links, title: 'Links to cut', role: 'cut', isDrawnOnly: true }],
  });
  return {
    kind: 'cases',
    items: afresh(() => mapped(borders, caseOf)),
    total: borders.length,
    shown: FEW,
    noun: 'border',
    rule: 'the heaviest first',
    field: 'borders',
    title: 'Borders',
  };
}
