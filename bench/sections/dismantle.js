import { ours, pass, yardstick } from '../harness/solvers.js';
import { derived, real } from '../instances.js';
import { exactly, passes } from '../report/figures.js';
import {
  count,
  instanceColumns,
  megabytes,
  passesColumn,
  rounded,
  show,
  table,
  timeColumns,
} from '../report/format.js';
import { cost, lead, summary } from '../report/summary.js';

const NETWORKS = [
  'power.graph',
  'rome99.gr',
  '4elt.graph',
  'PGPgiantcompo.graph',
  'as-22july06.gml.gz',
  'facebook_combined.txt.gz',
];

const SOLVERS = [
  pass,
  ours('core', 'failures/dismantle', { warmup: 0 }),
  yardstick(ours('degree', 'failures/byDegree', { warmup: 0 })),
];
const on = (instance) => ({ ...instance, solvers: SOLVERS });

const share =
  (figure) =>
  ({ runs }) =>
    exactly(runs.core?.details?.[figure] / runs.degree?.details?.[figure]);

export const dismantle = {
  name: 'dismantle',
  about:
    '`dismantle` until no component has more than 1% of the nodes. The area is the sum of the largest component’s share ' +
    'over all steps. The yardstick removes nodes by remaining degree, with or without reinsertion, whichever is better.',
  limit: 180,
  instances: () => [...NETWORKS, 'tech-RL-caida.edges.gz'].map((file) => on(real(file))),
  on,
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      Steps: ({ runs }) => count(runs.core?.details?.steps),
      Area: ({ runs }) => rounded(runs.core?.details?.area),
      'Steps over the yardstick': (row) => show(share('steps')(row)),
      'Area over it': (row) => show(share('area')(row)),
      ...timeColumns(rows, { core: 'Time' }),
      ...passesColumn('core'),
      Memory: ({ runs }) => megabytes(runs.core?.memory),
    }),
  summary: (rows) =>
    summary(
      cost('Area over that by degree', rows, share('area')),
      cost('Steps over those by degree', rows, share('steps')),
      cost(
        'Passes, 200,000 edges or more',
        rows.filter(({ edges }) => edges >= 200_000),
        (row) => passes(row, 'core'),
      ),
    ),
};

const withLimits = (instance) =>
  [10, 100, 500].map((limit) => ({
    ...derived(instance, () => ({ args: [limit] }), limit),
    solvers: [ours('core', 'failures/worstNodes', { warmup: 0 })],
  }));

const overHubs = ({ runs }) => exactly(runs.core?.details?.own / runs.core?.details?.hubs);

export const worstNodes = {
  name: 'worst-nodes',
  about:
    'What `weakNodes` cuts off by size, with a limit of 10, 100 or 500 nodes, beside as many nodes of highest degree.',
  limit: 120,
  instances: () =>
    ['power.graph', 'PGPgiantcompo.graph', 'as-22july06.gml.gz'].flatMap((file) => withLimits(real(file))),
  on: withLimits,
  report: (rows) =>
    table(rows, {
      ...instanceColumns,
      'Cut off': ({ runs }) => count(runs.core?.details?.own),
      'By the hubs': ({ runs }) => count(runs.core?.details?.hubs),
      ...timeColumns(rows, { core: 'Time' }),
    }),
  summary: (rows) =>
    summary({ ...lead('Nodes cut off, over those that the hubs cut off', rows, overHubs), loss: 'Worse' }),
};
