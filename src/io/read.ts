import type { Network } from '../core/graph/network.js';
import { positionsWhere } from '../core/graph/subnetwork.js';
import { listOf } from '../core/support/declarations.js';
import { PREFIX, show } from '../core/support/guards.js';
import { isStream, type Stream } from './bytes/chunks.js';
import { isBytes, toUtf8 } from './bytes/platform.js';
import { type File, type ListedFile, listFile } from './formats/list.js';
import { Listing } from './listing/listing.js';
import { parseTests } from './listing/tests.js';
import { askedEdgeData, type EdgeData, edgeDataOf } from './network/edge-data.js';
import type { KeptPart } from './network/interpret.js';
import { interpret } from './network/interpret.js';
import { join } from './network/join.js';
import { chosenNodes, narrowed, withoutRemoved } from './network/narrow.js';
import { type NodeData, nodeDataOf } from './network/node-data.js';
import { checkNamed, chooseEdges } from './network/where.js';
import type { AttributeTable } from './stores/attribute-table.js';
import { Diagnostics, type Note } from './support/diagnostics.js';
import { MAX_ATTRIBUTES } from './support/limits.js';
import type { Format } from './support/options.js';
import { checkOptions, type ReadOptions } from './support/options.js';
import { Gauge } from './support/progress.js';

export interface NamedNetwork extends NodeData, EdgeData {
  /** Narrowed as the options ask, and without loops. */
  network: Network;
  /** One line for each choice that the reading made. */
  notes: string[];
  /** The same notes as data, each with its code and the option that changes the choice. */
  diagnostics: Note[];
  /** Whether direction was kept, so that jobs should respect it. */
  directed: boolean;
  /** Whether the file declares some edge directed, whatever became of that. */
  declaresDirection: boolean;
  /** The nodes that meet the demand that `nodeWeight` names, where the model has such: EPANET's reservoirs and tanks. */
  supply: Int32Array | undefined;
  /** By edge, under the option `supply`: 1 if it is infinite only because the file sets it no limit, so that it can fail. */
  unlimited?: Uint8Array;
  /** The column or attribute that gave the weights, if it has a name, and the same in every file. */
  weightName?: string | undefined;
  /** Of several files, that of the first. */
  format: Format;
}

/**
 * Reads a network from a path, from standard input (`'-'`) or from a stream, exactly as the command does. The format,
 * the encoding and the columns are found from the content, and `notes` tells of each choice. Several
 * inputs are joined by the ids of their nodes.
 *
 * Cost: time in proportion to the bytes. The input is streamed, so memory is O(n + m) and the text of the names
 * and attributes.
 *
 * @throws {InputError} If the input cannot be opened, or read in full; the message names the line and a remedy.
 * @throws {TypeError} If `input` is neither a path nor a stream of bytes or text, or a column is neither name nor number.
 * @throws {RangeError} If an option has a value that it does not take.
 * @example
 * const { network, names } = await readNetwork('roads.csv', { weight: 'lanes' });
 * const { side } = minCut(network); // from graphology-mincut/core
 * console.log(names.get(0), 'is on side', side[0]);
 */
export async function readNetwork(
  input: string | Stream | readonly (string | Stream)[],
  options: ReadOptions = {},
): Promise<NamedNetwork> {
  const inputs: unknown[] = Array.isArray(input) && input.length > 0 ? input : [input];
  const files = inputs.map((each, i) => fileAt(each, inputs.length > 1 ? `input ${i + 1}` : 'input'));
  return readFiles(
    files,
    listOf(options.nodes).map((each) => fileAt(each, 'nodes')),
    options,
  );
}

function fileAt(input: unknown, name: string): File {
  if (typeof input === 'string') return { input, name: input === '-' ? 'stdin' : input };
  if (isStream(input)) return { input, name };
  throw new TypeError(`${PREFIX}expected a path or a stream, but got ${show(input)}; parseNetwork reads content.`);
}

/**
 * Reads a network from the content of a file, as `readNetwork` reads the file. `content` is left as it is.
 *
 * Cost: time in proportion to the bytes, and memory O(n + m) and the text of the names.
 *
 * @throws {InputError} If the content cannot be read in full; the message names the line and a remedy.
 * @throws {TypeError} If `content` is neither a string nor a `Uint8Array`, or a column is neither name nor number.
 * @throws {RangeError} If an option has a value that it does not take.
 * @example
 * const { network, names, format } = await parseNetwork('from,to,weight\na,b,2\nb,c,3');
 * console.log(format, network.size, names.find('c')); // csv 2 2
 */
