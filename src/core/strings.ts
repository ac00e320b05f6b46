/**
 * Lisp strings: mutable, with properties, and indexed by character.
 *
 * The text is a JavaScript string in the encoding of `editor/chars.ts`. A unibyte string holds its high bytes as raw
 * byte characters, so joining texts never needs a conversion. What would take a scan is worked out on first use.
 */
import {
  byteToChar,
  charAtOffset,
  charsToText,
  indexToOffset,
  indexWide,
  isRawByte,
  NO_WIDE,
  sliceUnits,
  textToChars,
  type WideIndex,
} from '../../editor/chars';
import { PropertyRuns, type Run } from '../../editor/property-runs';
import { rt } from './runtime';
import { Cons, nil, type Value } from './values';

const NEEDS_MULTIBYTE = /[^\0-\x7f\udc80-\udcff]/;

export class LispString {
  private currentText: string | undefined;
  /** How many characters it has, or -1 until that is needed. */
  private count = -1;
  private wideIndex: WideIndex | undefined = undefined;
  /** The characters, once the string has been written to, so that filling it is not quadratic. */
  private chars: number[] | undefined = undefined;
  /** Each run's value is a property list, which is replaced and never changed. */
  properties: PropertyRuns<Value> | undefined = undefined;

  /** Unless IS_MULTIBYTE says, the string is multibyte only if its text needs that. */
  constructor(
    text: string,
    private isMultibyte?: boolean,
  ) {
    this.currentText = text;
  }

  get text(): string {
    return this.currentText ?? (this.currentText = charsToText(this.chars!));
  }

  get wide(): WideIndex {
    return (this.wideIndex ??= indexWide(this.text));
  }

  get length(): number {
    return this.count >= 0 ? this.count : (this.count = this.text.length - this.wide.length);
  }

  get multibyte(): boolean {
    return (this.isMultibyte ??= NEEDS_MULTIBYTE.test(this.text));
  }

  /** The element at INDEX, as `aref` gives it: a byte if the string is unibyte. */
  at(index: number): number {
    const char = this.chars ? this.chars[index] : charAtOffset(this.text, indexToOffset(this.wide, index));
    return isRawByte(char) && !this.multibyte ? char & 0xff : char;
  }

  /** All elements, as `at` gives them. */
  elements(): number[] {
    const chars = textToChars(this.text);
    return this.multibyte ? chars : chars.map((char) => char & 0xff);
  }

  set(index: number, element: number): void {
    this.isMultibyte = this.multibyte || element > 0xff;
    (this.chars ??= textToChars(this.text))[index] = this.isMultibyte ? element : byteToChar(element);
    this.count = this.chars.length;
    this.currentText = this.wideIndex = undefined;
  }

  /** Replace the whole text in place. */
  reset(text: string, multibyte: boolean): void {
    this.currentText = text;
    this.isMultibyte = multibyte;
    this.chars = this.wideIndex = undefined;
    this.count = -1;
  }

  /** Say that it has LENGTH characters, which can save a scan. */
  withLength(length: number): this {
    this.count = length;
    if (this.text.length === length) this.wideIndex = NO_WIDE;
    return this;
  }

  textBetween(from: number, to: number): string {
    return sliceUnits(this.text, indexToOffset(this.wide, from), indexToOffset(this.wide, to));
  }

  /** A copy of the characters from FROM to TO, with their properties. */
  slice(from: number, to: number): LispString {
    const part = str(this.textBetween(from, to), this.multibyte).withLength(to - from);
    if (this.properties) copyProperties(this.properties.runs(from, to), part, -from);
    return part;
  }
}

/** PLIST with its pairs in the opposite order. */
export function reversedPlist(plist: Value): Value {
  let reversed: Value = nil;
  for (let rest = plist; rest instanceof Cons && rest.cdr instanceof Cons; rest = rest.cdr.cdr) {
    reversed = new Cons(rest.car, new Cons(rest.cdr.car, reversed));
  }
  return reversed;
}

/** Give TARGET the RUNS, moved by SHIFT. As in Emacs, each copy from string to string reverses the property lists. */
function copyProperties(runs: Run<Value>[], target: LispString, shift: number): void {
  for (const { from, to, value } of runs) {
    if (value === nil) continue;
    target.properties ??= new PropertyRuns<Value>(target.length, nil);
    target.properties.set(from + shift, to + shift, reversedPlist(value));
  }
}

/** Empty strings are `eq`, and scripts rely on it. */
const EMPTY = [new LispString('', false), new LispString('', true)];

export const str = (text: string, multibyte?: boolean): LispString =>
  text === '' ? EMPTY[multibyte ? 1 : 0] : new LispString(text, multibyte);

/** A unibyte string of BYTES. */
export const bytesToString = (bytes: Iterable<number>): LispString =>
  str(charsToText(Array.from(bytes, byteToChar)), false);

/** PARTS end to end, with their properties. */
export function joinStrings(parts: readonly LispString[]): LispString {
  let text = '';
  let multibyte = false;
  let propertized = false;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    text += part.text;
    multibyte ||= part.multibyte;
    propertized ||= part.properties !== undefined;
  }
  if (text.length > 0xffff) rt.useMemory(multibyte ? 2 * text.length : text.length);
  const joined = str(text, multibyte);
  if (propertized) {
    let offset = 0;
    for (const part of parts) {
      if (part.properties) copyProperties(part.properties.runs(), joined, offset);
      offset += part.length;
    }
  }
  return joined;
}
