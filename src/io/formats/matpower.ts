/** MATPOWER cases of power grids: the matrices `bus` and `branch`, and the list `bus_name`. */
import { counted } from '../../core/support/text.js';
import type { Source } from '../bytes/source.js';
import { type Listing, UNDIRECTED } from '../listing/listing.js';
import { TextColumn } from '../stores/text-column.js';
import { quote } from '../support/diagnostics.js';
import { parseNumber } from '../text/numbers.js';
import { eachToken, endsEarly } from '../text/tokens.js';

const COMMENT = String.raw`%\{[ \t\r]*\n[^]*?(?:%\}|$)|[%#].*`;
const TOKEN = String.raw`${COMMENT}|\.\.\..*|'(?:[^'\n]|'')*'|"[^"\n]*"|[[\]{};,=]|['"].*|(?:(?!\.\.\.)[^\s[\]{};,='"%])+`;

/** The names of the columns, as the manual has them. Those without one are not kept. */
const BUS = ['', 'type', 'Pd', 'Qd', '', '', 'area', '', '', 'baseKV', 'zone'];
const BRANCH = ['', '', 'r', 'x', 'b', 'rateA', 'rateB', 'rateC'];
const STATUS = 10;
const MOST_CELLS = 100;

export async function read(source: Source, listing: Listing): Promise<void> {
  const { diagnostics } = listing;
  const grid = new Grid(listing);
  /** The two tokens before, the name of the open matrix, and its row so far. */
  let before = ['', ''];
  let matrix: string | undefined;
  let [row, line, goesOn] = [[] as string[], 0, false];

  function endRow(): void {
    const next = diagnostics.line;
    diagnostics.line = line;
    if (row.length > 0) grid.addRow(matrix, row);
    [row, diagnostics.line] = [[], next];
  }

  await eachToken(source, TOKEN, diagnostics, (token) => {
    if (/^[%#]/.test(token)) return;
    if (matrix === undefined) {
      if (/^[[{]$/.test(token) && before[1] === '=') matrix = before[0].replace(/^\w+\./, '');
      if (/^\w+\.branch\(/.test(before[0]) && /^(RATE_|BR_STATUS|6\b|11\b)/.test(token)) grid.hasCode = true;
      before = [before[1], token];
      return;
    }
    if (/^[;\]}]$/.test(token) || (diagnostics.line > line && !goesOn)) endRow();
    [line, goesOn] = [diagnostics.line, token.startsWith('...')];
    if (token === ']' || token === '}') matrix = undefined;
    else if (!goesOn && token !== ',' && token !== ';' && row.length < MOST_CELLS) row.push(token);
  });
  if (matrix !== undefined) throw endsEarly(diagnostics);
  grid.finish();
}

class Grid {
  /** Whether a statement after the matrix seems to change ratings or the state of branches. */
  hasCode = false;
  private branches = 0;
  private outOfService = 0;
  /** By row of their matrices. */
  private readonly buses = new TextColumn();
  private readonly names = new TextColumn();
  private nameCount = 0;

  constructor(private readonly listing: Listing) {
    listing.direction = UNDIRECTED;
    listing.nodes.expectDeclared = true;
    listing.weights.alias('rateA');
  }

  addRow(matrix: string | undefined, cells: string[]): void {
    if (matrix === 'bus') this.addBus(this.checked(cells, 4));
    if (matrix === 'branch') this.addBranch(this.checked(cells, STATUS + 1));
    if (matrix === 'dcline') this.listing.diagnostics.note('left-out', 'The DC lines of the case were left out');
    if (matrix !== 'bus_name') return;
    for (const cell of cells) this.names.set(this.nameCount++, cell.slice(1, -1).replaceAll("''", "'").trim());
  }

  finish(): void {
    const { nodes, weights, diagnostics } = this.listing;
    if (this.branches === 0) throw diagnostics.error('empty', 'the case has no branches', 'list them in mpc.branch', 0);
    for (const [row, id] of this.buses.entries()) nodes.data.set(nodes.find(id), 'name', this.names.get(row));
    const { values } = weights.column;
    if (values.every((weight) => weight === Infinity)) weights.column.erase();
    else if (values.includes(Infinity))
      diagnostics.note('chosen', 'A rating of 0 means no limit, so such a branch is never cut');
    if (this.outOfService > 0)
      diagnostics.note('left-out', `Left out ${counted(this.outOfService, 'branch row')} out of service`);
    if (this.hasCode) diagnostics.note('unused', 'The case has code that may change its branches, which was not run');
  }

  private checked(cells: string[], least: number): string[] {
    const text = cells.slice(0, least).find((cell, i) => (i < 2 || i === STATUS) && Number.isNaN(parseNumber(cell)));
    if (cells.length >= least && text === undefined) return cells;
    const cause =
      text === undefined ? `the row has only ${counted(cells.length, 'number')}` : `${quote(text)} is no number`;
    throw this.listing.diagnostics.error('malformed', cause, 'correct it, or write the case again with savecase');
  }

  private addBus(cells: string[]): void {
    const { nodes } = this.listing;
    const id = String(Number(cells[0]));
    const node = nodes.declare(id);
    this.buses.set(this.buses.length, id);
    for (const [i, name] of BUS.entries()) if (name) nodes.data.set(node, name, cells[i]);
  }

  private addBranch(cells: string[]): void {
    const { listing } = this;
    this.branches++;
    if (Number(cells[STATUS]) === 0) {
      this.outOfService++;
      return;
    }
    listing.identify(String(this.branches));
    for (const [i, name] of BRANCH.entries()) {
      if (!name) continue;
      listing.weights.offer(name, name.startsWith('rate') && Number(cells[i]) === 0 ? 'Infinity' : cells[i]);
      listing.edgeData.set(listing.size, name, cells[i]);
    }
    const [from, to] = cells.slice(0, 2).map((bus) => listing.nodes.ids.add(String(Number(bus))));
    listing.edge(from, to);
  }
}
