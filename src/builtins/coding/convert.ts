/** Decoding and encoding whole texts. They travel in chunks, so that a large one is never a single string. */
import { countChars, isHighSurrogate, unitAt } from '../../../editor/chars';
import { rt, type Runtime } from '../../core/runtime';
import { decodeLossily, hasRawBytes, encodeUtf8, encodeUtf8Parts } from '../utf8';
import { startsWithBytes } from './bytes';
import { type Codec, utf8 } from './codecs';
import { BYTE_ORDER_MARKS, type CodingSystem, codingSystem, findCodingSystem, type LineEnd } from './systems';

const CHUNK_SIZE = 1 << 16;
const SMALL_CHUNK = 1 << 13;
/** The collector copies small strings twice before it leaves them alone, but never one this large or slices of it. */
const BLOCK_SIZE = 1 << 19;
const NON_ASCII = /[\x80-\xff]/g;
const BEFORE_ASCII_RUN = /[\x80-\xff](?=[\0-\x7f]{256})/g;

export interface Decoded {
  readonly chunks: string[];
  /** What was asked for, with whatever the bytes settled. */
  readonly system: CodingSystem;
}

/**
 * Give ADD the text of the UTF-8 in BLOCK, which is LATIN1 when taken a byte at a time. One wide character doubles the
 * memory of its whole chunk, so ASCII lines are kept apart from the others, unless those are close together.
 */
function decodeBlock(block: Uint8Array, latin1: string, add: (chunk: string) => void): void {
  let start = 0;
  while (((NON_ASCII.lastIndex = start), NON_ASCII.test(latin1))) {
    const found = NON_ASCII.lastIndex - 1;
    let line = found;
    while (line > start && line > found - 128 && block[line - 1] !== 10) line--;
    if (line > start) add(latin1.slice(start, line));
    BEFORE_ASCII_RUN.lastIndex = found;
    start = BEFORE_ASCII_RUN.test(latin1) ? utf8.boundary(block, BEFORE_ASCII_RUN.lastIndex) : block.length;
    add(utf8.decode(block.subarray(line, start)));
  }
  if (start < block.length) add(latin1.slice(start));
}

/** The text of BYTES. No chunk ends between a carriage return and a newline. */
export function decodeChunks(bytes: Uint8Array, codec: Codec): string[] {
  // The command line also decodes lists of files, when no editor is running.
  const latin1 = (rt as Runtime | undefined)?.host.latin1;
  const chunks: string[] = [];
  const add = (chunk: string): void => {
    if (unitAt(chunk, 0) === 10 && chunks.at(-1)?.endsWith('\r')) chunks.push(chunks.pop()!.slice(0, -1), `\r${chunk}`);
    else chunks.push(chunk);
  };
  const inBlocks = latin1 !== undefined && codec === utf8 && bytes.length > SMALL_CHUNK;
  const size = inBlocks ? BLOCK_SIZE : SMALL_CHUNK;
  for (let start = 0, end; start < bytes.length; start = end) {
    end = start + size >= bytes.length ? bytes.length : codec.boundary(bytes, start + size);
    const block = bytes.subarray(start, end);
    if (inBlocks) decodeBlock(block, latin1(block), add);
    else add(codec.decode(block));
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
