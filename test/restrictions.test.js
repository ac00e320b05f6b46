// These forms are newer than Emacs 28, so they cannot be recorded as conformance cases.
import { describe, expect, it } from 'vitest';
import { elsed } from './command.js';

const inText = (form) => elsed(['--batch', '--eval', `(progn (insert "abcdef") (prin1 ${form}))`]).stdout;

describe('with-restriction', () => {
  it('can be widened when it has no label', () =>
    expect(inText('(with-restriction 2 5 (list (buffer-string) (without-restriction (buffer-string))))')).toBe(
      '("bcd" "abcdef")',
    ));

  it('confines widening and narrowing when it has a label', () =>
    expect(
      inText(`(list (with-restriction 2 5 :label 'a (widen) (narrow-to-region 1 3) (buffer-string))
                    (progn (widen) (buffer-string)))`),
    ).toBe('("b" "abcdef")'));

  it('is lifted only by its own label, and only for a while', () =>
    expect(
      inText(`(with-restriction 2 5 :label 'a
                (list (without-restriction :label 'b (buffer-string))
                      (without-restriction :label 'a (buffer-string))
                      (without-restriction (buffer-string))))`),
    ).toBe('("bcd" "abcdef" "bcd")'));
});
