/** How the page and its workers talk: each request gets one reply, in order, perhaps after word of its steps. */

export type WorkerReply<Result> = { result: Result } | { error: string } | { step: string };

export function serve<Request, Result>(
  answer: (request: Request, report: (step: string) => void) => Result | Promise<Result>,
): void {
  const reply = (message: WorkerReply<Result>): void => postMessage(message);
  addEventListener('message', async ({ data }) => {
    try {
      reply({ result: await answer(data, (step) => reply({ step })) });
    } catch (error) {
      reply({ error: (error as Error).message });
    }
  });
}
