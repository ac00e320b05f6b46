/** Key sequences over the default bindings. Every prompt that a sequence opens, it also answers. */
import fc, { type Arbitrary } from 'fast-check';
import { joined, source, weighted, wordOf } from './choices';

/** The families of key. */
export type KeyKind =
  | 'typing'
  | 'motion'
  | 'mark'
  | 'killing'
  | 'changing'
  | 'comments'
  | 'searching'
  | 'replacing'
  | 'rectangles'
  | 'registers'
  | 'narrowing'
  | 'undo'
  | 'disabled';

export interface KeyOptions {
  /** The families to draw on. The default leaves out two that would ask questions in a new editor: `comments` needs a
   * comment syntax, and `disabled` needs `disabled-command-function` to be nil. */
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
  const sought = keyOf('a, b, o, SPC, A, f o o, b a, é, C-q C-j');
  const pattern = keyOf('a, ., ^, $, a *, \\ w +, [ a b ], \\ b, \\ ( . \\ ) o');
  const inSearch = keyOf('C-s, C-r, a, DEL, C-w, M-s C-e, C-M-y, C-M-d, M-c, M-r, M-s w, M-s _, M-s SPC');
  // RET would open a prompt if the search string had become empty.
  const searchEnd = keyOf('C-f, C-a, C-b');
  const answers = source`${joined(wordOf('y n SPC DEL , ^'), ' ', 0, 3)} ${wordOf('! q .')}`;
  const newText = keyOf('x, X y, a a, C-q C-j');
  const template = fc.constantFrom('x', '< \\ & >', '\\ #', '\\ , ( u p c a s e SPC \\ & )');
  const corner = joined(wordOf('C-f C-b C-n C-p C-e M-f <right>'), ' ', 1, 3);
  const markedRectangle = source`C-x SPC ${corner} ${keyOf('C-w, M-w, C-o, DEL, C-t x RET, C-x C-x C-x C-x C-w')}`;
  return {
    typing: [3, weighted([3, char], [2, keyOf('RET, TAB, C-j, C-o, M-i, C-q TAB, C-M-o, M-(, M-), M-j, <insert>')])],
    motion: [
      5,
      either(
        `C-f, C-b, C-n, C-p, C-a, C-e, M-f, M-b, M-<, M->, M-m, M-a, M-e, M-{, M-}, C-M-f, C-M-b, C-M-u, C-M-d,
         C-M-n, C-M-p, C-M-a, C-M-e, C-x [, C-x ], <left>, <right>, C-<left>, C-<right>`,
        source`M-g ${keyOf('g, c, TAB')} ${fc.nat(9)} RET`,
      ),
    ],
    mark: [
      2,
      weighted(
        [1, keyOf('C-SPC')],
        [3, keyOf('C-x C-x, M-@, M-h, C-x h, C-M-SPC, C-M-h, C-x C-p, S-<right>, S-<left>, S-<down>, C-g')],
      ),
    ],
    killing: [
      4,
      either(
        `C-d, DEL, C-k, C-y, M-d, M-DEL, C-w, M-w, C-y M-y, M-k, C-x DEL, C-M-k, C-S-<backspace>, C-M-w, <deletechar>,
         ESC C-<backspace>`,
        source`M-z ${char}`,
      ),
    ],
    changing: [
      4,
      keyOf(`C-t, M-t, C-x C-t, C-M-t, M-u, M-l, M-c, M-SPC, M-\\, M-^, C-x C-o, M-q, C-M-\\,
             C-u 2 C-x TAB, C-x TAB <right>, C-x TAB S-<left>, C-x ., C-u 8 C-x f, M-/, C-f C-x z`),
    ],
    comments: [1, keyOf('M-;, C-x C-;, C-x ;')],
    searching: [
      2,
      weighted(
        [2, source`${keyOf('C-s, C-r')} ${sought} RET`],
        [3, source`${keyOf('C-s, C-r, M-s w, M-s _')} ${sought} ${joined(inSearch, ' ', 0, 2)} ${searchEnd}`],
        [2, source`${keyOf('C-M-s, C-M-r')} ${pattern} ${joined(inSearch, ' ', 0, 2)} ${searchEnd}`],
        [1, source`${keyOf('M-s ., C-s C-w, C-r C-w')} ${searchEnd}`],
      ),
    ],
    replacing: [
      1,
      weighted(
        [1, source`M-% ${sought} RET ${newText} RET ${answers}`],
        [1, source`C-M-% ${pattern} RET ${template} RET ${answers}`],
      ),
    ],
    rectangles: [
      2,
      either(
        'C-x r k, C-x r d, C-x r y, C-x r o, C-x r c, C-x r M-w, C-u 3 C-x r r a, C-x r r a, C-x r N',
        weighted([1, source`C-x r t ${char} RET`], [3, markedRectangle]),
      ),
    ],
    registers: [1, source`C-x r ${wordOf('s i SPC j n +')} ${wordOf('a b')}`],
    narrowing: [1, keyOf('C-x n w, M-x narrow-to-region RET, C-x n d')],
    disabled: [1, keyOf('C-x C-u, C-x C-l, C-x C-n, C-x n n, C-x n p')],
    undo: [2, keyOf('C-/, C-x u, C-/ C-/, C-M-_')],
  };
}

/** These read something more, or something else, when they have an argument. */
const TAKES_NO_ARGUMENT = /^(M-g|C-u|C-x r N)/;

/** Key sequences in `kbd` notation. They shrink towards few commands with no prefix arguments. */
export function keySequences({ kinds, maxLength = 6, prefixArguments = true }: KeyOptions = {}): Arbitrary<string> {
  const table = families();
  const usual = (Object.keys(table) as KeyKind[]).filter((kind) => kind !== 'comments' && kind !== 'disabled');
  const key = weighted(...(kinds ?? usual).map((kind) => table[kind]));
  const prefix = weighted([3, fc.constant('')], [1, keyOf('M-2, M--, M-0, M-1, M-3, C-u, M-- M-2, C-u C-u')]);
  const command = fc
    .tuple(prefixArguments ? prefix : fc.constant(''), key)
    .map(([prefix, key]) => (prefix === '' || TAKES_NO_ARGUMENT.test(key) ? key : `${prefix} ${key}`));
  return joined(command, ' ', 1, maxLength);
}
