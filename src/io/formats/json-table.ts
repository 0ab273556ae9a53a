/** JSON as a table of nodes: a list of records, JSON Lines, or the `nodes` of a document. */
import type { Source } from '../bytes/source.js';
import type { NodeTable } from '../listing/nodes.js';
import { AttributeTable } from '../stores/attribute-table.js';
import type { Diagnostics } from '../support/diagnostics.js';
import { eachJsonValue } from '../text/json.js';
import { attributesIn, fieldsOf } from './json-records.js';

export async function readRecords(source: Source, diagnostics: Diagnostics): Promise<NodeTable> {
  const rows = new AttributeTable();
  let count = 0;
  await eachJsonValue<'document' | 'list' | 'kept'>(source, diagnostics, {
    open(parent, key, isArray) {
      if (parent === undefined) return isArray ? 'list' : 'document';
      if (parent !== 'document' || !isArray) return 'kept';
      return key === 'nodes' ? 'list' : undefined;
    },
    take(parent, _, value) {
      if (parent !== 'list' && parent !== undefined) return false;
      if (value instanceof Map && !value.has('nodes')) {
        count++;
        for (const [name, text] of attributesIn(fieldsOf(value))) rows.set(count, name, text);
      }
      return true;
    },
  });
  diagnostics.line = 0;
  return { rows, diagnostics };
}
