/**
 * All that the reader has chosen, as one state. The address holds it by the ids of nodes and links, and so does a saved
 * report. Back and Forward move between tabs and leave the what-if's choices alone, which have Undo and Redo.
 */

import { useEffect, useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import type { Choice } from '../output/picture/figure.js';
import type { Region } from '../output/picture/frame.js';
import type { Drawing, Scene } from '../output/picture/scene.js';
import { series, shortened } from '../questions/support/words.js';
import type { Changes } from './workers/what-if.js';

/** What the reader is looking at. */
export interface Place {
  tab: string;
  view: number;
  /** How far the tab's curve is played. */
  step?: number;
  /** Absent while the picture is close or not as suits its view. */
  isClose?: boolean;
  /** Absent while the picture frames what its view marks. */
  region?: Region;
  /** The node or the link whose card is open. */
  choice?: Choice;
}

export interface State extends Place {
  /** The text whose matches are all listed. */
  sought?: string;
  changes: Changes;
  past: Changes[];
  future: Changes[];
  /** What became of an address that was made for another report, and its choices if they were not taken. */
  notice?: { text: string; offer?: Changes };
}

export type Move = Partial<Omit<State, 'past' | 'future'>> | 'undo' | 'redo';

export const WHAT_IF = 'What if';
export const NETWORK = 'Network';

/** What an address is read against. */
export interface Report {
  scene: Scene;
  /** The network's own nodes and edges. */
  network: Drawing;
  /** By tab: how many views it has. */
  tabs: Map<string, number>;
}

/** A report between given ends starts its what-if from those. */
export function noChanges({ whatIf }: Scene): Changes {
  return {
    nodes: [],
    edges: [],
    links: [],
    from: whatIf?.from ?? [],
    to: whatIf?.to ?? [],
    cut: whatIf?.cut ?? 'edges',
  };
}

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function moved(state: State, move: Move): State {
  const { changes, past, future } = state;
  if (move === 'undo') {
    return past.length === 0 ? state : withChanges(state, past[0], past.slice(1), [changes, ...future]);
  }
  if (move === 'redo') {
    return future.length === 0 ? state : withChanges(state, future[0], [changes, ...past], future.slice(1));
  }
  const { changes: next = changes, ...place } = move;
  const changed = isSame(next, changes) ? state : withChanges(state, next, [changes, ...past], []);
  const opened = 'tab' in place && { view: 0, step: undefined, isClose: undefined };
  const reframed = ['tab', 'view', 'isClose'].some((name) => name in place) && { region: undefined };
  return { ...changed, ...opened, ...reframed, ...place };
}

/** New choices have a new answer, which the picture then frames. */
function withChanges(state: State, changes: Changes, past: Changes[], future: Changes[]): State {
  return { ...state, changes, past, future, ...(state.tab === WHAT_IF && { view: 0, region: undefined }) };
}

/** Browsers refuse to change the address more often than about this many milliseconds apart. */
const PAUSE = 120;

/**
 * The state, kept in step with the address. `saved` is the address that the file itself holds. A page that `isShared`
 * shows one network after another, and takes no notice of an address that was made for any other scene.
 */
export function useReportState(report: Report, saved: string, isShared: boolean): [State, (move: Move) => void] {
  const read = (): Place & Pick<State, 'changes' | 'notice'> => {
    const address = location.hash.slice(1) || saved;
    return stateAt(isShared && !isFor(address, report) ? '' : address, report);
  };
  const [state, move] = useReducer(moved, undefined, () => ({ ...read(), past: [], future: [] }));
  const written = useRef({ state, tab: state.tab, time: 0 }).current;

  useEffect(() => {
    const onPop = (): void => {
      const { changes, notice, ...place } = read();
      written.tab = place.tab;
      // An address that the reader typed or pasted brings its own choices.
      move(history.state?.isOwn || !location.hash ? place : { ...place, changes, notice });
    };
    writeAddress('replaceState', location.href);
    addEventListener('popstate', onPop);
    return () => removeEventListener('popstate', onPop);
  }, []);

  useLayoutEffect(() => {
    if (state === written.state) return;
    const write = (): void => {
      writeAddress(state.tab === written.tab ? 'replaceState' : 'pushState', `#${addressOf(state, report)}`);
      Object.assign(written, { state, tab: state.tab, time: Date.now() });
    };
    const isDue = state.tab !== written.tab || state.changes !== written.state.changes;
    if (isDue || Date.now() > written.time + PAUSE) return write();
    const timer = setTimeout(write, PAUSE);
    return () => clearTimeout(timer);
  }, [state]);
  return [state, move];
}

function writeAddress(method: 'pushState' | 'replaceState', address: string): void {
  try {
    history[method]({ ...(method === 'replaceState' && history.state), isOwn: true }, '', address);
  } catch {
    // A mail program's preview may have no address to change.
  }
}

export function addressOf(state: State, report: Report): string {
  const { tab, view, step, isClose, region, choice, changes } = state;
  const { names } = report.network;
  const nodes = (name: string, items: number[]): string[][] => items.map((v) => [name, names[v]]);
  const edges = (name: string, items: number[]): string[][] =>
    items.map((e) => [name, JSON.stringify(keyOf(report, e))]);
  const place = { of: fingerprintOf(report), tab, view: view || undefined, step, close: isClose, region };
  return String(
    new URLSearchParams([
      ...Object.entries(place).flatMap(([name, value]) =>
        value === undefined ? [] : [[name, typeof value === 'string' ? value : JSON.stringify(value)]],
      ),
      ...(choice ? ('node' in choice ? nodes('node', [choice.node]) : edges('link', [choice.edge])) : []),
      ...nodes('fail', changes.nodes),
      ...edges('lose', changes.edges),
      ...changes.links.map((ends) => ['add', JSON.stringify(ends.map((v) => names[v]))]),
      ...nodes('from', changes.from),
      ...nodes('to', changes.to),
      ...(changes.cut === 'nodes' ? [['cut', 'nodes']] : []),
    ]),
  );
}

function isFor(address: string, report: Report): boolean {
  return new URLSearchParams(address).get('of') === fingerprintOf(report);
}

/**
 * A report that was written again under the same title takes the choices by their ids, and says which it lacks. Its
 * rows and its layout may have changed, so it opens the tab from the start. A report of another title only offers them.
 */
function stateAt(address: string, report: Report): Place & Pick<State, 'changes' | 'notice'> {
  const { scene, network, tabs } = report;
  const given = new URLSearchParams(address);
  const none = { step: undefined, isClose: undefined, region: undefined, choice: undefined };
  const start = { ...none, tab: scene.sections[0].name, view: 0, changes: noChanges(scene) };
  const origin = given.get('of');
  if (origin === null) return start;

  const lacking: string[] = [];
  const node = (id: string): number[] => {
    const found = indexOf(network).nodes.get(id);
    if (found === undefined) lacking.push(`the node ${shortened(id)}`);
    return found === undefined ? [] : [found];
  };
  const edge = (text: string): number[] => {
    const key = listIn(text) as EdgeKey;
    const found = edgeWith(report, key);
    if (found.length === 0) lacking.push(`the link ${key[2] ? `${key[2]} ` : ''}from ${key[0]} to ${key[1]}`);
    return found;
  };
  const all = (name: string, find: (text: string) => number[]): number[] => [
    ...new Set(given.getAll(name).flatMap(find)),
  ];
  const from = all('from', node);
  const changes: Changes = {
    nodes: all('fail', node),
    edges: all('lose', edge),
    links: given
      .getAll('add')
      .map((text) => listIn(text).flatMap((id) => node(String(id))))
      .filter((ends): ends is [number, number] => ends.length === 2 && ends[0] !== ends[1]),
    from,
    to: all('to', node).filter((v) => !from.includes(v)),
    cut: given.get('cut') === 'nodes' ? 'nodes' : 'edges',
  };
  const [choice] = [...all('node', node).map((v) => ({ node: v })), ...all('link', edge).map((e) => ({ edge: e }))];
  const lack =
    lacking.length > 0 ? ` Left out, since this report cannot find them: ${series([...new Set(lacking)])}.` : '';
  const hasChoices = ['fail', 'lose', 'add', 'from'].some((name) => given.has(name));
  const fingerprint = fingerprintOf(report);

  if (origin.split('.')[0] !== fingerprint.split('.')[0] || (hasChoices && !scene.whatIf)) {
    const text = `The address holds choices that were made in another report, so they are not applied.${lack}`;
    return { ...start, notice: hasChoices ? { text, offer: scene.whatIf && changes } : undefined };
  }
  const tab = [...tabs.keys()].find((name) => name === given.get('tab')) ?? start.tab;
  const text = `This report has changed since its address was made. The choices were found again by their ids.${lack}`;
  const notice = lack || (origin !== fingerprint && hasChoices) ? { text } : undefined;
  if (origin !== fingerprint) return { ...start, tab, choice, changes, notice };
  const count = (name: string): number | undefined =>
    /^\d+$/.test(given.get(name) ?? '') ? Number(given.get(name)) : undefined;
  const view = count('view') ?? 0;
  const region = listIn(given.get('region') ?? '');
  return {
    tab,
    view: view < (tabs.get(tab) as number) ? view : 0,
    step: count('step'),
    isClose: given.has('close') ? given.get('close') === 'true' : undefined,
    region: region.length === 4 && region.every(Number.isFinite) ? (region as Region) : undefined,
    choice,
    changes,
    notice,
  };
}

/** An address may have been cut short or mistyped. */
function listIn(text: string): unknown[] {
  try {
    return [JSON.parse(text)].flat();
  } catch {
    return [text];
  }
}

/** An edge's ends and its id. Among edges that share those, also its weight and how many of that weight precede it. */
type EdgeKey = [source: string, target: string, id?: string, weight?: number | null, rank?: number];

function keyOf(report: Report, edge: number): EdgeKey {
  const { names, sources, targets, weights, ids } = report.network;
  const key: EdgeKey = [names[sources[edge]], names[targets[edge]], ids?.[edge] ?? ''];
  const twins = edgesLike(report, key);
  if (twins.length === 1) return key[2] ? key : [key[0], key[1]];
  return [key[0], key[1], key[2], weights[edge], twins.filter((e) => weights[e] === weights[edge]).indexOf(edge)];
}

/** None, unless the key tells which. */
function edgeWith(report: Report, key: EdgeKey): number[] {
  const [twins, [, , , weight, rank]] = [edgesLike(report, key), key];
  if (rank === undefined) return twins.length === 1 ? twins : [];
  return twins.filter((e) => report.network.weights[e] === weight).slice(rank, rank + 1);
}

/** The edges with these ends and this id: those that lead this way if there are any, and else those that lead back. */
function edgesLike({ scene, network }: Report, [source, target, id = '']: EdgeKey): number[] {
  const { nodes, edgesFrom } = indexOf(network);
  const [u, v] = [nodes.get(source) ?? -1, nodes.get(target) ?? -1];
  const leading = (from: number, to: number): number[] =>
    (edgesFrom[from] ?? []).filter((e) => network.targets[e] === to && (network.ids?.[e] ?? '') === id);
  const forward = leading(u, v);
  return forward.length > 0 || scene.whatIf?.directed ? forward : leading(v, u);
}

/** Works out a function of an object once for each. */
function cached<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => known.get(key) ?? (known.set(key, make(key)).get(key) as Value);
}

const indexOf = cached(({ names, sources }: Drawing) => {
  const edgesFrom = names.map((): number[] => []);
  for (const [e, u] of sources.entries()) edgesFrom[u].push(e);
  return { nodes: new Map(names.map((name, v) => [name, v])), edgesFrom };
});

/** A hash of the title, and one of the network and of what the report says of it. */
const fingerprintOf = cached(({ scene, network: { names, sources, targets, weights } }: Report) => {
  const headlines = scene.sections.map(({ views }) => views.map(({ headline }) => headline));
  return [scene.title, JSON.stringify([names, sources, targets, weights, headlines])].map(hashOf).join('.');
});

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}
