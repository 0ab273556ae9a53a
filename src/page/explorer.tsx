/** The page without a network: it takes files, has their roles settled, and makes the report itself. */

import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useReducer, useState } from 'preact/hooks';
import type { Assets } from '../output/html.js';
import { Chooser, Files } from './explorer-files.js';
import { Form } from './explorer-form.js';
import * as explorer from './explorer-state.js';
import { Report } from './report.js';
import type { Replies, Request, Step } from './workers/opener.js';
import { Remote } from './workers/remote.js';

/** Typing changes a request with every key, so work on it begins after a pause. */
const PAUSE_MILLISECONDS = 250;

export function Explorer({ assets }: { assets: Assets }): JSX.Element {
  const [state, change] = useReducer(
    (before: explorer.State, next: explorer.Change) => explorer.advanced(next(before)),
    explorer.START,
  );
  const explored = { state, change };
  const { entries, report, isReportShown } = state;
  const step = useWorkers(explored, assets.opener as string);
  useDrops(explored);
  useHistory(explored);
  useFocus(state);

  if (report && isReportShown) {
    const onFiles = (): void => change((before) => ({ ...before, isReportShown: false, focus: { id: 'back' } }));
    return <Report key={report.serial} scene={report.scene} assets={assets} onFiles={onFiles} />;
  }
  return (
    <main class="start">
      <h1>Where is a network weakest?</h1>
      <p>
        This page reads a network and reports its weak links, its weak sites and what to build. It sends nothing
        anywhere.
      </p>
      <Chooser {...explored} />
      <form
        onSubmit={(event) => {
          event.preventDefault();
          change(explorer.submit);
        }}
      >
        {entries.length > 0 && <Files {...explored} />}
        {entries.length > 0 && state.fields.length > 0 && <Form {...explored} />}
        <Bar {...explored} step={step} />
      </form>
    </main>
  );
}

/** It stays at the foot of the window, so that progress and the way on are always in view. */
function Bar({ state, change, step }: explorer.Explored & { step: Step | undefined }): JSX.Element {
  const { entries, report, news } = state;
  const staleness = report?.isStale && 'The report was made before these changes.';
  const showReport = (): void => change((before) => ({ ...before, isReportShown: true }));
  return (
    <div class={entries.length > 0 || report ? 'bar' : 'bar bare'}>
      <div class="buttons">
        {entries.length > 0 && (
          <button id="make" type="submit" class="primary">
            Make the report
          </button>
        )}
        {step && (
          <button type="button" onClick={() => change(explorer.cancel)}>
            Cancel
          </button>
        )}
        {report && !step && (
          <button id="back" type="button" onClick={showReport}>
            Back to the report
          </button>
        )}
      </div>
      <div class="doing">
        <p id="status" role="status">
          {step ? <bdi>{step.name}</bdi> : (news ?? staleness)}
        </p>
        {step && <Progress share={step.share} />}
      </div>
    </div>
  );
}

/** The seconds go on even where a step cannot tell how far it has come. */
function Progress({ share }: Pick<Step, 'share'>): JSX.Element {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  const figures = [share !== undefined && `${Math.floor(100 * share)}%`, seconds > 0 && `${seconds} s`];
  return (
    <>
      <p id="figures">{figures.filter(Boolean).join(' · ')}</p>
      {share ? <progress key="known" aria-labelledby="status" value={share} /> : <progress aria-labelledby="status" />}
    </>
  );
}

/**
 * Runs the work that the state calls for, and returns its step. A worker lives only as long as the state calls for
 * exactly its work, so no answer can arrive for files or choices that have changed.
 */
