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
const MANY = 0x3fffffff;

/** A primitive function. It is immutable, so all editors share it. A body that returns nothing returns nil. */
export class Subr implements Callable, Opaque {
  readonly min: number;
  /** Like `max`, but always a small integer, which the engine reads without boxing. */
  private readonly most: number;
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
    this.most = types.length > 0 && types[types.length - 1].presence === 'rest' ? MANY : types.length;
    this.first = types.length > 0 ? types[0].convert : unchanged;
    this.second = types.length > 1 ? types[1].convert : unchanged;
    this.third = types.length > 2 ? types[2].convert : unchanged;
  }

  /** Infinity when it takes any number. */
  get max(): number {
    return this.most === MANY ? Infinity : this.most;
  }

  get typeName(): string {
    return 'subr';
  }

  print(printer: Printer): void {
    printer.write(`#<subr ${this.name}>`);
  }

  call0(): Value {
    if (this.most === 0) return this.body() ?? nil;
    return this.min > 0 || this.most > MAX_PADDED ? this.apply([]) : this.padded(nil, nil, nil);
  }

  call1(a: Value): Value {
    if (this.most === 1) return this.body(pass(this.first, a)) ?? nil;
    return this.min > 1 || this.most < 1 || this.most > MAX_PADDED ? this.apply([a]) : this.padded(a, nil, nil);
  }

  call2(a: Value, b: Value): Value {
    if (this.most === 2) return this.body(pass(this.first, a), pass(this.second, b)) ?? nil;
    return this.min > 2 || this.most < 2 || this.most > MAX_PADDED ? this.apply([a, b]) : this.padded(a, b, nil);
  }

  call3(a: Value, b: Value, c: Value): Value {
    return this.min > 3 || this.most < 3 || this.most > MAX_PADDED ? this.apply([a, b, c]) : this.padded(a, b, c);
  }

  private padded(a: Value, b: Value, c: Value): Value {
    const { body, most } = this;
    const x = pass(this.first, a);
    if (most === 1) return body(x) ?? nil;
    const y = pass(this.second, b);
    if (most === 2) return body(x, y) ?? nil;
    const z = pass(this.third, c);
    if (most === 3) return body(x, y, z) ?? nil;
    return body(x, y, z, this.absent(3), this.absent(4), this.absent(5)) ?? nil;
  }

  private absent(index: number): unknown {
    return index < this.most ? this.types[index].convert(nil) : undefined;
  }

  apply(args: Value[]): Value {
    const { body, types, most } = this;
    if (args.length < this.min || args.length > most) signal('wrong-number-of-arguments', this, args.length);
    if (most === MANY && types.length === 1) return body(pass(this.first, args)) ?? nil;
    if (most === MANY && this.min === 1 && types.length === 2) {
      return body(pass(this.first, args[0]), pass(this.second, args.slice(1))) ?? nil;
    }
    if (most <= MAX_PADDED) {
      const count = args.length;
      if (count <= 3)
        return most === 0
          ? (body() ?? nil)
          : this.padded(count > 0 && args[0], count > 1 && args[1], count > 2 && args[2]);
    }
    const converted: unknown[] = [];
    for (let i = 0; i < types.length; i++) {
      const value = types[i].presence === 'rest' ? args.slice(i) : i < args.length ? args[i] : nil;
      converted.push(pass(types[i].convert, value));
    }
    return body(...converted) ?? nil;
  }
}
