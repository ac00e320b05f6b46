/**
 * Translates a pattern into a JavaScript `RegExp`, when that provably means the same.
 *
 * The two differ on back-references, on loops that can match nothing, and on groups inside loops, so those are
 * refused. Case folding and classes are spelled out. Group positions are sums of fixed widths and of the lengths of
 * captures, which is faster than asking the engine for indices. Each capture costs a string, so there are few.
 */
import {
  countChars,
  indexToOffset,
  isHighSurrogate,
  NEWLINE,
  NO_WIDE,
  offsetToIndex,
  unitAt,
  type WideIndex,
} from '../chars';
import { Syntax } from '../syntax-table';
import { oneCharSource, oneCharTest, syntaxSource } from './char-sets';
import type { Captures, Tables } from './context';
import {
  type Assertion,
  canBeEmpty,
  childrenOf,
  contains,
  highestGroup,
  isOneChar,
  type Pattern,
  type Repeat,
} from './parse';

/** A distance from the start of the match: FIXED characters and those of CAPTURES, less any whose number is negated. */
interface Offset {
  readonly fixed: number;
  readonly captures: readonly number[];
}

/** Group INDEX is JavaScript's CAPTURE. If that is 0, it has WIDTH characters, or for -1 the rest of the match. */
interface NativeGroup {
  readonly index: number;
  readonly start: Offset;
  readonly capture: number;
  readonly width: number;
}

/** What is known of where a part of the pattern lies. */
const enum Place {
  /** It may take no part in a match. */
  Optional,
  Certain,
  /** It is certain, and ends where the match does. */
  Last,
}

const after = ({ fixed, captures }: Offset, width: number, ...more: number[]): Offset => ({
  fixed: fixed + width,
  captures: [...captures, ...more],
});

/** How many characters PATTERN always matches, or NaN. */
function widthOf(pattern: Pattern): number {
  if (isOneChar(pattern)) return 1;
  const widths = childrenOf(pattern).map(widthOf);
  if (pattern.kind === 'choice') return widths.every((width) => width === widths[0]) ? widths[0] : NaN;
  if (pattern.kind === 'repeat') return pattern.min === pattern.max ? pattern.min * widths[0] : NaN;
  return widths.reduce((a, b) => a + b, 0);
}

const hasGroup = (pattern: Pattern): boolean => contains(pattern, ({ kind }) => kind === 'group');

export const hasAssertion = (pattern: Pattern, ...assertions: Assertion[]): boolean =>
  contains(pattern, (part) => part.kind === 'assertion' && assertions.includes(part.assertion));

function groupNumbers(pattern: Pattern): number[] {
  return [...(pattern.kind === 'group' ? [pattern.index] : []), ...childrenOf(pattern).flatMap(groupNumbers)];
}

export function isTranslatable(pattern: Pattern): boolean {
  const numbers = groupNumbers(pattern);
  const differs = (part: Pattern): boolean =>
    part.kind === 'backReference' ||
    (part.kind === 'repeat' &&
      !(part.min === 0 && part.max === 1) &&
      (canBeEmpty(part.body) || hasGroup(part.body.kind === 'group' ? part.body.body : part.body)));
  return new Set(numbers).size === numbers.length && !hasAssertion(pattern, 'point') && !contains(pattern, differs);
}

/** A bound on the ways to try at one position in a text of LENGTH characters. */
export function choiceCount(pattern: Pattern, length: number): number {
  const counts = childrenOf(pattern).map((child) => choiceCount(child, length));
  if (pattern.kind === 'choice') return counts.reduce((a, b) => a + b);
  if (pattern.kind !== 'repeat') return counts.reduce((a, b) => a * b, 1);
  const rounds = Math.min(pattern.max, length);
  return (1 + Math.max(0, rounds - pattern.min)) * counts[0] ** rounds;
}

export const matchesNewline = (pattern: Pattern, tables: Tables): boolean =>
  contains(pattern, (part) => isOneChar(part) && oneCharTest(part, false, tables)(NEWLINE));

const NO_CAPTURES: string[] = [];
const lengthOf = (text: string, hasWide: boolean): number => (hasWide ? countChars(text) : text.length);

export class NativeRegexp {
  private readonly regexp: RegExp;
  private readonly groups: NativeGroup[] = [];
  private captureCount = 0;
  /** The width of every match, if a match needs no array to say where it is. Otherwise -1. */
  private readonly width: number;
  /** The captures of a match in which no group takes part. */
  private readonly blank: Captures;

  /**
   * A PARTIAL regexp is for text that goes on beyond the string. Every test in it also succeeds at the string's end,
   * so a match that stops short of the end did not depend on what follows. Only such a match has its groups right.
   */
  constructor(
    pattern: Pattern,
    private readonly fold: boolean,
    private readonly tables: Tables,
    private readonly partial: boolean,
  ) {
    this.regexp = new RegExp(this.whole(pattern), 'gu');
    const width = widthOf(pattern);
    this.width = partial || this.captureCount > 0 || Number.isNaN(width) ? -1 : width | 0;
    this.blank = Array.from({ length: 2 * highestGroup(pattern) + 2 }, () => -1);
  }

  /** The first match in TEXT, which starts at position BASE, from position START on. False if it is not to be trusted. */
  search(text: string, wide: WideIndex, base: number, start: number): Captures | undefined | false {
    const { regexp, width } = this;
    regexp.lastIndex = indexToOffset(wide, start - base);
    if (width >= 0 && wide === NO_WIDE) {
      if (!regexp.test(text)) return undefined;
      return this.captures(base + regexp.lastIndex - width, base + regexp.lastIndex, NO_CAPTURES, false);
    }
    const match = regexp.exec(text);
    if (match === null) return undefined;
    const { index } = match;
    // The engine can try an assertion between the halves of a two-unit character.
    if (wide !== NO_WIDE && isHighSurrogate(unitAt(text, index - 1))) return false;
    const end = base + offsetToIndex(wide, regexp.lastIndex);
    return this.captures(base + offsetToIndex(wide, index), end, match, wide !== NO_WIDE);
  }

