/** Conversions between bytes and text. Each is lossless: a byte that means nothing becomes a raw byte character. */
import { byteToChar, charAtOffset, charToText, isRawByte, MAX_UNICODE } from '../../../editor/chars';
import { error } from '../../core/errors';
import type { Converter } from '../../core/host';
import { rt } from '../../core/runtime';
import { decodeUtf8, encodeUtf8, fromUnicode } from '../utf8';
import { concatBytes, fromUnits } from './bytes';

export interface Codec {
  decode(bytes: Uint8Array): string;
  /** TEXT must hold nothing that `lacks` finds. */
  encode(text: string): Uint8Array;
  /** The offset of the first character of TEXT that it cannot hold, or -1. */
  lacks(text: string): number;
  /** The first offset from AT on where BYTES can be cut between characters. */
  boundary(bytes: Uint8Array, at: number): number;
}

const rawText = (byte: number): string => charToText(byteToChar(byte));

export const utf8: Codec = {
  decode: decodeUtf8,
  encode: encodeUtf8,
  lacks: () => -1,
  boundary(bytes, at) {
    // A chunk that ends a line can be a piece of the buffer as it is.
    for (let i = at; i < at + 200 && i < bytes.length; i++) if (bytes[i] === 10) return i + 1;
    let end = at;
    while (end < at + 3 && (bytes[end] & 0xc0) === 0x80) end++;
    return end;
  },
};

/** One byte a character. TEXT_OF gives the character of a byte above ASCII. */
function singleByte(textOf: (byte: number) => string): Codec {
  const units = Uint16Array.from({ length: 256 }, (_, byte) => (byte < 0x80 ? byte : textOf(byte).charCodeAt(0)));
  const bytesByUnit = new Map(Array.from(units, (unit, byte) => [unit, byte]));
  const foreign = new RegExp(`[^\\0-\\x7f\\udc80-\\udcff${fromUnits(units.subarray(0x80))}]`, 'u');
  return {
    decode(bytes) {
      const decoded = new Uint16Array(bytes.length);
      for (let i = 0; i < bytes.length; i++) decoded[i] = units[bytes[i]];
      return fromUnits(decoded);
    },
    encode(text) {
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) {
        const unit = text.charCodeAt(i);
        bytes[i] = unit < 0x80 ? unit : (bytesByUnit.get(unit) ?? unit);
      }
      return bytes;
    },
    lacks: (text) => text.search(foreign),
    boundary: (_, at) => at,
  };
}

function utf16(littleEndian: boolean): Codec {
  const unitAt = (bytes: Uint8Array, at: number): number =>
    littleEndian ? bytes[at] | (bytes[at + 1] << 8) : (bytes[at] << 8) | bytes[at + 1];
  const isFoldable = (char: string): boolean => charAtOffset(char, 0) <= MAX_UNICODE;
  const SPECIAL = /[\udc80-\udcff\u{c0000}-\u{dffff}]/gu;
  return {
    decode(bytes) {
      const units = new Uint16Array(bytes.length >> 1);
      for (let i = 0; i < units.length; i++) units[i] = unitAt(bytes, 2 * i);
      const text = fromUnits(units).replace(/[\ud800-\udfff\u{c0000}-\u{dffff}]/gu, (char) =>
        charToText(char.codePointAt(0)!),
      );
      return bytes.length % 2 === 0 ? text : text + rawText(bytes[bytes.length - 1]);
    },
    encode(text) {
      const plain = text.replace(SPECIAL, (char) => String.fromCodePoint(charAtOffset(char, 0)));
      const view = new DataView(new ArrayBuffer(2 * plain.length));
      for (let i = 0; i < plain.length; i++) view.setUint16(2 * i, plain.charCodeAt(i), littleEndian);
      return new Uint8Array(view.buffer);
    },
    lacks: (text) => [...text.matchAll(SPECIAL)].find(([char]) => !isFoldable(char))?.index ?? -1,
    boundary(bytes, at) {
      const even = at + (at & 1);
      return (unitAt(bytes, even) & 0xfc00) === 0xdc00 ? even + 2 : even;
    },
  };
}

/** Up to four bytes a character. Only what comes back as the same bytes counts as a character. */
function multiByte(converter: Converter): Codec {
  function exactly(bytes: Uint8Array): string | undefined {
    const text = converter.decode(bytes);
    const again = converter.encode(text);
    return again.length === bytes.length && again.every((byte, i) => byte === bytes[i]) ? fromUnicode(text) : undefined;
  }
  const survives = (text: string): boolean => converter.decode(converter.encode(text)) === text;
  return {
    decode(bytes) {
      const whole = exactly(bytes);
      if (whole !== undefined) return whole;
      const parts: string[] = [];
      for (let at = 0, length = 1; at < bytes.length; at += length) {
        let char: string | undefined;
        for (length = 0; bytes[at] >= 0x80 && char === undefined && length < 4 && at + length < bytes.length;)
          char = exactly(bytes.subarray(at, at + ++length));
        if (char === undefined) length = 1;
        parts.push(char ?? rawText(bytes[at]));
      }
      return parts.join('');
    },
    encode: (text) =>
      concatBytes(
        text.split(/([\udc80-\udcff])/u).map((part, i) => (i % 2 === 1 ? encodeUtf8(part) : converter.encode(part))),
      ),
    lacks(text) {
      if (survives(text)) return -1;
      const isForeign = (char: string): boolean => !isRawByte(charAtOffset(char, 0)) && !survives(char);
      for (const found of text.matchAll(/[^\0-\x7f]/gu)) if (isForeign(found[0])) return found.index;
      return -1;
    },
    boundary(bytes, at) {
      // No byte below the digits continues a character in these encodings.
      let end = at;
      while (bytes[end] >= 0x30) end++;
      return end;
    },
  };
}

/** Where it differs from Latin-1. Five bytes mean nothing. */
const WINDOWS_1252 = '€\udc81‚ƒ„…†‡ˆ‰Š‹Œ\udc8dŽ\udc8f\udc90‘’“”•–—˜™š›œ\udc9džŸ';

function create(encoding: string): Codec {
  if (encoding === 'utf-8') return utf8;
  if (encoding === 'bytes') return { ...utf8, decode: codecFor('us-ascii').decode };
  if (encoding === 'us-ascii') return singleByte(rawText);
  if (encoding === 'iso-8859-1') return singleByte((byte) => String.fromCharCode(byte));
  if (encoding === 'utf-16le' || encoding === 'utf-16be') return utf16(encoding === 'utf-16le');
  if (encoding === 'windows-1252') return singleByte((byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte));
  const converter = rt.host.converter?.(encoding) ?? error(`This editor’s host cannot convert ${encoding}`);
  if (/^(shift_jis|cp9|euc|gb|big5)/.test(encoding)) return multiByte(converter);
  return singleByte((byte) => converter.decode(Uint8Array.of(byte)).replace('\ufffd', rawText(byte)));
}

const codecs = new Map<string, Codec>();

/** ENCODING is a MIME name, or `bytes`, which decodes nothing and encodes as UTF-8. */
export function codecFor(encoding: string): Codec {
  if (!codecs.has(encoding)) codecs.set(encoding, create(encoding));
  return codecs.get(encoding)!;
}
