/** How a question is declared, and how the command and the page ask it. */

import { isWeighted } from '../../core/graph/edges.js';
import { type Network, type Summary, summarize } from '../../core/index.js';
import {
  isSign,
  listOf,
  type Mention,
  type OptionSpec,
  type OptionValue,
  option,
  type Phrase,
  phrase,
  setting,
} from '../../core/support/declarations.js';
import { counted } from '../../core/support/text.js';
import type { NamedNetwork, ReadOptions } from '../../io/index.js';
import { positionOfName } from '../../io/listing/vocabulary.js';
import type { Attribute } from '../../io/network/attributes.js';
import { findEdges, findNode } from '../../io/network/find.js';
import { nodesWhere } from '../../io/network/where.js';
import { choiceAmong, diagnostic, InputError, type Note, quote } from '../../io/support/diagnostics.js';
import { MODEL_DEMAND, READ_OPTIONS, readOptionsIn } from '../../io/support/options.js';
import type { ReadProgress } from '../../io/support/progress.js';
import type { RunTask } from '../../threads/messages.js';
import type { Answer, Subject } from './answer.js';
import { nameOf, series } from './words.js';

export interface Question<Specs extends QuestionOptions = QuestionOptions, A extends Answer = Answer> {
  /** What it finds, for the help. */
  summary: string;
  /** A reading option that it declares too, as `fail` does `remove`, is given to it and not to the reader, unless it applies to `programs`. */
  options: Specs;
  /** The data that it uses under these options, beside the network, its labels and its node weights. */
  uses?(options: Given<Specs>): { nodeAttributes?: boolean; nodeCosts?: boolean };
  /** Says what is wrong, if the options contradict each other. It is asked before anything is read. */
  conflict?(options: Given<Specs>): Phrase | false | undefined;
  run(input: Input, options: Chosen<Specs>): Promise<A>;
}

export interface QuestionOption extends OptionSpec {
  /** For nodes, the test that chooses them will do as well. */
  required?: boolean;
  default?: OptionValue;
  /** The greatest count or amount. */
  most?: number;
  /** What may be written in place of a number, and what that stands for. */
  words?: Readonly<Record<string, OptionValue>>;
  /** What the help calls its value, where its kind does not say enough. */
  placeholder?: string;
  /** Whether it names a table to write, which holds the answer's figure of the same name. */
  isWritten?: boolean;
}

export type QuestionOptions = Readonly<Record<string, QuestionOption>>;

type Kinds = { switch: boolean; amount: number; count: number };

type One<Spec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Spec extends { kind: infer Kind extends keyof Kinds }
    ? Kinds[Kind] | (Spec extends { words: infer Words } ? Words[keyof Words] : never)
    : string;

type Typed<Spec> = Spec extends { repeatable: true } ? readonly One<Spec>[] : One<Spec>;
type Numbered<Spec> = Spec extends { kind: 'node' | 'edge' } ? number[] : Typed<Spec>;
type Certain<Specs> = { [N in keyof Specs]: Specs[N] extends { required: true } | { default: unknown } ? N : never };

/** The options as a person gives them. */
export type Given<Specs> = { [N in keyof Specs]?: Typed<Specs[N]> } & {
  [N in Certain<Specs>[keyof Specs]]: Typed<Specs[N]>;
};

/** The same with nodes and edges as their numbers. Those that a test chooses are among those that are named. */
export type Chosen<Specs> = { [N in keyof Specs]?: Numbered<Specs[N]> } & {
  [N in Certain<Specs>[keyof Specs]]: Numbered<Specs[N]>;
};

/** Gives a question its types. */
export function question<const Specs extends QuestionOptions, A extends Answer>(
  declared: Question<Specs, A>,
): Question<Specs, A> {
  return declared;
}

/** What the command or the page does for a question while it runs. */
export interface Surface {
  /** Runs one step of the work, and may show its progress. `onProgress` does nothing once the step has ended. */
  track<T>(step: string, work: (onProgress?: (progress: ReadProgress) => void) => T): Promise<Awaited<T>>;
  note(note: Note): void;
  /** Gives the way to run a job in a thread, if there is a core to spare. */
  threads?(): Promise<RunTask | undefined>;
}

