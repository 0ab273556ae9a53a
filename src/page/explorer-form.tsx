/** The explorer's form: a field for each declared option, and the remarks that lead to them. */

import type { JSX } from 'preact';
import { nearMatches } from '../core/support/near-matches.js';
import { capitalized } from '../core/support/text.js';
import * as explorer from './explorer-state.js';
import type { Field } from './workers/fields.js';

/** These come first, with the report's own options. The others are folded under what they apply to. */
const COMMON = ['weight', 'nodeWeight'];

const HEADINGS: Record<string, string> = {
  edges: 'Links: their ends, ids and repeats',
  nodes: 'Nodes: their ids, labels, costs and places',
  narrowing: 'Only a part of the network',
  files: 'Format and encoding',
  tables: 'Header, separator and decimal mark',
  lines: 'Lines on a map',
};

const MOST_SUGGESTED = 100;
const MOST_OFFERED = 8;

export function Form({ state, change }: explorer.Explored): JSX.Element {
  const fields = explorer.fieldsOf(state);
  const groupOf = ({ name, appliesTo = '' }: Field): string => (COMMON.includes(name) ? '' : appliesTo);
  const fieldsIn = (group: string): Field[] => fields.filter((field) => groupOf(field) === group);
  const groups = [...new Set([...Object.keys(HEADINGS), ...fields.map(groupOf)])].filter(Boolean);
  const grid = (group: string): JSX.Element => (
    <div class="fields">
      {fieldsIn(group).map((field) => (
        <FieldView key={field.name} {...{ state, change, field }} />
      ))}
    </div>
  );
  return (
    <section>
      <h2>Choices</h2>
      <p>All may stay empty. The page then goes by the content, and says what it took.</p>
      {grid('')}
      <div>
        {groups.map((group) => {
          const used = fieldsIn(group).filter(({ name }) => explorer.filled(state.texts, name).length > 0);
          return (
            <details key={group}>
              <summary>
                {HEADINGS[group] ?? capitalized(group)}
                {used.length > 0 && <small>Set: {used.map(({ label }) => label).join(', ')}</small>}
              </summary>
              {grid(group)}
            </details>
          );
        })}
      </div>
      <Notes state={state} change={change} />
    </section>
  );
}

