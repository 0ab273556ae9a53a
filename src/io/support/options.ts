/** The options that decide which network a file means. The command imports them at start-up. */

import { checkDeclared, listOf, type OptionSpecs, type OptionsOf } from '../../core/support/declarations.js';
import { PREFIX, show } from '../../core/support/guards.js';
import type { ReadProgress } from './progress.js';

export const FORMAT_NAMES = [
  ...(['edgelist', 'csv', 'matrix', 'adjlist', 'metis', 'dimacs', 'mtx', 'pajek', 'gml', 'graphml', 'gexf'] as const),
  ...(['json', 'sif', 'dot', 'xlsx', 'parquet', 'geojson', 'epanet', 'matpower', 'tntp'] as const),
];

export type Format = (typeof FORMAT_NAMES)[number];

/** Those that apply to `programs` have no flag or field of their own: the command and the page set them as they need. */
export const READ_OPTIONS = {
  format: {
    kind: 'choice',
    choices: FORMAT_NAMES,
    appliesTo: 'files',
    label: 'Format',
    meaning: 'the format, where the content misleads',
  },
  encoding: {
    kind: 'text',
    appliesTo: 'files',
    label: 'Encoding',
    meaning: 'the encoding of the text, such as windows-1250',
  },
  sheet: {
    kind: 'text',
    repeatable: true,
    appliesTo: 'files',
    label: 'Sheets of links',
    meaning: 'the sheet of a workbook, or the list in JSON, that holds the edges',
  },
  graph: {
    kind: 'column',
    appliesTo: 'files',
    label: 'Graph',
    meaning: "one of a file's several graphs, by name or by number from 1",
  },

  header: {
    kind: 'switch',
    appliesTo: 'tables',
    label: 'First row names the columns',
    meaning: 'the first row names the columns',
    meaningOff: 'the first row is data',
  },
  separator: {
    kind: 'sign',
    appliesTo: 'tables',
    label: 'Separator',
    meaning: 'what is between the cells: a sign, tab or space',
  },
  quote: {
    kind: 'sign',
    appliesTo: 'tables',
    label: 'Quote',
    meaning: 'the sign around a cell that holds the separator',
  },
  decimal: {
    kind: 'choice',
    choices: ['.', ','],
    appliesTo: 'tables',
    label: 'Decimal mark',
    meaning: 'the decimal mark; the other groups thousands',
  },

  source: {
    kind: 'column',
    repeatable: true,
    appliesTo: 'edges',
    label: 'First end of a link',
    meaning: "the column of each edge's first end, by name or number",
  },
  target: {
    kind: 'column',
    repeatable: true,
    appliesTo: 'edges',
    label: 'Second end',
    meaning: "the column of each edge's second end",
  },
  weight: {
    kind: 'column',
    repeatable: true,
    appliesTo: 'edges',
    label: 'Weight of a link',
    meaning: 'the column or attribute that holds the weights',
  },
  unweighted: {
    kind: 'switch',
    conflicts: ['weight', 'defaultWeight'],
    appliesTo: 'edges',
    label: 'Every link weighs 1',
    meaning: 'give every listed edge the weight 1',
  },
  defaultWeight: {
    kind: 'amount',
    appliesTo: 'edges',
    label: 'Weight of a link without one',
    meaning: 'the weight of an edge without one',
  },
  duplicates: {
    kind: 'choice',
    choices: ['sum', 'max'],
    appliesTo: 'edges',
    label: 'Repeated links',
    meaning: 'how repeated edges combine',
  },
  edgeId: {
    kind: 'attribute',
    appliesTo: 'edges',
    label: 'Id of a link',
    meaning: 'the column or attribute that names the edges',
  },

  join: {
    kind: 'choice',
    choices: ['ends', 'vertices', 'properties'],
    appliesTo: 'lines',
    label: 'Join lines by',
    meaning: 'where lines meet: at their ends, at any shared vertex, or as their properties say',
  },
  snap: {
    kind: 'amount',
    appliesTo: 'lines',
    label: 'Join ends within',
    meaning: 'also join ends that lie this close (in metres, for degrees)',
  },

  nodes: {
    kind: 'file',
    repeatable: true,
    appliesTo: 'nodes',
    label: 'Table of nodes',
    meaning: 'a table with a row for each node',
  },
  nodeId: {
    kind: 'attribute',
    appliesTo: 'nodes',
    label: 'Id of a node',
    meaning: 'the column of ids in a table of nodes',
  },
  nodeLabel: {
    kind: 'attribute',
    appliesTo: 'nodes',
    label: 'Label of a node',
    meaning: 'the column or attribute that holds the labels',
  },
  nodeWeight: {
    kind: 'attribute',
    appliesTo: 'nodes',
    label: 'Weight of a node',
    meaning: 'the column that says what a node counts for when it is cut off',
  },
  nodeCost: {
    kind: 'attribute',
    appliesTo: 'nodes',
    label: 'Cost of a node',
    meaning: 'the column that says what it takes to remove a node',
  },
  defaultCost: {
    kind: 'amount',
    appliesTo: 'nodes',
    label: 'Cost of a node without one',
    meaning: 'the cost of a node without one',
  },
  x: {
    kind: 'attribute',
    appliesTo: 'nodes',
    label: 'Longitude or x',
    meaning: "the column of a node's longitude or x",
  },
  y: { kind: 'attribute', appliesTo: 'nodes', label: 'Latitude or y', meaning: "the column of a node's latitude or y" },
  geographic: {
    kind: 'switch',
    appliesTo: 'nodes',
    label: 'x and y are degrees',
    meaning: 'x and y are longitude and latitude, whatever their names',
  },

  where: {
    kind: 'test',
    repeatable: true,
    appliesTo: 'narrowing',
    label: 'Only links where',
    meaning: 'keep the edges that pass, such as voltage=380',
  },
  nodeWhere: {
    kind: 'test',
    repeatable: true,
    appliesTo: 'narrowing',
    label: 'Only nodes where',
    meaning: 'keep the nodes that pass, with the edges among them',
  },
  remove: {
    kind: 'node',
    repeatable: true,
    appliesTo: 'narrowing',
    label: 'Without the nodes',
    meaning: 'take out a node',
  },
  removeWhere: {
    kind: 'test',
    repeatable: true,
    appliesTo: 'narrowing',
    label: 'Without the nodes where',
    meaning: 'take out the nodes that pass',
  },
  removeEdge: {
    kind: 'edge',
    repeatable: true,
    appliesTo: 'narrowing',
    label: 'Without the links',
    meaning: 'take out an edge by its id, or all between two nodes, as A--B',
  },
  core: {
    kind: 'count',
    appliesTo: 'narrowing',
    label: 'Only nodes with this many neighbours',
    meaning: 'peel off nodes with fewer neighbours than this',
  },
  largestComponent: {
    kind: 'switch',
    appliesTo: 'narrowing',
    label: 'Only the largest piece',
    meaning: 'keep only the component with most nodes',
  },

  directed: {
    kind: 'choice',
    choices: [true, false, 'declared'],
    appliesTo: 'programs',
    label: 'Direction',
    meaning: "keep the direction of the edges; with 'declared', only where the file declares one",
  },
  supply: {
    kind: 'attribute',
    appliesTo: 'programs',
    label: 'Supply of a node',
    meaning: 'the column of what each node can supply; node weights are then demands, and edge weights capacities',
  },
  together: {
    kind: 'attribute',
    appliesTo: 'programs',
    label: 'Links that fail together',
    meaning: 'the column that names the groups of each edge, such as its ducts, with ; between them',
  },
  length: {
    kind: 'attribute',
    appliesTo: 'programs',
    label: 'Length of a link',
    meaning: "the column of each edge's length, or distance for that between the places of its ends",
  },
  keep: {
    kind: 'node',
    repeatable: true,
    appliesTo: 'programs',
    label: 'Nodes to keep',
    meaning: 'a node that the format would leave out, such as a zone of TNTP',
  },
  attributes: {
    kind: 'choice',
    choices: [true, false, 'nodes'],
    appliesTo: 'programs',
    label: 'Attributes',
    meaning: "which attributes to keep: all by default, those of 'nodes', or with false only labels and ids",
  },
  weightsAre: {
    kind: 'choice',
    choices: ['strengths', 'costs'],
    appliesTo: 'programs',
    label: 'What the weights are',
    meaning: "with 'costs', the weights are found by names such as cost and price, and may be lengths",
  },
  fileName: {
    kind: 'text',
    appliesTo: 'programs',
    label: 'Name of the file',
    meaning: 'what messages call the input; its extension helps to find the format',
  },
} as const satisfies OptionSpecs;

