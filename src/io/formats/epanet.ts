/** EPANET models of water networks: pipes, pumps and valves between junctions, reservoirs and tanks. */

import { counted } from '../../core/support/text.js';
import type { Source } from '../bytes/source.js';
import { type Listing, UNDIRECTED } from '../listing/listing.js';
import { NameTable } from '../stores/name-table.js';
import { TextColumn } from '../stores/text-column.js';
import { quote } from '../support/diagnostics.js';
import { MAX_BENDS } from '../support/limits.js';
import { eachRow } from '../text/lines.js';
import { parseNumber } from '../text/numbers.js';
import { BLANKS, type Row } from '../text/row.js';
import { lineString } from '../text/wkt.js';

/** By section: what the cells after the id, or after the id and the ends, are called. */
const NODES = new Map([
  ['junctions', ['elevation', 'demand']],
  ['reservoirs', ['head']],
  ['tanks', ['elevation']],
]);
const LINKS = new Map([
  ['pipes', ['length', 'diameter', 'roughness']],
  ['pumps', []],
  ['valves', ['diameter', 'type']],
]);

export async function read(source: Source, listing: Listing): Promise<void> {
  const reader = new EpanetReader(listing);
  await eachRow(source, BLANKS, listing.diagnostics, (row) => reader.read(row));
  reader.finish();
}

class EpanetReader {
  private section = '';
  /** The ids that `[DEMANDS]` and `[COORDINATES]` mention, which need be no nodes, and by id, what they say. */
  private readonly mentioned = new NameTable();
  private readonly said = { demand: new TextColumn(), x: new TextColumn(), y: new TextColumn() };
  private readonly closed = new NameTable();
  /** The ids of the links that bend, and for each bend: its link, and its coordinates. */
  private readonly bent = new NameTable();
  private readonly bends: [link: number, x: number, y: number][] = [];

  constructor(private readonly listing: Listing) {
    listing.direction = UNDIRECTED;
    listing.nodes.expectDeclared = true;
  }

  read(row: Row): void {
    const cells = cellsOf(row);
    if (cells.length === 0 || this.section === 'end') return;
    const heading = /^\[(\w+)\]/.exec(cells[0])?.[1].toLowerCase();
    if (heading === 'conduits') {
      throw this.listing.diagnostics.error(
        'unsupported',
        'this is a SWMM model, not one of EPANET',
        'export its links as a table',
      );
    }
    if (heading) this.section = heading;
    else if (NODES.has(this.section)) this.addNode(cells);
    else if (LINKS.has(this.section)) this.addLink(cells);
    else this.addDetail(cells);
  }

  finish(): void {
    const { nodes, diagnostics } = this.listing;
    for (const [name, column] of Object.entries(this.said)) {
      for (const [id, text] of column.entries()) {
        const node = nodes.find(this.mentioned.get(id));
        if (node >= 0) nodes.data.set(node, name, text);
      }
    }
    this.addCourses();
    const { count } = this.closed;
    if (count === 0) return;
    diagnostics.note(
      'chosen',
      `Kept ${counted(count, 'link')} that the model starts closed, such as ${quote(this.closed.get(0))}`,
    );
  }

  private addNode([id, ...values]: string[]): void {
    const { nodes } = this.listing;
    const node = nodes.declare(id);
    nodes.data.set(node, 'kind', this.section.slice(0, -1));
    for (const [i, name] of NODES.get(this.section)?.entries() ?? []) nodes.data.set(node, name, values[i]);
    nodes.data.setFirst(node, 'demand', '0');
    if (this.section !== 'junctions' && /^(base_)?demand$/i.test(this.listing.options.nodeWeight ?? ''))
      nodes.markSupply(node);
  }

  private addLink([id, from, to, ...values]: string[]): void {
    const { listing, section } = this;
    if (to === undefined)
      throw listing.diagnostics.error('malformed', `the link ${quote(id)} lacks a node`, 'write ID NODE1 NODE2');
    listing.identify(id);
    listing.attribute('kind', section.slice(0, -1));
    for (const [i, name] of LINKS.get(section)?.entries() ?? []) listing.attribute(name, values[i] ?? '');
    if (/^closed$/i.test(values.at(-1) ?? '')) this.closed.add(id);
    listing.edge(listing.nodes.ids.add(from), listing.nodes.ids.add(to));
  }

  private addDetail([id, first = '', second = '']: string[]): void {
    const { section, said, mentioned } = this;
    if (section === 'status' && /^closed$/i.test(first)) this.closed.add(id);
    if (section === 'coordinates') {
      said.x.set(mentioned.add(id), first);
      said.y.set(mentioned.add(id), second);
    } else if (section === 'demands') {
      // Together they replace the demand of the junction.
      const row = mentioned.add(id);
      said.demand.set(row, String(Number(said.demand.get(row) ?? 0) + parseNumber(first)));
    } else if (section === 'vertices' && this.listing.edgeData.column('geometry') && this.bends.length < MAX_BENDS) {
      this.bends.push([this.bent.add(id), parseNumber(first), parseNumber(second)]);
    }
  }

  private addCourses(): void {
    const { nodes, edgeIds, edgeData, sources, targets } = this.listing;
    const byLink = Array.from({ length: this.bent.count }, (): number[][] => []);
    for (const [link, ...point] of this.bends) byLink[link].push(point);
    const placeOf = (node: number): string[] =>
      ['x', 'y'].flatMap((axis) => nodes.data.columns.get(axis)?.get(node) ?? []);
    for (const [e, id] of byLink.length > 0 ? edgeIds.entries() : []) {
      const [from, to, bends] = [placeOf(sources[e]), placeOf(targets[e]), byLink[this.bent.find(id)]];
      if (bends && from.length + to.length === 4) edgeData.set(e, 'geometry', lineString([from, ...bends, to]));
    }
  }
}

/** The cells before the comment. */
function cellsOf(row: Row): string[] {
  const cells = Array.from({ length: Math.min(row.count, 10) }, (_, cell) => row.text(cell));
  const last = cells.findIndex((cell) => cell.includes(';'));
  return last < 0 ? cells : [...cells.slice(0, last), cells[last].split(';')[0]].filter(Boolean);
}
