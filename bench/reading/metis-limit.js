// How fast plain JavaScript can turn a weighted METIS file into checked rows: node metis-limit.js FILE.
// A yardstick, not a reader: it knows whole numbers and single blanks only.
import { openSync, readSync } from 'node:fs';

const CHUNK = 1 << 20;

function scan(bytes, length, state, { heads, weights, ends }) {
  let [number, cell, line] = state;
  for (let i = 0; i < length; i++) {
    const digit = bytes[i] - 48;
    if (digit >= 0) {
      number = (number * 10 + digit) | 0;
      continue;
    }
    if (cell & 1) weights[cell >> 1] = number;
    else heads[cell >> 1] = number - 1;
    cell++;
    number = 0;
    if (digit === -38) ends[line++] = cell >> 1;
  }
  state.set([number, cell, line]);
}

/** Every arc cancels its reverse in this sum, so one pass in order checks that the two ends agree. */
function imbalance({ heads, weights, ends }) {
  let sum = 0;
  for (let u = 0, a = 0; u < ends.length; u++) {
    for (const end = ends[u]; a < end; a++) {
      const v = heads[a];
      const mixed = Math.imul(Math.imul(u + v, 0x9e3779b1) ^ Math.imul(u ^ v, 0x85ebca6b) ^ weights[a], 0xc2b2ae35);
      sum = (sum + Math.imul(v - u, mixed ^ (mixed >>> 15))) | 0;
    }
  }
  return sum;
}

const [file, bytes, state] = [openSync(process.argv[2]), Buffer.alloc(CHUNK), new Int32Array(3)];
readSync(file, bytes);
const start = bytes.indexOf(10) + 1;
const [order, size] = bytes.toString('latin1', 0, start).split(' ').map(Number);
const rows = { heads: new Int32Array(2 * size), weights: new Int32Array(2 * size), ends: new Int32Array(order) };
for (let at = start, length = 1; length > 0; at += length) {
  length = readSync(file, bytes, 0, CHUNK, at);
  scan(bytes, length, state, rows);
}
if (imbalance(rows) !== 0) throw new Error('the rows disagree');
