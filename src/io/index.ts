export { InputError } from './diagnostics.js';
export type { Format } from './formats/index.js';
export type { ReadOptions } from './options.js';
export { type NamedNetwork, parseNetwork, readNetwork } from './read.js';
export type { Names } from './rules/nodes.js';
export { toGraph } from './to-graph.js';
