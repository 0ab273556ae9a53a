import { ours } from '../harness/solvers.js';
import { derived, real, solvedBy, synthetic } from '../instances.js';
import { captioned, count, duration, instanceColumns, paragraphs, rounded, times } from '../report/format.js';

const astro = real('ca-AstroPh.txt.gz', { core: 10 });
/** On a ring `minCut` is at its quickest, and a flow has to go all the way round. */
const ring = synthetic({ name: 'ring', family: 'cycle', args: [50_000] });
const small = synthetic({ name: 'uniform', family: 'uniform', args: [300, 3000, 1] });

const SEQUENCES = ['strengthen', 'update-all', 'weaken-many', 'all-then-one', 'all-then-many'];

/** Each row is one job, which times itself. So its first call is all that is needed. */
const rowsOf = (instance, job, argsBySuffix) =>
  solvedBy(
    Object.entries(argsBySuffix).map(([suffix, args]) => derived(instance, () => ({ args }), suffix)),
    ours(job, `watch/${job}`, { warmup: 0 }),
  );

const sequencesOn = (instance) =>
  rowsOf(instance, 'sequence', Object.fromEntries(SEQUENCES.map((one) => [one, [one]])));

const figuresOf = (rows, job) =>
  rows.flatMap((row) => (row.runs[job]?.details ? { ...row, ...row.runs[job].details } : []));

const slowdown = ({ read, fresh }) => read / fresh;
const freshColumn = { '`minCut(graph)`': ({ fresh }) => duration(fresh) };
const memoryColumn =
  (tenth) =>
  ({ bytes }) =>
    `${rounded(bytes[tenth - 1] / 1e6)} MB`;

function tablesOf(rows, columns, chosen = (sequences) => sequences) {
  return paragraphs(
    captioned('Random removals and insertions:', figuresOf(rows, 'random'), {
      ...columns,
      'Edit and read': ({ read }) => duration(read),
      ...freshColumn,
      'Speed-up': ({ read, fresh }) => times(fresh / read),
      Searches: ({ searches }) => count(searches),
    }),
    captioned('Sequences that are made to be slow:', chosen(figuresOf(rows, 'sequence')), {
      ...columns,
      'Slowest read': ({ read }) => duration(read),
      ...freshColumn,
      'Over `minCut`': (row) => times(slowdown(row)),
    }),
    captioned(
      'The heap and buffers in use after so many edits, on a graph that keeps its size:',
      figuresOf(rows, 'memory'),
      {
        ...columns,
        '100,000 edits': memoryColumn(1),
        '500,000': memoryColumn(5),
        '1,000,000': memoryColumn(10),
      },
    ),
  );
}

export const watch = {
  name: 'watch',
  about:
    '`watchMinCut` beside `minCut(graph)`. `random` is the mean of 2,000 edits, each with a read, and ' +
    '`random-in-core` the same with `core: 10`. The other sequences always strengthen the cut, update all edges, weaken ' +
    'one edge in about a hundred, or follow an update of all edges with one of the other two.',
  limit: 90,
  time: 0,
  instances: () => [
    ...rowsOf(astro, 'random', { random: [0], 'random-in-core': [10] }),
    ...[astro, ring].flatMap(sequencesOn),
    ...rowsOf(small, 'memory', { memory: [] }),
  ],
  on: (instance) => [...rowsOf(instance, 'random', { random: [0] }), ...sequencesOn(instance)],
  report: (rows) => tablesOf(rows, instanceColumns),
  summary: (rows) =>
    tablesOf(rows, { Instance: instanceColumns.Instance }, (sequences) => {
      const worst = Math.max(...sequences.map(slowdown));
      return sequences.filter((row) => row.name.endsWith('/strengthen') || slowdown(row) === worst);
    }),
};