function useWorkers({ state, change }: explorer.Explored, program: string): Step | undefined {
  const [step, setStep] = useState<Step>();
  function run<Task extends keyof Replies>(
    request: Request & { task: Task },
    onReply: (reply: Replies[Task]) => explorer.Change,
    pause = 0,
  ): () => void {
    const isQuiet = request.task === 'suggest';
    let remote: Remote<Request, Replies[Task], Step> | undefined;
    const timer = setTimeout(() => {
      remote = new Remote(program);
      remote.onStep = setStep;
      remote.ask(request).then(
        (reply) => change(onReply(reply)),
        (error) => isQuiet || change(explorer.failed(error)),
      );
    }, pause);
    return () => {
      clearTimeout(timer);
      remote?.close();
      if (!isQuiet) setStep(undefined);
    };
  }

  const { making, texts } = state;
  const [waiting, layout] = [explorer.unsurveyed(state), explorer.layoutOf(state)];
  const hasNewFiles = waiting.some(({ survey }) => !survey);
  useLayoutEffect(() => {
    if (waiting.length === 0) return;
    const areNodes = (entry: explorer.Entry): boolean => explorer.holdsNodes(state, entry);
    const groups = [waiting.filter((entry) => !areNodes(entry)), waiting.filter(areNodes)];
    const [links, nodes] = groups.map((group) => group.map(({ file }) => ({ input: file, name: file.name })));
    const onReply = (reply: Replies['survey']) => explorer.surveyed(groups.flat(), layout, reply);
    return run({ task: 'survey', links, nodes, texts }, onReply, hasNewFiles ? 0 : PAUSE_MILLISECONDS);
  }, [waiting.length > 0 && state.entries, layout]);

  useLayoutEffect(() => making && run({ task: 'report', ...making }, explorer.made), [making]);

  const maySuggest = state.suggestions === 'wanted' && !making && waiting.length === 0 && !explorer.obstacleOf(state);
  useLayoutEffect(() => {
    if (!maySuggest) return;
    const request = { task: 'suggest', ...explorer.choicesOf(state) } as const;
    return run(request, (suggestions) => (before) => ({ ...before, suggestions }));
  }, [maySuggest]);

  // A second look at known files, while a field is typed in, needs no bar unless it takes a while.
  const isSlow = waiting.length > 0 && step?.share !== undefined;
  return making || hasNewFiles || state.wish || isSlow ? (step ?? { name: 'Starting' }) : undefined;
}

/** Files may be dropped anywhere, on the report too. */
function useDrops({ change }: explorer.Explored): void {
  useLayoutEffect(() => {
    const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
    addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault());
    addEventListener('drop', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      const items = Array.from(event.dataTransfer?.items ?? []);
      const folders = items.filter((item) => item.webkitGetAsEntry()?.isDirectory);
      const files = items.flatMap((item) => (!folders.includes(item) && item.getAsFile()) || []);
      change(
        explorer.add(
          files,
          folders.map((item) => item.webkitGetAsEntry()?.name ?? ''),
        ),
      );
    });
  }, []);
}

/** The files and the report have entries of their own in the history, so that Back does not leave the page. */
function useHistory({ state: { isReportShown = false }, change }: explorer.Explored): void {
  const isAtFiles = (): boolean => history.state?.isFiles === true;
  useLayoutEffect(() => {
    history.replaceState({ isFiles: true }, '');
    addEventListener('popstate', () =>
      change((before) => ({ ...before, isReportShown: before.report && !isAtFiles(), focus: { id: 'back' } })),
    );
  }, []);
  useLayoutEffect(() => {
    if (isReportShown === isAtFiles()) history.pushState({ isFiles: !isReportShown }, '');
  }, [isReportShown]);
}

function useFocus({ focus, isReportShown }: explorer.State): void {
  useLayoutEffect(() => {
    const place = focus && document.getElementById(focus.id);
    if (!place) return;
    place.closest('details')?.setAttribute('open', '');
    const control =
      place.querySelector<HTMLElement>('.proposed') ?? place.querySelector('input, select, button') ?? place;
    control.focus({ preventScroll: true });
    // Where the whole of it has no room, the control comes first.
    for (const element of [place, control]) element.scrollIntoView({ block: 'nearest' });
  }, [focus]);
  useLayoutEffect(() => {
    if (!isReportShown) return;
    scrollTo(0, 0);
    const heading = document.querySelector('h1');
    heading?.setAttribute('tabindex', '-1');
    heading?.focus();
  }, [isReportShown]);
  // Whatever else takes the focused element away, such as the end of a load, leaves the focus on the way on.
  const focused = document.activeElement;
  useLayoutEffect(() => {
    if (!focused?.isConnected && document.activeElement === document.body)
      document.querySelector<HTMLElement>('#make, #back')?.focus();
  });
}
