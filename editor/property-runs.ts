import { type Span, SpanTree } from './span-tree';

export interface Run<P> {
  from: number;
  to: number;
  value: P;
}

/** Neighbouring runs. An object for each run would take six times the memory. */
interface Block<P> {
  readonly lengths: number[];
  readonly values: P[];
}

function insertAt<T>(items: T[], index: number, item: T): void {
  for (let i = items.length; i > index; i--) items[i] = items[i - 1];
  items[index] = item;
}

/**
 * Gives each character of a text a value, stored as runs. Offsets count from 0.
 * Values are treated as immutable. Equal neighbours are merged only on request, since Emacs shows the seams.
 */
export class PropertyRuns<P> {
  private readonly tree: SpanTree<Block<P>>;
  /** The run that `seek` last found: its index in the tree's current block, and its ends. */
  private index = 0;
  private from = 0;
  private to: number;

  /** BLOCK_SIZE is the most runs in a block. */
  constructor(
    length: number,
    value: P,
    private readonly blockSize = 64,
  ) {
    this.tree = new SpanTree({ lengths: [length], values: [value] }, length);
    this.to = length;
  }

  get length(): number {
    return this.tree.length;
  }

  /** Make the run that holds OFFSET, or the last one at the very end, the current one. Returns its block. */
  private seek(offset: number): Block<P> {
    const { tree } = this;
    const before = tree.current;
    if (offset >= this.from && offset < this.to) return before.value;
    const span = tree.find(offset);
    const { lengths } = span.value;
    let { index, from } = this;
    if (span !== before) {
      const isLate = 2 * (offset - tree.currentStart) > span.length;
      index = isLate ? lengths.length - 1 : 0;
      from = tree.currentStart + (isLate ? span.length - lengths[index] : 0);
    }
    while (index > 0 && offset < from) from -= lengths[--index];
    while (index < lengths.length - 1 && offset >= from + lengths[index]) from += lengths[index++];
    this.index = index;
    this.from = from;
    this.to = from + lengths[index];
    return span.value;
  }

  private resizeBlock(span: Span<Block<P>>, change: number): void {
    this.tree.update(span, span.value, span.length + change);
  }

  private resizeCurrent(length: number): void {
    const span = this.tree.current;
    this.resizeBlock(span, length - span.value.lengths[this.index]);
    span.value.lengths[this.index] = length;
    this.to = this.from + length;
  }

  /** Add a run after the current one. */
  private addNext(length: number, value: P): void {
    const span = this.tree.current;
    const { lengths, values } = span.value;
    insertAt(lengths, this.index + 1, length);
    insertAt(values, this.index + 1, value);
    this.resizeBlock(span, length);
    const size = this.blockSize;
    if (lengths.length <= size) return;
    // Runs are mostly added from left to right, so the left part is kept nearly full if it can be.
    const cut = Math.max(size >> 1, Math.min(this.index, size - (size >> 3)));
    const upper = { lengths: lengths.splice(cut), values: values.splice(cut) };
    const moved = upper.lengths.reduce((a, b) => a + b);
    this.resizeBlock(span, -moved);
    this.tree.insertAfter(span, upper, moved);
    if (this.index < cut) return;
    this.index -= cut;
    this.tree.find(this.tree.currentStart + span.length);
  }

  /** Remove the runs that make up the LENGTH characters after the current one. */
  private removeNext(length: number): void {
    const { tree } = this;
    let first = this.index + 1;
    for (let span = tree.current, left = length; left > 0; first = 0) {
      const { next, value: block } = span;
      let size = 0;
      let end = first;
      while (end < block.lengths.length && size < left) size += block.lengths[end++];
      left -= size;
      if (end - first === block.lengths.length) tree.remove(span);
      else if (size > 0) {
        block.lengths.splice(first, end - first);
        block.values.splice(first, end - first);
        this.resizeBlock(span, -size);
      }
      span = next!;
    }
  }

  valueAt(offset: number): P {
    return this.seek(offset).values[this.index];
  }

  /** The whole run that holds OFFSET, or the last run at the very end. */
  runAt(offset: number): Run<P> {
    const value = this.valueAt(offset);
    return { from: this.from, to: this.to, value };
  }

  /** The runs between FROM and TO, clipped to them. */
  runs(from = 0, to = this.length): Run<P>[] {
    if (from >= to) return [];
    const runs = [this.clippedRun(from, to)];
    while (this.to < to) runs.push(this.clippedRun(this.to, to));
    return runs;
  }

  private clippedRun(from: number, limit: number): Run<P> {
    const value = this.valueAt(from);
    return { from, to: Math.min(this.to, limit), value };
  }

  /** Make the characters from FROM to TO one run of VALUE. */
  set(from: number, to: number, value: P): void {
    const { values } = this.seek(from);
    if (from >= to || to > this.to) return this.replace(from, to, to - from, value);
    if (from === this.from && to === this.to) return void (values[this.index] = value);
    this.split(from);
    this.split(to);
    this.seek(from).values[this.index] = value;
  }

  /** Put one run of LENGTH characters, which may be none, in place of those from FROM to TO. */
  replace(from: number, to: number, length: number, value: P): void {
    if (from === to && length === 0) return;
    const total = this.length;
    this.split(from);
    this.split(to);
    if (total > 0 && from > 0 && (from === to || length === 0)) {
      this.seek(from - 1);
      return from === to ? this.addNext(length, value) : this.removeNext(to - from);
    }
    // The first of the old runs is reused. If nothing is to replace it, the run after the last takes its place.
    const heir = length === 0 && to < total ? this.runAt(to) : undefined;
    const first = this.runAt(from);
    if (from === to && total > 0) this.addNext(first.to, first.value);
    else this.removeNext((heir?.to ?? to) - first.to);
    this.seek(from).values[this.index] = heir ? heir.value : value;
    this.resizeCurrent(heir ? heir.to - heir.from : length);
  }

  /** Remove the characters from FROM to TO, without splitting a run that holds them all. */
  delete(from: number, to: number): void {
    const run = this.runAt(from);
    if (run.from < from && run.to > to) this.grow(from, from - to);
    else this.replace(from, to, 0, run.value);
  }

  /** Lengthen the run that holds OFFSET. */
  grow(offset: number, extra: number): void {
    this.seek(offset);
    this.resizeCurrent(this.to - this.from + extra);
  }

  /** Join the runs that meet at OFFSET if SAME holds for their values. */
  merge(offset: number, same: (a: P, b: P) => boolean): void {
    if (offset <= 0 || offset >= this.length) return;
    const next = this.runAt(offset);
    if (next.from !== offset || !same(this.valueAt(offset - 1), next.value)) return;
    this.seek(offset - 1);
    this.removeNext(next.to - offset);
    this.resizeCurrent(next.to - this.from);
  }

  /** Overwrite the characters from OFFSET on with the runs of SOURCE between FROM and TO. */
  paste(offset: number, source: PropertyRuns<P>, from = 0, to = source.length): void {
    for (const run of source.runs(from, to)) this.set(offset + run.from - from, offset + run.to - from, run.value);
  }

  slice(from: number, to: number): PropertyRuns<P> {
    const copy = new PropertyRuns(to - from, this.valueAt(from));
    copy.paste(0, this, from, to);
    return copy;
  }

  /** End a run at OFFSET. */
  split(offset: number): void {
    const value = this.valueAt(offset);
    const { from, to } = this;
    if (offset <= from || offset >= to) return;
    this.resizeCurrent(offset - from);
    this.addNext(to - offset, value);
  }
}
