/** A buffer's text as the bytes of Emacs's internal encoding. */
import { byteToChar, charBytes, isRawByte, textToChars } from '../../../editor/chars';
import type { Piece } from '../../../editor/piece-table';
import { PropertyRuns } from '../../../editor/property-runs';
import { defun } from '../../core/declare';
import { error, outOfRange } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { isNamed, sym } from '../../core/runtime';
import { type LispString, str } from '../../core/strings';
import { fixnum, flag, natural, object, optional, optionalObject, position, string } from '../../core/types';
import { Float, list, nil, type Value } from '../../core/values';
import { bufferOrName, currentBuffer, type LispBuffer } from '../buffer';
import { multibyteFlag, setLocal } from '../buffer-variables';
import { relocateMarkers } from './relocation';
import { isRecording, pushUndo } from './undo-log';

const NON_ASCII = /[^\0-\x7f]/;
export const countBytes = (text: string): number =>
  NON_ASCII.test(text) ? textToChars(text).reduce((sum, char) => sum + charBytes(char), 0) : text.length;

const pieceSizes = new WeakMap<Piece, number>();

function bytesIn(piece: Piece): number {
  if (!pieceSizes.has(piece)) pieceSizes.set(piece, countBytes(piece.text));
  return pieceSizes.get(piece)!;
}

function positionToByte({ text, contents }: LispBuffer, at: number): number {
  if (!contents.multibyte) return at;
  let [start, byte] = [1, 1];
  for (; start < at && (text.seek(start), text.pieceEnd <= at); start = text.pieceEnd) byte += bytesIn(text.piece);
  return byte + countBytes(text.slice(start, at));
}

/** The position of the character that holds BYTE, or nil if that is beyond the end. */
function byteToPosition({ text, contents, end }: LispBuffer, byte: number): number | false {
  if (!contents.multibyte) return byte <= end && byte;
  let [at, left] = [1, byte - 1];
  for (; at < end && bytesIn(text.seek(at)) <= left; at = text.pieceEnd) left -= bytesIn(text.piece);
  for (; at < end && charBytes(text.charAt(at)) <= left; at++) left -= charBytes(text.charAt(at));
  return (at < end || left === 0) && at;
}

defun(
  'position-bytes',
  [position],
  'The byte position of POSITION, or nil if that is outside the buffer.',
  (at) => at >= 1 && at <= currentBuffer().end && positionToByte(currentBuffer(), at),
);
defun(
  'byte-to-position',
  [fixnum],
  'The position of the character that holds BYTE, or nil if that is outside the buffer.',
  (byte) => byte >= 1 && byteToPosition(currentBuffer(), byte),
);

defun(
  'buffer-line-statistics',
  [optional(bufferOrName)],
  'A list of the number of lines in BUFFER, and their greatest and mean length in bytes.',
  (buffer = currentBuffer()) => {
    let [count, longest, total] = [0, 0, 0];
    for (let at = 1; at < buffer.end; count++) {
      const end = buffer.text.nextNewline(at, buffer.end);
      const size = buffer.contents.multibyte ? countBytes(buffer.text.slice(at, end)) : end - at;
      longest = Math.max(longest, size);
      total += size;
      at = end + 1;
    }
    return list(count, longest, new Float(count && total / count));
  },
);

defun(
  'insert-byte',
  [fixnum, fixnum, flag],
  'Insert COUNT copies of BYTE. With INHERIT they take sticky properties.',
  (byte, count, inherit) => {
    if (byte < 0 || byte > 255) outOfRange(byte, 0, 255);
    callNamed('insert-char', byteToChar(byte), count, inherit);
  },
);

defun(
  'get-byte',
  [optionalObject, optional(string)],
  'The byte at POSITION, by default point, or at that index in STRING.',
  (given, source) => {
    const buffer = currentBuffer();
    const at = given === nil ? (source ? 0 : buffer.point) : (source ? natural : position).convert(given);
    if (given !== nil && source && at >= source.length) outOfRange(source, given);
    if (given !== nil && !source && (at < buffer.begv || at >= buffer.zv)) outOfRange(given, buffer.begv, buffer.zv);
    if (at === (source?.length ?? buffer.end)) return 0;
    const char = source ? source.at(at) : buffer.text.charAt(at);
    if (char < 128 || isRawByte(char) || source?.multibyte === false) return char & 0xff;
    return error(`Not an ASCII nor an 8-bit character: ${char}`);
  },
);

/** For each position in the old text, the one it has in the new. CHARS is the text in its multibyte form. */
function positionMap(chars: number[], toBytes: boolean): number[] {
  const map = [0, 1];
  for (const [index, char] of chars.entries()) {
    const size = isRawByte(char) ? 1 : charBytes(char);
    if (toBytes) map.push(map[index + 1] + size);
    else for (let i = 0; i < size; i++) map.push(index + 2);
  }
  return map;
}

/** Read the same bytes the other way, keeping markers and properties with their text. */
function reinterpret(buffer: LispBuffer, multibyte: boolean): void {
  const { contents, end } = buffer;
  const old = buffer.text.slice(1, end);
  if (!NON_ASCII.test(old)) return;
  const { text, length } = callNamed(
    multibyte ? 'string-as-multibyte' : 'string-as-unibyte',
    str(old, !multibyte),
  ) as LispString;
  const map = positionMap(textToChars(multibyte ? text : old), !multibyte);
  buffer.text.replace(1, end, text, length);
  contents.touch(1);
  relocateMarkers(buffer, 1, end, (at) => map[at]);
  for (const view of contents.views) [view.point, view.begv, view.zv] = [map[view.point], map[view.begv], map[view.zv]];
  const runs = contents.properties?.runs();
  contents.properties &&= new PropertyRuns<Value>(length, nil);
  for (const { from, to, value } of runs ?? []) contents.properties!.set(map[from + 1] - 1, map[to + 1] - 1, value);
}

defun(
  'set-buffer-multibyte',
  [object],
  'Treat the bytes of the buffer as characters, or as bytes if FLAG is nil. With `to`, each byte stays a character of its own.',
  (given) => {
    const buffer = currentBuffer();
    const multibyte = given !== nil;
    if (buffer.base) error('Cannot do ‘set-buffer-multibyte’ on an indirect buffer');
    if (multibyte === buffer.contents.multibyte) return given;
    if (buffer.isNarrowed) error('Changing multibyteness in a narrowed buffer');
    if (!isNamed(given, 'to')) reinterpret(buffer, multibyte);
    buffer.contents.multibyte = multibyte;
    for (const view of buffer.contents.views) setLocal(multibyteFlag, view as LispBuffer, multibyte);
    if (isRecording()) pushUndo(list(sym('apply'), sym('set-buffer-multibyte'), !multibyte));
    return given;
  },
);
