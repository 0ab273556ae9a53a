/** What a picture says of the question: the network as it was read, and every choice on the way. */
import { summarize } from '../core/jobs/summarize.js';
import { counted, grouped } from '../core/support/text.js';
import type { ReadOptions } from '../io/index.js';
import { isWeighted, type Subject } from './subject.js';
import { shortened } from './text.js';

export interface Asked {
  title: string;
  /** The command line, if there was one. */
  command?: string;
  options: ReadOptions;
  notes: readonly string[];
}

const LONGEST_FACT = 2000;

/** The size of the network, and which part of the input that is. */
export function summaryOf({ network }: Subject, { core, largestComponent, remove, removeEdge }: ReadOptions): string {
  const { nodes, edges, components } = summarize(network);
  const pairs = edges < network.size ? ` between ${counted(edges, 'pair')}` : '';
  const pieces = components > 1 ? `, in ${grouped(components)} pieces` : '';
  const parts = [
    largestComponent && 'the largest component',
    core && `the ${core}-core`,
    (remove?.length || removeEdge?.length) && 'what the removals leave',
  ].filter(Boolean);
  const part = parts.length > 0 ? `Only ${parts.join(' of ')}: ` : '';
  return `${part}${counted(nodes, 'node')} and ${counted(network.size, 'link')}${pairs}${pieces}`;
}

export function factsOf(subject: Subject, { command, options, notes }: Asked, supply?: string[]): [string, string][] {
  const { units } = subject;
  const removed = [...(options.remove ?? []), ...(options.removeEdge ?? [])];
  const facts: [string, string | undefined][] = [
    ['Command', command],
    ['Links weigh', units.edge ?? (isWeighted(subject) ? 'what the file says' : '1 each')],
    ['Nodes count for', units.node ?? '1 each'],
    ['Direction', options.directed ? 'Respected: only links that lead across a cut count' : 'Ignored'],
    ['Supply', supply?.join(', ')],
    ['Removed first', removed.join(', ')],
    ...notes.map((note): [string, string] => ['Note', note]),
  ];
  return facts.flatMap(([heading, text]) => (text ? [[heading, shortened(text, LONGEST_FACT)]] : []));
}
