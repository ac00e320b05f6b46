import { signal } from './errors';
import { type ArgType, unchanged } from './types';
import { type Callable, nil, type Opaque, type Printer, type Value } from './values';

export interface SubrOptions {
  /** Makes it a command. An interactive spec: a form if it starts with "(", otherwise code letters. */
  interactive?: string;
  /** Marks a result that is a character, which some dialects make a type of its own. */
  returns?: 'character';
}

type Convert = (value: Value) => unknown;
export type SubrBody = (...args: unknown[]) => Value | void;

const pass = (convert: Convert, value: Value): unknown => (convert === unchanged ? value : convert(value));

/** Up to this many parameters, a short call needs no array. */
const MAX_PADDED = 6;

/** A primitive function. It is immutable, so all editors share it. A body that returns nothing returns nil. */
export class Subr implements Callable, Opaque {
  readonly min: number;
  /** Infinity when it takes any number. */
  readonly max: number;
  private readonly first: Convert;
  private readonly second: Convert;
  private readonly third: Convert;

  constructor(
    readonly name: string,
    readonly types: readonly ArgType<unknown>[],
    readonly doc: string,
    readonly body: SubrBody,
    readonly options: SubrOptions | undefined,
  ) {
    let min = 0;
    while (min < types.length && types[min].presence === 'required') min++;
    this.min = min;
    this.max = types.length > 0 && types[types.length - 1].presence === 'rest' ? Infinity : types.length;
    this.first = types.length > 0 ? types[0].convert : unchanged;
    this.second = types.length > 1 ? types[1].convert : unchanged;
    this.third = types.length > 2 ? types[2].convert : unchanged;
  }

  get typeName(): string {
    return 'subr';
  }

  print(printer: Printer): void {
    printer.write(`#<subr ${this.name}>`);
  }

  call0(): Value {
    if (this.max === 0) return this.body() ?? nil;
    return this.min > 0 || this.max > MAX_PADDED ? this.apply([]) : this.padded(nil, nil, nil);
  }

  call1(a: Value): Value {
    if (this.max === 1) return this.body(pass(this.first, a)) ?? nil;
    return this.min > 1 || this.max < 1 || this.max > MAX_PADDED ? this.apply([a]) : this.padded(a, nil, nil);
  }

  call2(a: Value, b: Value): Value {
    if (this.max === 2) return this.body(pass(this.first, a), pass(this.second, b)) ?? nil;
    return this.min > 2 || this.max < 2 || this.max > MAX_PADDED ? this.apply([a, b]) : this.padded(a, b, nil);
  }

  call3(a: Value, b: Value, c: Value): Value {
    return this.min > 3 || this.max < 3 || this.max > MAX_PADDED ? this.apply([a, b, c]) : this.padded(a, b, c);
  }

  private padded(a: Value, b: Value, c: Value): Value {
    const { body, max } = this;
    const x = pass(this.first, a);
    if (max === 1) return body(x) ?? nil;
    const y = pass(this.second, b);
    if (max === 2) return body(x, y) ?? nil;
    const z = pass(this.third, c);
    if (max === 3) return body(x, y, z) ?? nil;
    return body(x, y, z, this.absent(3), this.absent(4), this.absent(5)) ?? nil;
  }

  private absent(index: number): unknown {
    return index < this.max ? this.types[index].convert(nil) : undefined;
  }

  apply(args: Value[]): Value {
    const { body, types, max } = this;
    if (args.length < this.min || args.length > max) signal('wrong-number-of-arguments', this, args.length);
    if (max === Infinity && types.length === 1) return body(pass(this.first, args)) ?? nil;
    if (max === Infinity && this.min === 1 && types.length === 2) {
      return body(pass(this.first, args[0]), pass(this.second, args.slice(1))) ?? nil;
    }
    const converted: unknown[] = [];
    for (let i = 0; i < types.length; i++) {
      const value = types[i].presence === 'rest' ? args.slice(i) : i < args.length ? args[i] : nil;
      converted.push(pass(types[i].convert, value));
    }
    return body(...converted) ?? nil;
  }
}
