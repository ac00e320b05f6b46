/** What one-character patterns match. Both matchers use the same JavaScript source for a set, so they cannot differ. */
import { caseGroups, caseVariants, foldChar } from '../case';
import { charToText, MAX_CHAR, MAX_UNICODE, RAW_BYTE_BASE } from '../chars';
import { CLASS_MASK, Syntax } from '../syntax-table';
import type { Tables } from './context';
import type { ClassName, OneChar } from './parse';

type Range = [number, number];

const escapeChar = (char: number): string => `\\u{${charToText(char).codePointAt(0)!.toString(16)}}`;
/** The stretches of characters whose order the text encoding keeps. */
const ORDERED: Range[] = [
  [0, 0xd7ff],
  [0xe000, 0xbffff],
  [0xe0000, MAX_UNICODE],
  [RAW_BYTE_BASE + 0x80, MAX_CHAR],
];

function rangesSource(ranges: Range[]): string {
  let source = '';
  for (const [from, to] of ranges) {
    if (from === to) source += escapeChar(from);
    else {
      for (const [low, high] of ORDERED) {
        if (from <= high && to >= low) source += `${escapeChar(Math.max(from, low))}-${escapeChar(Math.min(to, high))}`;
      }
      if (from < 0xe0000 && to > MAX_UNICODE) source += '\\u{c0000}-\\u{dffff}';
    }
  }
  return source;
}

function withOtherCases(ranges: Range[]): Range[] {
  const isAscii = ranges.every(([, to]) => to < 128);
  const groups = isAscii ? Array.from({ length: 26 }, (_, i) => caseVariants(97 + i)) : [...caseGroups().values()];
  const isMember = (char: number): boolean => ranges.some(([from, to]) => from <= char && char <= to);
  const added = groups.flatMap((group) => (group.some(isMember) ? group.filter((char) => !isMember(char)) : []));
  return [...ranges, ...added.map((char): Range => [char, char])];
}

function complement(ranges: Range[], from: number): Range[] {
  const gaps: Range[] = [];
  let next = from;
  for (const [low, high] of [...ranges, [MAX_CHAR + 1, MAX_CHAR + 1]]) {
    if (low > next) gaps.push([next, low - 1]);
    next = Math.max(next, high + 1);
  }
  return gaps;
}

const GRAPHIC = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}';

function classSource(name: ClassName, fold: boolean, { syntax }: Tables): string {
  switch (name) {
    case 'alpha':
      return '\\p{L}\\p{M}\\p{Nl}';
    case 'alnum':
      return '\\p{L}\\p{M}\\p{Nl}\\p{Nd}';
    case 'digit':
      return '0-9';
    case 'xdigit':
      return '0-9a-fA-F';
    case 'upper':
      return fold ? '\\p{CWL}\\p{CWU}' : '\\p{CWL}';
    case 'lower':
      return fold ? '\\p{CWL}\\p{CWU}' : '\\p{CWU}';
    case 'space':
      return rangesSource(syntax.rangesOf(Syntax.Whitespace));
    case 'word':
      return rangesSource(syntax.rangesOf(Syntax.Word));
    case 'punct':
      return `!-\\/:-@\\[-\`\\{-~${rangesSource(complement(syntax.rangesOf(Syntax.Word), 128))}`;
    case 'blank':
      return '\\t\\p{Zs}';
    case 'cntrl':
      return '\\0-\\x1f';
    case 'graph':
      return GRAPHIC;
    case 'print':
      return `${GRAPHIC}\\p{Z}`;
    case 'ascii':
      return '\\0-\\x7f';
    case 'nonascii':
      return '\\x80-\\u{10ffff}';
    case 'unibyte':
      return '\\0-\\x7f\\u{dc80}-\\u{dcff}';
    case 'multibyte':
      return '\\x80-\\u{dc7f}\\u{dd00}-\\u{10ffff}';
  }
}

export const syntaxSource = (syntax: Syntax, tables: Tables): string => rangesSource(tables.syntax.rangesOf(syntax));

/** A JavaScript pattern, for the `u` flag, that matches the same character. */
export function oneCharSource(pattern: OneChar, fold: boolean, tables: Tables): string {
  if (pattern.kind === 'char') {
    const variants = fold ? caseVariants(pattern.char) : [pattern.char];
    return variants.length === 1 ? escapeChar(pattern.char) : `[${variants.map(escapeChar).join('')}]`;
  }
  let members: string;
  if (pattern.kind === 'syntax') members = syntaxSource(pattern.syntax, tables);
  else if (pattern.kind === 'category') members = rangesSource(tables.categoryRanges(pattern.category));
  else {
    members = rangesSource(fold ? withOtherCases(pattern.ranges) : pattern.ranges);
    members += pattern.classes.map((name) => classSource(name, fold, tables)).join('');
  }
  return `[${pattern.negated ? '^' : ''}${members}]`;
}

/** A test on characters that remembers its answers for the first 256. */
export class CharTest {
  private readonly known: number[] = new Array<number>(256).fill(-1);

  constructor(private readonly compute: (char: number) => boolean) {}

  matches(char: number): boolean {
    if (char > 255) return this.compute(char);
    const known = this.known[char];
    return (known >= 0 ? known : (this.known[char] = Number(this.compute(char)))) === 1;
  }
}

const NAMED_SYNTAX: Partial<Record<ClassName, Syntax>> = { space: Syntax.Whitespace, word: Syntax.Word };

export function oneCharTest(pattern: OneChar, fold: boolean, tables: Tables): (char: number) => boolean {
  const hasSyntax = (char: number, syntax: number | undefined): boolean =>
    (tables.syntax.code(char) & CLASS_MASK) === syntax;
  if (pattern.kind === 'char') {
    const folded = foldChar(pattern.char);
    return fold ? (char) => foldChar(char) === folded : (char) => char === pattern.char;
  }
  if (pattern.kind === 'syntax') return (char) => hasSyntax(char, pattern.syntax) !== pattern.negated;
  const ranges = pattern.kind === 'set' ? pattern.ranges : tables.categoryRanges(pattern.category);
  const inRanges = (char: number): boolean => ranges.some(([from, to]) => from <= char && char <= to);
  const classes = pattern.kind === 'set' ? pattern.classes : [];
  const others = classes.filter((name) => NAMED_SYNTAX[name] === undefined);
  const named =
    others.length > 0 && new RegExp(`[${others.map((name) => classSource(name, fold, tables)).join('')}]`, 'u');
  const folds = fold && pattern.kind === 'set';
  const foldsBeyondAscii = folds && ranges.some(([, to]) => to >= 128);
  return (char) =>
    pattern.negated !==
    (((char < 128 ? folds : foldsBeyondAscii) ? caseVariants(char).some(inRanges) : inRanges(char)) ||
      classes.some((name) => hasSyntax(char, NAMED_SYNTAX[name])) ||
      (named && named.test(charToText(char))));
}
