/** Finds the edges of words, and of runs of syntax classes. A set of classes is a bit mask. */
import type { SyntaxReader } from './reader';

/** The far edge of the run of CLASSES that goes from START towards LIMIT. */
export function skipClasses(reader: SyntaxReader, classes: number, start: number, limit: number): number {
  let at = reader.skipPlain(classes, start, limit);
  while (at < limit && (classes >> reader.classAt(at)) & 1) at++;
  while (at > limit && (classes >> reader.classAt(at - 1)) & 1) at--;
  return at;
}

export interface WordRules {
  /** The classes that words are made of. */
  classes: number;
  /** Whether a word ends between two of its characters, at least one of them beyond Latin-1. */
  splits(before: number, after: number): boolean;
  /** Where the word whose nearest character is at POSITION ends towards LIMIT, if the usual rule does not apply. */
  customEdge: ((position: number, limit: number, forward: boolean) => number | undefined) | undefined;
}

function isSplitAt(reader: SyntaxReader, rules: WordRules, position: number): boolean {
  const before = reader.char(position - 1);
  const after = reader.char(position);
  return (before | after) > 255 && rules.splits(before, after);
}

/** The end of the next word from START, or undefined if there is none. */
export function nextWordEnd(reader: SyntaxReader, rules: WordRules, start: number): number | undefined {
  const { end } = reader;
  let at = skipClasses(reader, ~rules.classes, start, end) + 1;
  if (at > end) return undefined;
  const custom = rules.customEdge?.(at - 1, end, true);
  if (custom !== undefined) return custom;
  if (reader.char(at - 1) < 256) at = reader.skipPlain(rules.classes, at, end);
  while (at < end && (rules.classes >> reader.classAt(at)) & 1 && !isSplitAt(reader, rules, at)) at++;
  return at;
}

/** The start of the previous word from START, or undefined if there is none. */
export function previousWordStart(reader: SyntaxReader, rules: WordRules, start: number): number | undefined {
  const { begin } = reader;
  let at = skipClasses(reader, ~rules.classes, start, begin) - 1;
  if (at < begin) return undefined;
  const custom = rules.customEdge?.(at, begin, false);
  if (custom !== undefined) return custom;
  while (at > begin && (rules.classes >> reader.classAt(at - 1)) & 1 && !isSplitAt(reader, rules, at)) at--;
  return at;
}
