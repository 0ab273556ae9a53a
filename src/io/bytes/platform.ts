/**
 * Bytes and text, in Node and in a browser. Under Node, bytes are made as a `Buffer`, whose `indexOf` and `includes`
 * are some twenty times as fast as those of a plain `Uint8Array`.
 */
import { HELD_SHARE, USUAL_HEAP_BYTES } from '../support/limits.js';

/** Node's modules are asked for at run time, so that a bundler sees no import that it cannot resolve. */
export const builtin: typeof process.getBuiltinModule | undefined = globalThis.process?.getBuiltinModule;

const native = builtin?.('node:buffer');
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** What they hold is not defined. */
export function newBytes(length: number): Uint8Array {
  return native ? native.Buffer.allocUnsafe(length) : new Uint8Array(length);
}

export const NO_BYTES = newBytes(0);

/** The parts, copied into one. */
export function joinBytes(parts: Uint8Array[]): Uint8Array {
  const whole = newBytes(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function toUtf8(text: string): Uint8Array {
  return native ? native.Buffer.from(text) : encoder.encode(text);
}

export function fromUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (native && bytes instanceof native.Buffer) return bytes.toString('utf8', start, end);
  return decoder.decode(bytes.subarray(start, end));
}

export function isUtf8(bytes: Uint8Array): boolean {
  if (native) return native.isUtf8(bytes);
  const again = toUtf8(fromUtf8(bytes));
  return again.length === bytes.length && again.every((byte, i) => byte === bytes[i]);
}

export function isAscii(bytes: Uint8Array): boolean {
  return native ? native.isAscii(bytes) : fromUtf8(bytes).length === bytes.length && isUtf8(bytes);
}

/** Unlike `instanceof`, this knows the bytes of another realm, such as a frame or a test's sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

/** One character for each of the first bytes, so that a pattern can be matched against them. */
export function fromLatin1(bytes: Uint8Array, length = bytes.length): string {
  if (native && bytes instanceof native.Buffer) return bytes.toString('latin1', 0, length);
  return Array.from(bytes.subarray(0, length), (byte) => String.fromCharCode(byte)).join('');
}

export function toLatin1(text: string): Uint8Array {
  return native ? native.Buffer.from(text, 'latin1') : Uint8Array.from(text, (char) => char.charCodeAt(0));
}

/** How many bytes of the JavaScript heap a reader may hold. */
export function heapShare(): number {
  return HELD_SHARE * (builtin?.('node:v8').getHeapStatistics().heap_size_limit ?? USUAL_HEAP_BYTES);
}
