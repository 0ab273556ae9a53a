import type { Notice, Request } from './messages.js';
import { Thread } from './thread.js';

/** A job's hold on one thread, from its first request until `release`. Aborting ends the thread. */
export class Lease {
  /** Follows the caller's signal. Node warns of a leak when many jobs listen to the same one. */
  readonly signal: AbortSignal;
  private thread: Thread | undefined;
  private readonly abort = (): void => this.thread?.end(this.signal.reason);

  constructor(
    signal: AbortSignal | undefined,
    private readonly onNotice: (notice: Notice) => void,
  ) {
    this.signal = AbortSignal.any(signal ? [signal] : []);
  }

  async ask(request: Request): Promise<unknown> {
    if (!this.thread) {
      this.thread = Thread.take();
      this.signal.addEventListener('abort', this.abort);
    }
    return this.thread.ask(request, this.onNotice);
  }

  release(): void {
    this.signal.removeEventListener('abort', this.abort);
    this.thread?.rest();
  }
}
