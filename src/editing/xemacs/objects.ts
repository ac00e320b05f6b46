/** The two data types that XEmacs has in its syntax and GNU Emacs lacks. */
import { charToText, isRawByte } from '../../../editor/chars';
import { wrongType } from '../../core/errors';
import type { LispString } from '../../core/strings';
import type { Opaque, Printer, Value } from '../../core/values';

const NAMED: Record<number, string | undefined> = { 9: '\\t', 10: '\\n', 13: '\\r', 28: '\\^\\\\', 127: '\\^?' };

/** There is one for each code, so `eq` works. They are immutable, and all editors share them. */
export class Char implements Opaque {
  constructor(readonly code: number) {}

  get typeName(): string {
    return 'character';
  }

  toInteger(): number {
    return this.code;
  }

  print(printer: Printer): void {
    const { code } = this;

    const isControl = code < 32 || (code >= 128 && code < 160);
    const plain = isControl ? `\\^${charToText(code + 64)}` : charToText(code).replace(/[ "#'(),.;?[\\\]`]/, '\\$&');
    printer.write(`?${NAMED[code] ?? plain}`);
  }
}

const interned = new Map<number, Char>();

export function charOf(given: number): Char {
  const code = isRawByte(given) ? given & 0xff : given;
  let char = interned.get(code);
  if (char === undefined) interned.set(code, (char = new Char(code)));
  return char;
}

export const boxed = (value: Value): Value => (typeof value === 'number' ? charOf(value) : value);

export const charsOf = (string: LispString): Value[] => string.elements().map(charOf);

export const toBit = (value: Value): number => (value === 0 || value === 1 ? value : wrongType('bitp', value));

export class BitVector implements Opaque {
  constructor(readonly bits: number[]) {}

  get typeName(): string {
    return 'bit-vector';
  }

  equals(other: Opaque): boolean {
    const { bits } = other as BitVector;
    return bits.length === this.bits.length && bits.every((bit, i) => bit === this.bits[i]);
  }

  print(printer: Printer): void {
    printer.write(`#*${this.bits.join('')}`);
  }
}
