export type { Attribute } from './data/attributes.js';
export type { Names } from './data/names.js';
export type { Places } from './data/node-data.js';
export { InputError } from './diagnostics.js';
export type { Format } from './formats/index.js';
export type { ReadOptions } from './options.js';
export { type NamedNetwork, parseNetwork, readNetwork } from './read.js';
export { toGraph } from './to-graph.js';
