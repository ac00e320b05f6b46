import { charAtOffset, charToText, isRawByte, MAX_UNICODE } from '../../../editor/chars';
import { BOOLEAN, defvar } from '../declare';
import { error } from '../errors';
import { callNamed } from '../eval/call';
import { HashTable, STANDARD_TESTS } from '../hash-table';
import { plistGet } from '../lists';
import { isNamed, rt, step, sym } from '../runtime';
import { LispString, reversedPlist } from '../strings';
import { Cons, Float, isOpaque, list, nil, type Printer, Sym, t, type Value } from '../values';
import { floatToText, parseNumber } from './number-text';

export const printSettings = {
  length: defvar('print-length', nil, 'The most elements of a list or vector to print, or nil for all.'),
  level: defvar('print-level', nil, 'The deepest nesting of lists to print, or nil for any.'),
  circle: defvar('print-circle', nil, 'Whether to print shared structure with #N= and #N# labels.'),
  continuous: defvar('print-continuous-numbering', nil, 'Whether labels carry over from one printing to the next.'),
  numbers: defvar('print-number-table', nil, 'The labels that `print-continuous-numbering` carries over.'),
  gensym: defvar('print-gensym', nil, 'Whether to print uninterned symbols with a #: prefix.'),
  quoted: defvar('print-quoted', t, 'Whether to print quoting forms in their short syntax.', BOOLEAN),
  newlines: defvar('print-escape-newlines', nil, 'Whether to escape newlines and form feeds in strings.', BOOLEAN),
  controls: defvar('print-escape-control-characters', nil, 'Whether to escape control characters in strings.', BOOLEAN),
  multibyte: defvar('print-escape-multibyte', nil, 'Whether to escape non-ASCII characters in strings.', BOOLEAN),
  characters: defvar(
    'print-integers-as-characters',
    nil,
    'Whether to print integers in character syntax where that is clear.',
    BOOLEAN,
  ),
  floatFormat: defvar('float-output-format', nil, 'A `format` specification for printing floats, or nil.'),
};
defvar('print-escape-nonascii', nil, 'Whether to escape the high bytes of unibyte strings. They always are.', BOOLEAN);

const MAX_DEPTH = 200;
const PREFIXES = new Map([
  ['quote', "'"],
  ['function', "#'"],
  ['`', '`'],
  [',', ','],
  [',@', ',@'],
]);
const limitOf = (value: Value): number => (typeof value === 'number' && value >= 0 ? value : Infinity);
const octal = (code: number, width: number): string => `\\${code.toString(8).padStart(width, '0')}`;

const RAW_BYTES = /[\udc80-\udcff]/gu;
const byteOf = (text: string): number => text.charCodeAt(0) & 0xff;

function floatText(float: Float): string {
  const format = printSettings.floatFormat.value;
  const usable = format instanceof LispString && /^%(\.\d*)?[efg]$/.test(format.text) && Number.isFinite(float.value);
  if (!usable) return floatToText(float.value);
  const { text } = callNamed('format', format, float) as LispString;
  return /[.e]/.test(text) || format.text === '%.0f' ? text : `${text}.0`;
}

const NAMED_CHARACTERS = new Map([
  [9, 't'],
  [10, 'n'],
  [13, 'r'],
  [32, 's'],
]);

function characterText(code: number): string {
  if (NAMED_CHARACTERS.has(code)) return `?\\${NAMED_CHARACTERS.get(code)}`;
  const char = code >= 0 && code <= MAX_UNICODE ? String.fromCodePoint(code) : '';
  return /[\p{L}\p{N}\p{P}\p{S}]/u.test(char) ? `?${char.replace(/[;"'\\(){}[\]]/, '\\$&')}` : String(code);
}

