// Keys beyond those of `keySequences`: named commands, dialogues, windows and macros, with options and fitting texts.
import fc from 'fast-check';
import { anyFilled, joined, oneOf, words } from './choices.mjs';

const phrases = (text) => anyFilled(text, {});
/** M-x with one of NAMES. */
const named = (names) => words(names).map((name) => `M-x ${name} RET`);

const H = {
  C: words('a SPC B . ( ) " é 1 -'),
  R: words('a b'),
  N: words('1 2 0 5 12'),
  S: phrases('a | b | o | SPC | A | foo | b SPC a | é | C-q C-j | Bar | .'),
  P: phrases(String.raw`a | . | ^ | $ | a* | \w+ | [ab] | \b | \(.\)o | SPC + | ^ . | \(a\)\|b | [0-9]+`),
  T: phrases('x | X SPC y | aa | C-q C-j | new | x DEL'),
  U: phrases(String.raw`x | [\&] | \# | \1 | \,(upcase SPC \&) | \,(1+ SPC \#) | \\ | \&\& | x DEL`),
  M: phrases('C-f | C-b | C-n | C-p | C-e | C-a | M-f | M-b | <right> | <left> | M-> | M-< | M-2 C-n | M-3 C-f'),
};
// A region, since most named commands need one.
H.G = anyFilled('C-x h | C-x h | C-SPC %M %M | C-SPC M-> | M-h', H);
H.A = joined(anyFilled('y | n | SPC | DEL | , | ^ | u | U | y | n | E %T RET | C-r %C C-M-c | C-w %C C-M-c', H), 0, 4);
// Every dialogue ends in a key that is harmless if the matches have already run out.
H.Z = phrases('! | q | . | C-f');
H.I = joined(
  anyFilled(
    `C-s | C-r | C-s | %C | DEL | C-w | C-M-w | C-M-y | C-M-d | M-s C-e | M-c | M-r | M-s w | M-s _ | M-s SPC | M-s '
     C-y | M-s M-< | M-s M-> | M-2 C-s | M-- C-s | M-2 C-r | M-e %C RET | M-e C-a %C C-r | M-p RET | M-n RET | C-M-z %C | C-g`,
    H,
  ),
  0,
  3,
);
H.E = joined(phrases('C-a | C-b | M-b | C-k | DEL | M-DEL | C-y | M-p | a | C-t | C-e | C-/ | M-u | C-d'), 1, 3);

