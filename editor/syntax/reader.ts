/** Reads the syntax of a text by position. Every scanner goes through this, so its common case is one array look-up. */
import { NO_WIDE, unitAt } from '../chars';
import type { Subject } from '../regexp/context';
import { CLASS_MASK, Syntax, type SyntaxTable } from '../syntax-table';

/** A stretch of text with one `syntax-table` property: a code, a table of its own, or none. */
export interface Override {
  from: number;
  to: number;
  syntax: number | SyntaxTable | undefined;
}

/** Sets of syntax classes, as bit masks. */
export const enum Classes {
  Word = 1 << Syntax.Word,
  Escapes = (1 << Syntax.Escape) | (1 << Syntax.CharQuote),
  /** What carries on a symbol, apart from escapes. */
  AtomParts = Word | (1 << Syntax.Symbol) | (1 << Syntax.Prefix),
  Quotes = (1 << Syntax.String) | (1 << Syntax.StringFence),
  ExpressionStarts = Word | (1 << Syntax.Symbol) | Escapes | (1 << Syntax.Open) | Quotes,
  /** What cannot change the depth, or start a string or comment. */
  Inert = AtomParts | (1 << Syntax.Whitespace) | (1 << Syntax.Punctuation),
}

export const isEscape = (code: number): boolean => ((Classes.Escapes >> (code & CLASS_MASK)) & 1) === 1;

export class SyntaxReader {
  /** Whether an escape character stops a comment from ending. */
  escapesCommentEnd = false;
  /** From `from` to `to` the text is `units`, one unit a character and starting at `base`, and `low` is its syntax. */
  from = 0;
  to = 0;
  base = 0;
  units = '';
  low: Int32Array;
  private piece: object | undefined = undefined;

  /** BEGIN and END bound the accessible text. OVERRIDE_AT is given when properties count. */
  constructor(
    readonly text: Subject,
    readonly begin: number,
    readonly end: number,
    readonly table: SyntaxTable,
    private readonly overrideAt: ((position: number) => Override) | undefined,
  ) {
    this.low = table.low;
  }

  /** Get ready to read at POSITION again after the text may have changed. */
  revisit(position: number): this {
    if (this.text.seek(position) !== this.piece || this.text.pieceStart !== this.base) this.from = this.to = 0;
    return this;
  }

  /** The class and flags of the character after POSITION. */
  code(position: number): number {
    if (position >= this.from && position < this.to) {
      const unit = unitAt(this.units, position - this.base);
      const code = unit < 256 ? this.low[unit] : -1;
      if (code >= 0) return code;
    }
    return this.lookUp(position);
  }

  classAt(position: number): Syntax {
    return this.code(position) & CLASS_MASK;
  }

  char(position: number): number {
    const unit = position >= this.from && position < this.to ? unitAt(this.units, position - this.base) : 256;
    return unit < 256 ? unit : this.text.charAt(position);
  }

  /**
   * Pass characters from START towards LIMIT that are in CLASSES, in Latin-1 and without flags. This is only a short
   * cut: it may stop early, so the caller must look at what it stopped before.
   */
  skipPlain(classes: number, start: number, limit: number): number {
    if (start < this.from) return start;
    const { units, low, base } = this;
    let offset = start - base;
    for (const stop = Math.min(limit, this.to) - base; offset < stop; offset++) {
      const unit = unitAt(units, offset);
      if (unit > 255) break;
      const code = low[unit];
      if (code >>> 4 !== 0 || ((classes >> code) & 1) === 0) break;
    }
    return base + offset;
  }

  /** Whether an odd number of escape characters comes before POSITION. */
  isQuoted(position: number): boolean {
    let at = position;
    while (at > this.begin && isEscape(this.code(at - 1))) at--;
    return (position - at) % 2 === 1;
  }

  private lookUp(position: number): number {
    const { text } = this;
    const override = this.overrideAt?.(position);
    const syntax = override?.syntax ?? this.table;
    if (typeof syntax === 'number') return syntax;
    const piece = text.seek(position);
    if (piece.wide === NO_WIDE) {
      this.piece = piece;
      this.units = piece.text;
      this.base = text.pieceStart;
      this.from = override ? Math.max(override.from, text.pieceStart) : text.pieceStart;
      this.to = override ? Math.min(override.to, text.pieceEnd) : text.pieceEnd;
      this.low = syntax.low;
    }
    return syntax.code(text.charAt(position));
  }
}
