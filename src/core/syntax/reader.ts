import { isRawByte, MAX_CHAR, MODIFIERS } from '../../../editor/chars';
import { BoolVector, LispCharTable, LispRecord } from '../arrays';
import { defvar } from '../declare';
import { error, wrongType } from '../errors';
import { callNamed } from '../eval/call';
import { HashTable } from '../hash-table';
import { car, cdr, plistGet, toArray } from '../lists';
import { intern, isNamed, rt, sym } from '../runtime';
import { LispString } from '../strings';
import { asVector, Cons, isOpaque, list, nil, Sym, t, type Value } from '../values';
import { findValue } from '../variables';
import { parseNumber, parseRadixPrefix } from './number-text';
import { END, Scanner } from './scanner';

const ENDS_SYMBOL = new Uint8Array(128).fill(1, 0, 33);
for (const char of '"\';()[]#`,') ENDS_SYMBOL[char.charCodeAt(0)] = 1;
const endsSymbol = (unit: number): boolean => (unit < 128 ? unit === END || ENDS_SYMBOL[unit] === 1 : unit === 0xa0);
const RADIXES: Record<string, number | undefined> = { x: 16, X: 16, o: 8, O: 8, b: 2, B: 2 };

/** Most of a program is these. Much reading happens before the engine has warmed up, when a regexp is far quicker. */
const PLAIN_SYMBOL = /[ \n\t]*((?:[a-z:&*<=>]|--)[-\w:&*<=>/+]*)(?=[ \n)])/y;

const readCircle = defvar('read-circle', t, 'Whether the reader accepts #N= and #N# labels.');

/** Stands for the `.` of a dotted pair. */
const DOT = new Sym('.');

export class Reader extends Scanner {
  dialect = rt.dialect;
  private isLibrary = false;
  private labels: Map<number, Value> | undefined = undefined;

  /** Read the built-in library's syntax, whatever the dialect and the user's settings. */
  forLibrary(): this {
    this.dialect = undefined;
    this.isLibrary = true;
    return this;
  }

  /** Read one complete object. */
  read(): Value {
    this.labels = undefined;
    return this.readObject();
  }

  readObject(): Value {
    const value = this.readItem();
    return value === DOT ? this.invalid('.') : value;
  }

  private readItem(): Value {
    const unit = this.skipSpace();
    if (unit === END) this.endOfFile();
    const inDialect = this.dialect?.read(this);
    if (inDialect !== undefined) return inDialect;
    if (!endsSymbol(unit) && unit !== 63) return this.readAtom();
    const char = this.text[this.offset++];
    switch (char) {
      case '(':
        return this.readList();
      case '[':
        return asVector(this.readVector());
      case '"':
        return this.readString();
      case "'":
        return list(sym('quote'), this.readObject());
      case '`':
        return list(sym('`'), this.readObject());
      case ',':
        return list(sym(this.accept('@') ? ',@' : ','), this.readObject());
      case '?':
        return this.readCharacter();
      case '#':
        return this.readDispatch();
      default:
        return this.invalid(char);
    }
  }

  readList(): Value {
    const head = new Cons(nil, nil);
    for (let last = head; ;) {
      PLAIN_SYMBOL.lastIndex = this.offset;
      const plain = PLAIN_SYMBOL.exec(this.text);
      if (plain !== null) {
        this.offset = PLAIN_SYMBOL.lastIndex;
        last = last.cdr = new Cons(intern(plain[1]), nil);
        continue;
      }
      const unit = this.skipSpace();
      if (unit === 41) {
        this.offset++;
        return head.cdr;
      }
      if (unit === 93 && this.accept(']')) this.invalid('] in a list');
      const item = unit === 40 && this.dialect === undefined ? (this.offset++, this.readList()) : this.readItem();
      if (item !== DOT) last = last.cdr = new Cons(item, nil);
      else {
        last.cdr = this.readObject();
        this.skipSpace();
        if (this.accept(')')) return head.cdr;
        this.readItem();
        this.invalid('. in wrong context');
      }
    }
  }

