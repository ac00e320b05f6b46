import { createEditor } from 'elsed';
import {
  checkLaw,
  editorStates,
  keySequences,
  LawBroken,
  laws,
  modelCommands,
  ReferenceModel,
  texts,
} from 'elsed/props';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { elsed } from '../test/command.js';

/** It widens, so it ignores the narrowing. */
const FAULTY = `(defun strip-tabs () (interactive)
  (save-excursion (save-restriction (widen) (goto-char 1) (while (search-forward "\\t" nil t) (replace-match "")))))
  (global-set-key (kbd "C-c t") 'strip-tabs)`;
const SOUND = FAULTY.replace('(widen) (goto-char 1)', '(goto-char (point-min))');

function failureOf(check) {
  try {
    checkLaw({ seed: 1, ...check });
  } catch (failure) {
    return failure;
  }
  return expect.unreachable('the law held');
}

describe('checkLaw', () => {
  const planted = { setup: FAULTY, steps: { keys: 'C-c t' }, law: laws.respectsNarrowing };

  it.each([1, 2, 3])('shrinks a command that ignores narrowing to one character (seed %i)', (seed) => {
    const failure = failureOf({ ...planted, seed });
    expect(failure).toBeInstanceOf(LawBroken);
    expect(failure.start.text).toBe('\t');
    expect(failure.message).toMatch(/before: "(⟦\|⟧\\t|\\t⟦\|⟧)"\n {2}keys: {3}C-c t\n {2}after: {2}"\|"/);
    expect(failure.message).toContain(`seed:   ${seed}`);
  });

  it('replays a failure from its seed', () => {
    const first = failureOf({ ...planted, seed: undefined, runs: 1000 });
    expect(failureOf({ ...planted, seed: first.seed, runs: 1000 }).message).toBe(first.message);
  });

  it('passes the mended command', () => {
    for (const law of [laws.respectsNarrowing, laws.isUndoable, laws.isIdempotent])
      expect(() => checkLaw({ ...planted, setup: SOUND, law, seed: 1, runs: 30 })).not.toThrow();
  });

  it('shrinks generated steps too', () => {
    const steps = keySequences({ kinds: ['typing', 'motion'] }).map((keys) => ({ keys }));
    expect(failureOf({ steps, law: laws.keepsText })).toMatchObject({ steps: [{ keys: 'a' }], start: { text: '' } });
  });

  it.each([
    ['isUndoable', '(let ((buffer-undo-list t)) (insert "x"))', 'After undoing, the text is "x", not ""'],
    ['isIdempotent', '(insert "x")', 'After a second run, the text is "xx", not "x"'],
    ['keepsText', '(no-such-command)', 'no-such-command'],
    ['keepsText', '(while t)', 'Stopped after 10000 steps'],
    ['keepsText', '(progn (get-buffer-create "b") (kill-buffer))', 'The steps killed the buffer'],
    ['keepsText', '(error "Always")', 'not tested: the steps always failed, as in "Always"'],
  ])('with %s, refuses %s', (law, form, reason) =>
    expect(failureOf({ steps: { eval: form }, law: laws[law], limits: { steps: 10_000 } }).message).toContain(reason),
  );

  it('reports a faulty setup as it is', () =>
    expect(failureOf({ ...planted, setup: '(car 1)' }).symbol).toBe('wrong-type-argument'));

  it('passes over cases that a precondition refuses', () => {
    const law = ({ start }) => (fc.pre(start.text.length > 2), false);
    expect(failureOf({ steps: [], law, states: editorStates({ alphabet: ['x'] }) }).start.text).toBe('xxx');
  });
});

describe('the model commands', () => {
  it('catch an edit that differs from its model', () => {
    const faulty = fc.constant((model) => (model.insert('x'), '(insert-before-markers "x")'));
    const property = fc.property(texts(), fc.commands(modelCommands(faulty), { size: 'medium' }), (text, commands) =>
      fc.modelRun(() => ({ model: new ReferenceModel(text), real: createEditor({ text }) }), commands),
    );
    expect(fc.check(property, { seed: 1 }).errorInstance.message).toMatch(/the model's (markers|point) is/);
  });

  it('have a model that can be emptied and refilled, and refuses bad ranges', () => {
    const model = new ReferenceModel('a😀');
    model.point = 2;
    model.insert('b');
    model.delete(4, 1);
    model.insert('c');
    expect([model.text, model.point, model.pointMax]).toEqual(['c', 2, 2]);
    expect(() => model.delete(1, 3)).toThrow(RangeError);
  });
});

describe('elsed-for-all', () => {
  const outcome = (form, setup = '') =>
    createEditor().eval(`${setup} (prin1-to-string (condition-case failure ${form} (error (cdr failure))))`);
  const law = `(elsed-for-all ((buffer (elsed-gen-buffer))) :seed 7 :runs 300
    (let ((hidden (- (buffer-size) (- (point-max) (point-min)))))
      (strip-tabs)
      (should (= hidden (- (buffer-size) (- (point-max) (point-min)))))))`;

  it('shrinks a command that ignores narrowing to one character, under ERT', () => {
    const source = `(progn (require 'elsed-props) ${FAULTY} (ert-deftest narrowing () ${law}))`;
    const { status, stderr } = elsed(['--batch', '--eval', source, '-f', 'ert-run-tests-batch-and-exit']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/:smallest\s+\(\(buffer "(⟦\|⟧⇥|⇥⟦\|⟧)"\)\)/);
    expect(stderr).toMatch(/:seed\s+7/);
  });

  it('passes the mended command', () => expect(outcome(law, SOUND)).toBe('t'));

  it.each([
    ['(n (elsed-gen-integer))', '(< n 37)', '((n 37))'],
    ['(n (elsed-gen-integer (- (expt 10 30)) -5))', '(> n -1000)', '((n -1000))'],
    ['(s (elsed-gen-string))', '(not (string-search "b" s))', '((s "b"))'],
    ["(l (elsed-gen-list #'elsed-gen-boolean))", '(equal l (nreverse (copy-sequence l)))', '((l (nil t)))'],
    ['(v (elsed-gen-value))', '(not (vectorp v))', '((v []))'],
    ['(a (elsed-gen-integer 1 9)) (b (elsed-gen-integer a 20))', '(< b 15)', '((a 1) (b 15))'],
  ])('shrinks %s against %s', (bindings, claim, smallest) =>
    expect(outcome(`(elsed-for-all (${bindings}) :seed 3 (should ${claim}))`)).toContain(`:smallest ${smallest}`),
  );

  it('shows values as they were before the body changed them', () =>
    expect(outcome(`(elsed-for-all ((l (list 1 2))) (setcar l 9) (error "No"))`)).toContain('((l (1 2)))'));

  it('skips the test if every case is skipped', () =>
    expect(outcome('(elsed-for-all () (ert-skip "no"))')).toContain('Every case was skipped'));

  it('refuses a generator outside it, and unknown keywords', () => {
    expect(outcome('(elsed-gen-integer)')).toContain('only inside');
    expect(outcome("(eval '(elsed-for-all () :run 3 t))")).toContain('Unknown keyword :run');
  });
});
