/** A worker whose program is in the page. */
export class Remote<Request, Result, Step = string> {
  onStep?: (step: Step) => void;
  private readonly url: string;
  private readonly worker: Worker;
  private readonly waiting: { resolve(result: Result): void; reject(error: Error): void }[] = [];
  private failure: Error | undefined;

  constructor(program: string) {
    this.url = URL.createObjectURL(new Blob([program], { type: 'text/javascript' }));
    this.worker = new Worker(this.url);
    this.worker.addEventListener('message', ({ data }: MessageEvent<WorkerReply<Result, Step>>) => {
      if ('step' in data) this.onStep?.(data.step);
      else if ('error' in data) this.waiting.shift()?.reject(new Error(data.error));
      else this.waiting.shift()?.resolve(data.result);
    });
    this.worker.addEventListener('error', ({ message }) => {
      this.failure = new Error(message ?? 'This viewer does not let the page calculate. Open it in a browser.');
      for (const { reject } of this.waiting.splice(0)) reject(this.failure);
    });
  }

  ask(request: Request): Promise<Result> {
    if (this.failure) return Promise.reject(this.failure);
    this.worker.postMessage(request);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** What is still being worked on gets no answer. */
  close(): void {
    this.worker.terminate();
    URL.revokeObjectURL(this.url);
  }
}

/** How the page and its workers talk: each request gets one reply, in order, perhaps after word of its steps. */

type WorkerReply<Result, Step> = { result: Result } | { error: string } | { step: Step };

export function serve<Request, Result, Step = string>(
  answer: (request: Request, report: (step: Step) => void) => Result | Promise<Result>,
): void {
  const reply = (message: WorkerReply<Result, Step>): void => postMessage(message);
  addEventListener('message', async ({ data }) => {
    try {
      reply({ result: await answer(data, (step) => reply({ step })) });
    } catch (error) {
      reply({ error: (error as Error).message });
    }
  });
}
