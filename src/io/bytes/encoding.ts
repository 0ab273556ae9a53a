import { option, phrase } from '../../core/support/declarations.js';
import { CUT_SHORT, type Diagnostics, quote } from '../support/diagnostics.js';
import type { Peeked } from './chunks.js';
import { fromLatin1, fromUtf8, isAscii, isUtf8, joinBytes, NO_BYTES, toLatin1, toUtf8 } from './platform.js';

const LF = 10;
const CR = 13;

/** Files that are often mistaken for text, by their first bytes in hexadecimal. */
const BINARY_KINDS: [start: RegExp, kind: string, remedy: string][] = [
  [/^d0cf11e0/, 'an old or locked Excel workbook', 'save it as .xlsx without a password, or as CSV'],
  [/^0000270a0{40}/, 'a Shapefile', 'convert it with ogr2ogr -f GeoJSON lines.geojson FILE.shp'],
  [
    /^53514c69746520666f726d6174203300.{104}4750/,
    'a GeoPackage',
    'convert its layer of lines with ogr2ogr -f GeoJSON lines.geojson FILE LAYER; ogrinfo FILE lists the layers',
  ],
  [/^425a683.314159/, 'packed with bzip2', 'unpack it with bunzip2'],
  [/^fd377a585a/, 'packed with xz', 'unpack it with unxz'],
  [/^28b52ffd/, 'packed with zstd', 'unpack it with unzstd'],
  [/^.{514}757374617200/, 'a tar archive', 'unpack it with tar'],
  [/^.{514}7573746172202000/, 'a tar archive', 'unpack it with tar'],
  [/^(fffe0000|0000feff)/, 'UTF-32 text', 'save it as UTF-8'],
];

/** The decoders of the Encoding Standard. Node 20's own gets Windows-1252 wrong; in a browser, these are the browser's. */
const decoders = () => import('@exodus/bytes/encoding-browser.js');

const WESTERN = 'windows-1252';
/** Among fewer words, chardet's favourite is chance: it takes many a Spanish name for Polish or Turkish. */
const TELLING_WORDS = 8;

