/**
 * What encoding a file of a user's is in, for scripts and for the inputs of `elsed edit`.
 *
 * Emacs's own detection gives up on too much for that: one bad byte turns all of a UTF-8 file into Latin-1, and a euro
 * sign in Windows-1252 turns a file into raw bytes.
 */
import { hasRawBytes } from '../utf8';
import { startsWithBytes } from './bytes';
import { utf8 } from './codecs';
import { declaredCoding, decodeChunks, type Decoded, markedCoding } from './convert';
import { type CodingSystem, codingSystem } from './systems';

const SAMPLE_SIZE = 8000;

/** UTF-16 without a mark, known by text that is mostly ASCII: every other byte is zero. */
function unmarkedUtf16(bytes: Uint8Array): CodingSystem | undefined {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  if (bytes.length < 4 || bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  return ['utf-16le', 'utf-16be'].map(codingSystem).find(({ codec }) => {
    const text = codec.decode(sample);
    return !/[\0-\b\x0e-\x1a]/.test(text) && 2 * text.replace(/[^\t-~]/g, '').length > text.length;
  });
}

/** Whether BYTES, the start of a file, are not text. As for git, a zero byte says so, but not one of UTF-16. */
export function isBinary(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  if (!sample.includes(0)) return false;
  const marked = markedCoding(bytes);
  return marked ? marked.codec.decode(sample).includes('\0') : unmarkedUtf16(bytes) === undefined;
}

/** Text in a legacy encoding hardly ever forms a UTF-8 sequence, so a few good ones outweigh many bad bytes. */
function isDamagedUtf8(chunks: readonly string[]): boolean {
  let balance = 0;
  for (const chunk of chunks) {
    const beyondAscii = chunk.replace(/[\0-\x7f]+/g, '');
    const good = beyondAscii.replace(/[\udc80-\udcff]/gu, '').length;
    balance += 8 * good - (beyondAscii.length - good);
  }
  return balance >= 0;
}

/** The text of BYTES with its line ends as they are. A byte-order mark outranks ASKED, which outranks a cookie. */
export function decodeGuessing(bytes: Uint8Array, asked?: CodingSystem): Decoded {
  const as = (system: CodingSystem): Decoded => {
    const isMarked = startsWithBytes(bytes, system.mark);
    return {
      system: isMarked ? system.withLineEnd(undefined) : codingSystem(system.encoding.codec),
      chunks: decodeChunks(bytes.subarray(isMarked ? system.mark.length : 0), system.codec),
    };
  };
  const marked = markedCoding(bytes);
  if (asked && !asked.isUndecided) return as(marked && asked.encoding.type.startsWith('utf') ? marked : asked);
  const declared = declaredCoding(bytes);
  // A cookie that could be read as ASCII is wrong to say UTF-16.
  if (declared && !declared.isUndecided && (marked || declared.encoding.type !== 'utf-16')) return as(declared);
  const wide = unmarkedUtf16(bytes);
  if (wide) return as(wide);
  const chunks = decodeChunks(bytes, utf8);
  if (!chunks.some(hasRawBytes) || isDamagedUtf8(chunks) || isBinary(bytes))
    return { chunks, system: codingSystem('utf-8') };
  chunks.length = 0;
  return as(codingSystem(bytes.some((byte) => byte >= 0x80 && byte < 0xa0) ? 'windows-1252' : 'iso-latin-1'));
}
