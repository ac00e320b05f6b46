/**
 * Translates a pattern into a JavaScript `RegExp`, when that provably means the same.
 *
 * The two differ on back-references, on loops that can match nothing, and on groups inside loops, so those are
 * refused. Case folding and classes are spelled out. Group positions are sums of the lengths of helper captures,
 * which is faster than asking the engine for indices.
 */
import { NEWLINE } from '../chars';
import { Syntax } from '../syntax-table';
import { oneCharSource, oneCharTest, syntaxSource } from './char-sets';
import type { Tables } from './context';
import { type Assertion, canBeEmpty, childrenOf, contains, isOneChar, type Pattern, type Repeat } from './parse';

/** Group INDEX is JavaScript's CAPTURE. It starts after the captures in OFFSET, less those whose number is negated. */
export interface NativeGroup {
  index: number;
  capture: number;
  offset: number[];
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

export class NativeRegexp {
  readonly regexp: RegExp;
  readonly groups: NativeGroup[] = [];
  private captureCount = 0;

  /**
   * A PARTIAL regexp is for text that goes on beyond the string. Every test in it also succeeds at the string's end,
   * so a match that stops short of the end did not depend on what follows.
   */
  constructor(
    pattern: Pattern,
    private readonly fold: boolean,
    private readonly tables: Tables,
    private readonly partial: boolean,
  ) {
    this.regexp = new RegExp(this.source(pattern, []), 'gu');
  }

  private orEnd(source: string): string {
    return this.partial ? `(?:${source}|$)` : source;
  }

  /** OFFSET gives where PATTERN starts. */
  private source(pattern: Pattern, offset: number[]): string {
    switch (pattern.kind) {
      case 'sequence':
        return this.sequence(pattern.items, offset);
      case 'choice':
        return `(?:${pattern.items.map((item) => this.source(item, offset)).join('|')})`;
      case 'group':
        this.groups.push({ index: pattern.index, capture: ++this.captureCount, offset });
        return `(${this.source(pattern.body, offset)})`;
      case 'repeat':
        return this.repeat(pattern, offset);
      case 'assertion':
        return this.orEnd(this.assertion(pattern.assertion));
      case 'backReference':
        throw new TypeError('A back-reference has no native form');
      default:
        return this.orEnd(oneCharSource(pattern, this.fold, this.tables));
    }
  }

  private sequence(items: Pattern[], start: number[]): string {
    const lastGroup = items.findLastIndex(hasGroup);
    let offset = start;
    let source = '';
    for (let i = 0; i < lastGroup;) {
      const capture = this.captureCount + 1;
      if (items[i].kind === 'group') source += this.source(items[i++], offset);
      else {
        this.captureCount++;
        source += '(';
        do source += this.source(items[i++], offset);
        while (!hasGroup(items[i]));
        source += ')';
      }
      offset = [...offset, capture];
    }
    return (
      source +
      items
        .slice(Math.max(lastGroup, 0))
        .map((item) => this.source(item, offset))
        .join('')
    );
  }

  private repeat({ body, min, max, greedy }: Repeat, offset: number[]): string {
    if (min === 0 && max === 1)
      return greedy ? `(?:${this.source(body, offset)}|)` : `(?:|${this.source(body, offset)})`;
    const quantifier = `{${min},${max === Infinity ? '' : max}}${greedy ? '' : '?'}`;
    if (isOneChar(body) && min === 0) return oneCharSource(body, this.fold, this.tables) + quantifier;
    if (isOneChar(body) && min === 1) return this.orEnd(oneCharSource(body, this.fold, this.tables) + quantifier);
    if (body.kind !== 'group') return `(?:${this.source(body, offset)})${quantifier}`;
    // The group's last round ends where the loop does.
    const whole = ++this.captureCount;
    return `(${this.source(body, [...offset, whole, -(whole + 1)])}${quantifier})`;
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
