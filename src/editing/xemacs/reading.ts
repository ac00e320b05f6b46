/** Where XEmacs reads differently. */
import { charToText, isRawByte } from '../../../editor/chars';
import { signal } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { sym } from '../../core/runtime';
import { str } from '../../core/strings';
import type { Reader } from '../../core/syntax/reader';
import { Cons, list, nil, type Value } from '../../core/values';
import { BitVector, charOf } from './objects';

/** Readers that are inside a backquote. Elsewhere a comma starts a symbol. */
const inBackquote = new WeakSet<Reader>();

const TOKEN = /[^\0- "';()[\]#]/;

/** Readers that are inside a backquote of the old style, where "(, X)" stands for ",X". */
const inOldBackquote = new WeakSet<Reader>();

/** There are no modifier bits: Meta is the eighth bit, and Control clears two bits of any character. */
function readCode(reader: Reader): number {
  const start = reader.offset;
  if (!reader.accept('\\')) return reader.nextChar();
  if (reader.accept('M') && reader.accept('-')) return readCode(reader) | 0x80;
  reader.offset = start + 1;
  if (reader.accept('^') || (reader.accept('C') && reader.accept('-'))) {
    const code = readCode(reader);
    return code === 63 ? 127 : code & 0x9f;
  }
  reader.offset = start + 1;
  if (reader.accept('x')) return parseInt(`0${reader.takeWhile(/[0-9a-f]/i, 2)}`, 16);
  const letter = reader.takeWhile(/[sSHANuU]/, 1);
  if (letter !== '') return letter.charCodeAt(0);
  reader.offset = start;
  const code = reader.readChar();
  return isRawByte(code) ? code & 0xff : code;
}

function readString(reader: Reader): Value {
  let contents = '';
  for (;;) {
    contents += reader.takeWhile(/[^"\\]/);
    if (reader.accept('"')) return str(contents);
    const start = reader.offset;
    if (reader.accept('\\') && reader.accept('\n')) continue;
    reader.offset = start;
    contents += charToText(readCode(reader));
  }
}

function readOldStyle(reader: Reader): Value | undefined {
  const isNested = inOldBackquote.has(reader);
  const head = reader.accept('`') ? '`' : isNested && reader.accept(',') ? (reader.accept('@') ? ',@' : ',') : '';
  if (head === '' || reader.peek() > 32) return undefined;
  inOldBackquote.add(reader);
  const form = new Cons(sym(head), reader.readList());
  if (!isNested) inOldBackquote.delete(reader);
  return form;
}

function readDispatch(reader: Reader): Value | undefined {
  if (reader.accept('*')) return new BitVector(Array.from(reader.takeWhile(/[01]/), Number));
  if (reader.accept('<')) reader.invalid('Cannot read unreadable object');
  if (reader.accept('(')) reader.invalid('#');
  const start = reader.offset;
  const radix = { x: 16, o: 8, b: 2 }[reader.takeWhile(/[xob]/, 1)];
  const digits = radix ? reader.takeWhile(TOKEN) : '';
  if (radix && [...digits.replace(/^[-+]/, '')].some((digit) => !(parseInt(digit, 36) < radix)))
    signal('invalid-read-syntax', 'Invalid integer constant in reader', digits, radix);
  reader.offset = start;
  if (reader.takeWhile(/[^\0- ]/, 13) === 's(range-table')
    return callNamed('xemacs--read-range-table', reader.readList());
  reader.offset = start;
  const sign = reader.takeWhile(/[-+]/, 1);
  if (sign === '') return undefined;
  const holds = callNamed('xemacs:featurep', reader.readObject()) !== nil;
  if (holds !== (sign === '+')) reader.readObject();
  return reader.readObject();
}

function readBackquoted(reader: Reader): Value {
  const isNested = inBackquote.has(reader);
  inBackquote.add(reader);
  const template = reader.readObject();
  if (!isNested) inBackquote.delete(reader);
  return list(sym('backquote'), template);
}

function readComma(reader: Reader): Value {
  if (!inBackquote.has(reader) && !inOldBackquote.has(reader)) return sym(`,${reader.takeWhile(TOKEN)}`);
  return list(sym(`,${reader.takeWhile(/[@.]/, 1)}`), reader.readObject());
}

export function read(reader: Reader): Value | undefined {
  if (reader.accept('?')) return charOf(readCode(reader));
  if (reader.accept('"')) return readString(reader);
  if (reader.accept('`')) return readBackquoted(reader);
  if (reader.accept(',')) return readComma(reader);
  const start = reader.offset;
  const found = reader.accept('(') ? readOldStyle(reader) : reader.accept('#') ? readDispatch(reader) : undefined;
  if (found === undefined) reader.offset = start;
  return found;
}
