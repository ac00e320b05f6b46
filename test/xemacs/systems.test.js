// The manuals' systems where no installed program can be the oracle: they need a display, a printer or an older XEmacs.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { elsed } from '../command.js';

const cwd = mkdtempSync(join(tmpdir(), 'systems-'));
afterAll(() => rmSync(cwd, { recursive: true }));
const write = (name, text) => writeFileSync(join(cwd, name), text);

describe.each(['gnu', 'xemacs'])('in the %s dialect', (dialect) => {
  const printed = (forms, flags = [], env = {}) =>
    elsed(['--dialect', dialect, ...flags, '--batch', '--eval', `(prin1 (progn ${forms}))`], {
      cwd,
      env: { ...process.env, HOME: cwd, ...env },
    }).stdout;
  const OPTIONS = `(defgroup my nil "Mine.") (defcustom my-size 3 "Size." :type 'integer :group 'my)
    (defcustom my-tool 'car "Tool." :type 'function :group 'my) (defcustom my-key ?a "Key." :type 'character :group 'my)`;

  it('edits, completes and sets fields', () =>
    expect(
      printed(`${OPTIONS} (customize-option 'my-tool) (widget-forward 10) (widget-backward 1) (widget-kill-line)
        (insert "forward-parag") (widget-complete) (Custom-set)
        (customize-option 'my-key) (search-forward "Character: ") (execute-kbd-macro "\\C-kb\\C-c\\C-c")
        (list my-tool (eq my-key ?b))`),
    ).toBe('(forward-paragraph t)'));

  it('saves and erases a setting', () => {
    expect(
      printed(`${OPTIONS} (setq custom-file "saved.el") (customize-option 'my-size) (search-forward "Integer: ")
        (execute-kbd-macro "1\\C-x\\C-s") (copy-file custom-file "copy.el" t) (list my-size (progn (Custom-reset-standard) my-size))`),
    ).toBe('(13 3)');
    expect(readFileSync(join(cwd, 'copy.el'), 'utf8')).toBe("(custom-set-variables\n '(my-size 13))\n");
    expect(readFileSync(join(cwd, 'saved.el'), 'utf8')).toBe('');
  });

  it('lists the settings that are saved, set or named alike, and the groups', () =>
    expect(
      printed(`${OPTIONS} (custom-set-variables '(my-size 4)) (customize-set-variable 'my-tool 'cdr)
        (defun titles () (let (found) (while (re-search-forward "My \\\\(Size\\\\|Tool\\\\|Key\\\\)\\\\|\\\\[My]\\t" nil t) (push (match-string-no-properties 1) found)) found))
        (list (progn (customize-saved) (titles)) (progn (customize-customized) (titles))
              (progn (customize-apropos "^my-[kt]") (titles)) (progn (customize-group 'my) (length (titles)))
              (progn (customize) (titles)))`),
    ).toBe('(("Size") ("Tool") ("Tool" "Key") 3 (nil))'));

  it('lists options and changes them by keys', () =>
    expect(
      printed(`(defvar zz-a nil "*First.") (defvar zz-b 5 "*Second.") (defvar zz-c 1 "No option.") (list-options)
        (list (with-current-buffer "*List Options*" (search-forward ";; zz-a") (buffer-substring-no-properties (point-at-bol) (point-max)))
              (progn (edit-options) (search-forward ";; zz-a") (execute-kbd-macro "xn0") (list zz-a zz-b))
              (progn (execute-kbd-macro "1ps(+ 1 2)\\r") (list zz-a zz-b)))`),
    ).toBe('(";; zz-a:\nnil\n*First.\n;;\n;; zz-b:\n5\n*Second.\n;;\n" (t nil) (3 t))'));

  it('disables and enables a command in the init file', () => {
    write('init.el', '(setq kept 1)');
    const state = "(get 'forward-word 'disabled)";
    expect(printed(`(disable-command 'forward-word) ${state}`, ['--init', 'init.el'])).toBe('t');
    expect(printed(`(list ${state} (enable-command 'forward-word) ${state})`, ['--init', 'init.el'])).toBe(
      '(t nil nil)',
    );
    expect(readFileSync(join(cwd, 'init.el'), 'utf8')).toBe("(setq kept 1)\n(put 'forward-word 'disabled nil)\n");
  });

  it.each([
    ['', '(hook term after default)'],
    ['(setq inhibit-default-init t term-file-prefix nil)', '(hook after)'],
  ])('runs the init sequence with %j', (settings, expected) => {
    write('default.el', "(push 'default trail)");
    write('t-vt.el', "(push 'term trail)");
    write(
      'start.el',
      `(setq trail nil term-file-prefix "t-") (push default-directory load-path)
      (add-hook 'after-init-hook (lambda () (push 'after trail))) (add-hook 'term-setup-hook (lambda () (push 'hook trail))) ${settings}`,
    );
    expect(printed('trail', ['--init', 'start.el'], { TERM: 'vt-100' })).toBe(expected);
  });

  it('applies X resources by class, to the frame and to faces made later', () =>
    expect(
      printed(`(setq x-emacs-application-class "Mine")
        (x-apply-resources "Mine*EmacsFrame.geometry: 90x30\\nEmacs.late.attributeForeground: red\\nMine.late.attributeForeground: blue\\n*late*attributeForeground: green\\n")
        (defface late '((t (:foreground "black"))) "Late.")
        (list (frame-parameter nil 'width) (if (featurep 'xemacs) (face-foreground 'late 'global) (face-foreground 'late)))`),
    ).toBe('(90 "blue")'));

  it('prints a buffer through lpr-command', () => {
    printed(`(insert "page") (let ((lpr-command "sh") (lpr-switches '("-c" "cat > printed"))) (lpr-buffer))`);
    expect(readFileSync(join(cwd, 'printed'), 'utf8')).toBe('page');
  });

  it('has a frame that counts as visible', () => expect(printed('(frame-visible-p (selected-frame))')).toBe('t'));
});
