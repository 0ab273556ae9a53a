import { readFileSync } from 'node:fs';

const revive = (_, value) => (value === 'Infinity' || value === 'NaN' ? Number(value) : value);
const cases = JSON.parse(readFileSync(new URL('cases.json', import.meta.url), 'utf8'), revive);

/** Small graphs that trip other libraries, each with `graph`, its edges as numbers. */
export const casesFor = (job) =>
  cases
    .filter((entry) => entry.job === job)
    .map((entry) => ({
      ...entry,
      graph: {
        order: entry.nodes.length,
        sources: entry.edges.map(([source]) => entry.nodes.indexOf(source)),
        targets: entry.edges.map(([, target]) => entry.nodes.indexOf(target)),
        weights: entry.edges.map(([, , weight]) => weight),
      },
    }));
