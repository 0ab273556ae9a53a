import type { Answer } from '../../types.js';

interface Counters {
  [name: string]: number | Counters;
}

/** The same answer, with the counters after its summary and as `stats` in its JSON. */
export function withStats(answer: Answer, stats: Counters): Answer {
  return {
    ...answer,
    *summary(layout) {
      yield* answer.summary(layout);
      yield '\n';
      const rows = flattened(stats);
      const width = Math.max(...rows.map(([name]) => name.length));
      for (const [name, count] of rows) yield `${name.padEnd(width)}  ${Math.round(count * 100) / 100}\n`;
    },
    json: () => ({ ...answer.json(), stats }),
  };
}

function flattened(counters: Counters, prefix = ''): [name: string, count: number][] {
  return Object.entries(counters).flatMap(([name, value]) =>
    typeof value === 'number' ? [[prefix + name, value]] : flattened(value, `${prefix}${name}.`),
  );
}
