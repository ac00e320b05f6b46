import { MAX_CHAR } from './chars';

const DIRECT = 256;

export interface CharRange<V> {
  from: number;
  to: number;
  value: V;
}

/** Maps every character to a value. An EMPTY entry falls back to the table's default, then to its parent. */
export class CharTable<V> {
  /** Counts changes to any table, so that what was derived from tables can tell cheaply that it still holds. */
  static epoch = 0;
  private direct: V[];
  /** Characters from `starts[i]` up to the next start have `values[i]`. */
  private starts = [DIRECT];
  private values: V[];
  private ownFallback: V;
  private ownParent: CharTable<V> | undefined = undefined;
  /** The epoch of this table's own last change. */
  private changed = 0;

  constructor(
    readonly empty: V,
    initial: V = empty,
  ) {
    this.direct = new Array<V>(DIRECT).fill(initial);
    this.values = [initial];
    this.ownFallback = initial;
  }

  get fallback(): V {
    return this.ownFallback;
  }

  set fallback(value: V) {
    this.ownFallback = value;
    this.changed = ++CharTable.epoch;
  }

  get parent(): CharTable<V> | undefined {
    return this.ownParent;
  }

  set parent(parent: CharTable<V> | undefined) {
    this.ownParent = parent;
    this.changed = ++CharTable.epoch;
  }

  /** Grows whenever this table or one that it inherits from changes. */
  get version(): number {
    return Math.max(this.changed, this.ownParent?.version ?? 0);
  }

  private rangeIndex(char: number): number {
    let low = 0;
    for (let high = this.starts.length - 1; low < high;) {
      const middle = (low + high + 1) >>> 1;
      if (this.starts[middle] <= char) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The entry for CHAR itself, with no fallback. */
  getOwn(char: number): V {
    return char < DIRECT ? this.direct[char] : this.values[this.rangeIndex(char)];
  }

  get(char: number): V {
    const own = this.getOwn(char);
    if (own !== this.empty) return own;
    return this.ownFallback !== this.empty || !this.ownParent ? this.ownFallback : this.ownParent.get(char);
  }

  /** Give VALUE to the characters from FROM to TO inclusive. */
  setRange(from: number, to: number, value: V): void {
    this.changed = ++CharTable.epoch;
    this.direct.fill(value, from, to + 1);
    if (to < DIRECT || from > to) return;
    const start = Math.max(from, DIRECT);
    const after = to < MAX_CHAR ? [this.getOwn(to + 1)] : [];
    const first = this.rangeIndex(start) + (this.starts[this.rangeIndex(start)] < start ? 1 : 0);
    const count = this.rangeIndex(Math.min(to + 1, MAX_CHAR)) + 1 - first;
    this.starts.splice(first, count, start, ...after.map(() => to + 1));
    this.values.splice(first, count, value, ...after);
  }

  /** The characters at which the result of `get` may change, ascending from 0. */
  protected boundaries(): number[] {
    const own = [...this.direct.keys(), ...this.starts];
    return this.ownParent ? [...new Set([...own, ...this.ownParent.boundaries()])].sort((a, b) => a - b) : own;
  }

  /** The longest ranges of characters for which LOOK_UP gives one value, covering all characters. */
  ranges(lookUp: (char: number) => V = (char) => this.get(char)): CharRange<V>[] {
    const ranges: CharRange<V>[] = [];
    for (const from of this.boundaries()) {
      const value = lookUp(from);
      const last = ranges.at(-1);
      if (last?.value === value) continue;
      if (last) last.to = from - 1;
      ranges.push({ from, to: MAX_CHAR, value });
    }
    return ranges;
  }

  copyFrom(other: CharTable<V>): void {
    this.direct = other.direct.slice();
    this.starts = other.starts.slice();
    this.values = other.values.slice();
    this.ownFallback = other.ownFallback;
    this.parent = other.ownParent;
  }
}
