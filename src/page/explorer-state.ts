/** The explorer's one state, what follows from it, and the ways in which it changes. */

import type { SurveyedTable } from '../io/survey.js';
import type { Scene } from '../output/picture/scene.js';
import type { Field, Remark, Suggestions, Texts } from './workers/fields.js';
import type { Choices, Replies, Survey } from './workers/opener.js';

export type Role = SurveyedTable['lists'];

export interface Entry {
  id: number;
  file: File;
  survey?: Survey | undefined;
  /** The `layoutOf` the form under which it was surveyed. */
  layout?: string | undefined;
  /** By sheet: the role that the user gave it. */
  chosen: ReadonlyMap<string, Role>;
  /** Whether it came after the others, and the user has yet to say that it belongs with them. */
  isLate?: boolean;
}

/** `at` is the id of the element that settles it. */
export type Refusal = Remark & { at: string };

export interface State {
  entries: Entry[];
  fields: Field[];
  texts: Texts;
  /** What the whole network has to suggest. It is read only once a field is entered. */
  suggestions?: Suggestions | 'wanted' | undefined;
  /** A report is to be made once all files are surveyed: the user has asked for it, or a lone file may need no asking. */
  wish?: 'asked' | 'if plain' | undefined;
  /** What a report is being made of. */
  making?: Choices | undefined;
  refusal?: Refusal | undefined;
  /** What just happened, in a sentence. */
  news?: string | undefined;
  /** A new object here moves the focus to the element with that id. */
  focus?: { id: string } | undefined;
  report?: { serial: number; scene: Scene; notes: Remark[]; isStale?: boolean } | undefined;
  isReportShown?: boolean;
}

export type Change = (state: State) => State;

/** What the views get. */
export interface Explored {
  state: State;
  change(change: Change): void;
}

export const START: State = { entries: [], fields: [], texts: {} };

/** The options that decide what a survey sees. */
const LAYOUT = ['format', 'encoding', 'header', 'separator', 'quote', 'source', 'target'];

let serial = 0;

// What follows from the state.

export interface Table extends SurveyedTable {
  id: string;
  entry: Entry;
  /** `undefined` while it is in doubt. */
  role: Role | undefined;
}

export function tablesOf({ entries }: State): Table[] {
  const tables = entries.flatMap((entry) =>
    (entry.survey?.tables ?? []).map((table, i) => ({ ...table, entry, id: `table-${entry.id}-${i}` })),
  );
  const used = tables.filter(({ entry, sheet, lists }) => (entry.chosen.get(sheet) ?? lists) !== 'nothing');
  return tables.map((table) => {
    const isSure = table.holds === 'surely' || (table.holds === 'alone' && used.length === 1);
    return { ...table, role: table.entry.chosen.get(table.sheet) ?? (isSure ? table.lists : undefined) };
  });
}

export const filled = (texts: Texts, name: string): string[] => texts[name]?.filter(Boolean) ?? [];

export const layoutOf = ({ texts }: State): string => JSON.stringify(LAYOUT.map((name) => filled(texts, name)));

export const unsurveyed = (state: State): Entry[] => state.entries.filter(({ layout }) => layout !== layoutOf(state));

/** Whether the file is meant to describe the nodes of another, so that the layout of the links does not apply to it. */
export function holdsNodes(state: State, entry: Entry): boolean {
  const leanings = (isOwn: boolean): Role[] =>
    tablesOf(state).flatMap((table) => ((table.entry === entry) === isOwn ? (table.role ?? table.lists) : []));
  const isProposed = leanings(true).join() === 'nodes' && leanings(false).includes('edges');
  return isProposed || entry.chosen.get('') === 'nodes';
}

/** A workbook's sheets have roles, so `sheet` is left to choose among the lists of JSON. */
export function fieldsOf(state: State): Field[] {
  const hasLists = tablesOf(state).some(({ format, role }) => format === 'json' && role === 'edges');
  return state.fields.filter(({ name }) => name !== 'sheet' || hasLists);
}

/** The files that came later and may be another network. A table of nodes plainly goes with what is there. */
export function strangersOf(state: State): Entry[] {
  const used = tablesOf(state).filter(({ role }) => role !== 'nothing');
  const hasLateLinks = used.some(({ entry, role, lists }) => entry.isLate && (role ?? lists) === 'edges');
  return hasLateLinks && used.some(({ entry }) => !entry.isLate) ? state.entries.filter(({ isLate }) => isLate) : [];
}

