/** An answer as JSON: its figures and lists that have a field, with nodes as their ids. */

import { mapped, nodesWhere } from '../core/support/iterables.js';
import { range } from '../core/support/memory.js';
import { Entries, type Json, jsonOf } from '../io/write/json.js';
import { type Case, cellAt, endsAt, hasLabels, idAt, type List, type Subject } from '../questions/support/answer.js';
import { type Outcome, sizeOf } from '../questions/support/question.js';

/** `notes` is read last, so it has those that the lists give rise to. */
export function answerJson(outcome: Outcome, notes: readonly string[]): Iterable<string> {
  const { network, names, answer, directed, declaresDirection } = outcome;
  const labelled = nodesWhere(names.count, (v) => names.label(v) !== undefined);
  return jsonOf({
    graph: { ...sizeOf(network) },
    ...(declaresDirection && { direction: directed ? 'respect' : 'ignore' }),
    ...fieldsOf(outcome, answer),
    ...(hasLabels(outcome) && { labels: new Entries(mapped(labelled, (v) => [names.get(v), names.label(v) ?? ''])) }),
    notes,
  });
}

function fieldsOf(subject: Subject, { figures, lists }: Case): Record<string, Json> {
  const fields: Record<string, Json> = {};
  for (const { field, value } of figures) if (field && typeof value !== 'function') fields[field] = value;
  for (const list of lists) if (list.field) fields[list.field] = listJson(subject, list);
  for (const { field, value } of figures) if (field && typeof value === 'function') fields[field] = value;
  return fields;
}

function listJson(subject: Subject, list: List): Json {
  const { network, names } = subject;
  if (list.kind === 'cases') return mapped(list.items, (item) => fieldsOf(subject, item));
  if (list.kind === 'groups') return mapped(list.items, (nodes) => mapped(nodes, (v) => names.get(v)));
  const columns = (list.columns ?? []).filter(({ name }) => name !== undefined);
  const cellsAt = (i: number): Record<string, Json> =>
    Object.fromEntries(columns.map((column) => [column.name, cellAt(column, i) ?? null]));
  if (list.kind === 'nodes') {
    return mapped(list.items, (v, i) => (columns.length > 0 ? { node: names.get(v), ...cellsAt(i) } : names.get(v)));
  }
  return mapped(range(list.items.length), (i) => {
    const [source, target] = endsAt(network, list, i).map((v) => names.get(v));
    const id = idAt(subject, list, i);
    const weight = list.kind === 'edges' && { weight: network.edges.weights[list.items[i]] };
    return { source, target, ...weight, ...(id && { id }), ...cellsAt(i) };
  });
}
