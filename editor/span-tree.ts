/** One stretch of a sequence. Spans are linked in order and are also the nodes of their tree. */
export class Span<T> {
  previous: Span<T> | undefined = undefined;
  next: Span<T> | undefined = undefined;
  parent: Span<T> | undefined = undefined;
  left: Span<T> | undefined = undefined;
  right: Span<T> | undefined = undefined;
  /** The length of this span and all below it. */
  total: number;
  /** A cache for `weightBefore`; negative when stale. */
  totalWeight = -1;

  constructor(
    public value: T,
    public length: number,
    readonly priority: number,
  ) {
    this.total = length;
  }
}

const totalOf = <T>(span: Span<T> | undefined): number => (span === undefined ? 0 : span.total);

/**
 * A sequence of spans, found by offset in logarithmic time, or constant time beside the last one found.
 * It is a treap whose nodes know only lengths, so resizing one span moves all later ones at once. It is never empty.
 */
export class SpanTree<T> {
  private root: Span<T>;
  private seed = 1;
  /** A span whose own total, and those above it, have yet to grow by `owed`. A run of edits to it then pays once. */
  private debtor: Span<T> | undefined = undefined;
  private owed = 0;
  /** The span that `find` last returned, and its offset. */
  current: Span<T>;
  currentStart = 0;

  constructor(value: T, length: number) {
    this.root = this.current = new Span(value, length, this.nextPriority());
  }

  get length(): number {
    return this.root.total + this.owed;
  }

  private nextPriority(): number {
    return (this.seed = (Math.imul(this.seed, 1664525) + 1013904223) & 0x3fffffff);
  }

  /** The span that holds OFFSET, or the last one at the very end. Its offset is left in `currentStart`. */
  find(offset: number): Span<T> {
    const span = this.current;
    const start = this.currentStart;
    const end = start + span.length;
    if (offset >= end) {
      if (span.next === undefined) return span;
      if (offset < end + span.next.length) return this.settle(span.next, end);
    } else if (offset >= start) {
      return span;
    } else if (span.previous !== undefined && offset >= start - span.previous.length) {
      return this.settle(span.previous, start - span.previous.length);
    }
    return this.descend(offset);
  }

  private settle(span: Span<T>, start: number): Span<T> {
    this.currentStart = start;
    return (this.current = span);
  }

  private descend(offset: number): Span<T> {
    this.payDebt();
    let span = this.root;
    let base = 0;
    for (;;) {
      const start = base + totalOf(span.left);
      if (offset < start && span.left !== undefined) span = span.left;
      else if (offset < start + span.length || span.right === undefined) return this.settle(span, start);
      else {
        base = start + span.length;
        span = span.right;
      }
    }
  }

  /** Change SPAN, which must be the current span or a later one. */
  update(span: Span<T>, value: T, length: number): void {
    const change = length - span.length;
    span.value = value;
    span.length = length;
    if (span !== this.debtor) {
      this.payDebt();
      this.debtor = span;
    }
    this.owed += change;
  }

  private payDebt(): void {
    this.propagate(this.debtor, this.owed);
    this.debtor = undefined;
    this.owed = 0;
  }

  private propagate(from: Span<T> | undefined, change: number): void {
    for (let span = from; span !== undefined; span = span.parent) {
      span.total += change;
      span.totalWeight = -1;
    }
  }

  /** Add a span after ANCHOR, which must be the current span or a later one. */
  insertAfter(anchor: Span<T>, value: T, length: number): Span<T> {
    this.payDebt();
    const span = new Span(value, length, this.nextPriority());
    const following = anchor.next;
    if (anchor.right === undefined) (span.parent = anchor).right = span;
    else (span.parent = following!).left = span;
    span.previous = anchor;
    span.next = following;
    anchor.next = span;
    if (following !== undefined) following.previous = span;
    this.propagate(span.parent, length);
    while (span.parent !== undefined && span.priority > span.parent.priority) this.rotateUp(span);
    return span;
  }

  /** Remove SPAN, which must be the current span or a later one, and not the only one. */
  remove(span: Span<T>): void {
    this.payDebt();
    const { previous, next } = span;
    if (span === this.current) {
      if (next !== undefined) this.current = next;
      else this.settle(previous!, this.currentStart - previous!.length);
    }
    while (span.left !== undefined && span.right !== undefined) {
      this.rotateUp(span.left.priority > span.right.priority ? span.left : span.right);
    }
    this.replaceChild(span, span.left ?? span.right);
    this.propagate(span.parent, -span.length);
    if (previous !== undefined) previous.next = next;
    if (next !== undefined) next.previous = previous;
  }

  private replaceChild(old: Span<T>, child: Span<T> | undefined): void {
    const { parent } = old;
    if (child !== undefined) child.parent = parent;
    if (parent === undefined) this.root = child!;
    else if (parent.left === old) parent.left = child;
    else parent.right = child;
  }

  private rotateUp(span: Span<T>): void {
    const parent = span.parent!;
    const fromLeft = parent.left === span;
    const inner = fromLeft ? span.right : span.left;
    this.replaceChild(parent, span);
    if (fromLeft) (span.right = parent).left = inner;
    else (span.left = parent).right = inner;
    if (inner !== undefined) inner.parent = parent;
    parent.parent = span;
    span.total = parent.total;
    parent.total = parent.length + totalOf(parent.left) + totalOf(parent.right);
    span.totalWeight = parent.totalWeight = -1;
  }

  /** The sum of WEIGH over the spans before SPAN. Sums are cached, so a tree must always be given the same WEIGH. */
  weightBefore(span: Span<T>, weigh: (value: T) => number): number {
    this.payDebt();
    const below = (top: Span<T> | undefined): number => {
      if (top === undefined) return 0;
      if (top.totalWeight < 0) top.totalWeight = below(top.left) + weigh(top.value) + below(top.right);
      return top.totalWeight;
    };
    let sum = below(span.left);
    for (let child = span; child.parent !== undefined; child = child.parent) {
      if (child.parent.right === child) sum += weigh(child.parent.value) + below(child.parent.left);
    }
    return sum;
  }
}
