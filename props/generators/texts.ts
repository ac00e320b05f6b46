import fc, { type Arbitrary } from 'fast-check';
import { weighted } from './choices';

export interface TextOptions {
  /** The most characters. The default is 40. */
  maxLength?: number;
  /** The strings that texts are made of, simplest first. The default is a mix that is awkward to edit. */
  alphabet?: readonly string[];
}

const COMMON = ['a', ' ', '\n', 'b', 'A', 'foo', 'Bar', 'BAZ'];
const LAYOUT = ['\t', '  ', '\n\n', '.  ', '. ', '\n  ', ' \n', '\f'];
const PUNCTUATION = [...'()"\\;\'-_.,[]{}#?$*1', '42', '(a b)', '"s"'];
/** Accents, a letter with no simple capital, double widths, a combining mark, and a character beyond 16 bits. */
const UNUSUAL = ['é', 'É', 'ß', '日', '😀', 'e\u0301', 'λ', '\u00a0', '\r', '\x01'];

const anyOf = (strings: readonly string[]): Arbitrary<string> => fc.constantFrom(...strings);

/** Texts with tabs, blank lines, mixed case, brackets, accents and emoji. They shrink towards few letters "a". */
export function texts({ maxLength = 40, alphabet }: TextOptions = {}): Arbitrary<string> {
  const part = alphabet
    ? anyOf(alphabet)
    : weighted([8, anyOf(COMMON)], [2, anyOf(LAYOUT)], [3, anyOf(PUNCTUATION)], [2, anyOf(UNUSUAL)]);
  return fc
    .array(part, { maxLength: alphabet ? maxLength : Math.ceil(maxLength * 0.6), size: 'max' })
    .map((parts) => [...parts.join('')].slice(0, maxLength).join(''));
}
