/**
 * Comment delimiters, and the search for a comment's end.
 *
 * A comment's kind is the style and nesting flags of its delimiter. Only a closer of the same kind ends it.
 */
import { CLASS_MASK, Flag, Syntax } from '../syntax-table';
import { Classes, isEscape, type SyntaxReader } from './reader';

/** The kind of a comment between fences. */
export const FENCED = 1;
export const NO_COMMENT = -1;
export const STYLE_FLAGS = Flag.StyleB | Flag.StyleC;

/** The kind of a delimiter. Of its two characters, only the INNER one, next to the comment's text, can give style b. */
export const kindOf = (inner: number, outer = 0): number =>
  (inner & Flag.StyleB) | ((inner | outer) & (Flag.StyleC | Flag.Nests));

/** The kind of comment that a character with code FIRST opens together with the one after POSITION. */
export function pairOpening(reader: SyntaxReader, first: number, position: number, limit: number): number {
  if (!(first & Flag.OpensFirst) || position >= limit) return NO_COMMENT;
  const second = reader.code(position);
  return second & Flag.OpensSecond ? kindOf(second, first) : NO_COMMENT;
}

/** The kind of comment that a character with code FIRST closes together with the one after POSITION. */
export function pairClosing(reader: SyntaxReader, first: number, position: number, limit: number): number {
  if (!(first & Flag.ClosesFirst) || position >= limit) return NO_COMMENT;
  const second = reader.code(position);
  return second & Flag.ClosesSecond ? kindOf(first, second) : NO_COMMENT;
}

/** The kind of comment that one character opens. */
export function singleOpening(code: number): number {
  const syntax: Syntax = code & CLASS_MASK;
  return syntax === Syntax.CommentStart ? kindOf(code) : syntax === Syntax.CommentFence ? FENCED : NO_COMMENT;
}

/** A comment that is being read. */
export class OpenComment {
  /** How many closers it still needs. */
  depth = 1;
  /** The code of the last character read, if that may be half of a delimiter or an escape; otherwise 0. */
  pending = 0;

  constructor(readonly kind: number) {}

  /** Read on from START. Returns the position after the closer, or undefined if LIMIT comes first. */
  readToEnd(reader: SyntaxReader, start: number, limit: number): number | undefined {
    const { kind } = this;
    const nests = (kind & Flag.Nests) !== 0;
    let code = this.pending;
    for (let at = start; at < limit;) {
      if (code & (Flag.ClosesFirst | Flag.OpensFirst)) {
        if (pairClosing(reader, code, at, limit) === kind) {
          if (--this.depth === 0) return at + 1;
          code = 0;
          if (++at === limit) break;
        } else if (nests && pairOpening(reader, code, at, limit) === kind) {
          this.depth++;
          code = 0;
          if (++at === limit) break;
        }
      }
      at = reader.skipPlain(Classes.Inert, at, limit - 1);
      code = reader.code(at++);
      const syntax: Syntax = code & CLASS_MASK;
      if (syntax < Syntax.Escape) continue;
      if (syntax === Syntax.CommentEnd) {
        const closes = kindOf(code) === kind && !(reader.escapesCommentEnd && reader.isQuoted(at - 1));
        if (closes && --this.depth === 0) return at;
      } else if (singleOpening(code) === kind) {
        if (kind === FENCED) return at;
        if (nests) this.depth++;
      } else if (reader.escapesCommentEnd && isEscape(code) && at < limit) at++;
    }
    this.pending = isEscape(code) || code & Flag.ClosesFirst || (nests && code & Flag.OpensFirst) ? code : 0;
    return undefined;
  }
}