  private readVector(): Value[] {
    const items: Value[] = [];
    for (this.skipSpace(); !this.accept(']'); this.skipSpace()) {
      const item = this.accept(')') ? DOT : this.readItem();
      items.push(item === DOT ? this.invalid(') or . in a vector') : item);
    }
    return items;
  }

  /** The text of a symbol or number, with its backslashes. */
  private readToken(): string {
    const start = this.offset;
    for (let unit = this.peek(); !endsSymbol(unit); unit = this.peek()) {
      this.offset++;
      if (unit === 92) this.nextChar();
    }
    return this.text.slice(start, this.offset);
  }

  private readAtom(): Value {
    if (this.peek() === 46 && this.text[this.offset + 1] === '?') return (this.offset++, DOT);
    const token = this.readToken();
    if (token === '.' && this.peek() !== 41 && this.peek() !== 93) return DOT;
    return token.includes('\\') ? intern(unescape(token)) : (parseNumber(token) ?? intern(token));
  }

  protected readCharacter(): Value {
    if (this.peek() === 32 || this.peek() === 9) return this.nextChar();
    const char = this.readChar();
    const next = this.peek();
    if (!endsSymbol(next) && next !== 63 && next !== 46) this.invalid('?');
    return isRawByte(char & ~MODIFIERS) ? (char & MODIFIERS) | (char & 0xff) : char;
  }

  private readDispatch(): Value {
    const digits = this.takeWhile(/\d/);
    if (digits !== '') return this.readNumbered(Number(digits));
    if (this.peek() === END) this.invalid('#');
    const char = this.text[this.offset++];
    const radix = RADIXES[char];
    if (radix !== undefined) return this.readRadix(radix);
    switch (char) {
      case "'":
        return list(sym('function'), this.readObject());
      case ':':
        return new Sym(unescape(this.readToken()));
      case '_':
        return intern(unescape(this.readToken()));
      case '#':
        return intern('');
      case '$':
        return findValue(sym('load-file-name')) ?? nil;
      case '!':
        this.skipLine();
        return this.readItem();
      case '@':
        return this.skipCounted();
      case '(':
        return this.readPropertizedString();
      case '&':
        return this.readBoolVector();
      case '[':
        return this.invalid(
          this.readVector().length < 4 ? 'Invalid byte-code object' : 'Byte-code objects are not supported',
        );
    }
    if (char === 's' && this.accept('(')) return this.readStructure();
    if (char !== '^') this.invalid('#');
    return this.accept('[') ? this.readCharTable() : this.invalid(this.accept('^') ? '#^^' : '#^');
  }

  private skipCounted(): Value {
    const digits = this.takeWhile(/\d/);
    if (digits === '00') {
      this.takeWhile(/[^]/);
      return nil;
    }
    this.takeWhile(/[^]/, Number(digits));
    return this.readItem();
  }

  private readRadix(radix: number): Value {
    const token = this.takeWhile(/[-+]/, 1) + this.takeWhile(/[0-9a-z]/i);
    const parsed = radix >= 2 && radix <= 36 ? parseRadixPrefix(token, radix) : undefined;
    return parsed?.length === token.length ? parsed.value : this.invalid(`integer, radix ${radix}`);
  }

  private readNumbered(number: number): Value {
    if (this.accept('r') || this.accept('R')) return this.readRadix(number);
    if (!this.isLibrary && !readCircle.isSet) this.invalid('#');
    if (this.accept('#')) return this.labels?.get(number) ?? this.invalid('#');
    if (!this.accept('=')) this.invalid('#');
    const placeholder = new Cons(nil, nil);
    (this.labels ??= new Map()).set(number, placeholder);
    const value = this.readObject();
    if (value instanceof Cons) return Object.assign(placeholder, { car: value.car, cdr: value.cdr });
    this.labels.set(number, value);
    return substitute(value, placeholder, value, new Set());
  }

