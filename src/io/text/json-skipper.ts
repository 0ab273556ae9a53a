import type { Skipper } from './tokens.js';

const QUOTE = 34;
const SLASH = 47;
const BACKSLASH = 92;

/** Passes over JSON that nothing will use, minding only strings and brackets. It makes no tokens and holds nothing. */
export class JsonSkipper implements Skipper {
  /** How many containers are still to close. */
  depth = 0;
  private inString = false;
  private escaped = false;

  constructor(private readonly onEnd: () => void) {}

  /** It stops at a comment, which is left to be a token. */
  skip(text: string, from: number): number {
    if (this.depth === 0) return from;
    let { depth, inString, escaped } = this;
    let at = from;
    for (; at < text.length && depth > 0; at++) {
      const code = text.charCodeAt(at);
      if (escaped) escaped = false;
      else if (code === QUOTE) inString = !inString;
      else if (inString) escaped = code === BACKSLASH;
      else if (code === SLASH) break;
      // Square and curly brackets differ in one bit.
      else if ((code | 32) === 123) depth++;
      else if ((code | 32) === 125) depth--;
    }
    Object.assign(this, { depth, inString, escaped });
    if (depth === 0) this.onEnd();
    return at;
  }
}
