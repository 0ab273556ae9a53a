import { disjointPaths, type Path } from '../../../core/index.js';
import { first, mapped } from '../../../core/support/iterables.js';
import { counted, grouped } from '../../../core/support/text.js';
import { routeSection } from '../../../view/shapes/ends.js';
import { endsOf } from '../../answers/ends.js';
import { noteUnusedCosts } from '../../answers/node-cut.js';
import * as parts from '../../answers/parts.js';
import type { CutKindFlags, EndFlags } from '../../terminal/cut-flags.js';
import type { Layout } from '../../terminal/layout.js';
import type { Answer, Question } from '../../types.js';

const MOST_SHOWN = 10;

export async function run(question: Question<EndFlags & CutKindFlags>): Promise<Answer> {
  const { network, flags } = question;
  const { from, to } = endsOf(question);
  noteUnusedCosts(question, 'in routes');
  const options = { disjoint: flags.cut, direction: flags.directed ? 'respect' : 'ignore' } as const;
  const routes = await question.track('Routing', (onProgress) =>
    disjointPaths(network, from, to, { ...options, onProgress }),
  );
  function* nodeRows(): Iterable<[number, number]> {
    for (const [{ nodes }, rank] of parts.ranked(routes)) for (const v of nodes) yield [v, rank];
  }
  function* edgeRows(): Iterable<[...parts.Way, number]> {
    for (const [route, rank] of parts.ranked(routes)) for (const way of waysOf(route)) yield [...way, rank];
  }
  return {
    summary: (layout) => summaryOf(question, routes, layout),
    json: () => ({
      value: routes.length,
      routes: mapped(routes, (route) => ({
        nodes: parts.namesOf(question, route.nodes),
        edges: mapped(waysOf(route), (way) => parts.edgeJson(question, way)),
      })),
    }),
    table: () => parts.nodeTable(question, 'route', nodeRows()),
    edges: () => parts.edgeTable(question, edgeRows(), ['route']),
    picture: () => ({
      sections: [routeSection(question, { from, to }, routes, flags.cut === 'nodes' ? 'node' : 'link')],
    }),
    graph() {
      const steps = new Map(mapped(edgeRows(), ([e, source, , rank]) => [e, { source, rank }] as const));
      const get = (e: number, source: number): number | undefined =>
        flags.directed && steps.get(e)?.source !== source ? undefined : steps.get(e)?.rank;
      const edgeAttributes = [{ name: 'route', type: 'int', get } as const];
      return { edges: network, directed: flags.directed, nodeAttributes: [], edgeAttributes };
    },
  };
}

function* summaryOf({ flags, edgeId }: Question<CutKindFlags>, routes: Path[], layout: Layout): Iterable<string> {
  const rule = flags.cut === 'nodes' ? 'no node on the way' : 'no edge';
  const length = routes.reduce((sum, { edges }) => sum + edges.length, 0);
  if (routes.length < 2) yield layout.row('Routes', routes.length === 0 ? 'none' : '1');
  else
    yield layout.row('Routes', `${grouped(routes.length)} that share ${rule}, with ${counted(length, 'edge')} in all`);
  for (const [{ nodes, edges }, rank] of parts.ranked(first(MOST_SHOWN, routes))) {
    yield `\n${layout.row(`Route ${rank}`, counted(edges.length, 'edge'))}`;
    yield layout.nodes('  Nodes', nodes, nodes.length, 40);
    if (edgeId)
      yield layout.words(
        '  Edges',
        mapped(edges, (e) => edgeId(e) ?? '?'),
        edges.length,
        40,
      );
  }
  if (routes.length <= MOST_SHOWN) return;
  layout.shortened = true;
  yield `\nThese are the shortest ${MOST_SHOWN}.\n`;
}

function waysOf({ nodes, edges }: Path): Iterable<parts.Way> {
  return mapped(edges, (e, i) => [e, nodes[i], nodes[i + 1]]);
}
