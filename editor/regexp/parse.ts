/** Parses Emacs's regexp syntax. */
import { charToText, textToChars } from '../chars';
import { Syntax, syntaxNamed } from '../syntax-table';
import { markPossessive } from './possessive';

export const CLASS_NAMES = [
  'alpha',
  'alnum',
  'digit',
  'xdigit',
  'upper',
  'lower',
  'space',
  'word',
  'punct',
  'blank',
  'cntrl',
  'graph',
  'print',
  'ascii',
  'nonascii',
  'unibyte',
  'multibyte',
] as const;
export type ClassName = (typeof CLASS_NAMES)[number];

export type Assertion =
  | 'lineStart'
  | 'lineEnd'
  | 'textStart'
  | 'textEnd'
  | 'point'
  | 'wordEdge'
  | 'notWordEdge'
  | 'wordStart'
  | 'wordEnd'
  | 'symbolStart'
  | 'symbolEnd';

/** A pattern that matches exactly one character. */
export type OneChar =
  | { kind: 'char'; char: number }
  | { kind: 'set'; negated: boolean; ranges: [number, number][]; classes: ClassName[] }
  | { kind: 'syntax'; negated: boolean; syntax: number }
  | { kind: 'category'; negated: boolean; category: number };

export type Repeat = {
  kind: 'repeat';
  body: Pattern;
  min: number;
  max: number;
  greedy: boolean;
  isInterval: boolean;
  /** Set if it never gives characters back, to where that can make a difference. */
  possessive?: 'always' | 'between-scripts';
};

export type Pattern =
  | OneChar
  | Repeat
  | { kind: 'sequence'; items: Pattern[] }
  | { kind: 'choice'; items: Pattern[] }
  | { kind: 'group'; index: number; body: Pattern }
  | { kind: 'backReference'; index: number }
  | { kind: 'assertion'; assertion: Assertion };

export class RegexpError {
  constructor(readonly message: string) {}
}

const MAX_REPEAT = 0xffff;
const MAX_GROUP = 0xffff;
const MAX_NESTING = 1000;
export const ANY: OneChar = { kind: 'set', negated: true, ranges: [[10, 10]], classes: [] };
const ASSERTIONS: Record<string, Assertion | undefined> = {
  '`': 'textStart',
  "'": 'textEnd',
  '=': 'point',
  b: 'wordEdge',
  B: 'notWordEdge',
  '<': 'wordStart',
  '>': 'wordEnd',
};

export const isOneChar = (pattern: Pattern): pattern is OneChar =>
  pattern.kind === 'char' || pattern.kind === 'set' || pattern.kind === 'syntax' || pattern.kind === 'category';

export const childrenOf = (pattern: Pattern): Pattern[] =>
  'items' in pattern ? pattern.items : 'body' in pattern ? [pattern.body] : [];

/** Whether TEST holds for PATTERN or any part of it. */
export const contains = (pattern: Pattern, test: (part: Pattern) => boolean): boolean =>
  test(pattern) || childrenOf(pattern).some((child) => contains(child, test));

export function canBeEmpty(pattern: Pattern): boolean {
  if (isOneChar(pattern)) return false;
  if (pattern.kind === 'choice') return pattern.items.some(canBeEmpty);
  return (pattern.kind === 'repeat' && pattern.min === 0) || childrenOf(pattern).every(canBeEmpty);
}

export const literalPattern = (text: string): Pattern => ({
  kind: 'sequence',
  items: textToChars(text).map((char) => ({ kind: 'char', char })),
});

function fail(message: string): never {
  throw new RegexpError(message);
}

const sequenceOf = (items: Pattern[]): Pattern => (items.length === 1 ? items[0] : { kind: 'sequence', items });

class Parser {
  private offset = 0;
  private readonly open: number[] = [];
  groupCount = 0;

  /** SPACES is what a run of literal spaces stands for, if not for itself. */
  constructor(
    private readonly source: string,
    private readonly spaces: Pattern | undefined,
  ) {}

  parse(): Pattern {
    const pattern = this.choice();
    return this.offset < this.source.length ? fail('Unmatched ) or \\)') : pattern;
  }

  private at(text: string): boolean {
    return this.source.startsWith(text, this.offset);
  }

  private accept(text: string): boolean {
    return this.at(text) && (this.offset += text.length) > 0;
  }

