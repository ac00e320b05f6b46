/**
 * A buffer's text: a balanced sequence of pieces, each a short immutable string.
 *
 * Short pieces keep an edit's copying small, leave ASCII at one byte a character, and confine the cost of two-unit
 * characters to the piece that has them. Pieces end at line ends where they can, so that a native regexp can run on
 * one directly. Positions count characters from 1, as in Emacs.
 */
import {
  charAtOffset,
  indexToOffset,
  indexWide,
  isHighSurrogate,
  NEWLINE,
  NO_WIDE,
  offsetToIndex,
  type WideIndex,
  sliceUnits,
  unitAt,
} from './chars';
import { type Span, SpanTree } from './span-tree';

export class Piece {
  /** In characters. */
  readonly length: number;
  private newlineCount = -1;

  constructor(
    readonly text: string,
    readonly wide: WideIndex = indexWide(text),
  ) {
    this.length = text.length - wide.length;
  }

  get newlines(): number {
    if (this.newlineCount < 0) this.newlineCount = countNewlines(this.text, this.text.length);
    return this.newlineCount;
  }

  slice(from: number, to: number): string {
    return sliceUnits(this.text, indexToOffset(this.wide, from), indexToOffset(this.wide, to));
  }
}

function countNewlines(text: string, end: number): number {
  let count = 0;
  for (let i = text.indexOf('\n'); i >= 0 && i < end; i = text.indexOf('\n', i + 1)) count++;
  return count;
}

/** WIDE after LENGTH characters, with the index ADDED, replace those from FROM to TO. It saves scanning the piece. */
function spliceWide(wide: WideIndex, from: number, to: number, added: WideIndex, length: number): WideIndex {
  const result: number[] = [];
  for (const index of wide) if (index < from) result.push(index);
  for (const index of added) result.push(from + index);
  for (const index of wide) if (index >= to) result.push(index + length - (to - from));
  return result.length === 0 ? NO_WIDE : result;
}

const newlinesOf = (piece: Piece): number => piece.newlines;

export class PieceTable {
  private readonly tree = new SpanTree(new Piece(''), 0);
  /** The piece that `seek` last found, and the positions at its two ends. */
  piece: Piece = this.tree.current.value;
  pieceStart = 1;
  pieceEnd = 1;

  /** PIECE_SIZE is the length, in code units, that pieces are cut to once they reach double that. */
  constructor(private readonly pieceSize = 512) {}

  get length(): number {
    return this.tree.length;
  }

  /** Make `piece` the one that holds the character at POSITION, or the last one at the end of the text. */
  seek(position: number): Piece {
    if (position < this.pieceStart || position >= this.pieceEnd) this.load(position);
    return this.piece;
  }

  private load(position: number): Span<Piece> {
    const span = this.tree.find(position - 1);
    this.piece = span.value;
    this.pieceStart = this.tree.currentStart + 1;
    this.pieceEnd = this.pieceStart + span.length;
    return span;
  }

  /** The character after POSITION, which must exist. */
  charAt(position: number): number {
    const { text, wide } = this.seek(position);
    return charAtOffset(text, indexToOffset(wide, position - this.pieceStart));
  }

  slice(from: number, to: number): string {
    const first = this.seek(from);
    if (to <= this.pieceEnd) return first.slice(from - this.pieceStart, to - this.pieceStart);
    let text = '';
    for (let position = from; position < to; position = this.pieceEnd) {
      const piece = this.seek(position);
      text += piece.slice(position - this.pieceStart, Math.min(to, this.pieceEnd) - this.pieceStart);
    }
    return text;
  }

  /** The text from FROM to TO in parts, so that a large buffer need never be one string. */
  *chunks(from = 1, to = this.length + 1): Generator<string> {
    for (let position = from; position < to;) {
      this.seek(position);
      yield this.slice(position, (position = Math.min(to, this.pieceEnd)));
    }
  }

  /** Put TEXT, which has LENGTH characters, in place of what lies from FROM to TO. */
  replace(from: number, to: number, text: string, length: number): void {
    const { text: old, wide } = this.seek(from);
    const start = this.pieceStart;
    const size = old.length + length - (to - from);
    const isPlain = wide === NO_WIDE && text.length === length;
    // The usual edit changes only the inside of one piece, or the end of the text.
    if (isPlain && size <= 2 * this.pieceSize && (to < this.pieceEnd || from === to)) {
      const tail = to === this.pieceEnd ? '' : sliceUnits(old, to - start);
      const head = from === this.pieceEnd ? old : sliceUnits(old, 0, from - start);
      this.piece = new Piece(head + text + tail, NO_WIDE);
      this.tree.update(this.tree.current, this.piece, size);
      this.pieceEnd = start + size;
    } else this.replaceAnywhere(from, to, text, length);
  }