const FAMILIES = [
  named(`kill-whole-line transpose-sentences transpose-paragraphs kill-paragraph backward-kill-paragraph
    mark-end-of-sentence forward-to-indentation backward-to-indentation up-list raise-sexp delete-pair kill-backward-up-list
    newline-and-indent reindent-then-newline-and-indent indent-relative join-line fixup-whitespace cycle-spacing
    backward-delete-char-untabify delete-trailing-whitespace upcase-dwim downcase-dwim capitalize-dwim undo-only
    pop-to-mark-command forward-whitespace forward-symbol forward-same-syntax center-line center-paragraph
    justify-current-line comment-kill comment-indent indent-according-to-mode move-to-left-margin check-parens
    subword-forward subword-backward subword-kill subword-transpose subword-capitalize whitespace-cleanup
    beginning-of-line-text move-to-tab-stop upcase-char delete-forward-char`),
  fc
    .tuple(
      H.G,
      phrases('M-1 | M-1 | M-2 | M-- | C-u').map((keys) => `${keys} `),
      fc.nat(2),
      named(`sort-lines sort-fields sort-numeric-fields sort-paragraphs sort-pages reverse-region delete-duplicate-lines
        tabify untabify fill-region fill-region-as-paragraph fill-individual-paragraphs fill-nonuniform-paragraphs
        center-region canonically-space-region comment-region uncomment-region comment-or-uncomment-region comment-box
        capitalize-region upcase-initials-region delete-whitespace-rectangle indent-code-rigidly delete-trailing-whitespace
        whitespace-cleanup-region indent-rigidly-left indent-rigidly-right-to-tab-stop rot13-region delete-indentation`),
    )
    .map(([region, prefix, dice, command]) => `${region} ${dice === 2 ? prefix : ''}${command}`),
  anyFilled(
    `M-x keep-lines RET %P RET | M-x flush-lines RET %P RET | %G M-x flush-lines RET %P RET | %G M-x keep-lines RET %P RET
     M-x replace-string RET %S RET %T RET | M-x replace-regexp RET %P RET %U RET | %G M-x replace-regexp RET %P RET %U RET
     M-- M-x replace-string RET %S RET %T RET | C-u M-x replace-string RET %S RET %T RET | %G M-x align-regexp RET %S RET
     %G M-x sort-regexp-fields RET .+\\| C-q C-j RET \\& RET | %G M-x string-insert-rectangle RET %C RET | M-x zap-up-to-char RET %C
     M-x kill-matching-lines RET %P RET | M-x copy-matching-lines RET %P RET | M-: (insert SPC (point)) RET | C-u M-: (point) RET
     C-u C-x C-e | C-x 8 RET e9 RET | C-q 101 RET | M-3 C-q C-j | C-x ESC ESC RET | M-x search-forward RET %S RET`,
    H,
  ),
  anyFilled(
    `M-%% %S RET %T RET %A %Z | C-M-%% %P RET %U RET %A %Z | %G M-%% %S RET %T RET %A %Z | M-- M-%% %S RET %T RET %A %Z
     C-u M-%% %S RET %T RET %A %Z | M-- C-M-%% %P RET %U RET %A %Z | M-%% %S %E o RET %T %E RET %Z`,
    H,
  ),
  anyFilled(
    `C-s %S %I %M | C-r %S %I %M | C-M-s %P %I %M | C-M-r %P %I %M | C-s C-s %I %M | C-r C-r %I %M | M-s . %I %M | M-s M-. %I %M
     C-s RET %S RET | C-r RET %S RET | C-s %S M-%% %T RET %A %Z | C-M-s %P M-%% %U RET %A %Z | C-s %S RET C-x C-x`,
    H,
  ),
  anyFilled(
    `C-x 2 | C-x 3 | C-x o | C-x 2 C-x o | C-x 3 %M C-x o | C-x 0 | C-x 1 | C-x ^ | C-x } | C-x { | C-x + | M-5 C-x 2 | M-- C-x o
     C-x r w %R | C-x r j %R`,
    H,
  ),
  anyFilled(
    `C-x e C-f | C-x e e C-f | M-2 C-x e C-f | <f4> | M-3 <f4> | <f3> | C-u <f3> | M-5 <f3> | C-x C-k TAB | C-x C-k C-c %N RET
     C-x C-k C-a %N RET | C-x C-k C-f %%02d RET | %G C-x C-k r | C-x C-k x %R | C-x r j %R | C-x z z C-f | %C C-x z`,
    H,
  ),
  anyFilled(
    `%G C-x r s %R | %G C-u C-x r s %R | C-x r i %R | C-u C-x r i %R | C-x r SPC %R | C-x r j %R | M-5 C-x r n %R | M-2 C-x r + %R
     %G C-x r + %R | %G C-x r r %R | %G M-x append-to-register RET %R | %G M-x prepend-to-register RET %R
     %G C-x r k %M C-x r y | %G C-x r t %T %C RET | %G C-u C-x r N %N RET C-a C-k %%d. RET | %G C-x r o | %G C-x r c
     C-x SPC %M %M M-w %M C-y | C-x SPC %M %M C-x C-u | C-x SPC %M %M C-w C-/ | C-x SPC %M %M M-%% %S RET %T RET !
     C-x SPC %M %M C-x r s %R | C-u C-SPC | C-SPC C-SPC | C-x C-SPC | C-u C-x C-x | %G C-/ | %G TAB | %G DEL | %G M-q | %G M-;
     %G M-( | %G M-^ | %G C-x TAB <left> <left> | M-@ M-@ | M-h M-h | C-M-SPC C-M-SPC | C-M-h C-M-h | S-<up> | C-S-f | M-F | S-<end>`,
    H,
  ),
  oneOf(
    [
      1,
      named(`auto-fill-mode overwrite-mode abbrev-mode subword-mode superword-mode electric-indent-local-mode
        electric-pair-local-mode read-only-mode indent-tabs-mode`),
    ],
    [
      2,
      anyFilled(
        `foo SPC | Foo . | a RET | C-x ' | M-' | hello SPC big SPC world SPC | ( a ) | " a " | RET RET | DEL DEL DEL | C-k C-k
         M-d M-d | M-DEL M-DEL | C-y M-y M-y | M-/ M-/ | fo M-/ SPC M-/ | C-M-/ | C-/ C-/ C-/ | C-/ C-f C-/ | C-/ C-? | TAB TAB
         <home> | <end> | C-<up> | C-<down> | C-<delete> | <up> | <down> | C-n C-n | C-p C-p | M-= | C-x = | C-x l | M-~ | ESC ESC ESC
         C-u 1 2 %C | C-u - 1 C-k | C-u 3 C-u 1 | C-x n g %N RET | C-u %N M-g g | C-u %N M-g c | C-u %N M-g TAB | M-s o %P RET`,
        H,
      ),
    ],
  ),
];

