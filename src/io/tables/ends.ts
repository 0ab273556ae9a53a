/** Which two columns of a table with a header hold the ends of each edge, by their names and their values. */

import {
  bare,
  EDGE_ID_NAMES,
  LABEL_NAMES,
  NODE_ID_NAMES,
  namesQuantity,
  placeNames,
  ranked,
} from '../listing/vocabulary.js';
import { isNumeric, withoutPointZero } from '../text/numbers.js';
import { endColumns, pairsIn, sameLastWord } from './pairs.js';
import { areDistinct, columnOf, isIndex, type SampleRow, share } from './sample.js';

export const DATE =
  /^(\d{4}[-/]\d\d[-/]\d\d|\d\d?[./-]\d\d?[./-]\d{4}|\d\d?[./]\d\d?[./]\d\d)($|[ T])|^\d\d?:\d\d(:\d\d)?($|[ .+Z])/;

/** Fractions, dates and times of day name no nodes. */
const isMeasure = (cell: string): boolean => /^[+-]?\d*[.,]\d*[1-9]\d*$/.test(cell) || DATE.test(cell);
/** Below this, what two columns share is taken for chance: counts from 1 to 20 beside users from 1 to 100 come to 0.1. */
const LEAST_OVERLAP = 0.15;

interface Column {
  position: number;
  name: string;
  values: Set<string>;
  measures: boolean;
  /** Whether it has one value throughout. */
  isConstant: boolean;
  /** How far it may be believed to hold nodes, from 0 to 1. It is less if it seems only to number or name its rows. */
  trust: number;
}

/** The columns of a table, weighed as ends. */
export class EndFinder {
  private readonly columns: Column[];

  constructor(
    private readonly names: string[],
    private readonly body: SampleRow[],
  ) {
    this.columns = names.slice(0, 100).map((name, position) => {
      const cells = columnOf(body, position);
      const values = new Set(cells.map(withoutPointZero));
      const measures = share(cells, isMeasure) > 0.5;
      return {
        position,
        name,
        values,
        measures,
        isConstant: body.length > 1 && values.size === 1,
        trust: trustIn(name, cells, body.length),
      };
    });
  }

  /** A pair of names that belong together. Of several, that whose values overlap most. */
  named(): number[] | undefined {
    const plain = endColumns(this.names);
    // Beside two other columns, `from` and `to` may be when the edge held.
    const areDates = (position: number): boolean =>
      share(columnOf(this.body, position), (cell) => DATE.test(cell)) > 0.5;
    if (plain && !(this.names.length > 3 && plain.some(areDates))) return plain;
    const pairs = pairsIn(this.names).flatMap(({ ends, kind }) => {
      const [a, b] = ends.map((position) => this.columns[position]);
      const shared = sharedValues(a, b);
      const isFilled = this.body.length === 0 || (a.values.size > 0 && b.values.size > 0);
      // The hub of a star is one value throughout, but only names that are sure can vouch for that.
      const isSound =
        kind === 'loose'
          ? shared > 0 && !a.isConstant && !b.isConstant
          : !a.isConstant || !b.isConstant || shared === 0;
      return isFilled && isSound && !a.measures && !b.measures ? [{ ends, shared }] : [];
    });
    return pairs.sort((a, b) => b.shared - a.shared)[0]?.ends;
  }

  /** The two columns that share most values, leaving out `barred` ones. One of them is `given`, if that is not -1. */
  overlapping(barred: number[], given = -1): number[] | undefined {
    const open = this.columns.filter((column) => column.position === given || mayBeEnd(column, barred));
    // Two columns of flags overlap wholly, but in far fewer values than there are nodes.
    const widest = Math.max(3, ...open.filter(({ trust }) => trust === 1).map(({ values }) => values.size));
    let best = { ends: undefined as number[] | undefined, score: LEAST_OVERLAP };
    for (const [i, a] of open.entries()) {
      for (const [gap, b] of open.slice(i + 1).entries()) {
        if (given >= 0 && a.position !== given && b.position !== given) continue;
        const shared = sharedValues(a, b);
        const overlap = shared / Math.max(widest, a.values.size + b.values.size - shared);
        // Ends nearly always stand side by side, and before the numbers that describe the edge.
        const score = overlap * a.trust * b.trust * (gap > 0 ? 0.5 : i === 0 ? 1.5 : 1);
        if (score > best.score) best = { ends: [a.position, b.position], score };
      }
    }
    return best.ends;
  }

