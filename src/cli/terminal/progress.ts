import type { Progress } from '../../core/index.js';
import type { Streams } from './streams.js';

/** Runs one step of the work. Its `onProgress` does nothing once the step has ended. */
export type Track = <T>(step: string, work: (onProgress?: (progress: Progress) => void) => T) => Promise<Awaited<T>>;

/** Quick steps end before their bar would appear. */
const DELAY_MILLISECONDS = 300;

/** Shows a bar for each long step, on a terminal only. */
export async function progressOn(stream: Streams['stderr']): Promise<Track> {
  if (!stream.isTTY || process.env.TERM === 'dumb') return (_step, work) => Promise.resolve(work());
  const { SingleBar } = await import('cli-progress');

  return async <T>(step: string, work: (onProgress: (progress: Progress) => void) => T): Promise<Awaited<T>> => {
    // No timer fires during a job, so the bar draws inside `update`. Neither can a signal handler run
    // then, so the bar leaves the cursor and line wrapping alone, and Ctrl-C has nothing to restore.
    const look = { stream, barsize: 30, fps: 20, clearOnComplete: true, linewrap: true };
    let bar: InstanceType<typeof SingleBar> | undefined;
    let due = Date.now() + DELAY_MILLISECONDS;
    const onProgress = ({ done, total }: Progress): void => {
      if (Date.now() < due) return;
      // Only the bytes of a pipe have no known total.
      const amount = total === Infinity ? '{megabytes} MB' : '[{bar}] {percentage}%';
      const fraction = total > 0 ? done / total : 0;
      const payload = { megabytes: Math.round(done / 1e6) };
      bar ??= new SingleBar({ ...look, format: `${step} ${amount}  {duration_formatted}` });
      if (bar.isActive) bar.update(fraction, payload);
      else bar.start(1, fraction, payload);
    };
    try {
      return await work(onProgress);
    } finally {
      due = Infinity;
      bar?.stop();
    }
  };
}
