/** What every part of the report knows: the scene, the state, and what is shown because of the two. */

import { createContext } from 'preact';
import { useContext, useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { counted } from '../core/support/text.js';
import { viewAfter } from '../output/picture/curve.js';
import type { Choice } from '../output/picture/figure.js';
import { type Picture, pictureOf } from '../output/picture/picture.js';
import {
  type Drawing,
  itemsWith,
  type Scene,
  type Section,
  subjectOf,
  TREE_NOTE,
  type View,
} from '../output/picture/scene.js';
import type { Subject } from '../questions/support/answer.js';
import { headingOf, nameOf } from '../questions/support/words.js';
import { isSame, type Move, NETWORK, noChanges, type Report, type State, useReportState, WHAT_IF } from './state.js';
import { Remote } from './workers/remote.js';
import type { Changes, Query, Reply, Setup } from './workers/what-if.js';

export interface Page extends Report {
  /** The network, of which words are made. */
  subject: Subject;
  sections: Section[];
  state: State;
  move(move: Move): void;
  /** Opens a card. With `isSought`, the picture goes to its node or link. */
  choose(choice?: Choice, isSought?: boolean): void;
  ask<Q extends Query>(query: Q, isWanted: () => boolean): Promise<Reply<Q> | undefined>;
  /** The latest answer to the reader's choices. */
  whatIf: Section;
  shown: Shown;
}

export interface Shown {
  section: Section;
  view: View;
  /** What the worker adds to the view's headline. */
  remark?: string;
  /** That whose edges the view marks: the network, the network with the what-if's links, or a cut tree. */
  drawing: Drawing;
  isTree: boolean;
  picture: Picture;
  /** Whether a newer answer is on its way. */
  isBusy: boolean;
}

export const PageContext = createContext(undefined as unknown as Page);
export const usePage = (): Page => useContext(PageContext);

const sectionWith = (name: string, headline: string): Section => ({
  name,
  caption: '',
  columns: [],
  views: [{ headline, cells: [], marks: [] }],
});

export function useReport(scene: Scene, program: string, saved: string, isShared: boolean): Page {
  const report = useMemo(() => reportOf(scene), []);
  const { network, subject, sections } = report;
  const [state, move] = useReportState(report, saved, isShared);
  const ask = useWorker(report, program);
  const { tab, changes, step } = state;

  const isSupposed = tab === WHAT_IF || !isSame(changes, noChanges(scene));
  const supposed = useAnswer(
    ask,
    useMemo(() => (isSupposed ? { changes } : undefined), [isSupposed, changes]),
  );
  const waiting = useMemo(() => sectionWith(WHAT_IF, 'Working it out…'), []);
  const whatIf = supposed.answer?.reply ?? waiting;
  const section = tab === WHAT_IF ? whatIf : (sections.find(({ name }) => name === tab) as Section);
  const own = section.views[state.view] ?? section.views[0];
  const asked = useAnswer(
    ask,
    useMemo(() => queryFor(scene, section, own), [own]),
  );
  const answer = asked.isBusy ? undefined : asked.answer?.reply;
  const view = useMemo(() => {
    const { nodes } = section.curve ?? {};
    if (nodes && step !== undefined) return viewAfter(subject, nodes, Math.min(step, nodes.length));
    if (!answer || own.rest) return own;
    return { ...answer.views[0], cells: own.cells, ...(section.isFailures && { headline: own.headline }) };
  }, [own, answer, step]);

  const isTree = scene.isTree && (!scene.beneath || view === scene.sections[0].views[0]);
  const links = tab === WHAT_IF ? supposed.answer?.query.changes.links : undefined;
  const drawn = useMemo(() => {
    const drawing = isTree ? scene.drawing : withLinks(network, links, scene.whatIf?.newWeight);
    return {
      scene: { ...scene, drawing, isTree, notes: scene.notes.filter((note) => isTree || note !== TREE_NOTE) },
      subject: drawing === network ? subject : subjectOf(drawing, scene.units),
    };
  }, [isTree, links]);
  const pictureAt = (isClose?: boolean): Picture => pictureOf(drawn.scene, drawn.subject, view, isClose);
  const picture = pictureAt(state.isClose);

  /** The move that brings a node or a link into the picture. A close view may lack it, and a tree lacks every link. */
  function towards(choice: Choice): Partial<State> {
    const members = 'node' in choice ? { nodes: [choice.node] } : { edges: [choice.edge] };
    if (isTree && 'edge' in choice) {
      const whole = pictureOf({ ...scene, drawing: network }, subject, sections[sections.length - 1].views[0]);
      return { tab: NETWORK, region: whole.regionOf(members) };
    }
    const region = picture.regionOf(members);
    return region ? { region } : { isClose: false, region: pictureAt(false).regionOf(members) };
  }
  const choose: Page['choose'] = (choice, isSought) => move({ choice, ...(choice && isSought && towards(choice)) });

  // A failure keeps the sentence that agrees with its row. Where that does not say who is cut off, the worker's does.
  const told = section.isFailures && !own.rest ? answer?.views[0].headline : undefined;
  const remark = [told !== own.headline && told, answer?.caption].filter(Boolean).join(' ');
  const isBusy = asked.isBusy || (tab === WHAT_IF && supposed.isBusy);
  const shown = { section, view, remark, drawing: drawn.scene.drawing, isTree, picture, isBusy };
  return { ...report, state, move, choose, ask, whatIf, shown };
}

function reportOf(scene: Scene): Report & Pick<Page, 'subject' | 'sections'> {
  const network = scene.beneath ? { ...scene.drawing, ...scene.beneath } : scene.drawing;
  const subject = subjectOf(network, scene.units);
  const own = scene.beneath ? [withBranches(scene, subject)] : scene.sections;
  const sections = [...own, sectionWith(NETWORK, `${scene.summary}.`)];
  const counts = own.map(({ name, views }): [string, number] => [name, views.length]);
  const tabs = new Map([...counts, ...(scene.whatIf ? [[WHAT_IF, Infinity] as const] : []), [NETWORK, 1]]);
  return { scene, network, subject, sections, tabs };
}

/** A cut tree's section, with a row for each of its links, lightest first. The worker finds the cut of the chosen one. */
function withBranches({ sections: [section], drawing, units }: Scene, subject: Subject): Section {
  const { sources, targets, weights } = drawing;
  const branches = [...sources.keys()].sort((a, b) => (weights[a] ?? Infinity) - (weights[b] ?? Infinity) || 0);
  const views = branches.map((branch, i): View => {
    const [from, to] = [sources[branch], targets[branch]].map((v) => nameOf(subject, v));
    const cells = [String(i + 1), from, to, weights[branch] ?? Infinity];
    return { headline: `The minimum cut between ${from} and ${to}.`, cells, marks: [], branch };
  });
  const columns = ['Link', 'Between', 'And', units.edge ? `Cut: ${headingOf(units.edge)}` : 'Links in the cut'];
  const tally = `Tree: ${counted(views.length, 'link')}, lightest first`;
  return { ...section, columns, views: [...section.views, ...views], tally };
}

/** What a view leaves to the worker, if anything. */
function queryFor(
  scene: Scene,
  { isFailures }: Section,
  view: View,
): { changes: Changes } | { branch: number } | undefined {
  if (view.branch !== undefined) return { branch: view.branch };
  if (!isFailures || !scene.whatIf || view.cells.length === 0) return undefined;
  return { changes: { ...noChanges(scene), nodes: itemsWith(view, 'removed'), edges: itemsWith(view, 'cut') } };
}

/** New links follow the network's own edges, as they do in the worker. */
function withLinks(drawing: Drawing, links: Changes['links'] = [], weight: number | null = 1): Drawing {
  if (links.length === 0) return drawing;
  const { sources, targets, weights, ids = sources.map(() => '') } = drawing;
  return {
    ...drawing,
    sources: sources.concat(links.map(([source]) => source)),
    targets: targets.concat(links.map(([, target]) => target)),
    weights: weights.concat(links.map(() => weight)),
    ids: ids.concat(links.map(() => 'new')),
  };
}

/** Asks one thing at a time, and skips what is no longer wanted when its turn comes. */
function useWorker({ scene, network }: Report, program: string): Page['ask'] {
  const worker = useRef<{ remote: Remote<Setup | Query, unknown>; queue: Promise<unknown> }>(undefined);
  if (scene.whatIf && !worker.current) {
    const remote = new Remote<Setup | Query, unknown>(program);
    const tree = scene.beneath && { sources: scene.drawing.sources, targets: scene.drawing.targets };
    worker.current = {
      remote,
      queue: remote.ask({ drawing: network, units: scene.units, premises: scene.whatIf, tree }),
    };
  }
  useEffect(() => () => worker.current?.remote.close(), []);
  return async <Q extends Query>(query: Q, isWanted: () => boolean) => {
    if (!worker.current) return undefined;
    const { remote, queue } = worker.current;
    // A failure to start shows in the next answer too.
    const reply = queue.catch(() => {}).then(() => (isWanted() ? remote.ask(query) : undefined));
    worker.current.queue = reply;
    return reply as Promise<Reply<Q> | undefined>;
  };
}

/** The worker's latest answer, which is to an earlier query while `isBusy`. Its failure is an answer that says why. */
function useAnswer<Q extends { changes: Changes } | { branch: number }>(
  ask: Page['ask'],
  query: Q | undefined,
): { answer?: { query: Q; reply: Section }; isBusy: boolean } {
  const [answer, setAnswer] = useState<{ query: Q; reply: Section }>();
  const latest = useRef<Q>(undefined);
  if (query !== latest.current) {
    latest.current = query;
    const isWanted = (): boolean => latest.current === query;
    if (query)
      (ask(query, isWanted) as Promise<Section | undefined>)
        .catch((error) => sectionWith(WHAT_IF, error.message))
        .then((reply) => reply && isWanted() && setAnswer({ query, reply }));
  }
  return query ? { answer, isBusy: answer?.query !== query } : { isBusy: false };
}
