/** Motion over one comment and the whitespace before it. */
import { NEWLINE } from '../chars';
import { CLASS_MASK, Flag, Syntax } from '../syntax-table';
import { findCommentStart, type Landmarks, pairClosingBefore } from './comment-start';
import { kindOf, NO_COMMENT, OpenComment, pairOpening, singleOpening } from './comments';
import type { SyntaxReader } from './reader';

/** Where a motion stopped, and whether it passed a comment. */
export interface Passage {
  at: number;
  passed: boolean;
}

export function passCommentForward(reader: SyntaxReader, start: number): Passage {
  const { end } = reader;
  for (let at = start; at < end; at++) {
    const code = reader.code(at);
    const paired = pairOpening(reader, code, at + 1, end);
    const kind = paired === NO_COMMENT ? singleOpening(code) : paired;
    if (kind !== NO_COMMENT) {
      const after = new OpenComment(kind).readToEnd(reader, at + (paired === NO_COMMENT ? 1 : 2), end);
      return { at: after ?? end, passed: after !== undefined };
    }
    const syntax: Syntax = code & CLASS_MASK;
    const isBlank = syntax === Syntax.Whitespace || (syntax === Syntax.CommentEnd && reader.char(at) === NEWLINE);
    if (!isBlank) return { at, passed: false };
  }
  return { at: end, passed: false };
}

/** The last unquoted delimiter before the one at CLOSER that has its class SYNTAX and, for a string, its character. */
export function findOpeningQuote(reader: SyntaxReader, closer: number, syntax: Syntax): number | undefined {
  const char = reader.char(closer);
  for (let at = closer - 1; at >= reader.begin; at--) {
    if (reader.classAt(at) !== syntax || (syntax === Syntax.String && reader.char(at) !== char)) continue;
    if (!reader.isQuoted(at)) return at;
  }
  return undefined;
}

export function passCommentBackward(reader: SyntaxReader, landmarks: Landmarks, start: number): Passage {
  for (let at = start; at > reader.begin;) {
    const stuck = { at, passed: false };
    const code = reader.code(--at);
    const syntax: Syntax = code & CLASS_MASK;
    const quoted = reader.isQuoted(at);
    let kind = pairClosingBefore(reader, code, at);
    if (kind !== NO_COMMENT && !reader.isQuoted(at - 1)) at--;
    else kind = syntax === Syntax.CommentEnd ? kindOf(code) : NO_COMMENT;
    if (kind !== NO_COMMENT) {
      const opener = quoted && reader.escapesCommentEnd ? undefined : findCommentStart(reader, landmarks, at, kind);
      if (opener !== undefined) return { at: opener, passed: true };
      if (reader.char(stuck.at - 1) !== NEWLINE) return syntax === Syntax.CommentEnd ? { ...stuck, at: at + 1 } : stuck;
    } else if (syntax === Syntax.CommentFence) {
      const opener = findOpeningQuote(reader, at, syntax);
      return opener === undefined ? stuck : { at: opener, passed: true };
    } else if (syntax !== Syntax.Whitespace || quoted) return stuck;
  }
  return { at: reader.begin, passed: false };
}

/** Where the run of expression prefixes that ends at START begins. */
export function prefixStart(reader: SyntaxReader, start: number): number {
  let at = start;
  for (; at > reader.begin; at--) {
    const code = reader.code(at - 1);
    if (((code & CLASS_MASK) !== Syntax.Prefix && !(code & Flag.Prefix)) || reader.isQuoted(at - 1)) break;
  }
  return at;
}
