// A graph editor that highlights the minimum cut. `npm run editor` starts it, and docs/watch.md explains it.
import { UndirectedGraph } from 'graphology';
import { watchMinCut } from 'graphology-mincut';
import Sigma from 'sigma';

const COLORS = {
  sides: ['#f59e0b', '#2563eb'],
  leftOut: '#94a3b8',
  edge: '#cbd5e1',
  cut: '#e11d48',
};
const PLACES = {
  A: [0, 5],
  B: [1, 8],
  C: [3, 6],
  D: [2, 3],
  E: [6, 8],
  F: [9, 9],
  G: [11, 6],
  H: [8, 5],
  I: [6, 1],
  J: [8, -1],
  K: [11, 1],
};
const LINKS = 'AB4 AC3 AD4 BC4 CD3 EF4 EH3 FG4 FH3 GH4 IJ4 JK4 IK3 CE2 DI1 HI2 GK2';

const graph = new UndirectedGraph();
for (const [node, [x, y]] of Object.entries(PLACES)) graph.addNode(node, { x, y });
for (const [source, target, weight] of LINKS.split(' ')) graph.addEdge(source, target, { weight: Number(weight) });

// The cut. `core: 2` keeps it from moving to each node that is being added.

const isShown = (_, { hidden }) => !hidden;
const live = watchMinCut(graph, { core: 2, nodeFilter: isShown, edgeFilter: isShown });

// The picture. Its colours come from the cut, and are never written to the graph.

const $ = (id) => document.getElementById(id);
let selected = {};

const renderer = new Sigma(graph, $('stage'), {
  nodeReducer: (node, data) => ({
    ...data,
    label: node,
    size: 13,
    color: COLORS.sides[live.side(node)] ?? COLORS.leftOut,
    highlighted: selected.edge ? graph.hasExtremity(selected.edge, node) : node === selected.node,
  }),
  edgeReducer: (edge, data) => ({
    ...data,
    label: edge === selected.edge ? `[ ${data.weight} ]` : String(data.weight),
    size: 2 + 1.5 * Math.min(data.weight, 8),
    color: live.isCut(edge) ? COLORS.cut : COLORS.edge,
  }),
  renderEdgeLabels: true,
  edgeLabelColor: { color: '#1f2937' },
  enableEdgeEvents: true,
  stagePadding: 70,
});
// Otherwise the view would be fitted again whenever a node is added or moved.
renderer.setCustomBBox(renderer.getBBox());

function redraw() {
  const { value, partition, edges } = live.cut();
  const nameOf = (edge) => graph.extremities(edge).join('–');
  const loss = edges.length > 0 ? `Losing ${edges.map(nameOf).join(', ')} cuts off` : 'Nothing joins the rest to';
  $('value').textContent = value < Infinity ? value : '–';
  $('summary').textContent = value < Infinity ? `${loss} ${partition[0].join(', ')}.` : 'No links form a ring.';

  const { node, edge } = selected;
  $('selection').textContent = node ? `Node ${node}` : edge ? `Link ${nameOf(edge)}` : 'Nothing selected';
  $('weaken').disabled = $('strengthen').disabled = !edge;
  $('hide').disabled = $('remove').disabled = !node && !edge;
  $('reveal').disabled = graph.everyNode(isShown) && graph.everyEdge(isShown);
  renderer.refresh();
}

// The edits. They change only the graph, and the cut follows.

function select(item = {}) {
  selected = item;
  redraw();
}

function reweigh(change) {
  graph.updateEdgeAttribute(selected.edge, 'weight', (weight) => Math.max(0, weight + change));
  redraw();
}

$('weaken').onclick = () => reweigh(-1);
$('strengthen').onclick = () => reweigh(1);
$('hide').onclick = () => {
  if (selected.node) graph.setNodeAttribute(selected.node, 'hidden', true);
  else graph.setEdgeAttribute(selected.edge, 'hidden', true);
  select();
};
$('remove').onclick = () => {
  const { node, edge } = selected;
  // Sigma asks the reducers at once, and they must not look for what has gone.
  selected = {};
  if (node) graph.dropNode(node);
  else graph.dropEdge(edge);
  redraw();
};
$('reveal').onclick = () => {
  graph.updateEachNodeAttributes((_, attributes) => ({ ...attributes, hidden: false }));
  graph.updateEachEdgeAttributes((_, attributes) => ({ ...attributes, hidden: false }));
  select();
};

renderer.on('clickStage', () => select());
renderer.on('clickEdge', ({ edge }) => select({ edge }));
renderer.on('clickNode', ({ node }) => {
  if (!selected.node || selected.node === node) return select({ node });
  const [edge] = graph.updateEdge(selected.node, node, ({ weight = 1 }) => ({ weight }));
  select({ edge });
});

let added = 0;
renderer.on('doubleClickStage', ({ event }) => {
  event.preventSigmaDefault();
  select({ node: graph.addNode(`N${++added}`, renderer.viewportToGraph(event)) });
});

let dragged;
renderer.on('downNode', ({ node }) => {
  dragged = node;
});
renderer.on('moveBody', ({ event }) => {
  if (!dragged) return;
  event.preventSigmaDefault();
  graph.mergeNodeAttributes(dragged, renderer.viewportToGraph(event));
});
window.addEventListener('pointerup', () => {
  dragged = undefined;
});

redraw();