  private readPropertizedString(): Value {
    this.skipSpace();
    const string = this.accept(')') || this.accept(']') ? nil : this.readItem();
    if (!(string instanceof LispString)) this.invalid('#');
    const spans = toArray(this.readList());
    if (spans.length % 3 !== 0) this.invalid('Invalid string property list');
    for (let i = 0; i < spans.length; i += 3) callNamed('set-text-properties', ...spans.slice(i, i + 3), string);
    return string;
  }

  private readBoolVector(): Value {
    const length = this.accept(')') || this.accept(']') ? nil : this.readItem();
    const bytes = this.accept('"') ? this.readString() : undefined;
    if (!bytes || bytes.multibyte || typeof length !== 'number' || length < 0) this.invalid('#&...');
    if (bytes.length !== Math.ceil(length / 8) && length !== 8 * (bytes.length - 1)) this.invalid('#&...');
    return new BoolVector(new Uint8Array(length).map((_, i) => (bytes.at(i >> 3) >> (i & 7)) & 1));
  }

  private readStructure(): Value {
    const contents = this.readList();
    if (contents === nil) wrongType('wholenump', -1);
    if (!isNamed(car(contents), 'hash-table')) return new LispRecord(toArray(contents));
    const options = ['size', 'test', 'weakness', 'rehash-size', 'rehash-threshold'].flatMap((name) => {
      const value = plistGet(cdr(contents), sym(name));
      return value === nil ? [] : [sym(`:${name}`), value];
    });
    const table = callNamed('make-hash-table', ...options) as HashTable;
    const data = toArray(plistGet(cdr(contents), sym('data')));
    if (data.length % 2 !== 0) error('Hash table data is not a list of even length');
    for (let i = 0; i < data.length; i += 2) table.set(data[i], data[i + 1]);
    return table;
  }

  /** The form that `LispCharTable` prints. */
  private readCharTable(): Value {
    const [fallback, parent, subtype, extras, ...ranges] = this.readVector();
    if (!Array.isArray(extras) || ranges.length % 2 !== 0) error('Invalid size char-table');
    const table = new LispCharTable(subtype, nil, extras);
    table.fallback = fallback;
    table.parent = parent instanceof LispCharTable ? parent : undefined;
    for (let i = 0; i < ranges.length; i += 2) {
      const from = ranges[i];
      table.setRange(typeof from === 'number' && from >= 0 ? from : this.invalid('#^['), MAX_CHAR, ranges[i + 1]);
    }
    return table;
  }
}

const unescape = (token: string): string => token.replace(/\\([^])/g, '$1');

/** Replace PLACEHOLDER by VALUE throughout TREE, in place. */
function substitute(tree: Value, placeholder: Cons, value: Value, seen: Set<Value>): Value {
  if (tree === placeholder) return value;
  const visit = (part: Value): Value => substitute(part, placeholder, value, seen);
  let rest = tree;
  for (; rest instanceof Cons && !seen.has(rest); rest = rest.cdr) {
    seen.add(rest);
    rest.car = visit(rest.car);
    if (rest.cdr === placeholder) rest.cdr = value;
  }
  if (typeof rest !== 'object' || seen.has(rest)) return tree;
  seen.add(rest);
  if (rest instanceof HashTable) rest.forEach((key, item) => (rest as HashTable).set(key, visit(item)));
  else if (rest instanceof LispString) rest.properties?.runs().forEach((run) => visit(run.value));
  else
    (Array.isArray(rest) ? rest : isOpaque(rest) ? rest.parts?.() : [])?.forEach(
      (item, i, all) => (all[i] = visit(item)),
    );
  return tree;
}

/** The first object in TEXT. */
export const readText = (text: string): Value => new Reader(text).read();
