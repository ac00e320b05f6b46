/** Parses forward, keeping a state from which parsing can go on later. */
import { unitAt } from '../chars';
import { CLASS_MASK, Flag, Syntax } from '../syntax-table';
import { NO_COMMENT, OpenComment, pairOpening, singleOpening } from './comments';
import { Classes, isEscape, type SyntaxReader } from './reader';

export const NONE = -1;
/** The terminator of a string between fences. */
export const STRING_FENCE = -2;

export class ParseState {
  depth = 0;
  minDepth = 0;
  /** The positions of the open brackets, outermost first. */
  opens: number[] = [];
  /** Where the last complete expression at this level starts. */
  lastComplete = NONE;
  /** The character that will end the string that the position is in. */
  terminator = NONE;
  comment: OpenComment | undefined = undefined;
  /** Where the string or comment starts. */
  literalStart = NONE;
  /** Whether the position follows an escape character. */
  quoted = false;
  /** The code of the last character, if it may combine with the next; otherwise 0. */
  pending = 0;

  /** A copy to go on from. What it says about the text already read starts afresh. */
  resumed(): ParseState {
    const copy = new ParseState();
    copy.depth = this.depth;
    copy.opens = this.opens.slice();
    copy.terminator = this.terminator;
    copy.comment = this.comment && Object.assign(new OpenComment(this.comment.kind), this.comment);
    copy.literalStart = this.literalStart;
    copy.quoted = this.quoted;
    copy.pending = this.pending;
    return copy;
  }
}

/** Where a parse ends early. */
export interface Stops {
  readonly atDepth: number | undefined;
  readonly beforeExpression: boolean;
  readonly inComment: boolean;
  /** After each end of a string or comment. */
  readonly atLiteralEdges: boolean;
}

const NO_STOPS: Stops = { atDepth: undefined, beforeExpression: false, inComment: false, atLiteralEdges: false };

/** Whether the character after POSITION, which has CODE, ends a string that waits for TERMINATOR. */
export const endsString = (reader: SyntaxReader, code: number, position: number, terminator: number): boolean =>
  terminator === STRING_FENCE
    ? (code & CLASS_MASK) === Syntax.StringFence
    : (code & CLASS_MASK) === Syntax.String && reader.char(position) === terminator;

/** Each `read...` method returns whether parsing goes on. */
class Parser {
  /** Where the latest expression at this level starts, complete or not. */
  private latest = NONE;
  /** The code of the last character read. */
  private last: number;

  constructor(
    private readonly reader: SyntaxReader,
    private readonly state: ParseState,
    public at: number,
    private readonly limit: number,
    private readonly stops: Stops,
  ) {
    this.last = state.pending;
  }

  run(): void {
    const { state } = this;
    const wasQuoted = state.quoted;
    state.quoted = false;
    state.minDepth = state.depth;
    if (this.resume(wasQuoted)) this.readCode();
    state.pending = state.quoted || this.last & (Flag.OpensFirst | Flag.ClosesFirst) ? this.last : 0;
  }

  private resume(quoted: boolean): boolean {
    const { state } = this;
    if (state.comment) {
      state.comment.pending = this.at === this.reader.begin ? 0 : this.last;
      return this.readComment(state.comment);
    }
    if (state.terminator !== NONE) return (!quoted || this.readEscaped()) && this.readString();
    if (quoted) return this.readEscaped() && this.readAtom();
    return this.readPairedComment() ?? true;
  }

  private readCode(): void {
    const { reader, state, limit, stops } = this;
    const mayHurry = !stops.beforeExpression && stops.atDepth === undefined;
    while (this.at < limit) {
      if (mayHurry && this.hurry()) {
        if (!this.readAtom()) return;
        continue;
      }
      const before = this.last;
      const start = this.at++;
      const code = (this.last = reader.code(start));
      if (code > CLASS_MASK) {
        const goesOn = this.readPairedComment();
        if (goesOn === false) return;
        if (goesOn || code & Flag.Prefix) continue;
      }
      const syntax: Syntax = code & CLASS_MASK;
      if ((Classes.ExpressionStarts >> syntax) & 1) {
        if (stops.beforeExpression) {
          this.at = start;
          this.last = before;
          return;
        }
        this.latest = start;
      }
      switch (syntax) {
        case Syntax.Word:
        case Syntax.Symbol:
          if (!this.readAtom()) return;
          break;
        case Syntax.Escape:
        case Syntax.CharQuote:
          if (!this.readEscaped() || !this.readAtom()) return;
          break;
        case Syntax.Open:
          state.opens.push(start);
          state.lastComplete = this.latest = NONE;
          if (++state.depth === stops.atDepth) return;
          break;
        case Syntax.Close:
          state.lastComplete = this.latest = state.opens.pop() ?? this.latest;
          if (--state.depth < state.minDepth) state.minDepth = state.depth;
          if (state.depth === stops.atDepth) return;
          break;
        case Syntax.String:
        case Syntax.StringFence:
          state.literalStart = start;
          state.terminator = syntax === Syntax.String ? reader.char(start) : STRING_FENCE;
          if (stops.atLiteralEdges || !this.readString()) return;
          break;
        case Syntax.CommentStart:
        case Syntax.CommentFence:
          if (!this.enterComment(singleOpening(code), start)) return;
      }
    }
  }

