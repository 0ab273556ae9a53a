// A section has:
//   name                for --sections, for its file in results/, and for its block in docs/performance.md
//   about               what stands above its tables in ../tables.md
//   limit               the seconds after which one call is stopped
//   time                optionally, the seconds to sample each solver for
//   instances(flags)    instances as in ../instances.js, each with its `solvers`
//   on(graph, flags)    optionally, the same for a graph of the user's
//   report(rows)        its full tables, as Markdown
//   summary(rows)       optionally, what docs/performance.md shows in their place
//   plots(rows)         optionally, SVG pictures by name

import { command, formats, huge, randomEdges, startUp } from '../reading/sections.js';
import { allCuts } from './all-cuts.js';
import { between } from './between.js';
import { classic, lazyQueue } from './classic.js';
import { directed } from './directed.js';
import { dismantle, worstNodes } from './dismantle.js';
import { flow } from './flow.js';
import { graphology } from './graphology.js';
import { groups } from './groups.js';
import { growth } from './growth.js';
import { large } from './large.js';
import { louvain } from './louvain.js';
import { matrix } from './matrix.js';
import { nodeCuts, nodeGrowth, nodeJobs, nodePeers } from './nodes.js';
import { outages } from './outages.js';
import { multiway, partition } from './parts.js';
import { fewestLinks, shortestLinks } from './reinforce.js';
import { report } from './report.js';
import { hard, numbering, scaling } from './scaling.js';
import { small } from './small.js';
import { stalls } from './stalls.js';
import { suite } from './suite.js';
import { threads } from './threads.js';
import { tree } from './tree.js';
import { viecut } from './viecut.js';
import { watch } from './watch.js';
import { weak } from './weak.js';

/** The whole path comes first, and the long runs that test only scale come last. */
export const sections = [
  command,
  viecut,
  startUp,
  suite,
  graphology,
  watch,
  small,
  hard,
  numbering,
  classic,
  lazyQueue,
  matrix,
  between,
  flow,
  nodeCuts,
  nodePeers,
  nodeGrowth,
  nodeJobs,
  growth,
  stalls,
  directed,
  allCuts,
  tree,
  groups,
  weak,
  worstNodes,
  outages,
  dismantle,
  partition,
  multiway,
  fewestLinks,
  shortestLinks,
  report,
  large,
  louvain,
  threads,
  formats,
  huge,
  randomEdges,
  scaling,
];
