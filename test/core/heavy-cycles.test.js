import { expect, test } from 'vitest';
import { random, relabelled } from '../../bench/families.js';
import { Chords, lightestInterval } from '../../src/core/engines/min-cut/lightest-interval.js';
import { Arena } from '../../src/core/support/memory.js';
import { core } from '../support/built.js';
import { exactMinCut } from '../support/exact-flow.js';
import { edgeList, pick } from '../support/graphs.js';
import { assertCut } from '../support/oracle.js';

test('the lightest interval of a cycle with chords is that of brute force', () => {
  for (let seed = 1; seed <= 1000; seed++) {
    const rng = random(seed);
    const rim = Array.from({ length: 3 + pick(rng, 12) }, () => 10 + pick(rng, 1 + (seed % 9)));
    const list = Array.from({ length: pick(rng, 30) }, () => [
      ...[pick(rng, rim.length), pick(rng, rim.length)].sort((a, b) => a - b),
      pick(rng, 4),
    ]);
    const chords = new Chords(rim.length, list.length, new Arena());
    for (const chord of list) chords.add(...chord);
    const weigh = (start, end) => {
      const isInside = (node) => node >= start && node < end;
      const crossing = list.filter(([u, v]) => isInside(u) !== isInside(v));
      return crossing.reduce((sum, [, , weight]) => sum + weight, rim[start - 1] + rim[end - 1]);
    };
    const all = rim.flatMap((_, i) => rim.slice(i + 1).map((_, more) => weigh(i + 1, i + 2 + more)));
    const { value, start, end } = lightestInterval(rim, chords, new Arena());
    expect([value, weigh(start, end)], `seed ${seed}`).toEqual([Math.min(...all), Math.min(...all)]);
  }
});

/** A few heavy cycles and single nodes, with light edges of which many join nodes of like number. */
function heavyCycles(rng, scale) {
  const edges = [];
  let order = 0;
  for (let cycles = 1 + pick(rng, 3); cycles > 0; cycles--) {
    const length = 3 + pick(rng, 8);
    for (let i = 0; i < length; i++) edges.push([order + i, order + ((i + 1) % length), 9 + pick(rng, 3)]);
    order += length;
  }
  const onCycles = order;
  for (let singles = pick(rng, 3); singles > 0; singles--, order++) {
    for (let i = 0, first = pick(rng, onCycles); i < 6; i++) edges.push([order, (first + i) % onCycles, 4]);
  }
  for (let light = (1 + pick(rng, 3)) * onCycles; light > 0; light--) {
    const u = pick(rng, onCycles);
    edges.push([u, rng() < 0.5 ? pick(rng, onCycles) : (u + 2) % onCycles, pick(rng, 4)]);
  }
  return edgeList(
    order,
    edges.map(([u, v, weight]) => [u, v, weight * scale]),
  );
}

test.each([1, 0.1, 1e-9, 1e12 + 0.5])(
  'merging heavy cycles keeps the minimum, with weights in units of %s',
  (scale) => {
    let merges = 0;
    for (let seed = 1; seed <= 1000; seed++) {
      const graph = relabelled(heavyCycles(random(seed), scale), seed);
      const { stats, ...cut } = core.minCut.detailed(core.fromEdges(graph), { without: ['flow'] });
      assertCut(graph, cut, exactMinCut(graph), { message: `seed ${seed}` });
      if (stats.contractions.heavyCycle > 0) merges++;
    }
    expect(merges).toBeGreaterThan(100);
  },
);
