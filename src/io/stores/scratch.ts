const encoder = new TextEncoder();

/** Room for the bytes of one text at a time. */
export class Scratch {
  bytes = new Uint8Array(256);

  /** Writes `text` to `bytes` and returns its length. Short ASCII is copied faster by hand than by a native call. */
  encode(text: string): number {
    if (6 * text.length > this.bytes.length) this.bytes = new Uint8Array(8 * text.length);
    const { bytes } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127) return this.encodeWide(text);
      bytes[i] = code;
    }
    return text.length;
  }

  /** UTF-8 has no half of a surrogate pair. It is spelled as JSON spelled it, so that two names never become one. */
  private encodeWide(text: string): number {
    const whole = text.replace(/\p{Cs}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
    return encoder.encodeInto(whole, this.bytes).written;
  }
}
