/** Texts to bytes and back, exactly: half of a surrogate pair, which JSON can spell, takes three bytes (WTF-8). */
import { fromLatin1, fromUtf8, toLatin1 } from '../bytes/platform.js';

const encoder = new TextEncoder();

/** Room for the bytes of one text at a time. */
export class Scratch {
  bytes = new Uint8Array(256);

  /** Writes `text` to `bytes` and returns its length. Short ASCII is copied faster by hand than by a native call. */
  encode(text: string): number {
    if (3 * text.length > this.bytes.length) this.bytes = new Uint8Array(6 * text.length);
    const { bytes } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127) return this.encodeWide(text);
      bytes[i] = code;
    }
    return text.length;
  }

  private encodeWide(text: string): number {
    const { bytes } = this;
    const { written } = encoder.encodeInto(text, bytes);
    if (!/\p{Cs}/u.test(text)) return written;
    // The encoder has put a replacement character for each half, in as many bytes.
    let at = 0;
    for (const char of text) {
      const code = char.codePointAt(0) as number;
      if (code >> 11 === 0x1b) bytes.set([0xed, 0x80 | ((code >> 6) & 63), 0x80 | (code & 63)], at);
      at += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    }
    return written;
  }
}

/** The text that `Scratch.encode` wrote. */
export function decodeExactly(bytes: Uint8Array): string {
  const text = fromUtf8(bytes);
  if (!text.includes('\ufffd')) return text;
  const half = (piece: string): string =>
    String.fromCharCode(0xd000 | ((piece.charCodeAt(1) & 63) << 6) | (piece.charCodeAt(2) & 63));
  const pieces = fromLatin1(bytes).split(/(\xed[\xa0-\xbf][\x80-\xbf])/);
  return pieces.map((piece, i) => (i % 2 ? half(piece) : fromUtf8(toLatin1(piece)))).join('');
}