  private captures(from: number, to: number, match: readonly string[], hasWide: boolean): Captures {
    const { groups } = this;
    if (groups.length === 0) return [from, to];
    const captures = this.blank.slice();
    captures[0] = from;
    captures[1] = to;
    for (let i = 0; i < groups.length; i++) {
      const { index, start, capture, width } = groups[i];
      if (capture > 0 && match[capture] === undefined) continue;
      let at = from + start.fixed;
      for (let k = 0; k < start.captures.length; k++) {
        const term = start.captures[k];
        at += term > 0 ? lengthOf(match[term], hasWide) : -lengthOf(match[-term], hasWide);
      }
      captures[2 * index] = at;
      captures[2 * index + 1] = capture > 0 ? at + lengthOf(match[capture], hasWide) : width < 0 ? to : at + width;
    }
    return captures;
  }

  private orEnd(source: string): string {
    return this.partial ? `(?:${source}|$)` : source;
  }

  /** The engine skips quickly to characters but not to assertions, so a leading one is checked after them. */
  private whole(pattern: Pattern): string {
    const start: Offset = { fixed: 0, captures: [] };
    const [first, ...items] = pattern.kind === 'sequence' && !this.partial ? pattern.items : [];
    let count = 0;
    while (count < items.length && isOneChar(items[count])) count++;
    if (count === 0 || first.kind !== 'assertion' || first.assertion === 'textStart')
      return this.source(pattern, start, Place.Last);
    const leading = this.sequence(items.slice(0, count), start, Place.Certain);
    const check = `(?<=${this.assertion(first.assertion)}[^]{${count}})`;
    return leading + check + this.sequence(items.slice(count), after(start, count), Place.Last);
  }

  private source(pattern: Pattern, start: Offset, place: Place): string {
    switch (pattern.kind) {
      case 'sequence':
        return this.sequence(pattern.items, start, place);
      case 'choice':
        return `(?:${pattern.items.map((item) => this.source(item, start, Place.Optional)).join('|')})`;
      case 'group': {
        const known = place === Place.Last ? -1 : place === Place.Certain ? widthOf(pattern) : NaN;
        const capture = Number.isNaN(known) ? ++this.captureCount : 0;
        this.groups.push({ index: pattern.index, start, capture, width: known | 0 });
        return `(${capture > 0 ? '' : '?:'}${this.source(pattern.body, start, place)})`;
      }
      case 'repeat':
        return this.repeat(pattern, start);
      case 'assertion':
        return this.orEnd(this.assertion(pattern.assertion));
      case 'backReference':
        throw new TypeError('A back-reference has no native form');
      default:
        return this.orEnd(oneCharSource(pattern, this.fold, this.tables));
    }
  }

  private sequence(items: Pattern[], start: Offset, place: Place): string {
    const lastGroup = items.findLastIndex(hasGroup);
    let offset = start;
    let source = '';
    items.forEach((item, i) => {
      const width = i < lastGroup ? widthOf(item) : 0;
      const isMeasured = Number.isNaN(width);
      // A group of unknown width is a capture already.
      const needsCapture = isMeasured && item.kind !== 'group';
      const capture = needsCapture ? ++this.captureCount : this.captureCount + 1;
      const part = this.source(item, offset, place === Place.Last && i < items.length - 1 ? Place.Certain : place);
      source += needsCapture ? `(${part})` : part;
      if (i < lastGroup) offset = isMeasured ? after(offset, 0, capture) : after(offset, width | 0);
    });
    return source;
  }

  private repeat({ body, min, max, greedy, possessive }: Repeat, start: Offset): string {
    const round = (offset: Offset): string => this.source(body, offset, Place.Optional);
    if (min === 0 && max === 1) return greedy ? `(?:${round(start)}|)` : `(?:|${round(start)})`;
    const quantifier = `{${min},${max === Infinity ? '' : max}}${greedy ? '' : '?'}`;
    if (isOneChar(body) && possessive === 'always') {
      const member = oneCharSource(body, this.fold, this.tables);
      return this.orEnd(`${member}${quantifier}(?!${member})`);
    }
    if (isOneChar(body) && min === 0) return oneCharSource(body, this.fold, this.tables) + quantifier;
    if (isOneChar(body) && min === 1) return this.orEnd(oneCharSource(body, this.fold, this.tables) + quantifier);
    if (body.kind !== 'group') return `(?:${round(start)})${quantifier}`;
    // The group's last round ends where the loop does.
    const whole = ++this.captureCount;
    return `(${round(after(start, 0, whole, -(whole + 1)))}${quantifier})`;
  }

  private assertion(assertion: Assertion): string {
    if (assertion === 'lineStart') return '(?<![^\\n])';
    if (assertion === 'lineEnd') return '(?![^\\n])';
    if (assertion === 'textStart') return '^';
    if (assertion === 'textEnd') return '$';
    const isSymbolic = assertion === 'symbolStart' || assertion === 'symbolEnd';
    const member = `[${syntaxSource(Syntax.Word, this.tables)}${isSymbolic ? syntaxSource(Syntax.Symbol, this.tables) : ''}]`;
    const start = `(?<!${member})(?=${member})`;
    const end = `(?<=${member})(?!${member})`;
    if (assertion === 'wordEdge') return `(?:^|$|${start}|${end})`;
    if (assertion === 'notWordEdge') return `(?!^|$|${start}|${end})`;
    return assertion.endsWith('Start') ? start : end;
  }
}