  private match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.offset;
    const found = sticky.exec(this.source);
    if (found) this.offset = sticky.lastIndex;
    return found;
  }

  private nextChar(ifMissing: string): number {
    return textToChars((this.match(/[^]/uy) ?? fail(ifMissing))[0])[0];
  }

  private atBranchEnd(): boolean {
    return this.offset === this.source.length || this.at('\\|') || this.at('\\)');
  }

  private choice(): Pattern {
    const items = [this.branch()];
    while (this.accept('\\|')) items.push(this.branch());
    return items.length === 1 ? items[0] : { kind: 'choice', items };
  }

  private branch(): Pattern {
    const items: Pattern[] = [];
    // Where the operand of a postfix operator starts. Most assertions join the one before them.
    let operand = -1;
    if (this.accept('^')) items.push({ kind: 'assertion', assertion: 'lineStart' });
    while (!this.atBranchEnd()) {
      const start = this.offset;
      const bounds = this.postfix();
      if (bounds && operand >= 0) {
        items.push({ kind: 'repeat', body: sequenceOf(items.splice(operand)), ...bounds });
        continue;
      }
      this.offset = start;
      const item = this.atom();
      const isTransparent = item.kind === 'assertion' && /^\\[`'bB]$/.test(this.source.slice(start, this.offset));
      if (!isTransparent) operand = items.length;
      items.push(item);
    }
    return sequenceOf(items);
  }

  private postfix(): Omit<Repeat, 'kind' | 'body'> | undefined {
    if (this.accept('\\{')) return this.interval();
    const operators = this.match(/[*+?]+/y)?.[0];
    if (operators === undefined) return undefined;
    const counted = operators[0] + operators.slice(1).replaceAll('?', '');
    return {
      min: /[*?]/.test(counted) ? 0 : 1,
      max: /[*+]/.test(counted) ? Infinity : 1,
      greedy: counted === operators,
      isInterval: false,
    };
  }

  private interval(): Omit<Repeat, 'kind' | 'body'> {
    const [, low, comma, high] = this.match(/(\d*)(,?)(\d*)/y)!;
    const min = Number(low);
    const max = comma === '' ? min : high === '' ? Infinity : Number(high);
    if (min > MAX_REPEAT || Number(high) > MAX_REPEAT) fail('Invalid content of \\{\\}');
    if (this.offset === this.source.length) fail('Unmatched \\{');
    if (min <= max && this.source.slice(this.offset) === '\\') fail('Trailing backslash');
    return min <= max && this.accept('\\}')
      ? { min, max, greedy: true, isInterval: true }
      : fail('Invalid content of \\{\\}');
  }

  private atom(): Pattern {
    if (this.accept('.')) return ANY;
    if (this.accept('[')) return this.set();
    if (this.accept('\\')) return this.escape();
    if (this.spaces && this.match(/ +(?![*+?]|\\\{)/y)) return this.spaces;
    const char = this.nextChar('');
    return char === 36 && this.atBranchEnd() ? { kind: 'assertion', assertion: 'lineEnd' } : { kind: 'char', char };
  }

  private escape(): Pattern {
    const char = this.nextChar('Trailing backslash');
    const letter = charToText(char);
    const assertion = ASSERTIONS[letter];
    const negated = 'WSC'.includes(letter);
    const operand = (): number => this.nextChar('Premature end of regular expression');
    if (assertion) return { kind: 'assertion', assertion };
    if (letter === '(') return this.group();
    if (letter === 'w' || letter === 'W') return { kind: 'syntax', negated, syntax: Syntax.Word };
    if (letter === 's' || letter === 'S')
      return { kind: 'syntax', negated, syntax: syntaxNamed(charToText(operand())) };
    if (letter === 'c' || letter === 'C') return { kind: 'category', negated, category: operand() };
    if (letter === '_') {
      const side = operand();
      return {
        kind: 'assertion',
        assertion: side === 60 ? 'symbolStart' : side === 62 ? 'symbolEnd' : fail('Invalid regular expression'),
      };
    }
    if (letter < '1' || letter > '9') return { kind: 'char', char };
    const index = Number(letter);
    return index > this.groupCount || this.open.includes(index)
      ? fail('Invalid back reference')
      : { kind: 'backReference', index };
  }

  private group(): Pattern {
    let index = this.groupCount + 1;
    if (this.offset + 1 < this.source.length && this.accept('?')) {
      const digits = this.match(/(?:[1-9]\d*)?/y)![0];
      if (this.nextChar('Premature end of regular expression') !== 58) fail('Invalid regular expression');
      index = Number(digits);
      if (index > 0 && this.open.includes(index)) fail('Invalid regular expression');
    }
    if (index > MAX_GROUP || this.open.length === MAX_NESTING) fail('Regular expression too big');
    this.groupCount = Math.max(this.groupCount, index);
    this.open.push(index);
    const body = this.choice();
    this.open.pop();
    if (!this.accept('\\)')) fail('Unmatched ( or \\(');
    return index === 0 ? body : { kind: 'group', index, body };
  }

  private set(): Pattern {
    const set: OneChar = { kind: 'set', negated: this.accept('^'), ranges: [], classes: [] };
    do {
      const named = this.match(/\[:([^]*?):\]/y);
      if (named) {
        set.classes.push(CLASS_NAMES.find((name) => name === named[1]) ?? fail('Invalid character class name'));
        continue;
      }
      const from = this.nextChar('Unmatched [ or [^');
      const to = !this.at('-]') && this.accept('-') ? this.nextChar('Premature end of regular expression') : from;
      if (from <= to) set.ranges.push([from, to]);
    } while (!this.accept(']'));
    return set;
  }
}

/** Parse SOURCE, in which runs of spaces stand for the regexp SPACES if that is given. Throws `RegexpError`. */
export function parseRegexp(source: string, spaces?: string): Pattern {
  const pattern = new Parser(source, spaces === undefined ? undefined : parseRegexp(spaces)).parse();
  markPossessive(pattern);
  return pattern;
}

export const highestGroup = (pattern: Pattern): number =>
  childrenOf(pattern).reduce(
    (most, child) => Math.max(most, highestGroup(child)),
    pattern.kind === 'group' ? pattern.index : 0,
  );