/** The network is already narrowed, and has at least two nodes. */
export interface Input extends Subject, Surface {
  /** How its files were read. */
  reading: ReadOptions;
  /** Given by a question that asks others side by side. A long job is then to be run through it. */
  runTask?: RunTask;
}

/** The options of a question and of the reader together, by name. */
export type Values = Readonly<Record<string, unknown>>;

/** All that an output may need. */
export interface Outcome extends NamedNetwork, Pick<Input, 'totalWeight' | 'units' | 'reading'> {
  answer: Answer;
  /** The question's own options, with nodes as their numbers. */
  chosen: Values;
  /** The nodes from which the question counted what is cut off. */
  sources?: number[];
}

const NODES = { kind: 'node', repeatable: true } as const;
const TESTS = { kind: 'test', repeatable: true } as const;

export const SUPPLY = {
  from: { ...NODES, label: 'Supply', meaning: 'a node of the supply, from which others are cut off' },
  fromWhere: { ...TESTS, label: 'Supply where', meaning: 'the nodes that pass are supply, such as kind=plant' },
} as const satisfies QuestionOptions;

const DIRECTION = {
  directed: { kind: 'switch', label: 'Directed', meaning: 'let each edge lead only from its first end to its second' },
  undirected: {
    kind: 'switch',
    conflicts: ['directed'],
    label: 'Undirected',
    meaning: 'let each edge lead both ways, whatever the file declares',
  },
} as const satisfies QuestionOptions;

/** The input then has `nodeSupplies`. */
export const SUPPLIES = {
  supply: { ...READ_OPTIONS.supply, conflicts: ['from', 'fromWhere'] },
} as const satisfies QuestionOptions;

/** The input then has `edgeGroups`. */
export const TOGETHER = { together: READ_OPTIONS.together } as const satisfies QuestionOptions;

/** For a question about what is served. Given a supply, it follows the direction that a file declares. */
export const SERVICE = { ...SUPPLY, ...SUPPLIES, ...DIRECTION } as const satisfies QuestionOptions;

export function serviceConflict(options: Given<typeof SERVICE>): Phrase | undefined {
  if (!options.directed || maySupply(options)) return undefined;
  return phrase`${option('directed')} needs a supply to start from: ${option('from')}, ${option('fromWhere')} or ${option('supply')}`;
}

/** Whether the options name a supply, or a demand for which a model may have its own. */
function maySupply({ from, fromWhere, supply, nodeWeight }: Values): boolean {
  return (from ?? fromWhere ?? supply) !== undefined || MODEL_DEMAND.test(`${nodeWeight}`);
}

/** For a question between two sets of nodes, which follows the direction that a file declares. */
export const ENDS = {
  from: { ...NODES, required: true, label: 'From', meaning: 'a node to start from' },
  fromWhere: { ...TESTS, label: 'From the nodes where', meaning: 'start from the nodes that pass' },
  to: { ...NODES, required: true, label: 'To', meaning: 'a node to reach' },
  toWhere: { ...TESTS, label: 'To the nodes where', meaning: 'reach the nodes that pass' },
  ...DIRECTION,
} as const satisfies QuestionOptions;

export const CUT = {
  kind: 'choice',
  choices: ['edges', 'nodes'],
  default: 'edges',
  placeholder: 'WHAT',
  label: 'What fails',
  meaning: 'what is removed',
} as const satisfies QuestionOption;

export const TOP = { kind: 'count', words: { all: Infinity }, label: 'How many' } as const;

/** Says what is wrong, if a cut of nodes comes with one of these options. */
export function onlyForEdges<O extends { cut: string }>(
  options: O,
  ...names: (keyof O & string)[]
): Phrase | undefined {
  const name = options.cut === 'nodes' ? names.find((each) => options[each] !== undefined) : undefined;
  return name && phrase`${option(name)} applies to cuts of edges, so it cannot be used with ${setting('cut', 'nodes')}`;
}

