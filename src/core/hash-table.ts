import { eql, equal, hashEql, hashEqual } from './equality';
import { rt, sym } from './runtime';
import { LispString } from './strings';
import { Float, nil, type Opaque, type Printer, Sym, type Value } from './values';

export interface HashTest {
  readonly name: string;
  /** A JavaScript `Map` key that stands for exactly this key, or undefined if it has to be hashed. */
  direct(key: Value): unknown;
  hash(key: Value): number;
  same(a: Value, b: Value): boolean;
}

export const STANDARD_TESTS: Readonly<Record<'eq' | 'eql' | 'equal', HashTest>> = {
  eq: { name: 'eq', direct: (key) => key, hash: hashEql, same: eql },
  eql: { name: 'eql', direct: (key) => (key instanceof Float ? undefined : key), hash: hashEql, same: eql },
  equal: {
    name: 'equal',
    direct: (key) =>
      key instanceof LispString ? key.text : typeof key !== 'object' || key instanceof Sym ? key : undefined,
    hash: (key) => hashEqual(key),
    same: equal,
  },
};

const BYTES_PER_ENTRY = 96;

/** Entries keep their slots and reuse freed ones, newest first, which gives Emacs's order of iteration. */
export class HashTable implements Opaque {
  private keys: (Value | undefined)[] = [];
  private values: Value[] = [];
  private free: number[] = [];
  private readonly direct = new Map<unknown, number>();
  private readonly buckets = new Map<number, number[]>();
  /** Only reported and printed. Entries are never collected. */
  weakness: Value = nil;
  rehashSize: number | Float = new Float(1.5);
  rehashThreshold = 0.8125;

  /** SIZE is the capacity that Lisp sees. */
  constructor(
    readonly test: HashTest,
    public size = 65,
  ) {}

  get typeName(): string {
    return 'hash-table';
  }

  get count(): number {
    return this.keys.length - this.free.length;
  }

  private slotOf(key: Value): number | undefined {
    const direct = this.test.direct(key);
    return direct === undefined ? this.hashedSlotOf(key) : this.direct.get(direct);
  }

  private hashedSlotOf(key: Value): number | undefined {
    return this.buckets.get(this.test.hash(key))?.find((slot) => this.test.same(key, this.keys[slot] ?? nil));
  }

  get(key: Value): Value | undefined {
    const slot = this.slotOf(key);
    return slot === undefined ? undefined : this.values[slot];
  }

  set(key: Value, value: Value): void {
    this.values[this.slotOf(key) ?? this.addKey(key)] = value;
  }

  private addKey(key: Value): number {
    const direct = this.test.direct(key);
    const hash = direct === undefined ? this.test.hash(key) : 0;
    const slot = this.free.pop() ?? this.keys.length;
    // The engine's tables double at powers of two, all at once.
    if (slot > 0xffff && (slot & (slot - 1)) === 0) rt.useMemory(slot * BYTES_PER_ENTRY);
    this.keys[slot] = key;
    if (direct !== undefined) this.direct.set(direct, slot);
    else if (this.buckets.get(hash)?.push(slot) === undefined) this.buckets.set(hash, [slot]);
    if (slot >= this.size) {
      const { size, rehashSize: growth } = this;
      this.size = Math.max(size + 1, growth instanceof Float ? Math.floor(size * growth.value) : size + growth);
    }
    return slot;
  }

  delete(key: Value): void {
    const slot = this.slotOf(key);
    if (slot === undefined) return;
    const direct = this.test.direct(key);
    if (direct !== undefined) this.direct.delete(direct);
    else {
      const hash = this.test.hash(key);
      const others = (this.buckets.get(hash) ?? []).filter((other) => other !== slot);
      if (others.length > 0) this.buckets.set(hash, others);
      else this.buckets.delete(hash);
    }
    this.keys[slot] = undefined;
    this.values[slot] = nil;
    this.free.push(slot);
  }

  clear(): void {
    this.keys = [];
    this.values = [];
    this.free = [];
    this.direct.clear();
    this.buckets.clear();
  }

  forEach(visit: (key: Value, value: Value) => void): void {
    for (let slot = 0; slot < this.keys.length; slot++) {
      const key = this.keys[slot];
      if (key !== undefined) visit(key, this.values[slot]);
    }
  }

  /** Keys and values in turn. */
  parts(): Value[] {
    const parts: Value[] = [];
    this.forEach((key, value) => parts.push(key, value));
    return parts;
  }

  print(printer: Printer): void {
    const weakness = this.weakness === nil ? [] : [sym('weakness'), this.weakness];
    const growth = [sym('rehash-size'), this.rehashSize, sym('rehash-threshold'), new Float(this.rehashThreshold)];
    printer.write(`#s(hash-table size ${this.size} test ${this.test.name}`);
    for (const setting of [...weakness, ...growth]) {
      printer.write(' ');
      printer.print(setting);
    }
    printer.write(' data (');
    printer.printAll(this.parts(), 2);
    printer.write('))');
  }
}
