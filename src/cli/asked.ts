/** The question, as a picture tells it. A page may be sent on, so it names files without their folders. */
import { basename } from 'node:path';
import type { Asked } from '../view/facts.js';
import type { Flags } from './types.js';

export function askedOf(args: readonly string[], flags: Flags, notes: readonly string[]): Asked {
  const { files, nodes = [], clusters, candidates, output = [], edges, audit } = flags;
  const paths = [...files, ...nodes, clusters, candidates, ...output, edges, audit].filter(
    (path) => path !== undefined,
  );
  paths.sort((a, b) => b.length - a.length);
  const bare = (text: string): string =>
    paths.reduce((left, path) => left.replaceAll(path, () => basename(path)), text);
  const quoted = (word: string): string => (/^[\w.,:=/+-]+$/.test(word) ? word : JSON.stringify(word));
  return {
    title: flags.title ?? files.map((file) => (file === '-' ? 'stdin' : basename(file))).join(', '),
    command: ['mincut', ...args.map(bare).map(quoted)].join(' '),
    options: flags,
    get notes() {
      return notes.map(bare);
    },
  };
}
