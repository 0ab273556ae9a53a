// The core in a bundle of its own, whose meter counts all the work that the jobs report to it.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Rolldown } from 'tsdown';

const source = (path) => JSON.stringify(fileURLToPath(new URL(`../../src/core/${path}`, import.meta.url)));
const ENTRY = `export * from ${source('index.ts')}; export { Meter } from ${source('support/progress.ts')};`;

const { output } = await Rolldown.build({
  input: 'entry',
  plugins: [
    { name: 'entry', resolveId: (id) => (id === 'entry' ? id : null), load: (id) => (id === 'entry' ? ENTRY : null) },
  ],
  write: false,
  output: { format: 'cjs' },
});
const core = {};
new Function('exports', 'require', output[0].code)(core, createRequire(import.meta.url));

/** The arcs that `job(core, network)` reads for each edge of the graph. It is stopped once that passes `most`. */
export function workPerEdge(graph, job, most = Infinity) {
  const network = core.fromEdges(graph);
  const stop = new Error('too much work');
  let work = 0;
  core.Meter.prototype.tick = (amount) => {
    work += amount;
    if (work > most * network.size) throw stop;
  };
  try {
    job(core, network);
  } catch (error) {
    if (error !== stop) throw error;
  }
  return work / network.size;
}
