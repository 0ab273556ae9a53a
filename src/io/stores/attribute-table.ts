import { MAX_ATTRIBUTES } from '../support/limits.js';
import { TextColumn } from './text-column.js';

/** The attributes of nodes or of edges, as the file spells them. Those that nothing will use are not kept. */
export class AttributeTable {
  /** What messages call its file, if that is not the network's own. */
  file: string | undefined;
  /** The coordinate system that the file declares. */
  crs: string | undefined;
  /** The columns that hold the coordinates of a geometry, if there was one. */
  axes: string[] | undefined;
  /** In order of arrival. */
  readonly columns = new Map<string, TextColumn>();
  /** Whether there were more attributes than the limit, so that some were left out. */
  overflowed = false;
  private readonly unwanted = new Set<string>();

  constructor(private readonly wants: (name: string) => boolean = () => true) {}

  /** The column of this name, made if need be; `undefined` if it is not kept. */
  column(name: string): TextColumn | undefined {
    const { columns, unwanted } = this;
    if (unwanted.has(name)) return undefined;
    if (columns.has(name)) return columns.get(name);
    if (!this.wants(name)) {
      if (unwanted.size < MAX_ATTRIBUTES) unwanted.add(name);
    } else if (columns.size < MAX_ATTRIBUTES) columns.set(name, new TextColumn());
    else this.overflowed = true;
    return columns.get(name);
  }

  set(row: number, name: string, text: string | undefined): void {
    if (text) this.column(name)?.set(row, text);
  }

  /** Like `set`, but a value that the row has already stays. */
  setFirst(row: number, name: string, text: string | undefined): void {
    const column = text ? this.column(name) : undefined;
    if (text && column && !column.has(row)) column.set(row, text);
  }

  clear(row: number): void {
    for (const column of this.columns.values()) column.clear(row);
  }

  /** `TextColumn.fillFrom` for each column of `other`. */
  fillFrom(other: AttributeTable, rowOf: (row: number) => number): void {
    this.overflowed ||= other.overflowed;
    this.crs ??= other.crs;
    this.axes ??= other.axes;
    for (const [name, column] of other.columns) this.column(name)?.fillFrom(column, rowOf);
  }
}
