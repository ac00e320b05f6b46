import { type Span, SpanTree } from './span-tree';

export interface Run<P> {
  from: number;
  to: number;
  value: P;
}

/**
 * Gives each character of a text a value, stored as runs. Offsets count from 0.
 * Values are treated as immutable. Equal neighbours are merged only on request, since Emacs shows the seams.
 */
export class PropertyRuns<P> {
  private readonly tree: SpanTree<P>;

  constructor(length: number, value: P) {
    this.tree = new SpanTree(value, length);
  }

  get length(): number {
    return this.tree.length;
  }

  valueAt(offset: number): P {
    return this.tree.find(offset).value;
  }

  /** The whole run that holds OFFSET, or the last run at the very end. */
  runAt(offset: number): Run<P> {
    const { value, length } = this.tree.find(offset);
    return { from: this.tree.currentStart, to: this.tree.currentStart + length, value };
  }

  /** The runs between FROM and TO, clipped to them. */
  runs(from = 0, to = this.length): Run<P>[] {
    const runs: Run<P>[] = [];
    for (let offset = from; offset < to;) {
      const { value, to: end } = this.runAt(offset);
      runs.push({ from: offset, to: (offset = Math.min(end, to)), value });
    }
    return runs;
  }

  /** Make the characters from FROM to TO one run of VALUE. */
  set(from: number, to: number, value: P): void {
    this.replace(from, to, to - from, value);
  }

  /** Put one run of LENGTH characters, which may be none, in place of those from FROM to TO. */
  replace(from: number, to: number, length: number, value: P): void {
    const { tree } = this;
    if (from === to && length === 0) return;
    this.split(to);
    this.split(from);
    const first = tree.find(from);
    if (from === tree.length && from > 0) {
      tree.insertAfter(first, value, length);
      return;
    }
    if (from === to && first.length > 0) tree.insertAfter(first, first.value, first.length);
    for (let left = to - from - first.length; left > 0;) {
      const doomed = first.next as Span<P>;
      left -= doomed.length;
      tree.remove(doomed);
    }
    if (length === 0 && (first.next ?? first.previous) !== undefined) tree.remove(first);
    else tree.update(first, value, length);
  }

  /** Remove the characters from FROM to TO, without splitting a run that holds them all. */
  delete(from: number, to: number): void {
    const run = this.runAt(from);
    if (run.from < from && run.to > to) this.grow(from, from - to);
    else this.replace(from, to, 0, run.value);
  }

  /** Lengthen the run that holds OFFSET. */
  grow(offset: number, extra: number): void {
    const span = this.tree.find(offset);
    this.tree.update(span, span.value, span.length + extra);
  }

  /** Join the runs that meet at OFFSET if SAME holds for their values. */
  merge(offset: number, same: (a: P, b: P) => boolean): void {
    if (offset <= 0 || offset >= this.length) return;
    const span = this.tree.find(offset - 1);
    const { next } = span;
    if (this.tree.currentStart + span.length !== offset || !next || !same(span.value, next.value)) return;
    this.tree.remove(next);
    this.tree.update(span, span.value, span.length + next.length);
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
    const span = this.tree.find(offset);
    const head = offset - this.tree.currentStart;
    if (head === 0 || head >= span.length) return;
    this.tree.insertAfter(span, span.value, span.length - head);
    this.tree.update(span, span.value, head);
  }
}
