import type { Notice, Reply, Request } from './messages.js';
import { spawn } from './spawn.js';

/** A thread rests this long for another job, with its code compiled. Then it ends, and gives its memory back. */
const REST_MILLISECONDS = 5000;

interface Pending {
  resolve(result: unknown): void;
  reject(error: unknown): void;
  onNotice(notice: Notice): void;
}

const resting: Thread[] = [];

/** A worker thread that answers one request at a time, and keeps the process alive only while it does. */
export class Thread {
  private readonly worker = spawn(
    (reply) => this.receive(reply),
    (error) => this.end(error),
  );
  private pending: Pending | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hasEnded = false;

  /** A thread for the caller alone, until it calls `rest` or `end`. */
  static take(): Thread {
    const thread = resting.pop() ?? new Thread();
    clearTimeout(thread.timer);
    return thread;
  }

  /** An error thrown by `onNotice` ends the thread, and is the answer. */
  async ask(request: Request, onNotice: Pending['onNotice']): Promise<unknown> {
    this.worker.ref?.();
    try {
      return await new Promise((resolve, reject) => {
        this.pending = { resolve, reject, onNotice };
        this.worker.postMessage(request);
      });
    } finally {
      this.pending = undefined;
      this.worker.unref?.();
    }
  }

  rest(): void {
    if (this.hasEnded) return;
    resting.push(this);
    this.timer = setTimeout(() => this.end(), REST_MILLISECONDS);
    this.timer.unref?.();
  }

  /** Stops the thread wherever it is. A request under way fails with `reason`. */
  end(reason?: unknown): void {
    this.hasEnded = true;
    if (resting.includes(this)) resting.splice(resting.indexOf(this), 1);
    this.pending?.reject(reason);
    this.pending = undefined;
    this.worker.terminate();
  }

  private receive(reply: Reply): void {
    try {
      if ('result' in reply) this.pending?.resolve(reply.result);
      else if ('error' in reply) this.pending?.reject(reply.error);
      else this.pending?.onNotice(reply);
    } catch (error) {
      this.end(error);
    }
  }
}
