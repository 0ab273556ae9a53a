/** The explorer's files: how they are added, and each with its role and its first rows. */

import type { JSX } from 'preact';
import { counted, grouped } from '../core/support/text.js';
import { series, shortened } from '../questions/support/words.js';
import { isolated, Problem } from './explorer-form.js';
import * as explorer from './explorer-state.js';

/** Messages about the option `nodes` use the same words. */
const ROLES: Record<explorer.Role, string> = { edges: 'Links', nodes: 'Table of nodes', nothing: 'Not used' };

const SHOWN_COLUMNS = 40;
const CELL_LENGTH = 32;

export function Chooser({ state, change }: explorer.Explored): JSX.Element {
  const isEmpty = state.entries.length === 0;
  function take({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    change(explorer.add(Array.from(input.files ?? [])));
    // Else the browser says nothing when the same file is chosen again.
    input.value = '';
  }
  return (
    <div id="chooser">
      <label class={isEmpty ? 'drop' : 'drop small'}>
        <input class="unseen" type="file" multiple onChange={take} />
        <strong class={isEmpty ? 'primary' : undefined}>{isEmpty ? 'Choose files' : 'Add files'}</strong>
        <span>or drop them here{isEmpty && ': the links, and a table of nodes if you have one'}.</span>
      </label>
      <Problem state={state} at="chooser" />
      {isEmpty && (
        <p>
          It reads tables, workbooks, Parquet, GeoJSON, GraphML, GEXF, EPANET, MATPOWER and the other usual formats.
        </p>
      )}
    </div>
  );
}

export function Files({ state, change }: explorer.Explored): JSX.Element {
  const tables = explorer.tablesOf(state);
  return (
    <section>
      <div class="heading">
        <div id="files" tabIndex={-1}>
          <h2>{counted(state.entries.length, 'file')}</h2>
          <Problem state={state} at="files" />
        </div>
        <button type="button" onClick={() => change(explorer.startAgain([]))}>
          Start again
        </button>
      </div>
      <Strangers state={state} change={change} />
      {state.entries.map((entry) => (
        <article key={entry.id} class="file">
          <div id={`file-${entry.id}`}>
            <div class="heading">
              <h3>
                <bdi>{entry.file.name}</bdi> <small>{sizeInWords(entry.file.size)}</small>
              </h3>
              <button
                type="button"
                aria-label={`Remove ${entry.file.name}`}
                onClick={() => change(explorer.remove(entry))}
              >
                Remove
              </button>
            </div>
            {!entry.survey && <p>Opening…</p>}
            {entry.survey?.problem && (
              <p class="problem" role="alert">
                {entry.survey.problem.text}
              </p>
            )}
            <Problem state={state} at={`file-${entry.id}`} />
          </div>
          {tables.map((table) => table.entry === entry && <Table key={table.id} {...{ state, change, table }} />)}
        </article>
      ))}
    </section>
  );
}

function sizeInWords(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${grouped(Math.round(bytes / 1e6))} MB`;
}

/** Links that come later may be more of the same network, or the next one. */
function Strangers({ state, change }: explorer.Explored): JSX.Element | null {
  const strangers = explorer.strangersOf(state);
  if (strangers.length === 0) return null;
  const [verb, pronoun] = strangers.length > 1 ? ['Do', 'them'] : ['Does', 'it'];
  return (
    <fieldset id="strangers" class="doubt">
      <legend>
        {verb} {series(strangers.map(({ file }) => `\u2068${file.name}\u2069`))} belong with what was here before?
      </legend>
      <div class="buttons">
        <button type="button" onClick={() => change(explorer.keepTogether)}>
          Yes, it is one network
        </button>
        <button type="button" onClick={() => change(explorer.startAgain(strangers))}>
          No, start again with {pronoun}
        </button>
      </div>
      <Problem state={state} at="strangers" />
    </fieldset>
  );
}

function Table({ state, change, table }: explorer.Explored & { table: explorer.Table }): JSX.Element {
  const { id, entry, sheet, role, lists, reason } = table;
  const name = sheet ? `the sheet ${sheet} of ${entry.file.name}` : entry.file.name;
  const question = `What does it hold? Probably ${lists === 'edges' ? 'links' : 'nodes'}.`;
  return (
    <div class="table">
      {sheet && (
        <h4>
          Sheet <bdi>{sheet}</bdi>
        </h4>
      )}
      <fieldset
        id={id}
        class={role ? undefined : 'doubt'}
        aria-label={`The role of ${name}`}
        aria-describedby={`${id}-why`}
      >
        <div class="roles">
          {(Object.keys(ROLES) as explorer.Role[]).map((each) => (
            <label key={each}>
              <input
                type="radio"
                class={each === lists ? 'proposed' : undefined}
                name={id}
                checked={role === each}
                onChange={() => change(explorer.chooseRole(table, each))}
              />
              {ROLES[each]}
            </label>
          ))}
        </div>
        <p id={`${id}-why`}>
          {!role && <strong>{question} </strong>}
          {!role || (role === lists && table.holds !== 'perhaps') ? isolated(`${reason}.`) : 'As you chose.'}
        </p>
        <Problem state={state} at={id} />
      </fieldset>
      {table.rows.length > 0 && <FirstRows table={table} name={name} />}
    </div>
  );
}

function FirstRows({ table: { header, rows, role }, name }: { table: explorer.Table; name: string }): JSX.Element {
  const width = Math.max(header.length, ...rows.map(({ length }) => length));
  const cellsOf = (row: string[]): JSX.Element[] =>
    Array.from({ length: Math.min(width, SHOWN_COLUMNS) }, (_, i) => (
      <bdi key={i}>{shortened(row[i] ?? '', CELL_LENGTH)}</bdi>
    )).concat(width > SHOWN_COLUMNS ? [<span key="more">…</span>] : []);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to scroll it
    <div class={role === 'nothing' ? 'scroll unused' : 'scroll'} tabIndex={0}>
      <table aria-label={`The first rows of ${name}`}>
        {header.length > 0 && (
          <thead>
            <tr>
              {cellsOf(header).map((cell, i) =>
                header[i]?.trim() ? <th key={i}>{cell}</th> : <td key={i}>{cell}</td>,
              )}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((row, line) => (
            <tr key={line}>
              {cellsOf(row).map((cell, i) => (
                <td key={i}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
