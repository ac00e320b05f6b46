import type { WideIndex } from '../chars';
import type { SyntaxTable } from '../syntax-table';

/** Text that can be searched: a piece table, or a string as a single piece. */
export interface Subject {
  charAt(position: number): number;
  seek(position: number): { readonly text: string; readonly wide: WideIndex };
  readonly pieceStart: number;
  readonly pieceEnd: number;
  slice(from: number, to: number): string;
}

/** The tables that give a pattern its meaning. Compiled patterns are kept for as long as these stay the same. */
export interface Tables {
  readonly syntax: SyntaxTable;
  /** The inclusive ranges of the characters in a category. */
  readonly categoryRanges: (category: number) => [number, number][];
}

/** Where a match is tried. */
export interface MatchContext {
  readonly subject: Subject;
  /** The ends of the accessible text, and the position that `\=` matches. */
  readonly begin: number;
  readonly end: number;
  readonly point: number;
  readonly tables: Tables;
  /** The syntax code at a position, where text properties can override the table. */
  readonly syntaxAt: ((position: number) => number) | undefined;
  /** Whether a word ends between two word constituents, at least one of them beyond Latin-1. */
  readonly splitsWord: (before: number, after: number) => boolean;
  /** Called now and then during a long match. It may throw. */
  readonly poll: () => void;
  /** Whether `poll` may stop the match, which rules out native matching that could take long. */
  readonly interruptible: boolean;
}

/** The start and end of each group, from group 0; -1 for a group that did not match. */
export type Captures = number[];
