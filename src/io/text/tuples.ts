const LF = 10;
const SPACE = 32;
const OPEN = 40;
const CLOSE = 41;
const COMMA = 44;
/** Far more than a node's tuple takes. It keeps a line of open brackets from being searched again and again. */
const LONGEST = 200;

/** NetworkX writes a node that is a tuple as `(0, 1)`. Returns where one that starts here ends; else `start`. */
export function pastTuple(bytes: Uint8Array, start: number): number {
  if (bytes[start] !== OPEN) return start;
  let isTuple = false;
  for (let at = start, depth = 0; bytes[at] !== LF && at < start + LONGEST; at++) {
    if (bytes[at] === COMMA && bytes[at + 1] === SPACE) isTuple = true;
    if (bytes[at] === OPEN) depth++;
    if (bytes[at] === CLOSE && --depth === 0) return isTuple ? at + 1 : start;
  }
  return start;
}
