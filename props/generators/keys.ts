/** Key sequences over the default bindings. Every prompt that a sequence opens, it also answers. */
import fc, { type Arbitrary } from 'fast-check';
import { joined, source, weighted, wordOf } from './choices';

/** The families of key. */
export type KeyKind = 'typing' | 'motion' | 'mark' | 'killing' | 'changing' | 'rectangles' | 'narrowing' | 'undo';

export interface KeyOptions {
  /** The families to draw on. The default is all of them. */
  kinds?: readonly KeyKind[];
  /** The most commands in a sequence. The default is 6. */
  maxLength?: number;
  /** Whether some commands have a prefix argument. The default is true. */
  prefixArguments?: boolean;
}

/** One of the comma-separated KEYS. */
const keyOf = (keys: string): Arbitrary<string> => fc.constantFrom(...keys.trim().split(/,\s+/));

function families(): Record<KeyKind, [weight: number, keys: Arbitrary<string>]> {
  const char = wordOf('a SPC B . ( ) " é 😀');
  const either = (common: string, prompting: Arbitrary<string>): Arbitrary<string> =>
    weighted([8, keyOf(common)], [1, prompting]);
  return {
    typing: [3, weighted([3, char], [2, keyOf('RET, TAB, C-j, C-o, M-i, C-q TAB, C-M-o, M-(')])],
    motion: [
      5,
      either(
        `C-f, C-b, C-n, C-p, C-a, C-e, M-f, M-b, M-<, M->, M-m, M-a, M-e, M-{, M-}, C-M-f, C-M-b, C-M-u, C-M-d,
         C-M-n, C-M-p, C-M-a, C-M-e, C-x [, C-x ], <left>, <right>`,
        source`M-g ${keyOf('g, c, TAB')} ${fc.nat(9)} RET`,
      ),
    ],
    mark: [2, keyOf('C-SPC, C-x C-x, M-@, M-h, C-x h, C-M-SPC, C-M-h, C-x C-p')],
    killing: [
      4,
      either(
        'C-d, DEL, C-k, C-y, M-d, M-DEL, C-w, M-w, C-y M-y, M-k, C-x DEL, C-M-k, C-S-<backspace>, C-M-w, <deletechar>',
        source`M-z ${char}`,
      ),
    ],
    changing: [
      4,
      keyOf('C-t, M-t, C-x C-t, C-M-t, M-u, M-l, M-c, M-SPC, M-\\, M-^, C-x C-o, M-q, C-M-\\, C-u 2 C-x TAB'),
    ],
    rectangles: [
      1,
      either(
        'C-x r k, C-x r d, C-x r y, C-x r o, C-x r c, C-x r M-w, C-x r s a, C-x r r a, C-x r i a, C-x r SPC b, C-x r j b',
        source`C-x r t ${char} RET`,
      ),
    ],
    narrowing: [1, keyOf('C-x n w, M-x narrow-to-region RET')],
    undo: [1, keyOf('C-/, C-x u, C-/ C-/, C-M-_')],
  };
}

/** These read something more, or something else, when they have an argument. */
const TAKES_NO_ARGUMENT = /^(M-g|C-u)/;

/** Key sequences in `kbd` notation. They shrink towards few commands with no prefix arguments. */
export function keySequences({ kinds, maxLength = 6, prefixArguments = true }: KeyOptions = {}): Arbitrary<string> {
  const table = families();
  const key = weighted(...(kinds ? kinds.map((kind) => table[kind]) : Object.values(table)));
  const prefix = weighted([3, fc.constant('')], [1, keyOf('M-2, M--, M-0, M-1, M-3, C-u, M-- M-2, C-u C-u')]);
  const command = fc
    .tuple(prefixArguments ? prefix : fc.constant(''), key)
    .map(([prefix, key]) => (prefix === '' || TAKES_NO_ARGUMENT.test(key) ? key : `${prefix} ${key}`));
  return joined(command, ' ', 1, maxLength);
}
