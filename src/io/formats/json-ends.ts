import { option, phrase } from '../../core/support/declarations.js';
import type { Listing } from '../listing/listing.js';
import { quote } from '../support/diagnostics.js';
import { choosesEnds } from '../support/options.js';
import { findEnds, noteEnds } from '../tables/columns.js';
import { EndFinder } from '../tables/ends.js';
import { END_NAMES } from '../tables/pairs.js';
import type { SampleRow } from '../tables/sample.js';
import type { JsonValue } from '../text/json.js';
import { fieldOf, idIn, type JsonFields, textOf } from './json-records.js';

/** Which two fields of a record name the ends of its edge. */
export class JsonEnds {
  private pairs: string[][];

  constructor(private readonly listing: Listing) {
    const { source, target } = listing.options;
    this.pairs = END_NAMES.map(([from, to]) => [String(source ?? from), String(target ?? to)]);
  }

  includes(name: string): boolean {
    return this.pairs.some((pair) => pair.includes(name));
  }

  /** Both ends come from one pair of names: beside `from` and `to`, a `source` says where the fact was found. */
  fieldsIn(fields: JsonFields): JsonValue[] | undefined {
    for (const pair of this.pairs) {
      const [from, to] = pair.map((name) => fieldOf(fields, [name]));
      if (from !== undefined && to !== undefined) return [from, to];
    }
    return undefined;
  }

  idsIn(fields: JsonFields): string[] | undefined {
    const [from, to] = this.fieldsIn(fields)?.map(idIn) ?? [];
    return from === undefined || to === undefined ? undefined : [from, to];
  }

  /** Whether the records have ends. Before any edge is read, a pair of names that belong together is adopted. */
  areIn(records: JsonFields[]): boolean {
    if (this.fieldsIn(records[0])) return true;
    const { listing } = this;
    if (listing.nodes.count > 0 || choosesEnds(listing.options)) return false;
    const [names, body] = tableOf(records);
    const ends = new EndFinder(names, body).named();
    if (!ends) return false;
    noteEnds(names, ends, listing);
    this.pairs = [ends.map((column) => names[column])];
    return true;
  }

  /** Finds the ends as in any table, for records that are known to be edges. */
  findIn(records: JsonFields[]): void {
    if (records.length === 0 || this.fieldsIn(records[0])) return;
    const [names, body] = tableOf(records);
    this.pairs = [findEnds(names, body, names.length, this.listing).map((column) => names[column])];
  }

  missing(): Error {
    const [from, to] = this.pairs[0].map(quote);
    const remedy = phrase`give it ${from} and ${to}, or name its fields with ${option('source')} and ${option('target')}`;
    return this.listing.diagnostics.error('malformed', 'an edge does not name two nodes', remedy);
  }
}

function tableOf(records: JsonFields[]): [names: string[], body: SampleRow[]] {
  const names = [...records[0].keys()];
  const body = records.slice(0, 1000).map((record, line) => {
    const cells = names.map((name) => textOf(record.get(name)) ?? '');
    return { line, cells, width: cells.length, marked: false };
  });
  return [names, body];
}
