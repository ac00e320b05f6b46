/**
 * Finds where a comment starts from where it ends. Reading backward is enough unless quotes or other delimiters on the
 * way leave doubt; then the text is parsed forward from a place that is known to be safe.
 */
import { NEWLINE } from '../chars';
import { CLASS_MASK, Flag, Syntax } from '../syntax-table';
import { kindOf, NO_COMMENT, STYLE_FLAGS } from './comments';
import { NONE, parse, ParseState } from './parser';
import type { SyntaxReader } from './reader';

/** What a backward scan may assume about the text before it. */
export interface Landmarks {
  /** Whether an opening bracket at the start of a line is always outside strings and comments. */
  readonly trustsMargin: boolean;
  /** A position no later than POSITION that is outside strings and comments. */
  safeBefore(position: number): number;
}

/** The kind of comment that the character before POSITION closes together with the next, whose code is SECOND. */
export function pairClosingBefore(reader: SyntaxReader, second: number, position: number): number {
  if (!(second & Flag.ClosesSecond) || position <= reader.begin) return NO_COMMENT;
  const first = reader.code(position - 1);
  return first & Flag.ClosesFirst ? kindOf(first, second) : NO_COMMENT;
}

export const atMargin = (reader: SyntaxReader, position: number): boolean =>
  position === reader.begin || reader.char(position - 1) === NEWLINE;

function parseToFind(reader: SyntaxReader, safe: number, closer: number, kind: number): number | undefined {
  for (let from = safe; from < closer;) {
    const state = new ParseState();
    parse(reader, state, from, closer);
    if (state.comment === undefined) break;
    if (state.comment.kind === kind && state.comment.depth === 1) return state.literalStart;
    // The comment may lie inside this other one.
    from = state.literalStart + 2;
  }
  return undefined;
}

/** The start of the comment of KIND whose closer starts at CLOSER, or undefined if that closes nothing. */
export function findCommentStart(
  reader: SyntaxReader,
  landmarks: Landmarks,
  closer: number,
  kind: number,
): number | undefined {
  const nests = (kind & Flag.Nests) !== 0;
  const parseInstead = (): number | undefined => parseToFind(reader, landmarks.safeBefore(closer), closer, kind);
  let earliest: number | undefined;
  let depth = 1;
  let openQuote = NONE;
  let inDoubt = false;
  for (let at = closer - 1, code = 0; at >= reader.begin; at--) {
    const next = code;
    code = reader.code(at);
    let syntax: Syntax = code & CLASS_MASK;
    if (code < Syntax.Open) continue;
    const opensPair = code & Flag.OpensFirst && next & Flag.OpensSecond && kindOf(next, code) === kind;
    let closesPair = code & Flag.ClosesFirst && next & Flag.ClosesSecond;
    const opens = opensPair || syntax === Syntax.CommentStart;
    if (at > reader.begin && (opens || closesPair)) {
      // Delimiters that overlap can only be told apart from the front.
      const previous = reader.code(at - 1);
      const sameStyle = ((kindOf(code, next) ^ kind) & STYLE_FLAGS) === 0;
      if ((opens || nests) && code & Flag.ClosesSecond && previous & Flag.ClosesFirst) return parseInstead();
      if ((closesPair || nests) && sameStyle && code & Flag.OpensSecond && previous & Flag.OpensFirst)
        return parseInstead();
    }
    // A delimiter that both opens and closes is an opener the first time it is met.
    if (opensPair && earliest === undefined) closesPair = 0;
    if (closesPair) syntax = Syntax.CommentEnd;
    else if (opensPair) syntax = Syntax.CommentStart;
    else if (syntax === Syntax.CommentStart && kindOf(code) !== kind) continue;
    if ((syntax !== Syntax.CommentEnd || reader.escapesCommentEnd) && reader.isQuoted(at)) continue;
    switch (syntax) {
      case Syntax.String:
      case Syntax.StringFence:
      case Syntax.CommentFence: {
        const quote = syntax === Syntax.String ? reader.char(at) : -syntax;
        if (openQuote === NONE) openQuote = quote;
        else if (openQuote === quote) openQuote = NONE;
        else inDoubt = true;
        break;
      }
      case Syntax.CommentStart:
        if (inDoubt || openQuote !== NONE) return parseInstead();
        if (!nests) earliest = at;
        else if (--depth === 0) return at;
        break;
      case Syntax.CommentEnd:
        if ((kindOf(code) | (closesPair ? next & Flag.Nests : 0)) !== kind)
          inDoubt ||= earliest !== undefined || reader.char(at) !== NEWLINE;
        else if (nests) depth++;
        else return earliest;
        break;
      case Syntax.Open:
        if (landmarks.trustsMargin && atMargin(reader, at)) return earliest;
    }
  }
  return earliest;
}
