// The driver for this package: the job `core/minCut` is `minCut` in core-jobs.js.
// ../harness/driver.js describes what a driver reads and prints.
import { createInterface } from 'node:readline';
import { readGraphs } from '../graph-file.js';

const [job, file, ...args] = process.argv.slice(2);
const [module, name] = job.split('/');
const { jobs } = await import(`./${module}-jobs.js`);
const { call, answer, details } = await jobs[name](readGraphs(file), ...args);
globalThis.gc();
console.log('{}');

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

for await (const line of createInterface({ input: process.stdin })) {
  const reply = { calls: 0, wall: 0, cpu: 0 };
  let result;
  do {
    const cpuStart = cpuSeconds();
    const start = performance.now();
    result = call();
    reply.wall += (performance.now() - start) / 1000;
    reply.cpu += cpuSeconds() - cpuStart;
    reply.calls++;
  } while (reply.wall < Number(line));
  // JSON has no Infinity, so numbers travel as text.
  console.log(JSON.stringify({ ...reply, answer: answer(result).map(String), details: details?.(result) }));
}
