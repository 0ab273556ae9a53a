/** What passes between the parts of the command. */
import type { Option } from 'commander';
import type { Summary } from '../core/index.js';
import type { ReadOptions } from '../io/index.js';
import type { Described, MarkedGraph } from '../io/write/graph.js';
import type { Json } from '../io/write/json.js';
import type { Table } from '../io/write/table.js';
import type { Asked } from '../view/facts.js';
import type { Units } from '../view/scene.js';
import type { Picture } from '../view/subject.js';
import type { Layout } from './terminal/layout.js';
import type { Track } from './terminal/progress.js';

/** One form of the command. This much is loaded at every start, so it imports nothing heavy. */
export interface Form<F extends Flags = Flags> {
  /** The first argument; the plain cut has none. */
  name: string;
  usage: string;
  description: string;
  options(): Option[];
  /** Whether, without a network, it writes the page that takes dropped files. */
  runsWithoutFile?: boolean;
  /** Whether it will look at `nodeAttributes`, which are otherwise read only for the flags and files that need them. */
  needsNodeAttributes?(flags: F): boolean;
  /** Whether it is itself about what `--remove` and `--remove-edge` name, which is otherwise gone before it runs. */
  keepsRemoved?: boolean;
  /** Says what is wrong, if the form's flags contradict each other. */
  conflict?(flags: F): string | undefined;
  load(): Promise<{ run(question: Question<F>): Promise<Answer> }>;
}

/** The parsed command line, as far as all forms share it. */
export interface Flags extends ReadOptions {
  files: string[];
  nodes?: string[];
  directed?: boolean;
  remove?: string[];
  removeEdge?: string[];
  json?: boolean;
  output?: string[];
  edges?: string;
  title?: string;
  /** Only one form has each of these, but they name files too: two inputs, and an output. */
  clusters?: string;
  candidates?: string;
  audit?: string;
}

/**
 * What a form is given. `network` is already narrowed, and has at least two nodes. All else goes by its numbers:
 * `nodeCosts` and `nodeWeights` are arrays by node, present under `--node-cost` and `--node-weight`, and fit core's
 * options of those names as they are. `edgeId`, `places` and `course` are present where the input has them.
 */
export interface Question<F extends Flags = Flags> extends Described {
  flags: F;
  units: Units;
  components: number;
  track: Track;
  note(text: string): void;
}

/** What a form gives back, in every shape. Each is made on demand, and lists are iterables, so none is held whole. */
export interface Answer {
  /** Lines for a person. */
  summary(layout: Layout): Iterable<string>;
  /** The fields of `--json` between `graph` and `notes`. */
  json(): Record<string, Json>;
  table(extension: string): Table;
  edges(): Table;
  audit?(): Table;
  graph(): MarkedGraph;
  picture(): Picture;
}

/** All that an output may need. */
export interface Outcome extends Described {
  asked: Asked;
  units: Units;
  flags: Flags;
  graph: Summary;
  answer: Answer;
  notes: readonly string[];
}
