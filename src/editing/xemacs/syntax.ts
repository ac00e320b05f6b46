/** Where XEmacs reads and prints differently. */
import { charToText, isRawByte, textToChars } from '../../../editor/chars';
import { LispRecord } from '../../core/arrays';
import { SpecialForm } from '../../core/eval/analyse';
import { callNamed } from '../../core/eval/call';
import { rt, sym } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { printSettings } from '../../core/syntax/printer';
import type { Reader } from '../../core/syntax/reader';
import { text } from '../../core/types';
import { Cons, Float, isOpaque, list, nil, type Printer, Sym, type Value } from '../../core/values';
import { isKeymapObject, keymapSize } from './keymaps';
import { BitVector, charOf } from './objects';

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
  const sign = reader.takeWhile(/[-+]/, 1);
  if (sign === '') return undefined;
  const holds = callNamed('xemacs:featurep', reader.readObject()) !== nil;
  if (holds !== (sign === '+')) reader.readObject();
  return reader.readObject();
}

export function read(reader: Reader): Value | undefined {
  if (reader.accept('?')) return charOf(readCode(reader));
  if (reader.accept('"')) return readString(reader);
  if (reader.accept('`')) return list(sym('backquote'), reader.readObject());
  const start = reader.offset;
  const found = reader.accept('(') ? readOldStyle(reader) : reader.accept('#') ? readDispatch(reader) : undefined;
  if (found === undefined) reader.offset = start;
  return found;
}

function stringText({ text: contents }: LispString): string {
  const latin = textToChars(contents).map((char) => charToText(charOf(char).code));
  const escaped = latin.join('').replace(/["\\]/g, '\\$&');
  return `"${printSettings.newlines.isSet ? escaped.replaceAll('\n', '\\n') : escaped}"`;
}

function floatText(value: number): string {
  const { text: digits } = callNamed('format', str('%.16g'), new Float(value)) as LispString;
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}

/** VALUE's printed form, if XEmacs has its own. */
function textOf(value: Value, escape: boolean): string | undefined {
  if (value instanceof LispString) return escape ? stringText(value) : undefined;
  if (value instanceof Float)
    return Number.isFinite(value.value) && !printSettings.floatFormat.isSet ? floatText(value.value) : undefined;
  if (value instanceof Sym) return value.name === '' && value.home === rt.obarray ? '' : undefined;
  if (value instanceof SpecialForm) return `#<special-form ${value.name}>`;
  if (isKeymapObject(value)) return `#<keymap size ${keymapSize(value)}>`;
  if (value instanceof LispRecord) {
    const describe = value.slots[0] instanceof Sym && value.slots[0].get(sym('xemacs--describe'));
    return describe === nil ? undefined : `#<${text.convert(callNamed('funcall', describe, value))}>`;
  }
  const name = isOpaque(value) && value.typeName === 'buffer' && callNamed('buffer-name', value);
  return name instanceof LispString ? (escape ? `#<buffer "${name.text}">` : name.text) : undefined;
}

export function print(value: Value, printer: Printer): boolean {
  const own = textOf(value, printer.escape);
  if (own !== undefined) printer.write(own);
  return own !== undefined;
}
