/** The character level of the reader: input, comments, escapes and string literals. */
import {
  ALT,
  byteToChar,
  charAtOffset,
  charToText,
  CONTROL,
  HYPER,
  isHighSurrogate,
  MAX_UNICODE,
  META,
  MODIFIERS,
  RAW_BYTE_BASE,
  SHIFT,
  SUPER,
  unitAt,
} from '../../../editor/chars';
import { error, signal } from '../errors';
import { callNamed } from '../eval/call';
import { type LispString, str } from '../strings';
import { t, type Value } from '../values';

export const END = -1;
const SIMPLE_ESCAPES: Record<string, number | undefined> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
  d: 127,
};
const MODIFIER_ESCAPES: Record<string, number | undefined> = { M: META, S: SHIFT, H: HYPER, A: ALT, s: SUPER };
const PLAIN_RUN = /[^"\\]*/y;

const isSpace = (unit: number): boolean => unit <= 32 || unit === 0xa0;

export function withControl(char: number): number {
  const base = char & ~MODIFIERS;
  if (base === 63) return 127 | (char & MODIFIERS);
  const isLetter = (base & 0x5f) >= 65 && (base & 0x5f) <= 90;
  return base < 256 && (isLetter || ((base & 0x7f) >= 64 && (base & 0x7f) <= 95)) ? char & ~0x60 : char | CONTROL;
}

export class Scanner {
  /** The file that `end-of-file` errors name. */
  fileName: Value | undefined = undefined;

  /** OFFSET is in code units. MORE gives further text when TEXT runs out, or undefined at the real end. */
  constructor(
    public text: string,
    public offset = 0,
    private readonly more?: () => string | undefined,
  ) {}

  /** The next code unit, or END. */
  peek(): number {
    if (this.offset >= this.text.length) {
      const extra = this.more?.();
      if (!extra) return END;
      this.text += extra;
    }
    return unitAt(this.text, this.offset);
  }

  /** Pass the character EXPECTED if it is next. */
  accept(expected: string): boolean {
    return this.peek() === unitAt(expected, 0) && ++this.offset > 0;
  }

  nextChar(): number {
    const unit = this.peek();
    if (unit === END) this.endOfFile();
    const char = charAtOffset(this.text, this.offset);
    this.offset += isHighSurrogate(unit) ? 2 : 1;
    return char;
  }

  /** The longest run of up to MOST characters that match the one-character PATTERN. */
  takeWhile(pattern: RegExp, most = Infinity): string {
    const start = this.offset;
    while (this.offset - start < most && this.peek() !== END && pattern.test(this.text[this.offset])) this.offset++;
    return this.text.slice(start, this.offset);
  }

  skipLine(): void {
    while (this.peek() !== END && !this.accept('\n')) {
      const newline = this.text.indexOf('\n', this.offset);
      this.offset = newline < 0 ? this.text.length : newline;
    }
  }

  /** Pass whitespace and comments. Returns the next code unit, or END. */
  skipSpace(): number {
    for (;;) {
      const unit = this.peek();
      if (unit === 59 || (unit === 35 && unitAt(this.text, this.offset + 1) === 33)) this.skipLine();
      else if (unit !== END && isSpace(unit)) this.offset++;
      else return unit;
    }
  }

  endOfFile(): never {
    if (this.fileName === undefined) signal('end-of-file');
    signal('end-of-file', this.fileName);
  }

  invalid(what: string): never {
    signal('invalid-read-syntax', what);
  }

  /** A character that may be escaped, with any modifier bits. */
  readChar(): number {
    return this.accept('\\') ? this.readEscape(false) : this.nextChar();
  }

  private readEscape(inString: boolean): number {
    const char = this.nextChar();
    const letter = charToText(char);
    const modifier = MODIFIER_ESCAPES[letter];
    if (letter === 's' && (inString || this.peek() !== 45)) return 32;
    if ((modifier !== undefined || letter === 'C') && !this.accept('-')) error('Invalid escape character syntax');
    if (modifier !== undefined || letter === 'C' || letter === '^') {
      // Emacs takes the end of the input for the character -1, which has all the modifiers already.
      if (!inString && this.peek() === END) return END;
      const modified = this.readChar();
      return modified === END ? END : modifier === undefined ? withControl(modified) : modified | modifier;
    }
    if (letter >= '0' && letter <= '7') {
      const code = parseInt(letter + this.takeWhile(/[0-7]/, 2), 8);
      return code < 256 ? byteToChar(code) : code;
    }
    if (letter === 'x') {
      const digits = this.takeWhile(/[0-9a-f]/i);
      const code = parseInt(`0${digits}`, 16);
      if (code > (META | (META - 1))) error(`Hex character out of range: \\x${digits}...`);
      return digits.length < 3 ? byteToChar(code) : code;
    }
    if (letter === 'u' || letter === 'U') return this.readUnicodeEscape(letter === 'u' ? 4 : 8);
    return letter === 'N' ? this.readNamedEscape() : (SIMPLE_ESCAPES[letter] ?? char);
  }

  private readUnicodeEscape(length: number): number {
    const digits = this.takeWhile(/[0-9a-f]/i, length);
    if (digits.length < length) {
      if (this.peek() === END)
        error(`Malformed Unicode escape: \\${length === 4 ? 'u' : 'U'}${parseInt(`0${digits}`, 16).toString(16)}`);
      const char = this.nextChar();
      error(`Non-hex character used for Unicode escape: ${charToText(char)} (${char})`);
    }
    const code = parseInt(digits, 16);
    return code > MAX_UNICODE ? error(`Non-Unicode character: 0x${code.toString(16)}`) : code;
  }

  private readNamedEscape(): number {
    if (!this.accept('{')) this.invalid('Expected opening brace after \\N');
    const name = this.takeWhile(/[^}]/).replace(/\s+/g, ' ');
    this.nextChar();
    if (name === '') this.invalid('Empty character name');
    const code = /^U\+[0-9a-fA-F]+$/.test(name)
      ? parseInt(name.slice(2), 16)
      : callNamed('char-from-name', str(name), t);
    const valid = typeof code === 'number' && code <= MAX_UNICODE && (code < 0xd800 || code > 0xdfff);
    return valid ? code : this.invalid(`\\N{${name}}`);
  }

  /** The rest of a string literal, after its opening quote. */
  readString(): LispString {
    let text = '';
    for (;;) {
      PLAIN_RUN.lastIndex = this.offset;
      PLAIN_RUN.test(this.text);
      text += this.text.slice(this.offset, (this.offset = PLAIN_RUN.lastIndex));
      if (this.peek() === END) this.endOfFile();
      if (this.accept('"')) return str(text);
      if (this.accept('\\') && !this.accept('\n') && !this.accept(' '))
        text += charToText(this.stringChar(this.readEscape(true)));
    }
  }

  /** Fold the modifiers that a string can hold into the character. */
  private stringChar(escaped: number): number {
    let char = escaped & ~MODIFIERS;
    let modifiers = escaped & MODIFIERS;
    if (modifiers === CONTROL && char === 32) return 0;
    if (modifiers & SHIFT && (char | 32) >= 97 && (char | 32) <= 122)
      [char, modifiers] = [char & ~32, modifiers & ~SHIFT];
    if (modifiers === META && char < 128) return RAW_BYTE_BASE + 128 + char;
    return modifiers === 0 ? char : this.invalid('Invalid modifier in string');
  }
}
