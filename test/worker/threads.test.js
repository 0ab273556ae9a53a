// Progress, aborting and the life of threads, each in a Node process of its own that must end by itself.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** `stoerWagner` is quadratic, so a script that gives it `endless` ends only if the work is really stopped. */
const PRELUDE = `
  const worker = await load('graphology-mincut/worker');
  const { UndirectedGraph } = await load('graphology');
  const cores = (await load('node:os')).availableParallelism();
  const { once } = await load('node:events');
  const ring = (order) => {
    const graph = new UndirectedGraph();
    for (let v = 0; v < order; v++) graph.mergeEdge(v, (v + 1) % order);
    return graph;
  };
  const endless = () => ring(200_000);
  const threads = [];
  process.on('worker', (thread) => threads.push(thread));`;

const LOADERS = { module: '(name) => import(name)', commonjs: 'require' };

/** What the body of an async function returns. */
async function outcomeOf(body, type = 'module') {
  const script = `(async (load) => { ${PRELUDE} ${body} })(${LOADERS[type]}).then((x) => console.log(JSON.stringify(x)))`;
  const options = { cwd: root, timeout: 100_000 };
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    [`--input-type=${type}`, '-e', script],
    options,
  );
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test.each(Object.keys(LOADERS))(
  'as %s, one thread does job after job, and holds the process no longer',
  async (type) => {
    const body = `
    const values = [(await worker.minCut(ring(5))).value, (await worker.allMinCuts(ring(5))).count];
    // The process would exit here if a working thread did not hold it, and this event needs an empty loop.
    await once(process, 'beforeExit');
    return { values, living: threads.map(({ threadId }) => threadId > 0) };`;
    expect(await outcomeOf(body, type)).toEqual({ values: [2, 10], living: [true] });
  },
);

test('a thread that has rested ends, and the next job gets a new one', async () => {
  const body = `
    const { mock } = await load('node:test');
    process.removeAllListeners('warning');
    mock.timers.enable({ apis: ['setTimeout'] });
    await worker.minCut(ring(5));
    mock.timers.runAll();
    threads[0].ref();
    await once(threads[0], 'exit');
    return [(await worker.minCut(ring(5))).value, threads.length];`;
  expect(await outcomeOf(body)).toEqual([2, 2]);
});

test('progress never falls, and is complete before the result', async () => {
  const reports = await outcomeOf(`
    const reports = [];
    await worker.stoerWagner(ring(1000), { onProgress: (progress) => reports.push(progress) });
    return [...reports];`);
  expect([reports[0], reports.at(-1)]).toEqual([1, 999].map((done) => ({ done, total: 999 })));
  expect(reports).toEqual(reports.toSorted((a, b) => a.done - b.done));
});

test('a signal ends the thread in the middle of its work, and leaves other jobs alone', async () => {
  const body = `
    const controller = new AbortController();
    const onProgress = () => controller.abort('enough');
    const stopped = worker.stoerWagner(endless(), { signal: controller.signal, onProgress }).catch((reason) => reason);
    const other = worker.stoerWagner(ring(500));
    const reason = await stopped;
    threads[0].ref();
    if (threads[0].threadId > 0) await once(threads[0], 'exit');
    return [reason, (await other).value, (await worker.minCut(ring(5))).value];`;
  expect(await outcomeOf(body)).toEqual(['enough', 2, 2]);
});

test('so does an error thrown from onProgress', async () => {
  const body = `
    const onProgress = () => { throw new Error('enough'); };
    const message = await worker.stoerWagner(endless(), { onProgress }).catch((error) => error.message);
    return [message, (await worker.minCut(ring(5))).value];`;
  expect(await outcomeOf(body)).toEqual(['enough', 2]);
});

test('a signal that is aborted already starts no thread', async () => {
  const body = `
    const name = await worker.minCut(ring(5), { signal: AbortSignal.abort() }).catch((error) => error.name);
    await new Promise(setImmediate);
    return [name, threads.length];`;
  expect(await outcomeOf(body)).toEqual(['AbortError', 0]);
});

test('many jobs with one signal share a thread for each core', async () => {
  const body = `
    const { signal } = new AbortController();
    const all = await Promise.all(Array.from({ length: 300 }, (_, i) => worker.allMinCuts(ring(i + 3), { signal })));
    return [all.every(({ count }, i) => count === ((i + 3) * (i + 2)) / 2), threads.length <= cores];`;
  expect(await outcomeOf(body)).toEqual([true, true]);
});

test('a job that waits for its turn is aborted without it', async () => {
  const body = `
    const [busy, waiting] = [new AbortController(), new AbortController()];
    const graph = endless();
    const running = Array.from({ length: cores }, () => worker.stoerWagner(graph, { signal: busy.signal }));
    const queued = worker.minCut(ring(5), { signal: waiting.signal });
    const last = worker.minCut(ring(5));
    waiting.abort('left');
    const reason = await queued.catch((thrown) => thrown);
    busy.abort('stopped');
    return [reason, [...new Set((await Promise.allSettled(running)).map((job) => job.reason))], (await last).value];`;
  expect(await outcomeOf(body)).toEqual(['left', ['stopped'], 2]);
});

test('cutsUpTo is lazy, and lists left unfinished hold up neither other jobs nor the process', async () => {
  const body = `
    const cuts = worker.cutsUpTo(ring(60), Infinity);
    for (let i = 0; i <= cores; i++) await cuts[Symbol.asyncIterator]().next();
    for await (const { value } of cuts) return [value, (await worker.minCut(ring(5))).value];`;
  expect(await outcomeOf(body)).toEqual([2, 2]);
});

test('a signal stops cutsUpTo between two cuts', async () => {
  const body = `
    const controller = new AbortController();
    let count = 0;
    try {
      for await (const _ of worker.cutsUpTo(ring(60), Infinity, controller)) if (++count === 3) controller.abort();
    } catch ({ name }) {
      return [name, count];
    }`;
  expect(await outcomeOf(body)).toEqual(['AbortError', 3]);
});