/** Stricter than `Number`, which reads '' as 0 and '0x10' as 16. */
const NUMBER = /^((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|Infinity)$/i;

/** The value that a person means by this text. Throws a `RangeError` that says what is expected. */
export function valueFrom(text: string, spec: QuestionOption): OptionValue {
  const { kind, choices, words = {}, least = 0, most = Infinity } = spec;
  const checked = (isValid: boolean, value: OptionValue, expected: string): OptionValue => {
    if (isValid) return value;
    throw new RangeError(`Expected ${series([...Object.keys(words), expected], 'or')}.`);
  };
  if (Object.hasOwn(words, text)) return words[text];
  if (choices) return checked(choices.includes(text), text, `one of ${choices.join(', ')}`);
  if (kind === 'sign') {
    const sign = /^(tab|\\t)$/i.test(text) ? '\t' : text.replace(/^space$/i, ' ');
    return checked(isSign(sign), sign, 'one sign such as ; or #, or the word tab or space');
  }
  if (kind !== 'amount' && kind !== 'count') return text;
  const value = /^i/i.test(text) ? Infinity : Number(text);
  const isValid = (kind === 'count' ? /^\d{1,15}$/ : NUMBER).test(text) && value >= least && value <= most;
  const bounds = most < Infinity ? `from ${least} to ${most}` : `of at least ${least}`;
  return checked(isValid, value, `a ${kind === 'count' ? 'whole ' : ''}number ${bounds}`);
}

/** What is wrong with these options of a question, as far as that shows without the network. */
export function problemWith({ options, conflict }: Question, values: Values): Phrase | undefined {
  for (const [name, { required, conflicts }] of Object.entries<QuestionOption>({ ...READ_OPTIONS, ...options })) {
    const rival = values[name] === undefined ? undefined : conflicts?.find((other) => values[other] !== undefined);
    if (rival) return phrase`${option(name)} cannot be used with ${option(rival)}`;
    if (!required || (values[name] ?? values[`${name}Where`]) !== undefined) continue;
    return phrase`${option(name)} is required${`${name}Where` in options ? phrase`, or else ${option(`${name}Where`)}` : ''}`;
  }
  return conflict?.(values as Given<QuestionOptions>) || undefined;
}

/** How to read the network for a question. `attributes` is whether an output has the input's own columns. */
export function readingFor({ options, uses }: Question, values: Values, attributes = false): ReadOptions {
  const given = (kind: string): string[] =>
    Object.keys(options).flatMap((name) => (options[name].kind === kind ? listOf(values[name] as string[]) : []));
  const needsNodes = given('test').length > 0 || uses?.(values as Given<QuestionOptions>).nodeAttributes;
  const isRead = (name: string): boolean => !(name in options) || options[name].appliesTo === 'programs';
  const follows = 'undirected' in options && !values.undirected && (options.from !== SUPPLY.from || maySupply(values));
  return {
    ...readOptionsIn(Object.fromEntries(Object.entries(values).filter(([name]) => isRead(name)))),
    directed: values.directed === true || (follows && 'declared'),
    keep: [...given('node'), ...given('edge').flatMap((text) => text.split('--').map((end) => end.trim()))],
    attributes: attributes || (needsNodes ? 'nodes' : false),
  };
}

/** Asks a question of the network that was read as `reading` says. */
export async function ask(
  asked: Question,
  values: Values,
  read: NamedNetwork,
  reading: ReadOptions,
  surface: Surface,
): Promise<Outcome> {
  const { network, nodeWeights, nodeCosts } = read;
  if (network.order < 2) throw tooSmall(network.order, reading);
  const weighted = isWeighted(network.edges);
  const subject = {
    ...read,
    totalWeight: nodeWeights?.reduce((sum, weight) => sum + weight, 0) ?? network.order,
    units: { edge: read.weightName ?? (weighted ? 'weight' : undefined), node: reading.nodeWeight },
    reading,
  };
  if (nodeCosts && !asked.uses?.(values as Given<QuestionOptions>).nodeCosts) {
    const where = asked.uses?.({ ...values, cut: 'nodes' } as Given<QuestionOptions>).nodeCosts;
    const remark = where ? phrase`without ${setting('cut', 'nodes')}` : 'in this question';
    surface.note(diagnostic('unused', phrase`${option('nodeCost')} plays no part ${remark}`));
  }
  const chosen = chosenOptions(asked.options, values, read, { ...surface, reading });
  const isServed = asked.options.from === SUPPLY.from;
  // A demand may have come without a supply, from which alone a direction can be followed.
  if (isServed && !chosen.from && !read.nodeSupplies) subject.directed = false;
  const answer = await asked.run({ ...subject, ...surface }, chosen as Chosen<QuestionOptions>);
  return { ...subject, answer, chosen, sources: isServed ? (chosen.from as number[]) : undefined };
}

function tooSmall(order: number, { core, largestComponent, remove }: ReadOptions): InputError {
  const problem = 'a network with fewer than two nodes has no cut, and';
  const leaves = (cause: Mention): Phrase => phrase`${problem} ${cause} leaves ${counted(order, 'node')}`;
  if (core) return new InputError('empty', leaves(setting('core', core)), 'try a smaller core');
  if (remove) return new InputError('empty', leaves(option('remove')));
  return new InputError('empty', `${problem} ${largestComponent ? 'its largest component' : 'this one'} has ${order}`);
}

/** The question's own options, with their defaults, and with numbers for the nodes and edges that they name. */
function chosenOptions(
  specs: QuestionOptions,
  values: Values,
  read: NamedNetwork,
  { note, reading }: Pick<Input, 'note' | 'reading'>,
): Values {
  const where = searchedPart(reading);
  const chosen: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(specs)) {
    const [texts, tests] = [name, `${name}Where`].map((each) => listOf(values[each] as string[]));
    if (spec.kind === 'node' || spec.kind === 'edge') {
      const found = texts.flatMap((text) =>
        spec.kind === 'node' ? findNode(read.names, name, text, where, note) : [...findEdges(read, text, where, note)],
      );
      const passing = tests.length > 0 ? nodesWhere(read, `${name}Where`, tests, reading.decimal) : [];
      if (found.length + passing.length > 0) chosen[name] = [...new Set([...found, ...passing])];
    } else chosen[name] = values[name] ?? spec.default;
  }
  if (specs.from === SUPPLY.from && read.supply && !read.nodeSupplies) chosen.from ??= [...read.supply];
  const starts = new Set(chosen.from as number[]);
  const shared = listOf(chosen.to as number[]).find((node) => starts.has(node));
  if (shared === undefined) return chosen;
  const both = phrase`${option('from')} and ${option('to')}`;
  throw new InputError(
    'bad-value',
    phrase`the node ${quote(nameOf(read, shared))} is in both ${both}, so nothing can part them`,
  );
}

