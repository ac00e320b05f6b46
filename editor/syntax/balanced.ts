/** Scans over balanced text: lists, or expressions of any kind. */
import { CLASS_MASK, Flag, Syntax } from '../syntax-table';
import { findOpeningQuote } from './comment-motion';
import { findCommentStart, type Landmarks, pairClosingBefore } from './comment-start';
import { kindOf, NO_COMMENT, OpenComment, pairOpening, singleOpening } from './comments';
import { endsString, STRING_FENCE } from './parser';
import { Classes, isEscape, type SyntaxReader } from './reader';

export const enum Outcome {
  Found,
  /** The text ended between expressions. */
  Exhausted,
  /** The text ended inside one. */
  Unbalanced,
  /** The list around the start ended. */
  Premature,
}

export interface ScanRules extends Landmarks {
  readonly skipsComments: boolean;
  /** Whether characters beyond ASCII are parts of symbols, whatever their syntax. */
  readonly wideSymbols: boolean;
}

export class BalancedScan {
  /** The last position seen at the outermost level. With `at`, it brackets the trouble after a failure. */
  lastGood: number;
  private readonly floor: number;
  private inMath = false;

  /** It stops whenever DEPTH returns to 0. With ATOMS, symbols and strings count as well as lists. */
  constructor(
    private readonly reader: SyntaxReader,
    private readonly rules: ScanRules,
    public at: number,
    private depth: number,
    private readonly atoms: boolean,
  ) {
    this.lastGood = at;
    this.floor = Math.min(0, depth);
  }

  private code(position: number): number {
    const code = this.reader.code(position);
    const isSymbol = this.rules.wideSymbols && this.reader.char(position) > 127;
    return isSymbol ? (code & ~CLASS_MASK) | Syntax.Symbol : code;
  }

  /** Go one level in or out. Undefined if the scan goes on. */
  private changeDepth(change: number): Outcome | undefined {
    this.depth += change;
    return this.depth === 0 ? Outcome.Found : change < 0 && this.depth < this.floor ? Outcome.Premature : undefined;
  }

  private toggleMath(): Outcome | undefined {
    this.inMath = !this.inMath;
    return this.changeDepth(this.inMath ? 1 : -1);
  }

  private get wantsAtom(): boolean {
    return this.depth === 0 && this.atoms;
  }

  forward(): Outcome {
    const { reader, rules } = this;
    const { end } = reader;
    while (this.at < end) {
      if (this.depth === this.floor) this.lastGood = this.at;
      else if (!this.wantsAtom) this.at = reader.skipPlain(Classes.Inert, this.at, end - 1);
      const code = this.code(this.at++);
      let syntax: Syntax = code & CLASS_MASK;
      let kind = NO_COMMENT;
      if (code > CLASS_MASK) {
        if (rules.skipsComments && (kind = pairOpening(reader, code, this.at, end)) !== NO_COMMENT) {
          syntax = Syntax.CommentStart;
          this.at++;
        }
        if (code & Flag.Prefix) continue;
      }
      let outcome: Outcome | undefined;
      switch (syntax) {
        case Syntax.Escape:
        case Syntax.CharQuote:
          if (this.at === end) return Outcome.Unbalanced;
          this.at++;
          if (this.wantsAtom) return this.finishAtom();
          break;
        case Syntax.Word:
        case Syntax.Symbol:
          if (this.wantsAtom) return this.finishAtom();
          break;
        case Syntax.Open:
        case Syntax.Close:
          outcome = this.changeDepth(syntax === Syntax.Open ? 1 : -1);
          break;
        case Syntax.Math:
          if (!this.atoms) break;
          if (this.at < end && reader.char(this.at) === reader.char(this.at - 1)) this.at++;
          outcome = this.toggleMath();
          break;
        case Syntax.String:
        case Syntax.StringFence:
          outcome = this.finishString(syntax === Syntax.String ? reader.char(this.at - 1) : STRING_FENCE);
          break;
        case Syntax.CommentStart:
        case Syntax.CommentFence:
          if (rules.skipsComments) outcome = this.finishComment(kind === NO_COMMENT ? singleOpening(code) : kind);
      }
      if (outcome !== undefined) return outcome;
    }
    return this.depth === 0 ? Outcome.Exhausted : Outcome.Unbalanced;
  }