/** A few commands, some of them from BASIC. */
export function commandKeys(basic) {
  const prefixed = fc.tuple(words('M-2 M-- M-0 C-u'), FAMILIES[0]).map((parts) => parts.join(' '));
  return joined(oneOf([7, basic], [1, prefixed], ...FAMILIES.map((family) => [1, family])), 1, 4);
}

const option = phrases(String.raw`
  (fill-column 16) | (fill-column 24) | (fill-prefix "  ") | (fill-prefix "> ") | (sentence-end-double-space nil)
  (left-margin 2) | (adaptive-fill-mode nil) | (colon-double-space t) | (default-justification 'full) | (tab-always-indent nil)
  (tab-stop-list '(3 7)) | (comment-column 12) | (comment-style 'multi-line) | (comment-style 'extra-line) | (comment-padding 2)
  (comment-empty-lines t) | (comment-multi-line t) | (track-eol t) | (next-line-add-newlines t) | (goal-column 3)
  (delete-active-region 'kill) | (mark-even-if-inactive nil) | (set-mark-command-repeat-pop t) | (kill-do-not-save-duplicates t)
  (case-replace nil) | (search-upper-case nil) | (sort-fold-case t) | (parens-require-spaces nil) | (abbrev-mode t)
  (backward-delete-char-untabify-method 'hungry) | (isearch-wrap-pause 'no) | (words-include-escapes t)`);
const lastMacro = phrases(String.raw`"x\C-n" | [f3 ?\C-f] | "\C-a-\C-e" | "\M-d\C-f\C-y" | "\C-sa\r!" | "\C-k"`);

/** Bindings for a `let`. */
export const commandSettings = fc
  .tuple(lastMacro, joined(option, 0, 2))
  .map(([macro, options]) => `(last-kbd-macro ${macro}) ${options}`.trim());

/** Alphabets of prose, tables and code. */
export const layouts = [
  [
    'a ',
    'foo ',
    '\n',
    'Bar',
    'word ',
    '.  ',
    '. ',
    ', ',
    '\n\n',
    'longer ',
    '\n  ',
    '- ',
    '> ',
    '? ',
    ': ',
    'é',
    '日本',
  ],
  ['a', ' ', '\n', '1', 'b', '\t', '10', 'B ', ' = ', 'foo\n', '2 ', '-3', 'fooBar', '  ', '\f'],
  [
    'a',
    ' ',
    '\n',
    '(',
    ')',
    '(foo ',
    '(a b)',
    '\n  ',
    '; ',
    ';; ',
    '# ',
    '/* ',
    ' */',
    '// ',
    '"s"',
    "'",
    '(let (',
    '(if ',
  ],
];