/** Turns text into UTF-8 without byte-order marks and without bare CRs. `named` is the encoding of what is not UTF-8. */
export async function* asUtf8(bytes: Peeked, diagnostics: Diagnostics, named?: string): AsyncGenerator<Uint8Array> {
  const { first, only, chunks } = bytes;
  const start = Array.from(first.subarray(0, 300), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const binary = BINARY_KINDS.find(([pattern]) => pattern.test(start));
  if (binary) throw diagnostics.error('unsupported', `this is ${binary[1]}`, binary[2], 0);
  const given = named === undefined ? undefined : await encodingCalled(named, diagnostics);
  const wide = await wideEncoding(first, given);
  const stored = wide ? decoded(chunks, wide, diagnostics) : only && first.at(-1) === 0 ? unpadded(first) : chunks;
  const declared = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(fromLatin1(first, 200))?.[1];
  let opensLine = true;
  for await (const chunk of asUnicode(only ? stored : wholeCharacters(stored), given ?? declared, diagnostics)) {
    const lines = withoutBareCr(chunk);
    yield withoutMarks(lines, opensLine);
    opensLine = lines.at(-1) === LF;
  }
}

async function encodingCalled(label: string, diagnostics: Diagnostics): Promise<string> {
  const encoding = (await decoders()).normalizeEncoding(label);
  if (encoding && encoding !== 'replacement') return encoding;
  const remedy = phrase`give ${option('encoding')} a name such as windows-1250, macintosh, shift_jis or utf-16le`;
  throw diagnostics.error('unsupported', `the encoding ${quote(label)} is not known`, remedy, 0);
}

/** The encoding, if it is one whose bytes could pass for UTF-8. Without a mark, UTF-16 shows in its first two letters. */
async function wideEncoding(head: Uint8Array, given = ''): Promise<string | undefined> {
  if (given === 'iso-2022-jp') return given;
  if (!head.includes(0)) return undefined;
  const marked = (await decoders()).getBOMEncoding(head);
  if (marked || given.startsWith('utf-16')) return marked ?? given;
  return { '1010': 'utf-16le', '0101': 'utf-16be' }[head.subarray(0, 4).reduce((s, byte) => s + Math.sign(byte), '')];
}

/** Hands on chunks as they are while they are UTF-8, and decodes all from the first that is not. */
async function* asUnicode(
  chunks: AsyncGenerator<Uint8Array>,
  given: string | undefined,
  diagnostics: Diagnostics,
): AsyncGenerator<Uint8Array> {
  let wasAscii = true;
  async function* from(first: Uint8Array, encoding: string): AsyncGenerator<Uint8Array> {
    for (let chunk: Uint8Array | undefined = first; chunk; chunk = (await chunks.next()).value) {
      checkText(chunk, diagnostics);
      // Read in one encoding, a name that is written in both would be two nodes.
      const isMixed = !given && encoding === WESTERN && wordsIn(chunk).some(isUtf8Word);
      if (isMixed || !wasAscii) throw mixedText(first, diagnostics);
      yield chunk;
    }
  }
  for await (const chunk of chunks) {
    checkText(chunk, diagnostics);
    if (isUtf8(chunk)) {
      wasAscii &&= isAscii(chunk);
      yield chunk;
    } else {
      const encoding = await (given ? encodingCalled(given, diagnostics) : detected(chunk, diagnostics));
      yield* decoded(from(chunk, encoding), encoding, diagnostics);
    }
  }
}

/** Some EPANET models are filled up with zeros. Without the mark before them, zeros are what a failed write leaves. */
async function* unpadded(whole: Uint8Array): AsyncGenerator<Uint8Array> {
  const text = whole.subarray(0, whole.indexOf(0));
  yield /\[END\]\s*$/i.test(fromLatin1(text.subarray(-100), 100)) ? text : whole;
}

function checkText(chunk: Uint8Array, diagnostics: Diagnostics): void {
  if (!chunk.includes(0)) return;
  throw diagnostics.error('unsupported', 'it holds binary data', 'export the network as text, such as CSV', 0);
}

function mixedText(chunk: Uint8Array, diagnostics: Diagnostics): Error {
  const word = fromUtf8(toLatin1(wordsIn(chunk).find((each) => !isUtf8Word(each)) ?? ''));
  const remedy = 'if it was joined from several files, give those apart, or save each as UTF-8 first';
  return diagnostics.error('malformed', `part of it is UTF-8, but ${quote(word)} is not`, remedy, 0);
}

const isUtf8Word = (word: string): boolean => isUtf8(toLatin1(word));

/** The different words that are not ASCII, with one character for each byte. */
function wordsIn(chunk: Uint8Array): string[] {
  return [...new Set(fromLatin1(chunk).match(/(?<![@-~])[@-~]*[\x80-\xff][@-~\x80-\xff]*/g))];
}

/**
 * Windows-1252, unless chardet clearly prefers another: that is taken if chardet is sure, and else offered. It sees only
 * the words in which encodings differ, since it would take any table with an English header for Western.
 */
async function detected(chunk: Uint8Array, diagnostics: Diagnostics): Promise<string> {
  const [{ analyse }, { normalizeEncoding, legacyHookDecode }] = await Promise.all([import('chardet'), decoders()]);
  const words = wordsIn(chunk).slice(0, 2000);
  // In the double-byte encodings of East Asia, only the odd word is also UTF-8.
  if (3 * words.filter(isUtf8Word).length >= words.length) throw mixedText(chunk, diagnostics);
  const read = (word: string, encoding: string): string => legacyHookDecode(toLatin1(word), encoding);
  const matches = analyse(toLatin1(` ${words.join(' ').slice(0, 1 << 16)} `))
    .map(({ name, confidence }) => ({ encoding: normalizeEncoding(name) ?? '', confidence }))
    .filter(({ encoding, confidence }) => confidence > 0 && /^(?!utf)./.test(encoding));
  const [best = 0, second = 0] = matches.map(({ confidence }) => confidence);
  const western = matches.find(({ encoding }) => encoding === WESTERN)?.confidence ?? 0;
  const isWestern = words.length < TELLING_WORDS || best < 2 * western + 5;
  const shown = (encoding: string): string => quote(read(words[0], encoding));
  if (isWestern || (best === 100 && second < 100)) {
    const encoding = isWestern ? WESTERN : matches[0].encoding;
    const statement = `The text is not UTF-8 and was read as ${encoding}, as in ${shown(encoding)}`;
    diagnostics.note('chosen', statement, phrase`${option('encoding')} names another`);
    return encoding;
  }
  const offers = [...new Set([...matches.slice(0, 3).map(({ encoding }) => encoding), WESTERN])];
  const choices = offers.map((encoding) => `${encoding} gives ${shown(encoding)}`).join(', ');
  const remedy = phrase`name it with ${option('encoding', offers)}: ${choices}`;
  throw diagnostics.error('ambiguous', 'the text is not UTF-8, and its encoding is in doubt', remedy, 0);
}

async function* decoded(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string,
  diagnostics: Diagnostics,
): AsyncGenerator<Uint8Array> {
  const decoder = new (await decoders()).TextDecoder(encoding, { fatal: true });
  const decode = (chunk?: Uint8Array): Uint8Array => {
    try {
      return toUtf8(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      const remedy = phrase`name the right one with ${option('encoding')}, or else ${CUT_SHORT}`;
      throw diagnostics.error('damaged', `it is not valid text in the encoding ${encoding}`, remedy, 0);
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
