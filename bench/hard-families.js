// Graphs built to make a minimum-cut engine quadratic, in the shape of families.js. In each, every node is a minimum
// cut or nearly so, no edge has half a degree, and light edges offer short cuts past the heavy ones that flow needs.
import { build, random, shuffled } from './families.js';

/** A heavy rim whose nodes take turns at `hubs` hubs. `rim` is a multiple of `hubs`. */
export const hubWheel = (rim, hubs) =>
  build(rim + hubs, (add) => {
    for (let i = 0; i < rim; i++) {
      add(i, (i + 1) % rim, rim / hubs - 1);
      add(i, rim + (i % hubs), 2);
    }
  });

/** A ring of heavy edges, and a random matching of light ones. `n` is even. */
export function heavyRing(n, weight, seed) {
  const ends = shuffled(n, random(seed));
  return build(n, (add) => {
    for (let i = 0; i < n; i++) add(i, (i + 1) % n, weight);
    for (let i = 0; i < n; i += 2) add(ends[i], ends[i + 1]);
  });
}

/** Two heavy rings, joined by light rungs that together just outweigh a node. `rungs` is even. */
export const heavyLadder = (rungs) =>
  build(2 * rungs, (add) => {
    for (let i = 0; i < rungs; i++) {
      add(i, (i + 1) % rungs, rungs / 2 - 1);
      add(rungs + i, rungs + ((i + 1) % rungs), rungs / 2 - 1);
      add(i, rungs + i);
    }
  });

/** A torus with heavy rows and light columns, in which a whole row just outweighs a node. */
export const stripedTorus = (side) =>
  build(side * side, (add) => {
    for (let u = 0; u < side * side; u++) {
      add(u, u - (u % side) + ((u + 1) % side), side - 2);
      add(u, (u + side) % side ** 2);
    }
  });
