/** The JSON grammar, for both of Emacs's readers. They differ in how strict they are and in their errors. */
import { charToText } from '../../../editor/chars';
import { HashTable, STANDARD_TESTS } from '../../core/hash-table';
import { step } from '../../core/runtime';
import { str } from '../../core/strings';
import { Float, normalize, t, type Value } from '../../core/values';

/** What was wanted where the text went wrong. */
export type Expectation =
  | 'value'
  | 'key'
  | 'colon'
  | 'array-comma'
  | 'object-comma'
  | 'keyword'
  | 'number'
  | 'character'
  | 'escape'
  | 'null-in-key'
  | 'null-in-string';

export interface JsonReading {
  nullValue: Value;
  falseValue: Value;
  array(items: Value[]): Value;
  object(members: [key: string, value: Value][]): Value;
  fail(expected: Expectation, parser: JsonParser): never;
  /** Refuse what libjansson refuses, and take any escape or large number otherwise. */
  strict: boolean;
}

const SPACE = /[ \t\r\n]*/y;
const PLAIN = /[^"\\\0-\x1f]*/y;
const PLAIN_UNICODE = /[^"\\\0-\x1f\udc80-\udcff]*/uy;
const NUMBER = /-?(?:0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?/y;
const ESCAPES: Record<string, string | undefined> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  '"': '"',
  '\\': '\\',
  '/': '/',
};

export class JsonParser {
  offset = 0;
  /** Where the latest string or number began. */
  tokenStart = 0;

  /** MORE gives further text when TEXT runs low, or '' at the real end. */
  constructor(
    public text: string,
    private readonly reading: JsonReading,
    private readonly more: () => string = () => '',
  ) {}

  match(sticky: RegExp): RegExpExecArray | null {
    for (;;) {
      sticky.lastIndex = this.offset;
      const found = sticky.exec(this.text);
      const extra = this.offset + (found?.[0].length ?? 0) + 16 < this.text.length ? '' : this.more();
      this.text += extra;
      if (extra !== '') continue;
      this.offset += found?.[0].length ?? 0;
      return found;
    }
  }

  /** The next character after any whitespace, or '' at the end. */
  peek(): string {
    if (!(this.text.charCodeAt(this.offset) > 32)) this.match(SPACE);
    return this.text.charAt(this.offset);
  }

  private accept(char: string): boolean {
    return this.peek() === char && ++this.offset > 0;
  }

  private expect(char: string, expected: Expectation): void {
    if (!this.accept(char)) this.reading.fail(expected, this);
  }

  value(): Value {
    const { reading } = this;
    step();
    if (this.accept('"')) return str(this.string('null-in-string'), true);
    if (this.accept('[')) return reading.array(this.items(']', 'array-comma', () => this.value()));
    if (this.accept('{')) return reading.object(this.items('}', 'object-comma', () => this.member()));
    const next = this.peek();
    if (next === '-' || (next >= '0' && next <= '9')) return this.number();
    const word = this.match(/(?:true|false|null)(?![A-Za-z])/y)?.[0];
    if (word === undefined) reading.fail(/[tfn]/.test(next) ? 'keyword' : 'value', this);
    this.endWord('keyword');
    return word === 'true' ? t : word === 'null' ? reading.nullValue : reading.falseValue;
  }

  /** The library's reader wants a delimiter after a number or keyword, and moves over any space. */
  private endWord(expected: Expectation): void {
    if (this.reading.strict) return;
    if (/[^ \t\r\n,\]}]/.test(this.text.charAt(this.offset))) this.reading.fail(expected, this);
    this.peek();
  }

  private items<T>(closer: string, comma: Expectation, read: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(closer)) {
      if (items.length > 0) this.expect(',', comma);
      if (!this.reading.strict && this.accept(closer)) break;
      items.push(read());
    }
    return items;
  }

  private member(): [string, Value] {
    this.expect('"', 'key');
    const key = this.string('null-in-key');
    this.expect(':', 'colon');
    return [key, this.value()];
  }

  private number(): Value {
    this.tokenStart = this.offset;
    const [text, fraction, exponent] = this.match(NUMBER) ?? this.reading.fail('number', this);
    this.endWord('number');
    const next = this.text.charAt(this.offset);
    const isCutShort =
      (next >= '0' && next <= '9') ||
      (next === '.' ? !fraction && !exponent : (next === 'e' || next === 'E') && !exponent);
    const value =
      (fraction ?? exponent) ? new Float(Number(text)) : text.length < 16 ? Number(text) + 0 : normalize(BigInt(text));
    const isTooLarge = value instanceof Float ? !Number.isFinite(value.value) : value >= 2 ** 63 || value < -(2 ** 63);
    return (isTooLarge || isCutShort) && this.reading.strict ? this.reading.fail('number', this) : value;
  }

  private string(ifNull: Expectation): string {
    this.tokenStart = this.offset - 1;
    for (let text = ''; ; text += this.escape(ifNull)) {
      text += this.match(this.reading.strict ? PLAIN_UNICODE : PLAIN)![0];
      const next = this.text.charAt(this.offset);
      if (next !== '"' && next !== '\\') this.reading.fail('character', this);
      this.offset++;
      if (next === '"') return text;
    }
  }

  private escape(ifNull: Expectation): string {
    const { strict } = this.reading;
    const pair = this.match(/u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})/iy);
    if (pair) return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16));
    const [letter, hex] = this.match(/u([0-9a-fA-F]{4})|[^u]/uy) ?? this.reading.fail('escape', this);
    if (hex === undefined) return ESCAPES[letter] ?? (strict ? this.reading.fail('escape', this) : letter);
    if (strict && hex === '0000') this.reading.fail(ifNull, this);
    return strict && /^d[89a-f]/i.test(hex) ? this.reading.fail('escape', this) : charToText(parseInt(hex, 16));
  }
}

export function toHashTable(entries: [Value, Value][], size?: number): HashTable {
  const table = new HashTable(STANDARD_TESTS.equal, size);
  for (const [key, value] of entries) table.set(key, value);
  return table;
}
