/** Decoding and encoding whole texts. They travel in chunks, so that a large one is never a single string. */
import { countChars, isHighSurrogate } from '../../../editor/chars';
import { decodeLossily, hasRawBytes, encodeUtf8, encodeUtf8Parts } from '../utf8';
import { startsWithBytes } from './bytes';
import { type Codec, utf8 } from './codecs';
import { BYTE_ORDER_MARKS, type CodingSystem, codingSystem, findCodingSystem, type LineEnd } from './systems';

const CHUNK_SIZE = 1 << 16;
/** The fewest ASCII bytes that are worth a chunk of their own. */
const ASCII_GAP = 256;

export interface Decoded {
  readonly chunks: string[];
  /** What was asked for, with whatever the bytes settled. */
  readonly system: CodingSystem;
}

/** A function that finds the first of BYTES beyond ASCII from one offset up to another, or else gives that other. */
function nonAsciiFinder(bytes: Uint8Array): (from: number, to: number) => number {
  const skew = -bytes.byteOffset & 3;
  const count = Math.max(0, bytes.length - skew) >>> 2;
  const words = count > 0 ? new Int32Array(bytes.buffer, bytes.byteOffset + skew, count) : new Int32Array(0);
  return (from, to) => {
    let at = from;
    while (at < to && ((at - skew) & 3) !== 0 && bytes[at] < 0x80) at++;
    if (((at - skew) & 3) === 0) {
      let word = (at - skew) >>> 2;
      for (const last = Math.min(count, (to - skew) >>> 2); word < last && (words[word] & ~0x7f7f7f7f) === 0;) word++;
      at = 4 * word + skew;
    }
    while (at < to && bytes[at] < 0x80) at++;
    return at;
  };
}

/**
 * A function that gives the end of the chunk of UTF-8 that starts at an offset. One wide character doubles the memory
 * of its whole chunk, so ASCII lines are kept apart from the others, unless those are close together.
 */
function utf8Cutter(bytes: Uint8Array): (start: number) => number {
  const nextNonAscii = nonAsciiFinder(bytes);
  return (start) => {
    const limit = Math.min(bytes.length, start + CHUNK_SIZE);
    let end = nextNonAscii(start, limit);
    if (end < limit && end - start >= ASCII_GAP) {
      let line = end;
      while (line > end - ASCII_GAP / 2 && bytes[line - 1] !== 10) line--;
      return line;
    }
    for (let gap = 0; end < limit && gap < ASCII_GAP; end += gap < ASCII_GAP ? gap : 0) {
      end = utf8.boundary(bytes, end + 1);
      gap = nextNonAscii(end, Math.max(end, Math.min(limit, end + ASCII_GAP))) - end;
    }
    return end < limit ? end : Math.min(bytes.length, utf8.boundary(bytes, end));
  };
}

/** The text of BYTES. No chunk ends between a carriage return and a newline. */
export function decodeChunks(bytes: Uint8Array, codec: Codec): string[] {
  const chunks: string[] = [];
  const cut = codec === utf8 && bytes.length > CHUNK_SIZE ? utf8Cutter(bytes) : undefined;
  for (let start = 0, end; start < bytes.length; start = end) {
    end =
      cut?.(start) ?? (start + CHUNK_SIZE >= bytes.length ? bytes.length : codec.boundary(bytes, start + CHUNK_SIZE));
    let chunk = codec.decode(bytes.subarray(start, end));
    if (chunk.startsWith('\n') && chunks.at(-1)?.endsWith('\r')) {
      chunks.push(chunks.pop()!.slice(0, -1));
      chunk = `\r${chunk}`;
    }
    chunks.push(chunk);
  }
  return chunks;
}

/** One bare newline makes a text `unix`, so that removing the others' carriage returns loses nothing. */
export function detectLineEnd(chunks: readonly string[]): LineEnd | undefined {
  const hasNewline = chunks.some((chunk) => chunk.includes('\n'));
  if (!chunks.some((chunk) => chunk.includes('\r'))) return hasNewline ? 'unix' : undefined;
  if (!hasNewline) return 'mac';
  return chunks.some((chunk) => /(?<!\r)\n/.test(chunk)) ? 'unix' : 'dos';
}

/** Make newlines of the line ends in CHUNKS. */
export function normalizeLineEnds(chunks: string[], lineEnd: LineEnd | undefined): void {
  if (lineEnd !== 'dos' && lineEnd !== 'mac') return;
  chunks.forEach((chunk, i) => (chunks[i] = chunk.split(lineEnd === 'dos' ? '\r\n' : '\r').join('\n')));
}

/** The coding system whose byte-order mark BYTES start with. */
export function markedCoding(bytes: Uint8Array): CodingSystem | undefined {
  if (!(bytes[0] >= 0xef)) return undefined;
  const codec = Object.keys(BYTE_ORDER_MARKS).find((name) => startsWithBytes(bytes, BYTE_ORDER_MARKS[name]));
  return codec === undefined ? undefined : codingSystem(`${codec}-with-signature`);
}