function Notes({ state, change }: explorer.Explored): JSX.Element | null {
  if (!state.report?.notes.length) return null;
  const fields = explorer.fieldsOf(state);
  return (
    <div id="remarks">
      <h3>Notes on the last report</h3>
      <ul>
        {state.report.notes.map(({ text, field: name }) => {
          const field = fields.find((each) => each.name === name);
          const goThere = (): void => change((before) => ({ ...before, focus: { id: `field-${name}` } }));
          return (
            <li key={text}>
              {isolated(text)}{' '}
              {field && (
                <button type="button" class="link" aria-label={`Go to the field ${field.label}`} onClick={goThere}>
                  Go to the field
                </button>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}

function FieldView({ state, change, field }: explorer.Explored & { field: Field }): JSX.Element {
  const { name, kind, label, meaning, meaningOff, repeatable, suggests } = field;
  const id = `field-${name}`;
  const texts = state.texts[name] ?? [''];
  const refusal = state.refusal?.at === id ? state.refusal : undefined;
  const write = (i: number, text: string): void => change(explorer.write(name, texts.toSpliced(i, 1, text)));
  const focusOn = (i: number): void => change((before) => ({ ...before, focus: { id: `${id}-${i}` } }));
  const suggest = (): void => change((before) => ({ ...before, suggestions: before.suggestions ?? 'wanted' }));
  const choices = kind === 'switch' ? meaningOff && ['yes', 'no'] : field.choices?.map(String);

  function control(text: string, i: number): JSX.Element {
    const shared = {
      id: `${id}-${i}`,
      name,
      'aria-label': i > 0 ? `${label}, ${i + 1}` : undefined,
      'aria-invalid': refusal && true,
      'aria-describedby': refusal ? 'problem' : `${id}-meaning`,
    };
    if (choices) {
      return (
        <select {...shared} value={text} onChange={({ currentTarget }) => write(i, currentTarget.value)}>
          <option value="">Not set</option>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      );
    }
    if (kind === 'switch')
      return <input {...shared} type="checkbox" checked={text !== ''} onChange={() => write(i, text ? '' : 'yes')} />;
    const suggested = suggestionsFor(field, text, state);
    return (
      <span key={i}>
        <input
          {...shared}
          list={`${id}-${i}-list`}
          value={text}
          dir="auto"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          placeholder={
            kind === 'test' ? 'column=value' : suggests && (kind === 'node' ? 'A name or an id' : 'A column')
          }
          onFocus={suggests && suggest}
          onInput={({ currentTarget }) => write(i, currentTarget.value)}
        />
        <datalist id={`${id}-${i}-list`}>
          {suggested.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      </span>
    );
  }

  // An offer takes the place of the first text that names nothing, or else joins the others.
  const values = refusal?.values ?? [];
  const wrong = texts.findIndex(
    (text) => refusal && ![...values, ...suggestionsFor(field, text, state)].includes(text),
  );
  const near = texts[wrong] ? nearMatches(texts[wrong], values) : [];
  const offers = (near.length > 0 ? near : values).filter((value) => !texts.includes(value)).slice(0, MOST_OFFERED);
  function take(value: string): void {
    const i = wrong >= 0 ? wrong : repeatable ? texts.length : 0;
    write(i, kind === 'test' && !value.includes('=') ? `${value}=` : value);
    change((before) => ({ ...before, refusal: undefined }));
    focusOn(i);
  }
  function addAnother(): void {
    write(texts.length, '');
    focusOn(texts.length);
  }

  return (
    <div
      id={id}
      class={['field', kind === 'switch' && !choices && 'switch', refusal && 'refused'].filter(Boolean).join(' ')}
    >
      <label for={`${id}-0`}>{label}</label>
      {texts.map(control)}
      <p id={`${id}-meaning`}>
        {capitalized(meaning)}.{' '}
        {repeatable && texts.at(-1) && (
          <button type="button" class="link" aria-label={`Add another: ${label}`} onClick={addAnother}>
            Add another
          </button>
        )}
      </p>
      <Problem state={state} at={id} />
      {offers.length > 0 && (
        <div class="buttons">
          {offers.map((value) => (
            <button key={value} type="button" onClick={() => take(value)}>
              <bdi>{value}</bdi>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

function suggestionsFor({ suggests, kind }: Field, text: string, state: explorer.State): string[] {
  if (!suggests) return [];
  const read = typeof state.suggestions === 'object' ? state.suggestions[suggests] : [];
  if (suggests === 'names') {
    const wanted = text.trim().toLowerCase();
    return read.filter((name) => name.toLowerCase().includes(wanted)).slice(0, MOST_SUGGESTED);
  }
  const tables = explorer.tablesOf(state);
  const [links, nodes] = ['edges', 'nodes'].map((kind) => tables.filter(({ role, lists }) => (role ?? lists) === kind));
  // While no table holds links, naming two columns of any one makes it so.
  const surveyed =
    suggests === 'edges'
      ? (links.length > 0 ? links : nodes).flatMap(({ columns }) => columns.edges)
      : [...nodes.flatMap(({ columns }) => columns.nodes), ...links.flatMap(({ columns }) => columns.declared)];
  return [...new Set([...surveyed, ...read])].filter(Boolean).map((name) => (kind === 'test' ? `${name}=` : name));
}

/** The refusal, if it is settled here. */
export function Problem({ state: { refusal }, at }: { state: explorer.State; at: string }): JSX.Element | null {
  if (refusal?.at !== at) return null;
  return (
    <p id="problem" class="problem" role="alert">
      {isolated(refusal.text)}
    </p>
  );
}

/** A message with each quotation set apart, so that a name that runs from right to left moves nothing around it. */
export function isolated(text: string): (string | JSX.Element)[] {
  return text
    .split(/("(?:[^"\\]|\\.)*"|^[^:"]+\.\w+(?=[:,]))/)
    .map((part, i) => (i % 2 ? <bdi key={i}>{part}</bdi> : part));
}