  private replaceAnywhere(from: number, to: number, text: string, length: number): void {
    const { tree } = this;
    const span = this.load(from);
    if (
      from === to &&
      from === this.pieceEnd &&
      text.length + span.length > this.pieceSize &&
      span.value.text.endsWith('\n')
    ) {
      // Joining would copy both, and could widen plain text to two bytes a character.
      this.store(tree.insertAfter(span, span.value, 0), text, text.length === length);
      this.load(from);
      return;
    }
    const head = span.value.slice(0, from - this.pieceStart);
    let plain = text.length === length && span.value.wide === NO_WIDE;
    let last = span.value;
    let lastStart = this.pieceStart;
    // Swallow the pieces that the deletion reaches, and the next one if this would leave a line or a scrap hanging.
    for (let end = this.pieceEnd; span.next !== undefined && (to > end || (to === end && from < to));) {
      last = span.next.value;
      plain &&= last.wide === NO_WIDE;
      lastStart = end;
      end += last.length;
      tree.remove(span.next);
    }
    const joined = head + text + sliceUnits(last.text, indexToOffset(last.wide, to - lastStart));
    const { pieceStart } = this;
    if (plain || lastStart !== pieceStart || joined === '' || joined.length > 2 * this.pieceSize)
      this.store(span, joined, plain);
    else {
      const piece = new Piece(
        joined,
        spliceWide(last.wide, from - pieceStart, to - pieceStart, indexWide(text), length),
      );
      tree.update(span, piece, piece.length);
    }
    this.load(from);
  }

  private store(span: Span<Piece>, text: string, plain: boolean): void {
    const { tree } = this;
    if (text === '' && span.previous !== undefined) return tree.remove(span);
    if (plain && text.length <= 2 * this.pieceSize) return tree.update(span, new Piece(text, NO_WIDE), text.length);
    let anchor: Span<Piece> | undefined;
    let offset = 0;
    do {
      const part = text.slice(offset, (offset = this.cutAfter(text, offset)));
      const piece = plain ? new Piece(part, NO_WIDE) : new Piece(part);
      if (anchor === undefined) tree.update((anchor = span), piece, piece.length);
      else anchor = tree.insertAfter(anchor, piece, piece.length);
    } while (offset < text.length);
  }

  private cutAfter(text: string, offset: number): number {
    const size = this.pieceSize;
    if (text.length - offset <= 2 * size) return text.length;
    const newline = text.slice(offset + size, offset + size + (size >> 1)).indexOf('\n');
    if (newline >= 0) return offset + size + newline + 1;
    const earlier = text.slice(offset, offset + size).lastIndexOf('\n');
    if (earlier >= 0) return offset + earlier + 1;
    return offset + size + (isHighSurrogate(unitAt(text, offset + size - 1)) ? 1 : 0);
  }

  /** The position of the first newline at or after FROM, or LIMIT if there is none before it. */
  nextNewline(from: number, limit: number): number {
    for (let position = from; position < limit; position = this.pieceEnd) {
      const { text, wide } = this.seek(position);
      const found = text.indexOf('\n', indexToOffset(wide, position - this.pieceStart));
      if (found >= 0) return Math.min(limit, this.pieceStart + offsetToIndex(wide, found));
    }
    return limit;
  }

  /** The start of the line that FROM is on, or LIMIT if that is later. */
  lineStart(from: number, limit: number): number {
    for (let position = from; position > limit; position = this.pieceStart) {
      const { text, wide } = this.seek(position - 1);
      let offset = indexToOffset(wide, position - this.pieceStart);
      while (offset > 0 && unitAt(text, offset - 1) !== NEWLINE) offset--;
      if (offset > 0) return Math.max(limit, this.pieceStart + offsetToIndex(wide, offset));
    }
    return limit;
  }

  /** How many newlines lie before POSITION. */
  newlinesBefore(position: number): number {
    const span = this.load(position);
    const { text, wide } = span.value;
    const within = countNewlines(text, indexToOffset(wide, position - this.pieceStart));
    return this.tree.weightBefore(span, newlinesOf) + within;
  }

  /** The pieces in order. They are immutable, so a snapshot can keep them. */
  pieces(): Piece[] {
    const pieces: Piece[] = [];
    for (let span: Span<Piece> | undefined = this.load(1); span; span = span.next) pieces.push(span.value);
    return pieces;
  }
}