export async function parseNetwork(content: string | Uint8Array, options: ReadOptions = {}): Promise<NamedNetwork> {
  const nodes = listOf(options.nodes).map((each) => fileWith(each, 'nodes'));
  return readFiles([fileWith(content, 'input')], nodes, options);
}

function fileWith(content: unknown, name: string): File {
  if (isBytes(content)) return { input: content, name };
  if (typeof content !== 'string') {
    throw new TypeError(`${PREFIX}expected a string or a Uint8Array, but got ${show(content)}.`);
  }
  if (/\p{Cs}/u.test(content))
    throw new Diagnostics(name).error('bad-value', 'it holds half a surrogate pair', 'remove that');
  return { input: toUtf8(content), name };
}

export async function readFiles(files: File[], nodes: File[], options: ReadOptions): Promise<NamedNetwork> {
  checkOptions(options);
  for (const name of ['nodeWhere', 'removeWhere'] as const) parseTests(name, options[name]);
  if (files.length === 1) files[0].name = options.fileName ?? files[0].name;
  const listed: ListedFile[] = [];
  for (const file of files) listed.push(await listFile(file, options));
  const parts = listed.flatMap(({ listings }) => listings);
  if (parts.some(({ nodes, size }) => nodes.count + size > 0)) {
    checkNamed(parts);
    chooseEdges(parts);
  }
  if (
    parts.some(({ lines }) => lines) ||
    options.snap !== undefined ||
    (options.join ?? 'properties') !== 'properties'
  ) {
    (await import('./network/lines.js')).joinLines(parts);
  }
  let [listing] = parts;
  if (parts.length > 1) {
    const diagnostics = new Diagnostics(files.map(({ name }) => name).join(' and '));
    listing = new Listing(options, diagnostics, new Gauge());
    join(parts, listing);
  }
  const whole = interpret(listing);
  const tables = [...(await givenTables(nodes, listed, listing, options)), listing.nodes.data];
  const kept = narrowed(listing, withoutRemoved(listing, chosenNodes(listing, whole, tables), tables));
  listing.gauge.finish();
  const declaresDirection = parts.some(({ hasArcs }) => hasArcs);
  return {
    network: kept.network,
    ...describe(listing, kept, tables),
    notes: listing.diagnostics.notes.map(({ message }) => message),
    diagnostics: listing.diagnostics.notes,
    directed: options.directed === true || (options.directed === 'declared' && declaresDirection),
    declaresDirection,
    weightName: weightNameOf(parts),
    supply: supplyIn(listing, kept),
    ...(parts.some(({ weights }) => weights.areUnlimited) && {
      unlimited: Uint8Array.from(kept.network.edges.weights, (weight) => Number(weight === Infinity)),
    }),
    format: listed[0].format,
  };
}

function supplyIn({ nodes }: Listing, kept: KeptPart): Int32Array | undefined {
  if (!nodes.hasSupply) return undefined;
  return positionsWhere(kept.network.order, (v) => nodes.isSupply(kept.nodes?.[v] ?? v));
}

function weightNameOf(parts: Listing[]): string | undefined {
  const [name, ...others] = new Set(parts.map(({ weights }) => weights.chosen));
  return others.length > 0 || /^\d+$/.test(name ?? '') ? undefined : name;
}

async function givenTables(
  nodes: File[],
  listed: ListedFile[],
  listing: Listing,
  options: ReadOptions,
): Promise<AttributeTable[]> {
  if (nodes.length === 0 && listed.every(({ spare }) => spare.length === 0)) return [];
  const { readNodeFile, readSpareSheets } = await import('./network/node-files.js');
  const tables: AttributeTable[] = [];
  for (const file of nodes) tables.push(await readNodeFile(file, listing, tables.length === 0));
  const spare = nodes.length === 0 ? await readSpareSheets(listed, listing, options) : undefined;
  return spare ? [spare] : tables;
}

/** `tables` are by listed node, and each overrules those after it. */
function describe(listing: Listing, kept: KeptPart, tables: AttributeTable[]): NodeData & EdgeData {
  if ([...tables, listing.edgeData].some(({ overflowed }) => overflowed)) {
    listing.diagnostics.note('left-out', `Only the first ${MAX_ATTRIBUTES} attributes were kept, which is the limit`);
  }
  return { ...nodeDataOf(listing, kept, tables), ...edgeDataOf(listing, kept), ...askedEdgeData(listing, kept) };
}
