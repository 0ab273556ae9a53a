// A section has:
//   name          for --sections, for its file in results/, and for its markers in docs/performance.md
//   limit         the seconds after which one call is stopped
//   instances()   instances as in ../instances.js, each with its `solvers`
//   report(rows)  its tables, as Markdown
//   targets(rows) its rows in the table of targets
//   plots(rows)   optionally, SVG pictures by name
import { scaling } from './scaling.js';
import { suite } from './suite.js';

export const sections = [suite, scaling];
