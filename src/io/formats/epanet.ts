/** EPANET models of water networks: pipes, pumps and valves between junctions, reservoirs and tanks. */

import { phrase, setting } from '../../core/support/declarations.js';
import { counted } from '../../core/support/text.js';
import type { Source } from '../bytes/source.js';
import { DIRECTED, type Listing, UNDIRECTED } from '../listing/listing.js';
import { namesNodeColumn, testsColumn } from '../listing/tests.js';
import { NameTable } from '../stores/name-table.js';
import { CUT_SHORT, quote } from '../support/diagnostics.js';
import { MAX_BENDS } from '../support/limits.js';
import { keepsNodeData, MODEL_DEMAND } from '../support/options.js';
import { parseNumber } from '../text/numbers.js';
import { eachToken, LINE } from '../text/tokens.js';
import { lineString } from '../text/wkt.js';
import { HeldRows } from './held-rows.js';

/** The sections that bear on the network. EPANET 2.0 knows each by its start, so `[PUMP]` is `[PUMPS]`. */
const SECTION =
  /^\[(junc|reser|tank|pipe|pump|valv|status|control|rule|demand|pattern|option|coord|vertices|end\b|conduits)/i;
const OTHER_SECTION =
  /^\[(title|source|emitter|leakage|curve|qual|rough|energy|react|mixing|report|time|label|backdrop|tags)/i;

/** By section: the kind, and what the cells after the id, or after the id and the ends, are called. */
const NODES: Record<string, string[]> = {
  junc: ['junction', 'elevation'],
  reser: ['reservoir', 'head'],
  tank: ['tank', 'elevation'],
};
const LINKS: Record<string, string[]> = {
  pipe: ['pipe', 'length', 'diameter', 'roughness'],
  pump: ['pump'],
  valv: ['valve', 'diameter', 'type'],
};

/** A model by its sections, which may stand in any order and refer to each other. A row starts with its section. */
type Model = (...sections: string[]) => Iterable<string[]>;

export async function read(source: Source, listing: Listing): Promise<void> {
  const model = await readSections(source, listing);
  listing.direction = UNDIRECTED;
  listing.listsOnce = true;
  addNodes(model, listing);
  if (keepsNodeData(listing.options)) {
    addDemands(model, listing);
    addPlaces(model, listing);
  }
  checkUnknownSections(model, listing);
  addLinks(model, listing);
  if (listing.edgeData.column('geometry')) addCourses(model, listing);
}

async function readSections(source: Source, { diagnostics }: Listing): Promise<Model> {
  const held = new HeldRows(diagnostics);
  const sections = new Map<string, [from: number, to: number][]>();
  let [section, heading, span] = ['', '', [0, 0] as [number, number]];
  /** The cells of the row before, and whether the last row looks like the start of a link. */
  let [width, isPartial] = [0, false];

  await eachToken(source, LINE, diagnostics, (line) => {
    const cells = cellsOf(line);
    if (cells.length === 0 || section === 'end') return;
    // A whole link has five or six cells. One with fewer is valid, but suspect as the last thing in a file.
    const whole = section === 'pump' ? 5 : 6;
    isPartial = section in LINKS && cells.length < (line.endsWith('\n') ? Math.min : Math.max)(width, whole);
    width = cells.length;
    if (/^\[.+\]/.test(cells[0])) {
      [heading, width, isPartial, span] = [cells[0], 0, false, [held.count, held.count]];
      section = SECTION.exec(heading)?.[1].toLowerCase() ?? (OTHER_SECTION.test(heading) ? '' : 'unknown');
      if (section === 'conduits') {
        throw diagnostics.error(
          'unsupported',
          'this is a SWMM model, not one of EPANET',
          'export its links as a table',
        );
      }
      (sections.get(section) ?? sections.set(section, []).get(section))?.push(span);
    } else if (section) span[1] = held.add(section === 'unknown' ? [heading, ...cells] : cells);
  });
  if (isPartial) {
    throw diagnostics.error('damaged', 'the text ends within a link', `${CUT_SHORT}, or if it is whole, add [END]`);
  }
  return function* (...names) {
    for (const name of names) {
      for (const [from, to] of sections.get(name) ?? []) yield* held.rows(from, to, name);
    }
  };
}

/** The cells before the comment. Quotes hold an id with blanks together. */
function cellsOf(line: string): string[] {
  const cells = line.split(';', 1)[0].match(/"[^"\t\r\n]*"?|[^ \t\r\n]+/g) ?? [];
  return !line.includes('"') ? cells : cells.map((cell) => (cell[0] === '"' ? cell.replaceAll('"', '') : cell));
}

function addNodes(model: Model, { nodes, options }: Listing): void {
  const weighsDemand = MODEL_DEMAND.test(options.nodeWeight ?? '');
  for (const [section, id, level] of model(...Object.keys(NODES))) {
    const node = nodes.declare(id);
    const [kind, levelName] = NODES[section];
    nodes.data.set(node, 'kind', kind);
    nodes.data.set(node, levelName, level);
    if (section !== 'junc' && weighsDemand) nodes.markSupply(node);
  }
}

function addPlaces(model: Model, { nodes }: Listing): void {
  for (const [, id, x, y] of model('coord')) {
    const node = nodes.find(id);
    if (node >= 0) for (const [axis, text] of Object.entries({ x, y })) nodes.data.set(node, axis, text);
  }
}

/** A demand that cannot be worked out is left out, unless it is asked for. */
function addDemands(model: Model, { nodes, options, diagnostics }: Listing): void {
  const meanOf = patternMeans(model);
  const [bases, means] = [new Float64Array(nodes.count), new Float64Array(nodes.count)];
  const isAskedFor = ['demand', 'base_demand'].some((name) => namesNodeColumn(options, name));
  let [multiplier, usual] = [1, '1'];
  for (const [section, key, ...values] of model('option', 'demand')) {
    const isMultiplier =
      section === 'demand' ? /^mult/i.test(key) && nodes.find(key) < 0 : /^demand mult/i.test(`${key} ${values[0]}`);
    if (isMultiplier) multiplier = parseNumber(values.at(-1) ?? '');
    else if (section === 'option' && /^patt/i.test(key)) usual = values[0] ?? usual;
  }
  function add(node: number, base = '0', pattern?: string): void {
    const mean = pattern ? meanOf(pattern) : (meanOf(usual) ?? 1);
    bases[node] += parseNumber(base);
    means[node] += parseNumber(base) * (mean ?? Number.NaN) * multiplier;
    if (!isAskedFor || !Number.isNaN(means[node])) return;
    const fault = mean === undefined ? `has the pattern ${quote(pattern ?? '')}, which is not listed` : 'is no number';
    const remedy = 'correct it, its pattern or the multiplier';
    throw diagnostics.error('bad-value', `the demand of ${quote(nodes.name(node))} ${fault}`, remedy);
  }

  // The rows of [DEMANDS] together replace the figure of their junction.
  const state = new Uint8Array(nodes.count);
  const [JUNCTION, REPLACED] = [1, 2];
  for (const [, id] of model('junc')) state[nodes.find(id)] = JUNCTION;
  for (const [, id, base, pattern] of model('demand')) {
    const node = nodes.find(id);
    if (!state[node]) continue;
    state[node] = REPLACED;
    add(node, base, pattern);
  }
  for (const [, id, , base, pattern] of model('junc')) {
    if (state[nodes.find(id)] === JUNCTION) add(nodes.find(id), base, pattern);
  }
  for (const [name, amounts] of Object.entries({ demand: means, base_demand: bases })) {
    for (const [node, amount] of amounts.entries()) {
      if (!Number.isNaN(amount)) nodes.data.set(node, name, String(Number(amount.toPrecision(12))));
    }
  }
}

/** By id, the mean of a pattern's factors, which may fill several rows. */
function patternMeans(model: Model): (id: string) => number | undefined {
  const ids = new NameTable();
  const [sums, counts]: number[][] = [[], []];
  for (const [, id, ...factors] of model('pattern')) {
    const pattern = ids.add(id);
    sums[pattern] = factors.reduce((sum, factor) => sum + parseNumber(factor), sums[pattern] ?? 0);
    counts[pattern] = (counts[pattern] ?? 0) + factors.length;
  }
  return (id) => {
    const pattern = ids.find(id);
    return pattern < 0 ? undefined : counts[pattern] > 0 ? sums[pattern] / counts[pattern] : 1;
  };
}

/** Other programs add sections of their own, but one with links in it is a slip that would lose them. */
function checkUnknownSections(model: Model, { nodes, diagnostics }: Listing): void {
  for (const [, heading, id, from = '', to = ''] of model('unknown')) {
    const isNumber = (cell: string): boolean => !Number.isNaN(parseNumber(cell));
    const joinsNodes = from !== to && nodes.find(from) >= 0 && nodes.find(to) >= 0;
    if (!joinsNodes || (nodes.find(id) >= 0 && isNumber(from) && isNumber(to))) continue;
    const cause = `the section ${heading} is not known, but seems to list links`;
    throw diagnostics.error('malformed', cause, 'call it [PIPES], [PUMPS] or [VALVES], or delete it');
  }
}

function addLinks(model: Model, listing: Listing): void {
  const { nodes, diagnostics } = listing;
  const statusOf = initialStatuses(model);
  const opened = openedLinks(model);
  const keepsClosed = testsColumn(listing.tests, 'status');
  const declared = nodes.count;
  let [closed, example] = [0, ''];
  for (const [section, id, from, to, ...values] of model(...Object.keys(LINKS))) {
    if (to === undefined)
      throw diagnostics.error('malformed', `the link ${quote(id)} lacks a node`, 'write ID NODE1 NODE2');
    const [source, target] = [from, to].map((end) => nodes.ids.add(end));
    if (declared > 0 && nodes.count > declared) {
      const cause = `the link ${quote(id)} ends at ${quote(nodes.name(declared))}, which is no junction, reservoir or tank`;
      throw diagnostics.error('malformed', cause, 'correct the name, or list the node');
    }
    const listed = section === 'pipe' ? pipeStatus(values, listing) : 'Open';
    const status = listed === 'CV' ? listed : (statusOf(id) ?? listed);
    if (section === 'pipe' && status === 'Closed' && opened.find(id) < 0 && !keepsClosed) {
      if (closed++ === 0) example = id;
      continue;
    }
    const [kind, ...names] = LINKS[section];
    listing.identify(id);
    listing.attribute('kind', kind);
    for (const [i, name] of names.entries()) listing.attribute(name, values[i] ?? '');
    // A pump or a valve lies at a point.
    if (section !== 'pipe' && listing.options.length !== undefined) listing.attribute('length', '0');
    listing.attribute('status', status);
    listing.edge(source, target, status === 'CV' ? DIRECTED : UNDIRECTED);
  }
  if (closed === 0) return;
  diagnostics.note(
    'left-out',
    `Left out ${counted(closed, 'closed pipe')} that no control or rule opens, such as ${quote(example)}`,
    phrase`${setting('where', 'status=open,closed,cv')} keeps them`,
  );
}

type Status = 'Open' | 'Closed' | 'CV';

function statusIn(word = ''): Status | undefined {
  return (['Open', 'Closed', 'CV'] as const).find((status) => word.toLowerCase().startsWith(status.toLowerCase()));
}

/** The status follows the minor loss, or stands in its place. */
function pipeStatus([, , , loss = '0', status = loss]: string[], { diagnostics }: Listing): Status {
  const known = statusIn(status) ?? (Number.isNaN(parseNumber(status.replace(',', '.'))) ? undefined : 'Open');
  if (known) return known;
  throw diagnostics.error('malformed', `a pipe has the status ${quote(status)}`, 'write Open, Closed or CV');
}

/** What `[STATUS]` says of a link. A row names one link or a range of them, and the last row counts. */
function initialStatuses(model: Model): (id: string) => Status | undefined {
  const ids = new NameTable();
  const single: [order: number, status: Status][] = [];
  const ranges: [order: number, status: Status, first: string, last: string][] = [];
  let order = 0;
  for (const [, id, ...rest] of model('status')) {
    const status = statusIn(rest.at(-1));
    if (status && rest.length > 1) ranges.push([order++, status, id, rest[0]]);
    else if (status) single[ids.add(id)] = [order++, status];
  }
  return (id) => {
    const own = single[ids.find(id)];
    const range = ranges.findLast(([, , first, last]) => isInRange(id, first, last));
    return (range && (!own || range[0] > own[0]) ? range : own)?.[1];
  };
}

function isInRange(id: string, first: string, last: string): boolean {
  const [number, low, high] = [id, first, last].map((text) => Number.parseInt(text, 10));
  return low > 0 && high > 0 ? number >= low && number <= high : id >= first && id <= last;
}

/** The links that a control or the action of a rule may open. Any setting above 0 opens a pipe. */
function openedLinks(model: Model): NameTable {
  const opened = new NameTable();
  const opens = (value = ''): boolean => statusIn(value) === 'Open' || parseNumber(value) > 0;
  for (const [, , id, value, ...rest] of model('control')) {
    if (opens(value) && !/^disabled/i.test(rest.at(-1) ?? '')) opened.add(id);
  }
  let [pending, inActions] = [[] as string[], false];
  for (const [, word, , id, , , value] of [...model('rule'), ['rule', 'rule']]) {
    if (/^rule/i.test(word)) for (const each of pending) opened.add(each);
    if (/^(rule|disabled)/i.test(word)) [pending, inActions] = [[], false];
    inActions ||= /^then/i.test(word);
    if (inActions && opens(value)) pending.push(id);
  }
  return opened;
}

function addCourses(model: Model, { nodes, edgeIds, edgeData, sources, targets }: Listing): void {
  const bent = new NameTable();
  const bends: string[][][] = [];
  let count = 0;
  for (const [, id, ...point] of model('vertices')) {
    if (++count > MAX_BENDS) break;
    const link = bent.add(id);
    bends[link] ??= [];
    bends[link].push(point);
  }
  const placeOf = (node: number): string[] =>
    ['x', 'y'].flatMap((axis) => nodes.data.columns.get(axis)?.get(node) ?? []);
  for (const [e, id] of count > 0 ? edgeIds.entries() : []) {
    const [from, to, between] = [placeOf(sources[e]), placeOf(targets[e]), bends[bent.find(id)]];
    if (between && from.length + to.length === 4) edgeData.set(e, 'geometry', lineString([from, ...between, to]));
  }
}