/** The column of the node data that an option names. `words` are what else the option takes. */
export function nodeColumn(subject: Subject, name: string, asked: string, words: readonly string[] = []): Attribute {
  const { nodeAttributes = [] } = subject;
  const columns = nodeAttributes.map((column) => column.name);
  const column = nodeAttributes[positionOfName(columns, asked)];
  if (column) return column;
  const choices = [...words, ...columns];
  const table = phrase`give a table of nodes with ${option('nodes')}`;
  throw new InputError(
    'not-found',
    phrase`${option(name, choices)} names ${quote(asked)}, but no node has an attribute of that name`,
    columns.length > 0
      ? choiceAmong(choices, asked)
      : words.length > 0
        ? phrase`${choiceAmong(words, asked)}, or ${table}`
        : table,
  );
}

/** Where a node was looked for, in words. */
export function searchedPart({ core, largestComponent, remove, removeWhere, nodeWhere }: ReadOptions): string {
  const isNarrowed = core || largestComponent || remove || removeWhere || nodeWhere;
  return isNarrowed ? 'what narrowing left of the network' : 'the network';
}

const summaries = new WeakMap<Network, Summary>();

/** `summarize`, worked out once for the question and all its outputs. */
export function sizeOf(network: Network): Summary {
  const summary = summaries.get(network) ?? summarize(network);
  summaries.set(network, summary);
  return summary;
}
