/** Reads the syntax of a text by position. Every scanner goes through this, so its common case is one array look-up. */
import { NO_WIDE } from '../chars';
import type { Subject } from '../regexp/context';
import { CLASS_MASK, Syntax, type SyntaxTable } from '../syntax-table';

/** A stretch of text with one `syntax-table` property: a code, a table of its own, or none. */
export interface Override {
  from: number;
  to: number;
  syntax: number | SyntaxTable | undefined;
}

export const isEscape = (code: number): boolean =>
  (code & CLASS_MASK) === Syntax.Escape || (code & CLASS_MASK) === Syntax.CharQuote;

export class SyntaxReader {
  /** Whether an escape character stops a comment from ending. */
  escapesCommentEnd = false;
  /** From `from` to `to` the text is `units`, one unit a character and starting at `base`, and `low` is its syntax. */
  private from = 0;
  private to = 0;
  private base = 0;
  private units = '';
  private low: Int32Array;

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

  /** The class and flags of the character after POSITION. */
  code(position: number): number {
    if (position >= this.from && position < this.to) {
      const unit = this.units.charCodeAt(position - this.base);
      const code = unit < 256 ? this.low[unit] : -1;
      if (code >= 0) return code;
    }
    return this.lookUp(position);
  }

  classAt(position: number): Syntax {
    return this.code(position) & CLASS_MASK;
  }

  char(position: number): number {
    return this.text.charAt(position);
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
      this.units = piece.text;
      this.base = text.pieceStart;
      this.from = override ? Math.max(override.from, text.pieceStart) : text.pieceStart;
      this.to = override ? Math.min(override.to, text.pieceEnd) : text.pieceEnd;
      this.low = syntax.low;
    }
    return syntax.code(text.charAt(position));
  }
}
