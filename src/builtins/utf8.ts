/** UTF-8 that keeps invalid bytes, as raw byte characters. */
import { byteToChar, charAtOffset, charToText, isRawByte } from '../../editor/chars';

const RAW_BYTE = /[\udc80-\udcff]/u;
/** The planes that lend stand-ins to characters outside Unicode. */
const STAND_INS = /[\u{c0000}-\u{dffff}]/gu;
const NOT_ITSELF = /([\udc80-\udcff\u{c0000}-\u{dffff}])/u;
/** A quicker test, on code units, that all of those pass. */
const MAYBE_NOT_ITSELF = /[\udc80-\udcff\udac0-\udb3f]/;

let decoder: InstanceType<typeof TextDecoder> | undefined;
let encoder: InstanceType<typeof TextEncoder> | undefined;

export const hasRawBytes = (text: string): boolean => RAW_BYTE.test(text);

/** The text of the characters of the well-formed UNICODE. */
export const fromUnicode = (unicode: string): string =>
  !MAYBE_NOT_ITSELF.test(unicode) ? unicode : unicode.replace(STAND_INS, (char) => charToText(char.codePointAt(0)!));

/** The length of the valid sequence at INDEX, or 0. */
function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index];
  if (lead < 0x80) return 1;
  const length = lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
  const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[index + 1] >= low && bytes[index + 1] <= high)) return 0;
  for (let i = 2; i < length; i++) if ((bytes[index + i] & 0xc0) !== 0x80) return 0;
  return length;
}

/** BYTES with U+FFFD for what is not valid. */
export const decodeLossily = (bytes: Uint8Array): string =>
  (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes);

export function decodeUtf8(bytes: Uint8Array): string {
  const lossy = decodeLossily(bytes);
  if (!lossy.includes('\ufffd')) return lossy.length === bytes.length ? lossy : fromUnicode(lossy);
  const parts: string[] = [];
  let start = 0;
  for (let index = 0; index < bytes.length;) {
    const length = sequenceLength(bytes, index);
    if (length === 0) {
      if (start < index) parts.push(fromUnicode(decodeLossily(bytes.subarray(start, index))));
      parts.push(charToText(byteToChar(bytes[index])));
      start = index + 1;
    }
    index += length || 1;
  }
  parts.push(fromUnicode(decodeLossily(bytes.subarray(start))));
  return parts.join('');
}

/** The bytes of a raw byte or of a character beyond ASCII, by the rule of UTF-8 stretched to five bytes. */
function bytesOf(char: number): number[] {
  if (isRawByte(char)) return [char & 0xff];
  const count = char < 0x10000 ? 3 : char < 0x200000 ? 4 : 5;
  return Array.from({ length: count }, (_, i) => {
    const bits = char >> (6 * (count - 1 - i));
    return i === 0 ? ((0xff00 >> count) & 0xff) | bits : 0x80 | (bits & 0x3f);
  });
}

const standsForItself = (text: string): boolean => !MAYBE_NOT_ITSELF.test(text) || !NOT_ITSELF.test(text);

export function encodeUtf8(text: string): Uint8Array {
  encoder ??= new TextEncoder();
  if (standsForItself(text)) return encoder.encode(text);
  const bytes = new Uint8Array(3 * text.length);
  let length = 0;
  for (const [i, part] of text.split(NOT_ITSELF).entries()) {
    if (i % 2 === 1) for (const byte of bytesOf(charAtOffset(part, 0))) bytes[length++] = byte;
    else if (part !== '') length += encoder.encodeInto(part, bytes.subarray(length)).written;
  }
  return bytes.subarray(0, length);
}

const FIRST_BLOCK = 1 << 12;
const LAST_BLOCK = 1 << 17;

/** The bytes of PARTS, in blocks. Joining the parts first would widen them all, and wide text is slow to encode. */
export function* encodeUtf8Parts(parts: Iterable<string>): Generator<Uint8Array> {
  encoder ??= new TextEncoder();
  let block = new Uint8Array(0);
  let length = 0;
  for (const part of parts) {
    if (length + 3 * part.length > block.length) {
      if (length > 0) yield block.subarray(0, length);
      length = 0;
      block = new Uint8Array(Math.max(FIRST_BLOCK, Math.min(4 * block.length, LAST_BLOCK)));
    }
    if (3 * part.length > block.length) yield encodeUtf8(part);
    else if (standsForItself(part)) length += encoder.encodeInto(part, block.subarray(length)).written;
    else {
      const bytes = encodeUtf8(part);
      block.set(bytes, length);
      length += bytes.length;
    }
  }
  if (length > 0) yield block.subarray(0, length);
}
