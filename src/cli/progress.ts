import type { ReadProgress } from '../io/support/progress.js';
import type { Surface } from '../questions/support/question.js';
import type { Streams } from './arguments.js';

/** Quick steps end before their bar would appear. After a long one, the next is named at once. */
const DELAY_MILLISECONDS = 300;
const BAR = '[{bar}] {percentage}%';

/** Shows a bar for each long step, on a terminal only. Of steps that run side by side, the latest has it. */
export async function progressOn(stream: Streams['stderr']): Promise<Surface['track']> {
  if (!stream.isTTY || process.env.TERM === 'dumb') return (_step, work) => Promise.resolve(work());
  const { SingleBar } = await import('cli-progress');
  let hasShownBar = false;
  /** By step under way, oldest first: what takes its bar away. */
  const running: (() => void)[] = [];

  return async <T>(step: string, work: (onProgress: (progress: ReadProgress) => void) => T): Promise<Awaited<T>> => {
    // No timer fires during a job, so the bar draws inside `update`. Neither can a signal handler run
    // then, so the bar leaves the cursor and line wrapping alone, and Ctrl-C has nothing to restore.
    const look = { stream, barsize: 30, fps: 20, clearOnComplete: true, linewrap: true };
    let bar: InstanceType<typeof SingleBar> | undefined;
    const due = Date.now() + (hasShownBar ? 0 : DELAY_MILLISECONDS);
    let shown = '';
    const hide = (): void => bar?.stop();
    running.at(-1)?.();
    running.push(hide);
    const onProgress = (progress: ReadProgress): void => {
      if (Date.now() < due || running.at(-1) !== hide) return;
      const { format, fraction } = stageOf(step, progress);
      const payload = { megabytes: Math.round(progress.done / 1e6) };
      if (format !== shown) {
        hide();
        shown = format;
        hasShownBar = true;
        bar = new SingleBar({ ...look, format: `${format}  {duration_formatted}` });
      }
      if (bar?.isActive) bar.update(fraction, payload);
      else bar?.start(1, fraction, payload);
    };
    try {
      if (hasShownBar) onProgress({ done: 0, total: 1 });
      return await work(onProgress);
    } finally {
      running.splice(running.indexOf(hide), 1);
      hide();
    }
  };
}

/** Reading goes on after its last byte, and building the network gets a bar of its own. */
function stageOf(step: string, { done, total, built }: ReadProgress): { format: string; fraction: number } {
  if (built !== undefined) return { format: `Building ${BAR}`, fraction: built };
  // Only the bytes of a pipe have no known total.
  if (total === Infinity) return { format: `${step} {megabytes} MB`, fraction: 0 };
  return { format: `${step} ${BAR}`, fraction: total > 0 ? done / total : 0 };
}