/** What has to be settled before there can be a report. */
export function obstacleOf(state: State): Refusal | undefined {
  const tables = tablesOf(state);
  const broken = state.entries.find(({ survey }) => survey?.problem);
  const doubtful = tables.find(({ role }) => !role);
  if (strangersOf(state).length > 0) return { at: 'strangers', text: 'Answer this first.' };
  if (broken?.survey?.problem?.field) return { ...broken.survey.problem, at: `field-${broken.survey.problem.field}` };
  if (broken) return { at: `file-${broken.id}`, text: 'Remove this file, or add a sound copy of it.' };
  if (doubtful) return { at: doubtful.id, text: 'Say what this table holds.' };
  if (tables.some(({ role }) => role === 'edges')) return undefined;
  return { at: 'chooser', text: 'No table holds links yet. Add the file of the links, or change a role below.' };
}

export function choicesOf(state: State): Choices {
  const tables = tablesOf(state);
  const filesOf = (chosen: Table[]): Choices['links'] =>
    [...new Set(chosen.map(({ entry }) => entry))].map((entry) => {
      const sheets = chosen.filter((table) => table.entry === entry).map(({ sheet }) => sheet);
      return { input: entry.file, name: entry.file.name, sheets: sheets[0] ? sheets : undefined };
    });
  // The reader's first table of nodes has one row for each, where later ones may have several.
  const rank = ({ lists, holds }: Table): number => (lists !== 'nodes' ? 2 : holds === 'surely' ? 0 : 1);
  const nodes = tables.filter(({ role }) => role === 'nodes').sort((a, b) => rank(a) - rank(b));
  return {
    links: filesOf(tables.filter(({ role }) => role === 'edges')),
    nodes: nodes.flatMap((table) => filesOf([table])),
    texts: Object.fromEntries(fieldsOf(state).map(({ name }) => [name, state.texts[name]])),
  };
}

// How it changes.

/** Follows every change: a wish is granted or refused as soon as all files are surveyed. */
export function advanced(state: State): State {
  const { wish, entries, texts } = state;
  if (!wish || unsurveyed(state).length > 0) return state;
  const next = { ...state, wish: undefined };
  const obstacle = obstacleOf(state);
  if (wish === 'if plain') {
    const isPlain = entries.length === 1 && !Object.keys(texts).some((name) => filled(texts, name).length > 0);
    if (obstacle) return obstacle.field ? refused(next, obstacle) : { ...next, focus: { id: shownFirst(obstacle) } };
    if (isPlain) return { ...next, making: choicesOf(state), news: undefined };
    return { ...next, news: state.news ?? 'Check the roles and the choices first.' };
  }
  if (obstacle) return refused(next, obstacle);
  // By asking, the user has agreed to the roles that were shown.
  const agreed = tablesOf(state).filter(({ role }) => role !== 'nothing');
  return {
    ...agreed.reduce((each, table) => withRole(each, table, table.role as Role), next as State),
    making: choicesOf(state),
  };
}

/** Unasked, a lack of links is no fault, so the list itself is shown. */
const shownFirst = ({ at }: Refusal): string => (at === 'chooser' ? 'files' : at);

function refused(state: State, refusal: Refusal): State {
  return { ...state, refusal, focus: { id: refusal.at }, news: undefined };
}

/** Whatever is being made no longer fits the choices, so it stops. */
function edited(state: State, edit: Partial<State>): State {
  const { making, wish, report } = state;
  const news = making || wish === 'asked' ? 'Stopped, since the choices changed.' : undefined;
  return {
    ...state,
    making: undefined,
    wish: undefined,
    news,
    report: report && { ...report, isStale: true },
    ...edit,
  };
}

const withEntries = (state: State, entries: Entry[], edit?: Partial<State>): State =>
  edited(state, { entries, suggestions: undefined, refusal: undefined, ...edit });

function withRole(state: State, { entry: { id }, sheet }: Table, role: Role): State {
  const entries = state.entries.map((entry) =>
    entry.id === id ? { ...entry, chosen: new Map(entry.chosen).set(sheet, role) } : entry,
  );
  return { ...state, entries };
}

