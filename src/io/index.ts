export type { Names } from './listing/names.js';
export type { Attribute } from './network/attributes.js';
export type { Places } from './network/places.js';
export { type NamedNetwork, parseNetwork, readNetwork } from './read.js';
export { type Diagnostic, type ErrorCode, InputError, type Note, type NoteCode } from './support/diagnostics.js';
export type { Format, ReadOptions } from './support/options.js';
export { toGraph } from './to-graph.js';
