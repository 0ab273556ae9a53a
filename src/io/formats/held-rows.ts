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

  /** While a row is out, errors name its line. */
  *rows(from: number, to: number): Iterable<string[]> {
    for (let row = from; row < to; row++) {
      const [line, ...cells] = this.texts.get(row)?.split('\n') ?? [];
      this.diagnostics.line = Number(line);
      yield cells;
    }
  }
}