function escapeSymbol(name: string): string {
  const escaped = name.replace(/[\0- \u00a0"\\';#(),`[\].?]/g, '\\$&');
  return parseNumber(name) !== undefined && !escaped.startsWith('\\') ? `\\${escaped}` : escaped;
}

function escapeString(text: string): string {
  return text.replace(/["\\]|[^ -~]/gu, (found, offset: number) => {
    const char = charAtOffset(found, 0);
    if (found === '"' || found === '\\') return `\\${found}`;
    if (isRawByte(char)) return octal(char & 0xff, 3);
    if ((char === 10 || char === 12) && printSettings.newlines.isSet) return char === 10 ? '\\n' : '\\f';
    const next = text.charAt(offset + found.length);
    if (char < 128) return printSettings.controls.isSet ? octal(char, /[0-7]/.test(next) ? 3 : 1) : found;
    if (!printSettings.multibyte.isSet) return found;
    return `\\x${char.toString(16).padStart(4, '0')}${/[0-9a-f]/i.test(next) ? '\\ ' : ''}`;
  });
}

const printCharsets = defvar(
  'print-charset-text-property',
  () => sym('default'),
  'Whether `charset` properties print: t, nil, or `default` for when one changes what the text means.',
);

function hidesCharsets(string: LispString): boolean {
  const setting = printCharsets.value;
  const marked = string.properties?.runs().filter(({ value }) => plistGet(value, sym('charset')) !== nil) ?? [];
  if (marked.length === 0 || setting === t) return false;
  const isImplied = ({ from, to, value }: (typeof marked)[number]): boolean =>
    isNamed(plistGet(value, sym('charset')), 'unicode') || !/[^\0-\x7f]/.test(string.slice(from, to).text);
  return setting === nil || marked.every(isImplied);
}

function withoutCharsets(string: LispString): LispString {
  const copy = string.slice(0, string.length);
  callNamed('remove-list-of-text-properties', 0, copy.length, list(sym('charset')), copy);
  return copy;
}

function propertyRuns(string: LispString): Value[] {
  const { properties } = hidesCharsets(string) ? withoutCharsets(string) : string;
  if (properties === undefined) return [];
  // Emacs prints a copy of the string, in which the lists are reversed.
  const shown = (plist: Value): Value => reversedPlist(printCharsets.value === t ? reversedPlist(plist) : plist);
  return properties.runs().flatMap(({ from, to, value }): Value[] => (value === nil ? [] : [from, to, shown(value)]));
}

const EMPTY_STRINGS = [new LispString('', false), new LispString('', true)];

/** Empty strings of one kind are the same object. */
const identityOf = (value: Value): Value =>
  value instanceof LispString && value.text === '' ? EMPTY_STRINGS[Number(value.multibyte)] : value;

/** The objects that occur more than once in ROOT, numbered in the order in which they are met again. */
function findShared(root: Value, shared = new Map<Value, number>()): Map<Value, number> {
  const seen = new Set<Value>(shared.keys());
  const stack = [root];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    const value = identityOf(next);
    if (typeof value !== 'object' || value instanceof Float) continue;
    if (value instanceof Sym && (value.home === rt.obarray || !printSettings.gensym.isSet)) continue;
    if (isOpaque(value) && !value.parts) continue;
    if (seen.has(value) || (value instanceof Sym && printSettings.continuous.isSet)) {
      if (!shared.has(value)) shared.set(value, shared.size + 1);
      continue;
    }
    seen.add(value);
    if (value instanceof Cons) stack.push(value.cdr, value.car);
    else if (!(value instanceof Sym)) {
      const parts = value instanceof LispString ? propertyRuns(value) : Array.isArray(value) ? value : value.parts!();
      for (let i = parts.length - 1; i >= 0; i--) stack.push(parts[i]);
    }
  }
  return shared;
}

class TextPrinter implements Printer {
  text = '';
  private readonly enclosing: Value[] = [];
  private backquotes = 0;
  private readonly maxLength = limitOf(printSettings.length.value);
  private readonly maxLevel = limitOf(printSettings.level.value);

  /** LABELS is for `print-circle`. A number there is negated once its object has been printed. */
  constructor(
    readonly escape: boolean,
    private readonly labels: Map<Value, number> | undefined,
    private readonly keepsBytes: boolean,
  ) {}

  write(text: string): void {
    this.text += text;
  }

  print(value: Value): void {
    if (typeof value === 'number' && this.escape && printSettings.characters.isSet)
      return this.write(characterText(value));
    if (typeof value !== 'object') return this.write(value === nil ? 'nil' : value === t ? 't' : String(value));
    if (rt.dialect?.print(value, this)) return;
    if (value instanceof Float) return this.write(floatText(value));
    // A plain string near the top uses up a number, but is printed without it.
    const isBare = value instanceof LispString && !value.properties && this.enclosing.length < 2;
    const label = isBare ? undefined : this.labels?.get(identityOf(value));
    if (label !== undefined) {
      if (label < 0) return this.write(`#${-label}#`);
      this.write(`#${label}=`);
      this.labels!.set(identityOf(value), -label);
    }
    if (value instanceof Sym) return this.printSymbol(value);
    if (this.labels === undefined) {
      if (this.enclosing.length >= MAX_DEPTH) error('Apparently circular structure being printed');
      if (this.enclosing.includes(value)) return this.write(`#${this.enclosing.indexOf(value)}`);
    }
    step();
    this.enclosing.push(value);
    if (value instanceof Cons) this.printList(value);
    else if (value instanceof LispString) this.printString(value);
    else if (!Array.isArray(value)) value.print(this);
    else {
      this.write('[');
      this.printAll(value);
      this.write(']');
    }
    this.enclosing.pop();
  }

  printAll(values: readonly Value[], group = 1, limit = this.maxLength * group): void {
    for (let i = 0; i < values.length; i++) {
      if (i >= limit) return this.write(' ...');
      if (i > 0) this.write(' ');
      this.print(values[i]);
    }
  }

  private printSymbol({ name, home }: Sym): void {
    const marked = home !== rt.obarray && printSettings.gensym.isSet;
    if (marked) this.write('#:');
    if (name === '') this.write(marked ? '' : '##');
    else {
      const text = name.replace(RAW_BYTES, (byte) => charToText(byteOf(byte)));
      this.write(this.escape ? escapeSymbol(text) : text);
    }
  }

  private printString(string: LispString): void {
    if (!this.escape)
      return this.write(
        this.keepsBytes ? string.text : string.text.replace(RAW_BYTES, (byte) => octal(byteOf(byte), 3)),
      );
    const runs = propertyRuns(string);
    const literal = `"${escapeString(string.text)}"`;
    if (runs.length === 0) return this.write(literal);
    this.write(`#(${literal} `);
    this.printAll(runs, 1, Infinity);
    this.write(')');
  }

  private printShorthand({ car: head, cdr: rest }: Cons): boolean {
    const prefix = head instanceof Sym && isNamed(head, head.name) ? PREFIXES.get(head.name) : undefined;
    if (prefix === undefined || !(rest instanceof Cons) || rest.cdr !== nil || !printSettings.quoted.isSet)
      return false;
    const nesting = prefix === '`' ? 1 : prefix.startsWith(',') ? -1 : 0;
    if (this.backquotes + nesting < 0) return false;
    this.write(prefix);
    this.backquotes += nesting;
    this.print(rest.car);
    this.backquotes -= nesting;
    return true;
  }

  private printList(list: Cons): void {
    if (this.enclosing.length > this.maxLevel) return this.write('...');
    if (this.printShorthand(list)) return;
    this.write('(');
    let rest: Value = list;
    for (let count = 0, anchor = rest as Value, limit = 2; rest instanceof Cons;) {
      if (count > 0 && this.labels?.has(rest)) break;
      if (count > 0) this.write(' ');
      if (count >= this.maxLength) return this.write('...)');
      this.print(rest.car);
      rest = rest.cdr;
      if (++count === limit) [anchor, limit] = [rest, 2 * limit + 2];
      else if (rest === anchor && this.labels === undefined) return this.write(` . #${count >> 1})`);
    }
    if (rest !== nil) {
      this.write(' . ');
      this.print(rest);
    }
    this.write(')');
  }
}

function numberTable(): HashTable {
  const { numbers } = printSettings;
  return numbers.value instanceof HashTable ? numbers.value : (numbers.value = new HashTable(STANDARD_TESTS.eq));
}

/** VALUE as `prin1` prints it, or as `princ` does if ESCAPE is false. KEEPS_BYTES is for where raw bytes can go. */
export function printToText(value: Value, escape = true, keepsBytes = false): string {
  if (typeof value === 'number' && !escape) return String(value);
  const carried = printSettings.circle.isSet && printSettings.continuous.isSet ? numberTable() : undefined;
  const earlier = carried && new Map<Value, number>();
  carried?.forEach((object, label) => typeof label === 'number' && earlier!.set(object, label));
  const labels = printSettings.circle.isSet ? findShared(value, earlier) : undefined;
  const printer = new TextPrinter(escape, labels, keepsBytes);
  printer.print(value);
  if (carried) labels!.forEach((label, object) => carried.set(object, label));
  return printer.text;
}
