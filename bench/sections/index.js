// A section has:
//   name          for --sections, for its file in results/, and for its markers in docs/performance.md
//   limit         the seconds after which one call is stopped
//   time          optionally, the seconds to sample each solver for
//   instances()   instances as in ../instances.js, each with its `solvers`
//   report(rows)  its tables, as Markdown
//   targets(rows) its rows in the table of targets
//   plots(rows)   optionally, SVG pictures by name

import { command, formats } from '../reading/sections.js';
import { allCuts } from './all-cuts.js';
import { between } from './between.js';
import { classic } from './classic.js';
import { directed } from './directed.js';
import { graphology } from './graphology.js';
import { groups } from './groups.js';
import { large } from './large.js';
import { louvain } from './louvain.js';
import { matrix } from './matrix.js';
import { scaling } from './scaling.js';
import { small } from './small.js';
import { suite } from './suite.js';
import { threads } from './threads.js';
import { tree } from './tree.js';

export const sections = [
  suite,
  scaling,
  matrix,
  classic,
  small,
  graphology,
  between,
  directed,
  allCuts,
  tree,
  groups,
  large,
  louvain,
  threads,
  command,
  formats,
];
