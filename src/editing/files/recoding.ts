/** Encoding and decoding strings and regions. */
import { concatBytes } from '../../builtins/coding/bytes';
import { decode, encode, unencodable } from '../../builtins/coding/convert';
import { codingSystem } from '../../builtins/coding/systems';
import { encodeUtf8 } from '../../builtins/utf8';
import { defun } from '../../core/declare';
import { outOfRange } from '../../core/errors';
import { sym } from '../../core/runtime';
import { type LispString, str } from '../../core/strings';
import { flag, natural, object, optional, optionalObject, position, string } from '../../core/types';
import { list, listFrom, nil, t, type Value } from '../../core/values';
import { buffer, checkRegion, currentBuffer } from '../buffer';
import { insertText, replaceText } from '../changes';
import { withBuffer } from '../excursions';
import { bufferSubstring } from '../text';
import { coding, effectiveCoding, lastCodingUsed, noteCodingUsed } from './coding-systems';

type Conversion = (source: LispString, name: Value) => LispString;

const encodeString: Conversion = (source, name) => {
  const bytes = concatBytes(encode([source.text], effectiveCoding(name)));
  lastCodingUsed.value = name === nil ? sym('no-conversion') : name;
  return str(codingSystem('binary').codec.decode(bytes), false);
};

const decodeString: Conversion = (source, name) => {
  const asked = effectiveCoding(name);
  // Characters that are not bytes have been decoded already, and pass through.
  const parts = asked.encoding.type === 'utf-16' ? [source.text] : source.text.split(/([^\0-\x7f\udc80-\udcff]+)/u);
  let used = asked;
  const texts = parts.map((part, i) => {
    if (i % 2 === 1) return part;
    const { chunks, system } = decode(encodeUtf8(part), used);
    used = system;
    return chunks.join('');
  });
  noteCodingUsed(name, used);
  const text = texts.join('');
  return str(text, !used.isRaw || parts.length > 1 || !/[^\0-\x7f]/.test(text));
};

function insertAfterPoint(destination: Value, result: LispString): number {
  withBuffer(buffer.convert(destination), () => {
    const { point } = currentBuffer();
    insertText(result);
    currentBuffer().point = point;
  });
  return result.length;
}

function convertRegion(convert: Conversion, start: Value, end: Value, name: Value, destination: Value): Value {
  const [from, to] = checkRegion(start, end);
  const here = currentBuffer();
  const result = convert(bufferSubstring(here, from, to, false), name);
  if (destination === t) return result;
  if (destination !== nil) return insertAfterPoint(destination, result);
  // A unibyte buffer gets the bytes that Emacs would hold the characters in.
  const stored = here.contents.multibyte
    ? result
    : str(codingSystem('binary').codec.decode(encodeUtf8(result.text)), false);
  const { point } = here;
  replaceText(from, to, stored);
  if (point >= from && point < to) here.point = from;
  return result.length;
}

for (const [verb, convert] of [
  ['encode', encodeString],
  ['decode', decodeString],
] as const) {
  defun(
    `${verb}-coding-string`,
    [string, object, flag, optionalObject],
    `STRING ${verb}d with CODING-SYSTEM. With NOCOPY, ASCII text may be returned as it is. With BUFFER, insert it there after point and return its length.`,
    (source, name, noCopy, destination) => {
      const converted = name === nil ? source.slice(0, source.length) : convert(source, name);
      const result = noCopy && converted.text === source.text && !/[^\0-\x7f]/.test(source.text) ? source : converted;
      return destination === nil || destination === t ? result : insertAfterPoint(destination, result);
    },
  );
  defun(
    `${verb}-coding-region`,
    [object, object, object, optionalObject],
    `Replace the text from START to END with itself ${verb}d with CODING-SYSTEM, and return the new length. DESTINATION is a buffer to insert it in instead, or t to return it.`,
    (...args) => convertRegion(convert, ...args),
    { interactive: 'r\nzCoding system: ' },
  );
}

function detectCoding(text: string, highest: boolean): Value {
  const found = sym(decode(encodeUtf8(text), codingSystem('undecided')).system.name);
  return highest ? found : list(found);
}

defun(
  'detect-coding-string',
  [string, flag],
  "A list of the likeliest coding system for STRING's bytes; with HIGHEST, not in a list.",
  (source, highest) => detectCoding(source.text, highest),
);
defun(
  'detect-coding-region',
  [object, object, flag],
  'Like `detect-coding-string`, for the text from START to END.',
  (start, end, highest) => detectCoding(currentBuffer().text.slice(...checkRegion(start, end)), highest),
);

defun(
  'unencodable-char-position',
  [object, object, coding, optional(natural), optional(string)],
  'The first position from START to END, in the buffer or STRING, that CODING-SYSTEM cannot hold. With COUNT, a list of up to that many.',
  (start, end, system, count, source) => {
    const [from, to] = source ? [position.convert(start), position.convert(end)] : checkRegion(start, end);
    if (source && (from < 0 || from > to || to > source.length)) outOfRange(source, start, end);
    const found: number[] = [];
    for (const [, index] of unencodable(
      source ? [source.textBetween(from, to)] : currentBuffer().text.chunks(from, to),
      system,
    )) {
      if (found.length === (count ?? 1)) break;
      found.push(from + index);
    }
    return count === undefined ? (found[0] ?? nil) : listFrom(found);
  },
);
