import { expect, it } from 'vitest';
import { elsed } from './command.js';

const printed = (forms) => elsed(['--batch', '--eval', `(prin1 (progn ${forms}))`]).stdout;

it('edits, sets and resets an option', () =>
  expect(
    printed(`(defcustom my-size 3 "Size." :type 'integer) (customize-option 'my-size)
      (execute-kbd-macro (kbd "C-u 9 TAB 4 C-c C-c")) (list (buffer-name) my-size (progn (Custom-reset-standard) my-size))`),
  ).toBe('("*Customize Option: My Size*" 43 3)'));

it('flips an option in the list', () =>
  expect(
    printed(`(defvar tidy nil "*Tidy.") (edit-options) (search-forward ";; tidy:") (execute-kbd-macro "x") tidy`),
  ).toBe('t'));

it('prefers the more specific X resource', () =>
  expect(
    printed(`(x-apply-resources "emacs.bold.attributeForeground: red\\n*attributeForeground: blue")
      (list (face-foreground 'bold) (face-foreground 'italic) (x-parse-geometry "80x40+1-0"))`),
  ).toBe('("red" "blue" ((height . 40) (width . 80) (top - 0) (left . 1)))'));
