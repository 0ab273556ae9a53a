/** Views of what lies between two sets of nodes: a cut, a flow, or routes. */
import type { Path } from '../../core/engines/routes/outflows.js';
import type { Cut } from '../../core/graph/cut.js';
import { listed } from '../../core/graph/listed-cut.js';
import type { NodeCut } from '../../core/graph/node-cut.js';
import { positionsWhere } from '../../core/graph/subnetwork.js';
import { counted } from '../../core/support/text.js';
import { type Mark, marked, type Section, type View } from '../scene.js';
import { mostViews, type Subject } from '../subject.js';
import { nodesInWords, numeral } from '../text.js';
import { bareView, cutView, failureInWords, single } from './cuts.js';

export interface EndNodes {
  from: number[];
  to: number[];
}

function withEnds(view: View, { from, to }: EndNodes): View {
  const roles = [...from.map(() => 'from'), ...to.map(() => 'to')];
  const nodes = [...from, ...to];
  return {
    ...view,
    marks: [...view.marks, ...marked('end', 'Ends', nodes, { columns: { End: roles } })],
    captions: Object.fromEntries(nodes.map((v, i) => [v, roles[i]])),
  };
}

/** A cut whose sides come in an order: by the `ends`, or else by the direction of the edges. The smaller is marked. */
export function orderedCutView(subject: Subject, cut: Cut | NodeCut, ends?: EndNodes): View {
  const kind = 'edges' in cut ? 'edges' : 'nodes';
  const sides = [0, 1].map((which) => positionsWhere(cut.side.length, (v) => cut.side[v] === which));
  const smaller = sides[0].length <= sides[1].length ? 0 : 1;
  const lost = listed(cut);
  const view = cutView(subject, kind, { ...lost, stranded: () => sides[smaller] });
  const [from, to] = ends
    ? [ends.from, ends.to].map((nodes) => nodesInWords(subject, nodes))
    : sides.map(({ length }) => counted(length, 'node'));
  const names = ends ? [`With ${from}`, `With ${to}`] : ['Before the cut', 'After the cut'];
  const way = `no way from ${from} to ${ends ? '' : 'the other '}${to}`;
  const ordered = {
    ...view,
    headline:
      lost.members.length === 0 ? `There is ${way}.` : `Losing ${failureInWords(subject, kind, lost)} leaves ${way}.`,
    marks: view.marks.map((mark) => (mark.role === 'off' ? { ...mark, name: names[smaller] } : mark)),
    rest: names[1 - smaller],
  };
  return ends ? withEnds(ordered, ends) : ordered;
}

/** `flows` is by edge, and negative against its direction. */
export function flowView(
  subject: Subject,
  ends: EndNodes,
  { value, flows, cut }: { value: number; flows: ArrayLike<number>; cut: Cut },
): View {
  const view = orderedCutView(subject, cut, ends);
  const used = positionsWhere(flows.length, (e) => flows[e] !== 0);
  const [from, to] = [ends.from, ends.to].map((nodes) => nodesInWords(subject, nodes));
  const amounts = Array.from(used, (e) => Math.abs(flows[e]));
  const [side, ...others] = view.marks.map((mark) => (mark.role === 'cut' ? { ...mark, name: 'Bottleneck' } : mark));
  return {
    ...view,
    headline: `At most ${numeral(value)} can flow from ${from} to ${to}.`,
    marks: [side, ...marked('flow', 'Flow', used, { columns: { Flow: amounts } }), ...others],
  };
}

/** All routes, each in a colour. `first` is the number of the first. */
export function routesMark(routes: Path[], first = 1): Mark[] {
  const numbers = routes.flatMap(({ edges }, i) => Array.from(edges, () => first + i));
  const edges = routes.flatMap((route) => Array.from(route.edges));
  return marked('route', routes.length > 1 ? 'Routes' : 'Route', edges, {
    tints: numbers.map((number) => number - 1),
    columns: { Route: numbers },
  });
}

export function routesInWords({ length }: Path[], shared: 'link' | 'node'): string {
  if (length < 2) return length === 0 ? 'No route leads' : 'One route leads';
  return `${numeral(length)} routes that share no ${shared} lead`;
}

export function routeSection(subject: Subject, ends: EndNodes, routes: Path[], shared: 'link' | 'node'): Section {
  const way = `from ${nodesInWords(subject, ends.from)} to ${nodesInWords(subject, ends.to)}`;
  const [all] = routesMark(routes);
  const overview = withEnds({ ...bareView(`${routesInWords(routes, shared)} ${way}.`), marks: all ? [all] : [] }, ends);
  if (routes.length < 2) return single('Routes', overview);
  const each = routes.slice(0, mostViews(subject)).map((route, i) => {
    const view = bareView(`Route ${i + 1} ${way} has ${counted(route.edges.length, 'link')}.`);
    return withEnds(
      { ...view, cells: [i + 1, route.edges.length].map(numeral), marks: routesMark([route], i + 1) },
      ends,
    );
  });
  return {
    name: 'Routes',
    caption: `${counted(routes.length, 'route')}${each.length < routes.length ? `, ${each.length} shown` : ''}, shortest first.`,
    columns: ['Route', 'Links'],
    views: [{ ...overview, cells: ['All', numeral(all.count)] }, ...each],
  };
}