/** The name in a `coding:` cookie, on one of the first two lines or in the block of local variables at the end. */
function codingCookie(bytes: Uint8Array): string | undefined {
  if (!/coding/i.test(decodeLossily(bytes.subarray(0, 1024)) + decodeLossily(bytes.subarray(-3072)))) return undefined;
  const lines = /^(?:(?:#!|'\\").*\r?\n)?.*/.exec(decodeLossily(bytes.subarray(0, 1024)))![0];
  const first = /-\*-(?:.*?[ \t;])?coding:[ \t]*([^\s;]+?)!?(?:[ \t;].*)?-\*-/i.exec(lines);
  if (first) return first[1];
  const tail = decodeLossily(bytes.subarray(Math.max(0, bytes.length - 3072)));
  const block = /[\r\n]([^\r\n]*)Local Variables:[^]*?[\r\n]\1End:/i.exec(/Local Variables:/i.test(tail) ? tail : '');
  const line = block?.[0].split(/[\r\n]/).find((other) => /^[ \t]*coding[ \t]*:/.test(other.slice(block[1].length)));
  return line && /coding[ \t]*:[ \t]*([^\s!]+)/.exec(line)?.[1];
}

/** What a file's BYTES say of their own coding system. */
export function declaredCoding(bytes: Uint8Array): CodingSystem | undefined {
  return markedCoding(bytes) ?? findCodingSystem(codingCookie(bytes)?.toLowerCase() ?? '');
}

/** Emacs takes the quotes and dashes of Windows-1252 for Latin-1 too, but no other of these control bytes. */
const isForeignControl = (byte: number): boolean => byte >= 0x80 && byte < 0xa0 && (byte < 0x91 || byte > 0x96);

function detect(bytes: Uint8Array, undecided: CodingSystem, isFile: boolean): Decoded {
  const chunks = decodeChunks(bytes, utf8);
  const as = (name: string): Decoded => {
    const system = codingSystem(name).withLineEnd(undecided.lineEnd);
    return { system, chunks: system.codec === utf8 ? chunks : decodeChunks(bytes, system.codec) };
  };
  if (undecided.base === 'undecided' && chunks.some((chunk) => chunk.includes('\0'))) return as('no-conversion');
  // As in Emacs, a sequence that the end of a file cuts short does not count against UTF-8.
  const isBroken = (chunk: string, i: number): boolean =>
    hasRawBytes(
      isFile && i === chunks.length - 1
        ? chunk.replace(/(?:[\udce0-\udcf7][\udc80-\udcbf]{1,2}|[\udc80-\udcff])$/u, '')
        : chunk,
    );
  if (chunks.some(isBroken)) return as(bytes.some(isForeignControl) ? 'raw-text' : 'iso-latin-1');
  const isAscii =
    chunks.reduce((length, chunk) => length + chunk.length, 0) === bytes.length && !hasRawBytes(chunks.at(-1) ?? '');
  return isAscii ? { chunks, system: undecided } : as('utf-8');
}

function decodeMarked(bytes: Uint8Array, asked: CodingSystem): Decoded {
  let system = asked;
  if (asked.base === 'utf-8-auto' || asked.base === 'utf-16') {
    const marked = markedCoding(bytes);
    if (marked?.encoding.type === asked.encoding.type) system = marked.withLineEnd(asked.lineEnd);
    else if (asked.base === 'utf-8-auto' && bytes.some((byte) => byte >= 0x80))
      system = codingSystem('utf-8').withLineEnd(asked.lineEnd);
  }
  const skipped = startsWithBytes(bytes, system.mark) ? system.mark.length : 0;
  return { system, chunks: decodeChunks(bytes.subarray(skipped), system.codec) };
}

/** Decode BYTES as Emacs does, detecting what ASKED leaves open. */
export function decode(bytes: Uint8Array, asked: CodingSystem, isFile = false): Decoded {
  const { chunks, system } = asked.isUndecided ? detect(bytes, asked, isFile) : decodeMarked(bytes, asked);
  const lineEnd = system.lineEnd ?? detectLineEnd(chunks);
  normalizeLineEnds(chunks, lineEnd);
  return { chunks, system: system.withLineEnd(lineEnd) };
}

/** PARTS joined into chunks that are large enough to be worth a system call. */
function* gather(parts: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const part of parts) {
    if ((chunk += part).length < CHUNK_SIZE) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}

const charLength = (text: string, offset: number): number => (isHighSurrogate(text.charCodeAt(offset)) ? 2 : 1);

function substitute(text: string, { codec, base }: CodingSystem): string {
  if (codec.lacks(text) < 0) return text;
  return text.replace(/[^\0-\x7f]/gu, (char) => (codec.lacks(char) < 0 ? char : base === 'us-ascii' ? '?' : ' '));
}

/** The bytes of the text in PARTS. A character that SYSTEM cannot hold becomes a space, as in Emacs. */
export function* encode(parts: Iterable<string>, system: CodingSystem): Generator<Uint8Array> {
  const { mark, codec, lineEnd = 'unix' } = system;
  if (mark.length > 0) yield Uint8Array.from(mark);
  if (codec.encode === encodeUtf8 && lineEnd === 'unix') return yield* encodeUtf8Parts(parts);
  for (const chunk of gather(parts)) {
    const lines = lineEnd === 'unix' ? chunk : chunk.replaceAll('\n', lineEnd === 'dos' ? '\r\n' : '\r');
    yield codec.encode(substitute(lines, system));
  }
}

/** The characters in PARTS that SYSTEM cannot hold, each with the number of characters before it. */
export function* unencodable(
  parts: Iterable<string>,
  { codec }: CodingSystem,
): Generator<[char: string, index: number]> {
  if (codec === utf8) return;
  let index = 0;
  for (let text of gather(parts)) {
    for (let offset; (offset = codec.lacks(text)) >= 0; text = text.slice(offset + charLength(text, offset))) {
      index += countChars(text.slice(0, offset));
      yield [text.slice(offset, offset + charLength(text, offset)), index++];
    }
    index += countChars(text);
  }
}