  /**
   * The columns that could be ends, where no values are shared. Of more than two, only the pair with the same last word
   * is left, if there is one. Those that seem to name the rows count only while they are needed.
   */
  possible(barred: number[], given = -1): number[] {
    const open = this.columns.filter((column) => column.position === given || mayBeEnd(column, barred));
    const trusted = open.filter(({ trust, position }) => trust === 1 || position === given);
    const positions = (trusted.length >= 2 ? trusted : open).map(({ position }) => position);
    const twins = sameLastWord(this.names.map((name, position) => (positions.includes(position) ? name : '')));
    if (twins.length === 1 && (given < 0 || twins[0].includes(given))) return twins[0];
    return given < 0 && this.mayBeHub(positions, barred) ? [positions[0] - 1, ...positions] : positions;
  }

  /**
   * Whether the column before the possible ends, of one value throughout, may be the hub of a star. It is if the table
   * has just these two besides its amounts. It may be if it has names as the next has, and the other end has numbers.
   */
  private mayBeHub([first, second]: number[], barred: number[]): boolean {
    const hub = this.columns[first - 1];
    if (!hub?.isConstant || !mayBeEnd({ ...hub, isConstant: false }, barred)) return false;
    if (second === undefined)
      return (
        this.columns.filter(({ isConstant, position }) => isConstant && !barred.includes(position) && position < first)
          .length === 1
      );
    const hasNumbers = (position: number): boolean => columnOf(this.body, position).every(isNumeric);
    return !hasNumbers(hub.position) && !hasNumbers(first) && hasNumbers(second);
  }

  /** Whether the rows are nodes: each has an id of its own, with a place, a label, or nothing but measures. */
  listsNodes(): boolean {
    const { names, columns, body } = this;
    const place = placeNames(names)?.map((name) => names.indexOf(name)) ?? [];
    const spare = columns.filter(({ position, name }) => name !== '' && !place.includes(position));
    const ids = spare.filter(
      ({ values, name, measures }) => values.size === body.length && !measures && !namesQuantity(name),
    );
    if (ids.length === 0 || this.named() || this.overlapping(place)) return false;
    const hasId = ranked([spare[0].name], [...NODE_ID_NAMES.slice(0, 2)]).length > 0 && ids[0] === spare[0];
    if (place.length > 0)
      return hasId || ranked(names, [...NODE_ID_NAMES, ...LABEL_NAMES]).length > 0 || !/^x$/i.test(names[place[0]]);
    const isLabel = ({ name }: Column): boolean => ranked([name], LABEL_NAMES.slice(0, 3)).length > 0;
    return hasId && (spare.slice(1).some(isLabel) || spare.slice(1).every((c) => c.measures || namesQuantity(c.name)));
  }
}

function mayBeEnd({ position, name, measures, isConstant, trust }: Column, barred: number[]): boolean {
  return !barred.includes(position) && !measures && !isConstant && !namesQuantity(name) && trust > 0;
}

function trustIn(name: string, cells: string[], rows: number): number {
  if (rows === 0) return 1;
  if (cells.length === 0 || cells.length < rows / 2) return 0;
  if (!areDistinct(cells)) return 1;
  if (name === '' || /^unnamed\d+$/.test(bare(name))) return 0;
  if (ranked([name], EDGE_ID_NAMES).length > 0) return 0.25;
  return numbersRows(cells) ? 0.6 : 1;
}

/** Whether the cells count up from 0 or 1, perhaps after some letters. */
export function numbersRows(cells: string[]): boolean {
  return cells.length > 2 && isIndex(cells.map((cell) => cell.replace(/^\D*0*(?=\d)/, '')));
}

function sharedValues(a: Column, b: Column): number {
  let count = 0;
  for (const value of a.values) if (b.values.has(value)) count++;
  return count;
}