/** A `nodeWeight` of this name is the demand of a water model, whose reservoirs and tanks are then the supply. */
export const MODEL_DEMAND = /^(base_)?demand$/i;

/** The command's flags for reading, in camel case. docs/options.md lists them. */
export interface ReadOptions extends OptionsOf<typeof READ_OPTIONS> {
  /** Called now and then while the file is read and the network is built. Throwing from it abandons the reading. */
  onProgress?: ((progress: ReadProgress) => void) | undefined;
}

export function checkOptions({ onProgress, ...options }: ReadOptions): void {
  checkDeclared(options, READ_OPTIONS);
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw new TypeError(`${PREFIX}onProgress must be a function, but is ${show(onProgress)}.`);
  }
  if (options.separator === (options.quote ?? '"')) {
    throw new RangeError(`${PREFIX}separator must differ from the quote, but is ${show(options.separator)}.`);
  }
}

/** Those of the given values that are reading options. */
export function readOptionsIn(values: object): ReadOptions {
  return Object.fromEntries(Object.entries(values).filter(([name]) => Object.hasOwn(READ_OPTIONS, name)));
}

export function choosesEnds({ source, target }: ReadOptions): boolean {
  return listOf(source).length + listOf(target).length > 0;
}

export function keepsNodeData(options: ReadOptions): boolean {
  const { attributes, nodeLabel, nodeWeight, nodeCost, supply, x, y, nodeWhere, removeWhere } = options;
  const isTested = listOf(nodeWhere).length + listOf(removeWhere).length > 0;
  // The rows of a table of nodes may have to be matched by place.
  if (listOf(options.nodes).length > 0) return true;
  return attributes !== false || isTested || (nodeLabel ?? nodeWeight ?? nodeCost ?? supply ?? x ?? y) !== undefined;
}

export function keepsEdgeData({ attributes = true }: ReadOptions): boolean {
  return attributes === true;
}

/** Whether `together` or `length` names this attribute of the edges. */
export function namesEdgeColumn({ together, length }: ReadOptions, name: string): boolean {
  return [together, length].some((each) => each?.toLowerCase() === name.toLowerCase());
}
