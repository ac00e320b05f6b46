import { describe, expect, it } from 'vitest';
import { elsed } from './command.js';

const edit = (input, ...args) => elsed(['edit', ...args], { input });

describe('searching by keys, as at a keyboard', () => {
  it('fails at the key that finds nothing', () => {
    const { status, stderr } = edit('one two\n', '-k', 'C-s tx RET X');
    expect(status).toBe(2);
    expect(stderr).toContain('key 3 (x): Failing I-search: tx');
  });

  it('takes a failed search as the end of --repeat all', () => {
    const { status, stdout } = edit('a b a b.\n', '--repeat', 'all', '-k', 'C-s b RET X');
    expect([status, stdout]).toEqual([0, 'a bX a bX.\n']);
  });

  it('ends a macro with a user-error, and leaves no search running', () => {
    const form = `(condition-case failure (execute-kbd-macro (kbd "C-r q"))
                    (user-error (prin1 (list (cadr failure) isearch-mode overriding-terminal-local-map))))`;
    expect(elsed(['--batch', '--eval', form]).stdout).toBe('("Failing I-search backward: q" nil nil)');
  });

  it('quotes the question that the keys leave unanswered', () => {
    expect(edit('a a\n', '-k', 'M-% a RET b RET y').stderr).toContain('Query replacing a with b');
  });
});

describe('split-string', () => {
  it('ends where trimming makes Emacs loop for ever', () => {
    const form = '(prin1 (remove "" (split-string "a b" "" nil " ")))';
    expect(elsed(['--batch', '--eval', form]).stdout).toBe('("a" "b")');
  });
});
