// The file through which every driver gets its graphs, in the machine's byte order. For each graph:
// int32 order, int32 size, float64 weights[size], int32 sources[size], int32 targets[size].
import { closeSync, openSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

/** Writes the file whole or not at all, since later runs trust what they find. */
export function writeGraphs(file, graphs) {
  const partial = `${file}.${process.pid}.partial`;
  const descriptor = openSync(partial, 'w');
  for (const { order, sources, targets, weights } of graphs) {
    for (const part of [Int32Array.of(order, sources.length), weights, sources, targets]) {
      writeFileSync(descriptor, part);
    }
  }
  closeSync(descriptor);
  renameSync(partial, file);
}

export function readGraphs(file) {
  const { buffer, byteOffset, byteLength } = readFileSync(file);
  const graphs = [];
  for (let at = byteOffset; at < byteOffset + byteLength; ) {
    const [order, size] = new Int32Array(buffer, at, 2);
    graphs.push({
      order,
      weights: new Float64Array(buffer, at + 8, size),
      sources: new Int32Array(buffer, at + 8 + 8 * size, size),
      targets: new Int32Array(buffer, at + 8 + 12 * size, size),
    });
    at += 8 + 16 * size;
  }
  return graphs;
}
