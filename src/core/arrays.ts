/** The array types beside vectors and strings. */
import { CharTable } from '../../editor/char-table';
import { bytesToString } from './strings';
import { nil, type Opaque, type Printer, type Value } from './values';

type Equal = (a: Value, b: Value) => boolean;

export class LispRecord implements Opaque {
  /** The first slot is the type. */
  constructor(readonly slots: Value[]) {}

  get typeName(): string {
    return 'record';
  }

  parts(): Value[] {
    return this.slots;
  }

  equals(other: Opaque, equal: Equal): boolean {
    return equal(this.slots, (other as LispRecord).slots);
  }

  print(printer: Printer): void {
    printer.write('#s(');
    printer.printAll(this.slots);
    printer.write(')');
  }
}

export class BoolVector implements Opaque {
  /** One byte for each element. */
  constructor(readonly bits: Uint8Array) {}

  get typeName(): string {
    return 'bool-vector';
  }

  equals(other: Opaque): boolean {
    const { bits } = other as BoolVector;
    return bits.length === this.bits.length && bits.every((bit, i) => bit === this.bits[i]);
  }

  print(printer: Printer): void {
    const bytes = new Uint8Array(Math.ceil(this.bits.length / 8));
    this.bits.forEach((bit, i) => (bytes[i >> 3] |= bit << (i & 7)));
    printer.write(`#&${this.bits.length}${printer.escape ? '' : '"'}`);
    printer.print(bytesToString(bytes));
    if (!printer.escape) printer.write('"');
  }
}

export class LispCharTable extends CharTable<Value> implements Opaque {
  constructor(
    readonly subtype: Value,
    initial: Value = nil,
    readonly extras: Value[] = [],
  ) {
    super(nil, initial);
  }

  get typeName(): string {
    return 'char-table';
  }

  copy(): LispCharTable {
    const copy = new LispCharTable(this.subtype, nil, this.extras.slice());
    copy.copyFrom(this);
    return copy;
  }

  /** The default, parent, subtype and extra slots, then the first character and value of each range. */
  parts(): Value[] {
    const ranges = this.ranges((char) => this.getOwn(char)).flatMap(({ from, value }): Value[] => [from, value]);
    return [this.fallback, (this.parent as LispCharTable | undefined) ?? nil, this.subtype, this.extras, ...ranges];
  }

  equals(other: Opaque, equal: Equal): boolean {
    return equal(this.parts(), (other as LispCharTable).parts());
  }

  print(printer: Printer): void {
    printer.write('#^[');
    printer.printAll(this.parts());
    printer.write(']');
  }
}
