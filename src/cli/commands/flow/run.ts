import { positionsWhere } from '../../../core/graph/subnetwork.js';
import { maxFlow } from '../../../core/index.js';
import { mapped } from '../../../core/support/iterables.js';
import { rounded } from '../../../core/support/text.js';
import type { Attribute } from '../../../io/write/graph.js';
import { single } from '../../../view/shapes/cuts.js';
import { flowView } from '../../../view/shapes/ends.js';
import { endsOf } from '../../answers/ends.js';
import { noteUnusedCosts } from '../../answers/node-cut.js';
import { cutAnswer } from '../../answers/one-cut.js';
import * as parts from '../../answers/parts.js';
import type { EndFlags } from '../../terminal/cut-flags.js';
import type { Layout } from '../../terminal/layout.js';
import type { Answer, Question } from '../../types.js';

export async function run(question: Question<EndFlags>): Promise<Answer> {
  const { network, flags } = question;
  const { sources, targets } = network;
  const ends = endsOf(question);
  noteUnusedCosts(question, 'in a flow');
  const direction = flags.directed ? 'respect' : 'ignore';
  const { value, flows, cut } = await question.track('Flowing', (onProgress) =>
    maxFlow(network, ends.from, ends.to, { direction, onProgress }),
  );
  const used = positionsWhere(network.size, (e) => flows[e] !== 0);
  const rowOf = (e: number): [...parts.Way, flow: number] =>
    flows[e] > 0 ? [e, sources[e], targets[e], flows[e]] : [e, targets[e], sources[e], -flows[e]];
  const flowJson = ([e, u, v, flow]: [...parts.Way, number]) => ({ ...parts.edgeJson(question, [e, u, v]), flow });
  const lineOf = ([e, u, v, flow]: [...parts.Way, number], layout: Layout): string =>
    `${layout.name(u)} -> ${layout.name(v)}  ${rounded(flow)} of ${rounded(network.edges.weights[e])}${layout.id(question.edgeId?.(e))}`;
  const flowAttribute: Attribute = {
    name: 'flow',
    type: 'double',
    // A directed file has an edge that runs both ways once for each way.
    get(e, source) {
      const flow = source === sources[e] ? flows[e] : 0 - flows[e];
      return flags.directed ? Math.max(0, flow) : flow;
    },
  };
  const ofCut = cutAnswer(question, cut, {});
  return {
    ...ofCut,
    *summary(layout) {
      yield layout.row('Maximum flow', rounded(value));
      if (value < Infinity) yield layout.column('Bottleneck', parts.edgeLines(question, cut, layout), cut.edges.length);
      const largest = used.toSorted((a, b) => Math.abs(flows[b]) - Math.abs(flows[a]) || a - b);
      yield layout.column(
        'Flows',
        mapped(largest, (e) => lineOf(rowOf(e), layout)),
        used.length,
      );
    },
    json: () => ({ value, flows: mapped(used, (e) => flowJson(rowOf(e))), ...ofCut.json() }),
    edges: () => parts.edgeTable(question, mapped(used, rowOf), ['flow']),
    graph() {
      const graph = ofCut.graph();
      return { ...graph, edgeAttributes: [...graph.edgeAttributes, flowAttribute] };
    },
    picture: () => ({ sections: [single('Maximum flow', flowView(question, ends, { value, flows, cut }))] }),
  };
}
