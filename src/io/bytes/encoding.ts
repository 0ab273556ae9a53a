import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { CUT_SHORT, type Diagnostics } from '../diagnostics.js';
import { NO_BYTES, peek } from './chunks.js';

const LF = 10;
const CR = 13;

/** Files that are often mistaken for text, by their first bytes in hexadecimal. */
const BINARY_KINDS: [start: RegExp, kind: string, remedy: string][] = [
  [/^504b0304/, 'a zip archive, workbook or project', 'unpack it, or export the edges as CSV or GraphML'],
  [/^d0cf11e0/, 'an Excel workbook', 'save the sheet as CSV'],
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
export async function* asUtf8(stream: AsyncGenerator<Buffer>, diagnostics: Diagnostics): AsyncGenerator<Buffer> {
  const { first, only, chunks } = await peek(stream);
  const start = first.toString('hex', 0, 300);
  const binary = BINARY_KINDS.find(([pattern]) => pattern.test(start));
  if (binary) throw diagnostics.error(`this is ${binary[1]}`, binary[2], 0);
  const decoder = decoderFor(first);
  const text = decoder ? decoded(chunks, decoder, diagnostics) : chunks;
  for await (const chunk of only ? text : wholeCharacters(text)) {
    if (chunk.includes(0))
      throw diagnostics.error('it holds binary data', 'export the network as text, such as CSV', 0);
    yield withoutBareCr(withoutMarks(isUtf8(chunk) ? chunk : fromWindows1252(chunk, diagnostics)));
  }
}

/** A decoder, unless the text is UTF-8 or Windows-1252, which are told apart byte by byte. */
function decoderFor(head: Buffer): TextDecoder | undefined {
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
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(head.toString('latin1', 0, 200))?.[1];
  try {
    const decoder = new TextDecoder(declared, strict);
    return /^(utf-|windows-1252)/.test(decoder.encoding) ? undefined : decoder;
  } catch {
    return undefined;
  }
}

async function* decoded(
  chunks: AsyncIterable<Buffer>,
  decoder: TextDecoder,
  diagnostics: Diagnostics,
): AsyncGenerator<Buffer> {
  const decode = (chunk?: Buffer): Buffer => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw diagnostics.error(`it is not valid ${decoder.encoding} text`, CUT_SHORT, 0);
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  decode();
}

/** Moves a CR or the start of a character from the end of each chunk to the next. */
async function* wholeCharacters(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held = NO_BYTES;
  for await (const next of chunks) {
    const chunk = held.length > 0 ? Buffer.concat([held, next]) : next;
    let end = chunk.length;
    while (end > 0 && end > chunk.length - 3 && (chunk[end - 1] & 0xc0) === 0x80) end--;
    end = chunk[end - 1] >= 0xc0 ? end - 1 : chunk.length - (chunk.at(-1) === CR ? 1 : 0);
    held = Buffer.from(chunk.subarray(end));
    if (end > 0) yield chunk.subarray(0, end);
  }
  if (held.length > 0) yield held;
}

/** Keeps whatever is valid UTF-8, so a name reads the same wherever it stands, even in a file of mixed origin. */
function fromWindows1252(chunk: Buffer, diagnostics: Diagnostics): Buffer {
  diagnostics.note('The text is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8.');
  const mended = chunk.toString('latin1').replace(SEQUENCE_OR_STRAY, (sequence, stray?: string) => {
    return stray ? Buffer.from(WINDOWS_1252[stray.charCodeAt(0) - 0x80] ?? stray).toString('latin1') : sequence;
  });
  return Buffer.from(mended, 'latin1');
}

/** Files that were joined keep a byte-order mark at the start of each part. */
function withoutMarks(chunk: Buffer): Buffer {
  return chunk.includes('\ufeff') ? Buffer.from(chunk.toString().replaceAll('\ufeff', '')) : chunk;
}

function withoutBareCr(chunk: Buffer): Buffer {
  if (!chunk.includes(CR)) return chunk;
  for (let i = 0; i < chunk.length; i++) if (chunk[i] === CR && chunk[i + 1] !== LF) chunk[i] = LF;
  return chunk;
}
