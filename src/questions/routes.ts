/** Which separate routes lead from these nodes to those? */

import { disjointPaths, type Path } from '../core/index.js';
import { distanceBetween } from '../core/jobs/reinforce/distances.js';
import { option, phrase, setting } from '../core/support/declarations.js';
import { mapped } from '../core/support/iterables.js';
import { counted, grouped } from '../core/support/text.js';
import { diagnostic, InputError, quote } from '../io/support/diagnostics.js';
import { READ_OPTIONS } from '../io/support/options.js';
import { afresh, type Case, type Column, type ListOfEdges } from './support/answer.js';
import { CUT, ENDS, type Input, question } from './support/question.js';
import { directionOf, endsList, FEW, wayInWords } from './support/shapes.js';
import { amountOf, headingOf, nameOf } from './support/words.js';

export default question({
  summary: 'The shortest routes that share no edge.',
  options: {
    ...ENDS,
    cut: { ...CUT, meaning: 'what no two routes share' },
    count: { kind: 'count', least: 1, label: 'How many', meaning: 'how many routes; by default, as many as there are' },
    length: { ...READ_OPTIONS.length, placeholder: 'COLUMN|distance' },
  },
  uses: ({ length }) => ({ nodeAttributes: length === 'distance' }),
  async run(input, { from, to, cut, count, length }) {
    const measure = length === undefined ? undefined : measureOf(input, length);
    const options = { disjoint: cut, count, edgeLengths: measure?.lengths, direction: directionOf(input) };
    const routes = await input.track('Routing', (onProgress) =>
      disjointPaths(input.network, from, to, { ...options, onProgress }),
    );
    const sizeOf = (links: number, total: number): string =>
      counted(links, 'link') + (measure ? ` (${amountOf(measure.column, total)})` : '');
    const lengthsOf = (edges: ListOfEdges['items']): Column[] =>
      measure
        ? [
            {
              name: 'length',
              title: headingOf(measure.column),
              values: Float64Array.from(edges, (e) => measure.lengths[e]),
              isExtra: true,
            },
          ]
        : [];
    const ends = endsList({ from, to });
    const caseOf = ({ nodes, edges, length }: Path, i: number): Case => {
      const way = wayInWords(input, { from: [nodes[0]], to: [nodes[edges.length]] });
      return {
        findings: [`This route leads ${way} over ${sizeOf(edges.length, length)}.`],
        figures: [
          { title: 'Links', value: edges.length },
          {
            field: 'length',
            column: measure && 'route_length',
            title: measure && headingOf(measure.column),
            value: length,
          },
        ],
        lists: [
          { kind: 'nodes', items: nodes, field: 'nodes', title: 'Stops' },
          {
            ...stepsOf([routes[i]], i),
            columns: lengthsOf(edges),
            field: 'edges',
            title: 'Links',
            firstCase: 'route',
            isDrawnOnly: !input.edgeId,
          },
          ends,
        ],
      };
    };
    const all = stepsOf(routes, 0);
    const total = routes.reduce((sum, { length }) => sum + length, 0);
    const numbers = { title: 'Route', values: all.series.map((i) => i + 1) };
    const legend = routes.map(({ edges, length }, i) => `Route ${i + 1}: ${sizeOf(edges.length, length)}`);
    const shared = cut === 'nodes' ? 'node on the way' : 'link';
    return {
      title: 'Routes',
      findings: [headline(routes.length, count, shared, wayInWords(input, { from, to }))],
      figures: [
        { field: 'value', value: routes.length },
        { field: 'length', value: total },
      ],
      lists: [
        {
          kind: 'cases',
          items: afresh(() => mapped(routes, caseOf)),
          total: routes.length,
          shown: FEW,
          field: 'routes',
          title: 'Routes',
          noun: 'route',
          column: 'route',
          blank: {
            findings: [],
            figures: [{ column: measure && 'route_length', value: 0 }],
            lists: [{ ...stepsOf([], 0), columns: lengthsOf([]), firstCase: 'route' }],
          },
          rule: `with ${sizeOf(all.items.length, total)} in all, shortest first`,
        },
        { ...all, title: 'Routes', isDrawnOnly: true, columns: [numbers], legend },
        ends,
      ],
    };
  },
});

/** Where as many were found as are `wanted`, there may be more. */
function headline(found: number, wanted: number | undefined, shared: string, way: string): string {
  const several = `${grouped(found)} routes that share no ${shared} lead ${way}`;
  if (found === 0) return `No route leads ${way}.`;
  if (wanted === undefined) return `${found === 1 ? `One route leads ${way}` : several}.`;
  if (found === wanted)
    return found === 1 ? `This is a shortest route ${way}.` : `These ${several}. No such set is shorter in all.`;
  const asked = `the ${grouped(wanted)} that were asked for`;
  if (found > 1) return `Only ${several}, not ${asked}.`;
  return `Any two routes ${way} share a ${shared}, so there is only one of ${asked}.`;
}

/** The length of each edge, and the name by which it is worded. */
function measureOf(input: Input, column: string): { column: string; lengths: Float64Array } {
  const { network, places, edgeLengths, note } = input;
  if (edgeLengths) return { column: /^km$/i.test(column) ? 'length_km' : column, lengths: edgeLengths };
  const lengths = Float64Array.from(network.sources, (u, e) =>
    places ? distanceBetween(places, u, network.targets[e]) : Number.NaN,
  );
  const unknown = lengths.findIndex(Number.isNaN);
  if (unknown >= 0) {
    const ends = [network.sources[unknown], network.targets[unknown]];
    const node = ends.find((v) => places && Number.isNaN(places.x[v]));
    const lack = node === undefined ? 'no node has one' : `the node ${quote(nameOf(input, node))} has none`;
    const remedy = phrase`give them with ${option('nodes')}, or ${option('x')} and ${option('y')}`;
    throw new InputError('missing-value', phrase`${setting('length', 'distance')} needs places, but ${lack}`, remedy);
  }
  if (places?.geographic) return { column: 'length_km', lengths };
  const degrees = phrase`if those are degrees, add ${option('geographic')}`;
  note(diagnostic('chosen', 'Distances are straight lines in the units of x and y', degrees));
  return { column: 'length', lengths };
}

/** The edges of routes, in the direction of travel. `first` is the position of the first route among all. */
function stepsOf(routes: Path[], first: number): ListOfEdges & { series: number[] } {
  return {
    kind: 'edges',
    items: routes.flatMap(({ edges }) => Array.from(edges)),
    starts: routes.flatMap(({ nodes }) => Array.from(nodes.slice(0, -1))),
    series: routes.flatMap(({ edges }, i) => Array.from(edges, () => first + i)),
    role: 'route',
  };
}