  /**
   * A short cut through the blanks, symbols and brackets that make up most code. It leaves at least the last character
   * to `readCode`. Returns whether it stopped inside a symbol.
   */
  private hurry(): boolean {
    const { state } = this;
    const { units, low, base, from, to } = this.reader;
    const stop = Math.min(this.limit - 1, to);
    let { at, latest } = this;
    if (at < from || at >= stop) return false;
    let complete = state.lastComplete;
    let inAtom = false;
    for (; at < stop; at++) {
      const unit = unitAt(units, at - base);
      const code: Syntax = unit < 256 ? low[unit] : -1;
      if (code >>> 0 > Syntax.Prefix) break;
      if (code === Syntax.Word || code === Syntax.Symbol) {
        if (!inAtom) latest = at;
        inAtom = true;
      } else if (code !== Syntax.Prefix) {
        if (inAtom) complete = latest;
        inAtom = false;
        if (code === Syntax.Open) {
          state.opens.push(at);
          state.depth++;
          complete = latest = NONE;
        } else if (code === Syntax.Close) {
          complete = latest = state.opens.pop() ?? latest;
          if (--state.depth < state.minDepth) state.minDepth = state.depth;
        }
      }
    }
    if (at > this.at) this.last = 0;
    this.at = at;
    this.latest = latest;
    state.lastComplete = complete;
    return inAtom;
  }

  private readEscaped(): boolean {
    if (this.at >= this.limit) return !(this.state.quoted = true);
    this.last = this.reader.code(this.at++);
    return true;
  }

  private readAtom(): boolean {
    const { reader, limit } = this;
    while (this.at < limit) {
      if (this.last & Flag.OpensFirst) {
        const goesOn = this.readPairedComment();
        if (goesOn !== undefined) return goesOn;
      }
      const code = reader.code(this.at);
      const isPlain = (Classes.AtomParts >> (code & CLASS_MASK)) & 1;
      if (!isPlain && !isEscape(code)) break;
      this.last = code;
      this.at++;
      if (!isPlain && !this.readEscaped()) return false;
    }
    this.state.lastComplete = this.latest;
    return true;
  }

  private readString(): boolean {
    const { reader, state, limit } = this;
    while (this.at < limit) {
      this.at = reader.skipPlain(~(Classes.Quotes | Classes.Escapes), this.at, limit - 1);
      const code = (this.last = reader.code(this.at++));
      if (endsString(reader, code, this.at - 1, state.terminator)) {
        state.terminator = NONE;
        state.lastComplete = this.latest;
        return !this.stops.atLiteralEdges;
      }
      if (isEscape(code) && !this.readEscaped()) break;
    }
    return false;
  }

  /** Undefined if the last character and the next do not open a comment. */
  private readPairedComment(): boolean | undefined {
    const kind = pairOpening(this.reader, this.last, this.at, this.limit);
    if (kind === NO_COMMENT) return undefined;
    this.last = 0;
    return this.enterComment(kind, Math.max(this.reader.begin, this.at++ - 1));
  }

  private enterComment(kind: number, start: number): boolean {
    const comment = (this.state.comment = new OpenComment(kind));
    this.state.literalStart = start;
    comment.pending = this.last;
    return !this.stops.inComment && !this.stops.atLiteralEdges && this.readComment(comment);
  }

  private readComment(comment: OpenComment): boolean {
    const end = comment.readToEnd(this.reader, this.at, this.limit);
    this.at = end ?? this.limit;
    this.last = end === undefined ? comment.pending : 0;
    if (end === undefined) return false;
    this.state.comment = undefined;
    return !this.stops.atLiteralEdges;
  }
}

/** Update STATE with the text from FROM to TO. Returns where parsing stopped. */
export function parse(reader: SyntaxReader, state: ParseState, from: number, to: number, stops = NO_STOPS): number {
  const parser = new Parser(reader, state, from, to, stops);
  parser.run();
  return parser.at;
}
