/** Unibyte and multibyte strings, and the bytes of Emacs's internal encoding: UTF-8, extended to all its characters. */
import {
  byteToChar,
  charBytes,
  charsToText,
  charToText,
  isRawByte,
  MAX_CHAR,
  RAW_BYTE_BASE,
  textToChars,
} from '../../../editor/chars';
import { defun } from '../../core/declare';
import { error, outOfRange } from '../../core/errors';
import { bytesToString, type LispString, str } from '../../core/strings';
import { character, fixnum, integer, rest, string } from '../../core/types';

export const byteLength = (source: LispString): number =>
  source.multibyte ? textToChars(source.text).reduce((sum, char) => sum + charBytes(char), 0) : source.length;

function encodeChar(char: number): number[] {
  if (char < 0x80 || isRawByte(char)) return [char & 0xff];
  const size = charBytes(char);
  return Array.from({ length: size }, (_, i) => {
    const bits = char >> (6 * (size - 1 - i));
    return i === 0 ? ((0xff00 >> size) & 0xff) | bits : 0x80 | (bits & 0x3f);
  });
}

/** The bytes of SOURCE. A raw byte character stands for its one byte. */
export const internalBytes = (source: LispString): number[] => textToChars(source.text).flatMap(encodeChar);

function decodeBytes(bytes: number[]): number[] {
  const chars: number[] = [];
  for (let i = 0; i < bytes.length;) {
    const size = Math.clz32(~bytes[i] << 24);
    const tail = bytes.slice(i + 1, i + size);
    const char = tail.reduce((code, byte) => (code << 6) | (byte & 0x3f), bytes[i] & (0x7f >> size));
    const isValid =
      size > 1 &&
      tail.length === size - 1 &&
      tail.every((byte) => byte >> 6 === 2) &&
      char <= MAX_CHAR &&
      charBytes(char) === size;
    chars.push(isValid ? char : byteToChar(bytes[i]));
    i += isValid ? size : 1;
  }
  return chars;
}

defun('string-bytes', [string], 'How many bytes STRING takes in the internal encoding.', byteLength);
defun('unibyte-string', [rest(integer)], 'A new unibyte string of BYTES.', (bytes) =>
  bytesToString(bytes.map((byte) => (byte >= 0 && byte <= 0xff ? Number(byte) : outOfRange(byte, 0, 0xff)))),
);
defun('byte-to-string', [fixnum], 'A new unibyte string of the one BYTE.', (byte) =>
  byte >= 0 && byte <= 0xff ? bytesToString([byte]) : error('Invalid byte'),
);

defun(
  'string-to-multibyte',
  [string],
  'STRING as a multibyte string, with raw byte characters for its high bytes.',
  (source) => (source.multibyte ? source : str(source.text, true)),
);
defun(
  'string-make-multibyte',
  [string],
  'Like `string-to-multibyte`, but an ASCII string is returned as it is.',
  (source) => (source.multibyte || !/[^\0-\x7f]/.test(source.text) ? source : str(source.text, true)),
);
defun(
  'string-as-multibyte',
  [string],
  'The multibyte string whose internal encoding is the bytes of STRING.',
  (source) => (source.multibyte ? source : str(charsToText(decodeBytes(source.elements())), true)),
);

defun('string-to-unibyte', [string], 'STRING as a unibyte string. It must hold only ASCII and raw bytes.', (source) => {
  if (!source.multibyte) return source;
  const index = source.elements().findIndex((char) => char >= 0x80 && !isRawByte(char));
  return index < 0 ? str(source.text, false) : error(`Can’t convert the ${index}th character to unibyte`);
});
defun(
  'string-make-unibyte',
  [string],
  'A unibyte string of the low eight bits of each character of STRING.',
  (source) => (source.multibyte ? bytesToString(source.elements().map((char) => char & 0xff)) : source),
);
defun('string-as-unibyte', [string], 'A unibyte string of the internal encoding of STRING.', (source) =>
  source.multibyte ? bytesToString(internalBytes(source)) : source,
);

defun(
  'unibyte-char-to-multibyte',
  [character],
  'The character that BYTE becomes in multibyte text.',
  (byte) => (byte > 0xff ? error(`Not a unibyte character: ${byte}`) : byteToChar(byte)),
  { returns: 'character' },
);
defun('multibyte-char-to-unibyte', [character], 'The byte that CHAR stands for, or -1.', (char) =>
  char <= 0xff ? char : isRawByte(char) ? char - RAW_BYTE_BASE : -1,
);

defun('clear-string', [string], 'Overwrite each byte of STRING with zero, and make it unibyte.', (source) => {
  // All empty strings are one object.
  if (source.length === 0) return;
  if (byteLength(source) !== source.length) source.properties = undefined;
  source.reset('\0'.repeat(byteLength(source)), false);
});

defun('text-char-description', [character], 'CHAR as text, with a control character shown as ^X.', (char) =>
  char < 32 || char === 127 ? str(`^${charToText(char ^ 64)}`) : str(charToText(char), char >= 0x80),
);
