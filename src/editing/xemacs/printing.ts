/** Where XEmacs prints differently. */
import { charToText, textToChars } from '../../../editor/chars';
import { LispRecord } from '../../core/arrays';
import { error } from '../../core/errors';
import { SpecialForm } from '../../core/eval/analyse';
import { callNamed } from '../../core/eval/call';
import { HashTable } from '../../core/hash-table';
import { measure } from '../../core/lists';
import { isNamed, rt, step, sym } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { printSettings, printToText } from '../../core/syntax/printer';
import { text } from '../../core/types';
import { Cons, Float, isOpaque, nil, type Printer, Sym, type Value } from '../../core/values';
import { findValue } from '../../core/variables';
import { isKeymapObject, keymapSize } from './keymaps';
import { BitVector, charOf } from './objects';

const limitOf = (value: Value | undefined): number => (typeof value === 'number' && value >= 0 ? value : Infinity);
const isReadable = (): boolean => (findValue(sym('print-readably')) ?? nil) !== nil;

function stringText(string: LispString): string {
  const limit = limitOf(findValue(sym('print-string-length')));
  const contents = string.length > limit ? `${string.slice(0, limit).text} ...` : string.text;
  const latin = textToChars(contents).map((char) => charToText(charOf(char).code));
  const escaped = latin.join('').replace(/["\\]/g, '\\$&');
  return `"${printSettings.newlines.isSet ? escaped.replaceAll('\n', '\\n') : escaped}"`;
}

function floatText(value: number): string {
  const { text: digits } = callNamed('format', str('%.16g'), new Float(value)) as LispString;
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}

/** What goes between #< and >, for an object that cannot be read back. */
function descriptionOf(value: Value, escape: boolean): string | undefined {
  if (value instanceof SpecialForm) return `special-form ${value.name}`;
  if (isKeymapObject(value)) {
    const name = callNamed('keymap-name', value);
    return `keymap ${name === nil ? '' : `${printToText(name)} `}size ${keymapSize(value)}`;
  }
  if (value instanceof LispRecord) {
    const describe = value.slots[0] instanceof Sym && value.slots[0].get(sym('xemacs--describe'));
    return describe === nil ? undefined : text.convert(callNamed('funcall', describe, value, escape));
  }
  return undefined;
}

/** VALUE's printed form, if XEmacs has its own. */
function textOf(value: Value, escape: boolean): string | undefined {
  if (value instanceof LispString) return escape ? stringText(value) : undefined;
  if (value instanceof Float)
    return Number.isFinite(value.value) && !printSettings.floatFormat.isSet ? floatText(value.value) : undefined;
  if (value instanceof Sym) return value.name === '' && value.home === rt.obarray ? '' : undefined;
  if (value instanceof BitVector) {
    const limit = limitOf(printSettings.length.value);
    return value.bits.length > limit ? `#*${value.bits.slice(0, limit).join('')}...` : undefined;
  }
  if (value instanceof LispRecord && isNamed(value.slots[0], 'range-table'))
    return `#s(range-table data ${printToText(callNamed('xemacs--range-data', value), escape)})`;
  const name = isOpaque(value) && value.typeName === 'buffer' && callNamed('buffer-name', value);
  if (name instanceof LispString && !escape) return name.text;
  const description = name instanceof LispString ? `buffer "${name.text}"` : descriptionOf(value, escape);
  if (description !== undefined && isReadable()) error(`printing unreadable object #<${description}>`);
  return description && `#<${description}>`;
}

/** A cycle is noticed when the tail meets one that moves half as fast. */
function printList(list: Cons, printer: Printer): void {
  const limit = limitOf(printSettings.length.value);
  let tail: Value = list;
  printer.write('(');
  for (let count = 0, slow = list; tail instanceof Cons; tail = tail.cdr, count++) {
    if (count > 0) printer.write(' ');
    if (count > 0 && tail === slow) return printer.write('... <circular list>)');
    if (count > limit) return printer.write('...)');
    if (count % 2 === 1) slow = slow.cdr as Cons;
    printer.print(tail.car);
  }
  if (tail !== nil) {
    printer.write(' . ');
    printer.print(tail);
  }
  printer.write(')');
}

const depths = new WeakMap<Printer, number>();

function printAbridged(value: Cons | Value[], printer: Printer): void {
  const depth = depths.get(printer) ?? 0;
  if (depth >= limitOf(printSettings.level.value)) return printer.write('...');
  if (depth >= 200) error('Apparently circular structure being printed');
  step();
  depths.set(printer, depth + 1);
  if (value instanceof Cons) printList(value, printer);
  else {
    printer.write('[');
    printer.printAll(value);
    printer.write(']');
  }
  depths.set(printer, depth);
}

function printTable(table: HashTable, printer: Printer): void {
  const [entries, readably] = [table.parts(), isReadable()];
  const test = table.test.name === 'eql' ? '' : ` test ${table.test.name}`;
  const size = !readably ? ` size ${table.count}` : table.count > 0 ? ` size ${table.count}` : '';
  const weakness = table.weakness === nil ? '' : ` weakness ${printToText(table.weakness)}`;
  const shown = readably ? entries : entries.slice(0, 8);
  printer.write(`${readably ? '#s(' : '#<'}hash-table${test}${size}${weakness}`);
  shown.forEach((item, i) => (printer.write(i === 0 ? ' data (' : ' '), printer.print(item)));
  if (shown.length > 0) printer.write(shown.length < entries.length ? ' ...)' : ')');
  printer.write(readably ? ')' : '>');
}

const isAbridged = (value: Cons | Value[]): boolean =>
  printSettings.length.isSet || printSettings.level.isSet || measure(value).tail instanceof Cons;

export function print(value: Value, printer: Printer): boolean {
  const own = textOf(value, printer.escape);
  if (own !== undefined) printer.write(own);
  else if (value instanceof HashTable) printTable(value, printer);
  else if ((value instanceof Cons || Array.isArray(value)) && isAbridged(value)) printAbridged(value, printer);
  else return false;
  return true;
}