/** A file with the name of an earlier one is its repaired copy. Earlier files go if none of them could be used. */
export const add =
  (files: File[], folders: string[] = []): Change =>
  (state) => {
    const text = `${folders[0]} is a folder. Open it, and drop the files that are in it.`;
    const told = (next: State): State => (folders.length > 0 ? refused(next, { at: 'chooser', text }) : next);
    if (files.length === 0) return told({ ...state, isReportShown: state.isReportShown && folders.length === 0 });
    const copyOf = ({ file }: Entry): File | undefined => files.find(({ name }) => name === file.name);
    const mayServe = ({ survey, chosen }: Entry): boolean =>
      !survey || chosen.size > 0 || survey.tables.some(({ lists }) => lists !== 'nothing');
    const earlier = state.entries.some(mayServe) ? state.entries : state.entries.filter(copyOf);
    const isOpen = strangersOf(state).length > 0 || earlier.some(({ survey }) => !survey);
    const kept = (isOpen ? earlier : together(earlier)).map((entry) => {
      const file = copyOf(entry);
      return file ? { ...entry, file, survey: undefined, layout: undefined } : entry;
    });
    // Beside a copy of every earlier file, the new ones have come together with them.
    const isLate = !earlier.every(copyOf);
    const fresh = files.filter((file) => !kept.some((entry) => entry.file === file));
    const entries = [...kept, ...fresh.map((file) => ({ id: ++serial, file, chosen: new Map(), isLate }))];
    const wish = folders.length > 0 ? undefined : 'if plain';
    const news = earlier.some(copyOf) ? 'Replaced the earlier file of that name.' : undefined;
    return told(withEntries(state, entries, { wish, isReportShown: false, news }));
  };

export const remove =
  ({ id, file }: Entry): Change =>
  (state) => {
    const left = state.entries.filter((entry) => entry.id !== id);
    const entries = left.every(({ isLate }) => isLate) ? together(left) : left;
    const focus = { id: entries.length > 0 ? 'files' : 'chooser' };
    return withEntries(state, entries, { focus, news: `Removed ${file.name}.` });
  };

const together = (entries: Entry[]): Entry[] => entries.map((entry) => ({ ...entry, isLate: false }));

export const keepTogether: Change = (state) => withEntries(state, together(state.entries), { focus: { id: 'files' } });

/** The choices go with the files that they were made for. */
export const startAgain =
  (kept: Entry[]): Change =>
  ({ fields }) => ({
    ...START,
    fields,
    entries: together(kept),
    wish: kept.length > 0 ? 'if plain' : undefined,
    focus: { id: kept.length > 0 ? 'files' : 'chooser' },
  });

export const chooseRole =
  (table: Table, role: Role): Change =>
  (state) =>
    withEntries(state, withRole(state, table, role).entries);

export const write =
  (name: string, texts: string[]): Change =>
  (state) => {
    const bearsOnNames = [...LAYOUT, 'sheet', 'graph', 'join', 'snap', 'nodeId', 'nodeLabel'].includes(name);
    return edited(state, { texts: { ...state.texts, [name]: texts }, ...(bearsOnNames && { suggestions: undefined }) });
  };

export const submit: Change = (state) => ({
  ...state,
  wish: state.making ? undefined : 'asked',
  refusal: undefined,
  news: undefined,
});

/** A file that was never surveyed leaves the list, since nothing is known of it. */
export const cancel: Change = (state) => {
  const entries = state.entries.filter(({ survey }) => survey).map((entry) => ({ ...entry, layout: layoutOf(state) }));
  const focus = { id: entries.length > 0 ? 'make' : 'chooser' };
  return { ...state, entries, wish: undefined, making: undefined, news: 'Cancelled.', focus };
};

export const surveyed =
  (asked: Entry[], layout: string, { surveys, fields }: Replies['survey']): Change =>
  (state) => {
    const entries = state.entries.map((entry) => {
      const survey = surveys[asked.findIndex(({ file }) => file === entry.file)];
      return survey ? { ...entry, survey, layout } : entry;
    });
    return { ...state, entries, fields };
  };

export const made =
  (reply: Replies['report']): Change =>
  (state) => {
    const next = { ...state, making: undefined };
    if ('scene' in reply) return { ...next, report: { ...reply, serial: ++serial }, isReportShown: true };
    const { refusal } = reply;
    const hasField = fieldsOf(state).some(({ name }) => name === refusal.field);
    return refused(next, { ...refusal, at: hasField ? `field-${refusal.field}` : 'files' });
  };

/** The worker itself has failed. */
export const failed =
  ({ message }: Error): Change =>
  (state) =>
    refused(cancel(state), { at: 'chooser', text: message });