  private finishAtom(): Outcome {
    const { end } = this.reader;
    for (; this.at < end; this.at++) {
      const code = this.code(this.at);
      if ((Classes.AtomParts >> (code & CLASS_MASK)) & 1) continue;
      if (!isEscape(code)) break;
      if (++this.at === end) return Outcome.Unbalanced;
    }
    return Outcome.Found;
  }

  private finishString(terminator: number): Outcome | undefined {
    const { reader } = this;
    while (this.at < reader.end) {
      const code = this.code(this.at++);
      if (endsString(reader, code, this.at - 1, terminator)) return this.wantsAtom ? Outcome.Found : undefined;
      if (isEscape(code)) this.at++;
    }
    return Outcome.Unbalanced;
  }

  private finishComment(kind: number): Outcome | undefined {
    const after = new OpenComment(kind).readToEnd(this.reader, this.at, this.reader.end);
    this.at = after ?? this.reader.end;
    return after !== undefined ? undefined : this.depth === 0 ? Outcome.Found : Outcome.Unbalanced;
  }

  backward(): Outcome {
    const { reader, rules } = this;
    const { begin } = reader;
    while (this.at > begin) {
      const code = this.code(--this.at);
      if (this.depth === this.floor) this.lastGood = this.at;
      let syntax: Syntax = code & CLASS_MASK;
      const paired = rules.skipsComments ? pairClosingBefore(reader, code, this.at) : NO_COMMENT;
      if (paired !== NO_COMMENT) {
        syntax = Syntax.CommentEnd;
        this.at--;
      }
      if (syntax !== Syntax.CommentEnd && reader.isQuoted(this.at)) {
        syntax = Syntax.Word;
        this.at--;
      } else if (code & Flag.Prefix) continue;
      let outcome: Outcome | undefined;
      switch (syntax) {
        case Syntax.Word:
        case Syntax.Symbol:
        case Syntax.Escape:
        case Syntax.CharQuote:
          if (this.wantsAtom) return this.finishAtomBackward();
          break;
        case Syntax.Open:
        case Syntax.Close:
          outcome = this.changeDepth(syntax === Syntax.Close ? 1 : -1);
          break;
        case Syntax.Math:
          if (!this.atoms) break;
          if (this.at > begin && reader.char(this.at) === reader.char(this.at - 1)) this.at--;
          outcome = this.toggleMath();
          break;
        case Syntax.CommentEnd:
          if (!rules.skipsComments) break;
          this.at = findCommentStart(reader, rules, this.at, paired === NO_COMMENT ? kindOf(code) : paired) ?? this.at;
          break;
        case Syntax.String:
        case Syntax.StringFence:
        case Syntax.CommentFence: {
          const opener = findOpeningQuote(reader, this.at, syntax);
          this.at = opener ?? begin;
          if (opener === undefined) return Outcome.Unbalanced;
          if (syntax !== Syntax.CommentFence && this.wantsAtom) return Outcome.Found;
        }
      }
      if (outcome !== undefined) return outcome;
    }
    return this.depth === 0 ? Outcome.Exhausted : Outcome.Unbalanced;
  }

  private finishAtomBackward(): Outcome {
    for (; this.at > this.reader.begin; this.at--) {
      const syntax: Syntax = this.code(this.at - 1) & CLASS_MASK;
      if (syntax === Syntax.CommentEnd) break;
      if (this.reader.isQuoted(this.at - 1)) this.at--;
      else if (!((Classes.AtomParts >> syntax) & 1)) break;
    }
    return Outcome.Found;
  }
}
