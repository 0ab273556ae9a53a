import { CUT_SHORT, type Diagnostics } from '../support/diagnostics.js';
import type { Peeked } from './chunks.js';
import { fromLatin1, fromUtf8, isUtf8, joinBytes, NO_BYTES, toLatin1, toUtf8 } from './platform.js';

const LF = 10;
const CR = 13;

/** Files that are often mistaken for text, by their first bytes in hexadecimal. */
const BINARY_KINDS: [start: RegExp, kind: string, remedy: string][] = [
  [/^d0cf11e0/, 'an old or locked Excel workbook', 'save it as .xlsx without a password, or as CSV'],
  [/^425a683.314159/, 'packed with bzip2', 'unpack it with bunzip2'],
  [/^fd377a585a/, 'packed with xz', 'unpack it with unxz'],
  [/^28b52ffd/, 'packed with zstd', 'unpack it with unzstd'],
  [/^.{514}757374617200/, 'a tar archive', 'unpack it with tar'],
  [/^.{514}7573746172202000/, 'a tar archive', 'unpack it with tar'],
  [/^(fffe0000|0000feff)/, 'UTF-32 text', 'save it as UTF-8'],
];

/** The characters 0x80 to 0x9f. Node 20's own decoder takes them for Latin-1 controls. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Over Latin-1 text: a well-formed UTF-8 sequence, or else a stray byte, which is captured. */
const SEQUENCE_OR_STRAY =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]|([\x80-\xff])/g;

/** Turns text in any common encoding into UTF-8 without byte-order marks and without bare CRs. */
export async function* asUtf8({ first, only, chunks }: Peeked, diagnostics: Diagnostics): AsyncGenerator<Uint8Array> {
  const start = Array.from(first.subarray(0, 300), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const binary = BINARY_KINDS.find(([pattern]) => pattern.test(start));
  if (binary) throw diagnostics.error('unsupported', `this is ${binary[1]}`, binary[2], 0);
  const decoder = decoderFor(first);
  const text = decoder ? decoded(chunks, decoder, diagnostics) : chunks;
  let opensLine = true;
  for await (const chunk of only ? text : wholeCharacters(text)) {
    if (chunk.includes(0))
      throw diagnostics.error('unsupported', 'it holds binary data', 'export the network as text, such as CSV', 0);
    const lines = withoutBareCr(isUtf8(chunk) ? chunk : fromWindows1252(chunk, diagnostics));
    yield withoutMarks(lines, opensLine);
    opensLine = lines.at(-1) === LF;
  }
}

/** A decoder, unless the text is UTF-8 or Windows-1252, which are told apart byte by byte. */
function decoderFor(head: Uint8Array): TextDecoder | undefined {
  const strict = { fatal: true };
  if (head[0] === 0xff && head[1] === 0xfe) return new TextDecoder('utf-16le', strict);
  if (head[0] === 0xfe && head[1] === 0xff) return new TextDecoder('utf-16be', strict);
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const zeros = [0, 0];
  const length = Math.min(head.length, 1000);
  for (let i = 0; i < length; i++) if (head[i] === 0) zeros[i & 1]++;
  if (Math.abs(zeros[0] - zeros[1]) > length / 8) {
    return new TextDecoder(zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le', strict);
  }
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(fromLatin1(head, 200))?.[1];
  try {
    const decoder = new TextDecoder(declared, strict);
    return /^(utf-|windows-1252)/.test(decoder.encoding) ? undefined : decoder;
  } catch {
    return undefined;
  }
}

async function* decoded(
  chunks: AsyncIterable<Uint8Array>,
  decoder: TextDecoder,
  diagnostics: Diagnostics,
): AsyncGenerator<Uint8Array> {
  const decode = (chunk?: Uint8Array): Uint8Array => {
    try {
      return toUtf8(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw diagnostics.error('damaged', `it is not valid ${decoder.encoding} text`, CUT_SHORT, 0);
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  decode();
}

/** Moves a CR or the start of a character from the end of each chunk to the next. */
async function* wholeCharacters(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let held = NO_BYTES;
  for await (const next of chunks) {
    const chunk = held.length > 0 ? joinBytes([held, next]) : next;
    let end = chunk.length;
    while (end > 0 && end > chunk.length - 3 && (chunk[end - 1] & 0xc0) === 0x80) end--;
    end = chunk[end - 1] >= 0xc0 ? end - 1 : chunk.length - (chunk.at(-1) === CR ? 1 : 0);
    held = joinBytes([chunk.subarray(end)]);
    if (end > 0) yield chunk.subarray(0, end);
  }
  if (held.length > 0) yield held;
}

/** Keeps whatever is valid UTF-8, so a name reads the same wherever it stands, even in a file of mixed origin. */
function fromWindows1252(chunk: Uint8Array, diagnostics: Diagnostics): Uint8Array {
  diagnostics.note(
    'chosen',
    'The text is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8',
  );
  const mended = fromLatin1(chunk).replace(SEQUENCE_OR_STRAY, (sequence, stray?: string) => {
    return stray ? fromLatin1(toUtf8(WINDOWS_1252[stray.charCodeAt(0) - 0x80] ?? stray)) : sequence;
  });
  return toLatin1(mended);
}

/** Files that were joined keep a byte-order mark at the start of each part. Within a line, it is part of a name. */
function withoutMarks(chunk: Uint8Array, opensLine: boolean): Uint8Array {
  let at = chunk.indexOf(0xef);
  while (at >= 0 && (chunk[at + 1] !== 0xbb || chunk[at + 2] !== 0xbf)) at = chunk.indexOf(0xef, at + 1);
  return at < 0 ? chunk : toUtf8(fromUtf8(chunk).replace(opensLine ? /(?<=^|\n)\ufeff+/g : /(?<=\n)\ufeff+/g, ''));
}

/** A quoted cell, or else a CR that ends a line, which is captured. */
const CELL_OR_CR = /(?<=^|[\r\n\t,;|])"(?:[^"]|""){0,1000}"(?=[\r\n\t,;|]|$)|(\r)(?!\n)/g;

function withoutBareCr(chunk: Uint8Array): Uint8Array {
  let at = chunk.indexOf(CR);
  if (at < 0) return chunk;
  while (at < chunk.length && (chunk[at] !== CR || chunk[at + 1] === LF)) at++;
  if (at === chunk.length) return chunk;
  // Where no line ends in LF, neither does a line within a cell.
  const pattern = chunk.includes(LF) ? CELL_OR_CR : /(\r)/g;
  return toLatin1(fromLatin1(chunk).replace(pattern, (cell, cr) => (cr ? '\n' : cell)));
}
