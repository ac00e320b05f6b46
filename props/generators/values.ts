import fc, { type Arbitrary } from 'fast-check';
import { lispString } from '../lisp-text';
import { joined, source, weighted, wordOf, wrapped } from './choices';
import { texts } from './texts';

const floatText = (value: number): string => (/[.e]/.test(String(value)) ? String(value) : `${value}.0`);

/** A backslash before every character makes a symbol of any name, even one that looks like a number. */
const symbolText = (name: string): string => (name === '' ? '##' : name.replace(/[^a-zA-Z]/gu, '\\$&'));

/** Lisp values, as text for `read`: numbers, strings, symbols, lists, dotted pairs, vectors and records. */
export function lispValues(): Arbitrary<string> {
  const text = texts({ maxLength: 6 });
  const atom = weighted(
    [4, fc.integer({ min: -20, max: 20 }).map(String)],
    [3, wordOf('nil t a b :key quote function')],
    [3, text.map(lispString)],
    [1, text.map(symbolText)],
    [1, fc.bigInt(-(2n ** 70n), 2n ** 70n).map(String)],
    [1, fc.double({ noNaN: true, noDefaultInfinity: true }).map(floatText)],
    [1, wordOf('0.5 -0.0 1.0e+INF -1.0e+INF 0.0e+NaN 9007199254740992 2305843009213693952')],
  );
  const nest = (inner: Arbitrary<string>): Arbitrary<string> =>
    weighted(
      [4, atom],
      [3, source`(${joined(inner, ' ', 0, 4)})`],
      [1, source`[${joined(inner, ' ', 0, 3)}]`],
      [1, source`(${inner} . ${inner})`],
      [1, wrapped(fc.constantFrom('(@@)', "'@@", "#'@@", '#s(r @@)', '`(,@@)'), inner)],
    );
  return nest(nest(nest(atom)));
}
