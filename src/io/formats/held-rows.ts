import { TextColumn } from '../stores/text-column.js';
import type { Diagnostics } from '../support/diagnostics.js';

/** The rows of a model, whose meaning depends on what follows them. They wait outside the JavaScript heap. */
export class HeldRows {
  private readonly texts = new TextColumn();

  constructor(private readonly diagnostics: Diagnostics) {}

  get count(): number {
    return this.texts.length;
  }

  /** Returns the new count. No cell may hold a line break. */
  add(cells: string[], line = this.diagnostics.line): number {
    this.texts.set(this.count, `${line}\n${cells.join('\n')}`);
    return this.count;
  }

  /** Each row starts with `first`, if that is given. While a row is out, errors name its line. */
  *rows(from: number, to: number, first?: string): Iterable<string[]> {
    for (let row = from; row < to; row++) {
      const cells = this.texts.get(row)?.split('\n') ?? [];
      const [line] = cells;
      if (first) cells[0] = first;
      else cells.shift();
      this.diagnostics.line = Number(line);
      yield cells;
    }
  }
}
