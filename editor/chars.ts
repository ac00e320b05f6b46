/**
 * How Emacs characters are held in JavaScript strings.
 *
 * Unicode characters stand for themselves. The raw bytes 0x80 to 0xFF are the lone low surrogates U+DC80 to U+DCFF,
 * so invalid input survives a round trip. The remaining characters (surrogates, and codes above Unicode) borrow a
 * stand-in from the unassigned planes 12 and 13. A high surrogate therefore always starts a two-unit character.
 */
export const MAX_CHAR = 0x3fffff;
export const MAX_UNICODE = 0x10ffff;
/** The character for raw byte B is `RAW_BYTE_BASE + B`. */
export const RAW_BYTE_BASE = 0x3fff00;
export const NEWLINE = 10;

export const ALT = 1 << 22;
export const SUPER = 1 << 23;
export const HYPER = 1 << 24;
export const SHIFT = 1 << 25;
export const CONTROL = 1 << 26;
export const META = 1 << 27;
export const MODIFIERS = ALT | SUPER | HYPER | SHIFT | CONTROL | META;

const RAW_UNIT_BASE = 0xdc00;
const FIRST_STAND_IN = 0xc0000;
const STAND_IN_COUNT = 0x20000;
const exoticChars: number[] = [];
const standIns = new Map<number, number>();

/**
 * Use these on hot paths. The engine has many kinds of string, and a method call that has seen more than four of them
 * is looked up afresh each time, which doubles its cost.
 */
export const unitAt = (text: string, offset: number): number => String.prototype.charCodeAt.call(text, offset);
export const sliceUnits = (text: string, from: number, to?: number): string =>
  String.prototype.slice.call(text, from, to);

export const isRawByte = (char: number): boolean => char >= RAW_BYTE_BASE + 0x80;
export const isHighSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xd800;

/** The character that the byte BYTE becomes in multibyte text. */
export const byteToChar = (byte: number): number => (byte < 0x80 ? byte : RAW_BYTE_BASE + byte);

function standInFor(char: number): number {
  let point = standIns.get(char);
  if (point === undefined) {
    if (exoticChars.length === STAND_IN_COUNT) throw new RangeError('Too many distinct characters outside Unicode');
    point = FIRST_STAND_IN + exoticChars.push(char) - 1;
    standIns.set(char, point);
  }
  return point;
}

/** The text of one character. */
export function charToText(char: number): string {
  if (char < 0xd800) return String.fromCharCode(char);
  if (isRawByte(char)) return String.fromCharCode(char - RAW_BYTE_BASE + RAW_UNIT_BASE);
  const exotic = char < 0xe000 || char > MAX_UNICODE || (char - FIRST_STAND_IN) >>> 0 < STAND_IN_COUNT;
  return String.fromCodePoint(exotic ? standInFor(char) : char);
}

/** The character that starts at the code unit OFFSET. */
export function charAtOffset(text: string, offset: number): number {
  const unit = unitAt(text, offset);
  return unit < 0xd800 ? unit : decodeWide(text.codePointAt(offset)!);
}

function decodeWide(point: number): number {
  if (point >= 0xdc80 && point <= 0xdcff) return point - RAW_UNIT_BASE + RAW_BYTE_BASE;
  return point >= FIRST_STAND_IN ? (exoticChars[point - FIRST_STAND_IN] ?? point) : point;
}

/** An array that grows far beyond this ends the process, where other sizes only throw. */
const MAX_INDEXED = 2 ** 25;

function tooLong(): never {
  throw new RangeError('Maximum string size exceeded');
}

export function textToChars(text: string): number[] {
  if (text.length > 2 * MAX_INDEXED) tooLong();
  const chars: number[] = [];
  for (let i = 0; i < text.length; i += isHighSurrogate(unitAt(text, i)) ? 2 : 1) chars.push(charAtOffset(text, i));
  return chars;
}

export function charsToText(chars: Iterable<number>): string {
  let text = '';
  for (const char of chars) text += charToText(char);
  return text;
}

/** The character indexes of a text's two-unit characters, ascending. */
export type WideIndex = readonly number[];
export const NO_WIDE: WideIndex = [];
const HIGH_SURROGATE = /[\ud800-\udbff]/;

/** Below this length a loop is quicker than starting a regexp. */
const SHORT = 16;

function hasWide(text: string): boolean {
  const { length } = text;
  if (length > SHORT) return HIGH_SURROGATE.test(text);
  for (let i = 0; i < length; i++) if (isHighSurrogate(unitAt(text, i))) return true;
  return false;
}

export function indexWide(text: string): WideIndex {
  if (!hasWide(text)) return NO_WIDE;
  const wide: number[] = [];
  for (let i = 0; i < text.length; i++) {
    if (isHighSurrogate(unitAt(text, i)) && wide.push(i++ - wide.length) > MAX_INDEXED) tooLong();
  }
  return wide;
}

export const countChars = (text: string): number => text.length - indexWide(text).length;

function wideBefore(wide: WideIndex, place: number, extraUnits: number): number {
  let low = 0;
  for (let high = wide.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (wide[middle] + middle * extraUnits < place) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The code unit offset of the character at INDEX. */
export const indexToOffset = (wide: WideIndex, index: number): number =>
  wide === NO_WIDE ? index : index + wideBefore(wide, index, 0);

/** The index of the character at the code unit OFFSET. */
export const offsetToIndex = (wide: WideIndex, offset: number): number =>
  wide === NO_WIDE ? offset : offset - wideBefore(wide, offset, 1);

/** How many bytes Emacs's internal encoding spends on CHAR. */
export function charBytes(char: number): number {
  if (char < 0x80) return 1;
  if (char < 0x800 || isRawByte(char)) return 2;
  return char < 0x10000 ? 3 : char < 0x200000 ? 4 : 5;
}
