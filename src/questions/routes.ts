/** Which separate routes lead from these nodes to those? */

import { disjointPaths, type Path } from '../core/index.js';
import { mapped } from '../core/support/iterables.js';
import { counted, grouped } from '../core/support/text.js';
import { afresh, type Case, type ListOfEdges } from './support/answer.js';
import { CUT, ENDS, question } from './support/question.js';
import { directionOf, endsList, FEW, wayInWords } from './support/shapes.js';

export default question({
  summary: 'The most routes that share no edge.',
  options: { ...ENDS, cut: { ...CUT, meaning: 'what no two routes share' } },
  async run(input, { from, to, cut }) {
    const routes = await input.track('Routing', (onProgress) =>
      disjointPaths(input.network, from, to, { disjoint: cut, direction: directionOf(input), onProgress }),
    );
    const ends = endsList({ from, to });
    const caseOf = ({ nodes, edges }: Path, i: number): Case => {
      const way = wayInWords(input, { from: [nodes[0]], to: [nodes[edges.length]] });
      return {
        findings: [`This route leads ${way} over ${counted(edges.length, 'link')}.`],
        figures: [{ title: 'Links', value: edges.length }],
        lists: [
          { kind: 'nodes', items: nodes, field: 'nodes', title: 'Stops' },
          {
            ...stepsOf([routes[i]], i),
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
    const numbers = { title: 'Route', values: all.series.map((i) => i + 1) };
    const shared = cut === 'nodes' ? 'node on the way' : 'link';
    const count = ['No route leads', 'One route leads'][routes.length];
    const several = `${grouped(routes.length)} routes that share no ${shared} lead`;
    return {
      title: 'Routes',
      findings: [`${count ?? several} ${wayInWords(input, { from, to })}.`],
      figures: [{ field: 'value', value: routes.length }],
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
          blank: { findings: [], figures: [], lists: [{ ...stepsOf([], 0), firstCase: 'route' }] },
          rule: `with ${counted(all.items.length, 'link')} in all, shortest first`,
        },
        { ...all, title: 'Routes', isDrawnOnly: true, columns: [numbers] },
        ends,
      ],
    };
  },
});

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
