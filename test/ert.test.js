import { describe, expect, it } from 'vitest';
import { elsed } from './command.js';

function runTests(source) {
  const { status, stderr } = elsed(['--batch', '--eval', `(progn ${source})`, '-f', 'ert-run-tests-batch-and-exit']);
  return { status, report: stderr.replace(/\d{4}-[\d-]+ [\d:+-]+/g, 'DATE').replace(/[\d.]+ sec/g, 'N sec') };
}

describe('ert-run-tests-batch-and-exit', () => {
  it('exits 0 when tests pass, are skipped or fail as expected', () =>
    expect(
      runTests(`(ert-deftest a () (should t))
                (ert-deftest b () (skip-unless nil))
                (ert-deftest c () :expected-result :failed (should nil))`),
    ).toEqual({
      status: 0,
      report: `Running 3 tests (DATE, selector ‘t’)
   passed  1/3  a (N sec)
  skipped  2/3  b (N sec)
   failed  3/3  c (N sec)

Ran 3 tests, 2 results as expected, 0 unexpected, 1 skipped (DATE, N sec)
1 expected failures

1 skipped results:
  SKIPPED  b

`,
    }));

  it('exits 1 and shows the failing form with its values', () => {
    const { status, report } = runTests('(ert-deftest a () (should (< (+ 2 3) 4)))');
    expect(status).toBe(1);
    expect(report.replace(/\s+/g, ' ')).toContain('((should (< (+ 2 3) 4)) :form (< 5 4) :value nil)) FAILED 1/1 a');
  });

  it('goes on after a test that recurses without end', () => {
    const { status, report } = runTests('(defun f () (1+ (f))) (ert-deftest a () (f)) (ert-deftest b () t)');
    expect(status).toBe(1);
    expect(report).toContain('Ran 2 tests, 1 results as expected, 1 unexpected');
  });
});
