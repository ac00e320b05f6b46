// The laws of editing that elsed itself keeps. ELSED_SEED and ELSED_RUNS make a longer search.
import { createEditor } from 'elsed';
import {
  checkLaw,
  editorStates,
  edits,
  editsToLisp,
  keySequences,
  laws,
  lispString,
  lispValues,
  modelCommands,
  ReferenceModel,
  texts,
} from 'elsed/props';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const seed = Number(process.env.ELSED_SEED ?? 1);
const runs = Number(process.env.ELSED_RUNS ?? 100);
const holds = (check) => checkLaw({ seed, runs, ...check });
const forAll = (...parts) => fc.assert(fc.property(...parts), { seed, numRuns: runs, includeErrorInReport: true });

const editing = (options) => edits(options).map((forms) => ({ eval: editsToLisp(forms) }));
/** An error ends a sequence of keys, so there are several. */
const typing = (options) =>
  fc.array(
    keySequences({ maxLength: 3, ...options }).map((keys) => ({ keys })),
    { minLength: 1, maxLength: 4 },
  );

function editorIn(state) {
  const editor = createEditor({ limits: { steps: 10_000_000 } });
  editor.eval(state.toLisp());
  return editor;
}

describe('markers, point and narrowing', () => {
  it.each([
    ['short texts', texts()],
    ['texts of several pieces', texts().map((text) => `${text}é😀\n`.repeat(Math.ceil(9000 / (text.length + 4))))],
  ])('follow the reference model in %s, through excursions that end in any way', (_, initial) =>
    forAll(initial, fc.commands(modelCommands(), { maxCommands: 20, size: 'max' }), (text, commands) =>
      fc.modelRun(() => ({ model: new ReferenceModel(text), real: createEditor({ text }) }), commands),
    ),
  );
});

describe('excursions', () => {
  const exits = fc.constantFrom('', "(throw 'out nil)", '(error "Out")', "(signal 'quit nil)");
  const leaving = (form, body) =>
    fc.tuple(body, exits).map(([forms, exit]) => ({
      eval: `(setq was (point-marker) start (point-min-marker) end (copy-marker (point-max) t))
             (catch 'out (condition-case nil (${form} ${editsToLisp(forms)} (set-buffer (get-buffer-create "other")) ${exit}) ((error quit) nil)))`,
    }));

  it('save-excursion restores the buffer and point', () =>
    holds({
      steps: leaving('save-excursion', edits()),
      law: ({ editor }) =>
        editor.eval('(and (equal (buffer-name) "*scratch*") (= (point) (max (point-min) (min was (point-max)))))'),
    }));

  it('save-restriction restores the narrowing, or its absence', () =>
    holds({
      steps: leaving('save-restriction', edits()),
      law({ editor, before, after }) {
        const wasWide = before.pointMax - before.pointMin === [...before.text].length;
        const expected = wasWide ? [1, [...after.text].length + 1] : editor.eval('(list (+ start) (+ end))');
        expect([after.pointMin, after.pointMax]).toEqual(expected);
      },
    }));
});

describe('narrowing', () => {
  /** As in Emacs, erasing, indenting (as RET does outside a prompt), going to a line, and counting bytes look outside on purpose. */
  const staysInside = (step) =>
    !/erase-buffer|-bytes|byte-to|TAB|^(?!.*-[sr%x] ).*RET|C-M-\\|C-j|M-j|M-\(|M-\)|M-g/.test(step.keys ?? step.eval);
  const inside = { kinds: ['text', 'motion', 'markers', 'properties', 'overlays', 'excursions'] };

  it('keeps primitives from changing what is outside', () =>
    holds({ steps: editing(inside).filter(staysInside), law: laws.respectsNarrowing }));

  it('keeps commands from changing what is outside', () =>
    holds({
      steps: typing({
        kinds: ['typing', 'motion', 'mark', 'killing', 'changing', 'rectangles', 'searching', 'replacing'],
      }).filter((steps) => steps.every(staysInside)),
      law: laws.respectsNarrowing,
    }));

  it('keeps primitives from reading what is outside', () =>
    holds({
      states: editorStates({ spans: false }),
      steps: editing({ kinds: ['text', 'motion', 'markers', 'excursions'] })
        .filter(staysInside)
        .map((step) => ({
          eval: `(setq results ${step.eval})`,
        })),
      law({ editor, start, steps, before, after }) {
        const mask = (char, index) => (index + 1 < before.pointMin || index + 1 >= before.pointMax ? '?' : char);
        const masked = Object.assign(Object.create(start), { text: [...start.text].map(mask).join('') });
        const other = editorIn(masked);
        other.eval(steps[0].eval);
        const seen = '(list results (buffer-string) (point))';
        expect(other.eval(seen)).toEqual(editor.eval(seen));
        expect(other.currentBuffer.pointMax).toBe(after.pointMax);
      },
    }));
});

describe('undo', () => {
  it('inverts any primitive edits', () => holds({ steps: editing(), law: laws.isUndoable }));

  it('inverts any commands', () => holds({ steps: typing(), law: laws.isUndoable }));

  it('inverts them from the keyboard too', () =>
    holds({
      steps: typing({ kinds: ['typing', 'motion', 'mark', 'killing', 'changing'] }),
      law({ editor, before, after }) {
        editor.eval('(widen) (deactivate-mark t) (undo-boundary)');
        const changes = editor.eval("(seq-count #'null buffer-undo-list)");
        if (after.undoList.length > 0) editor.keys('C-/ '.repeat(changes));
        expect(editor.text).toBe(before.text);
      },
    }));
});

describe('kill then yank', () => {
  const kills = fc.constantFrom(
    'C-k',
    'M-d',
    'M-DEL',
    'C-w',
    'M-k',
    'C-x DEL',
    'C-M-k',
    'C-S-<backspace>',
    'M-z a',
    'C-d',
  );
  const counts = fc.constantFrom('M-1', 'M-2', 'M-- M-1', 'M-0', 'C-u');

  it('leaves the text as it was', () =>
    holds({
      steps: fc
        .tuple(counts, kills)
        .map(([count, kill]) => [{ keys: `${count} ${kill}` }, { eval: '(if kill-ring (yank))' }]),
      law: laws.keepsText,
    }));
});

describe('buffer-local values', () => {
  const operation = fc.record({
    kind: fc.constantFrom('set', 'localize', 'kill', 'setDefault', 'killAll', 'bind'),
    buffer: fc.nat(2),
    other: fc.nat(2),
    value: fc.nat(99),
  });

  it.each([false, true])('do not leak between buffers (automatically local: %s)', (isAutomatic) =>
    forAll(fc.array(operation, { maxLength: 20, size: 'max' }), (operations) => {
      const editor = createEditor();
      editor.eval(
        `(${isAutomatic ? 'defvar-local' : 'defvar'} v -1) (setq all (mapcar #'generate-new-buffer '("a" "b" "c")))`,
      );
      const locals = new Map();
      let shared = -1;
      for (const { kind, buffer, other, value } of operations) {
        const [form, change] = {
          set: [
            `(setq v ${value})`,
            () => (isAutomatic || locals.has(buffer) ? locals.set(buffer, value) : (shared = value)),
          ],
          localize: ["(make-local-variable 'v)", () => locals.set(buffer, locals.get(buffer) ?? shared)],
          kill: ["(kill-local-variable 'v)", () => locals.delete(buffer)],
          killAll: ['(kill-all-local-variables)', () => locals.delete(buffer)],
          setDefault: [`(setq-default v ${value})`, () => (shared = value)],
          bind: [
            `(catch 'out (let ((v ${value})) (setq v 100) (set-buffer (nth ${other} all)) (throw 'out v)))`,
            () => {},
          ],
        }[kind];
        editor.eval(`(set-buffer (nth ${buffer} all)) ${form}`);
        change();
        expect(editor.eval("(cons (default-value 'v) (mapcar (lambda (b) (with-current-buffer b v)) all))")).toEqual([
          shared,
          ...[0, 1, 2].map((index) => locals.get(index) ?? shared),
        ]);
      }
    }),
  );
});

describe('sexp motion', () => {
  const alphabet = [...'a()b[] "\n;#é\\'];
  const entry = fc.tuple(
    fc.constantFrom(...'ab[]";#é\\'),
    fc.constantFrom('w', '_', '.', ' ', '(]', ')[', '"', '\\', "'", '<', '|', '!'),
  );
  const tables = fc.array(entry, { maxLength: 5 }).map((entries) => ({
    eval: `(set-syntax-table (make-syntax-table)) (modify-syntax-entry ?\\n ">")
           ${entries.map(([char, syntax]) => `(modify-syntax-entry ${char.codePointAt(0)} ${lispString(syntax)})`).join(' ')}`,
  }));
  const setup = `(setq parse-sexp-ignore-comments t)
    (defun state-at (position) (save-excursion (parse-partial-sexp (point-min) position)))
    (defun plain-p (position) (let ((state (state-at position))) (not (or (nth 8 state) (nth 5 state)))))
    (defun plain-positions () (seq-filter #'plain-p (number-sequence (point-min) (point-max))))
    (defun list-end (from)
      (save-excursion
        (let ((state (parse-partial-sexp from (point-max) -1))) (and (= (car state) -1) (point)))))`;
  const everywhere = (claim) =>
    holds({
      setup,
      states: editorStates({ alphabet, maxLength: 20, spans: false, mark: false }),
      steps: tables,
      law: ({ editor }) => expect(editor.eval(`(seq-remove (lambda (from) ${claim}) (plain-positions))`)).toBeNull(),
    });

  it('leaves a list where parse-partial-sexp does', () =>
    everywhere('(eq (condition-case nil (scan-lists from 1 1) (scan-error nil)) (list-end from))'));

  it('ends a sexp at the depth where it began, outside strings and closed comments', () =>
    everywhere(`(let ((to (condition-case nil (scan-sexps from 1) (scan-error nil))))
                  (or (null to) (and (= to (point-max)) (nth 4 (state-at to))) (and (plain-p to) (= (car (state-at to)) (car (state-at from))))))`));
});

describe('a keyboard macro', () => {
  const commands = fc.array(
    keySequences({ maxLength: 1, kinds: ['typing', 'motion', 'mark', 'killing', 'changing'] }),
    {
      minLength: 1,
      maxLength: 4,
    },
  );
  const look = '(list (buffer-string) (point) (mark t) kill-ring)';

  it.each([
    ['executed', (keys) => (editor) => editor.eval(`(execute-kbd-macro (kbd ${lispString(keys)}))`)],
    ['recorded', (keys) => (editor) => editor.keys(`C-x ( ${keys} C-x )`)],
    [
      'recorded earlier',
      (keys, state) => (editor) => {
        const recorder = editorIn(state);
        recorder.keys(`<f3> ${keys} <f4>`);
        editor.eval(`(execute-kbd-macro ${recorder.eval('(prin1-to-string last-kbd-macro)')})`);
      },
    ],
  ])('%s equals its commands', (_, macro) =>
    holds({
      steps: commands.map((all) => all.map((keys) => ({ keys }))),
      law({ editor, start, steps, errors }) {
        fc.pre(errors.length === 0);
        const other = editorIn(start);
        macro(steps.map(({ keys }) => keys).join(' '), start)(other);
        expect(other.eval(look)).toEqual(editor.eval(look));
      },
    }),
  );
});

describe('restore', () => {
  const upheavals = fc.constantFrom(
    '(switch-to-buffer (generate-new-buffer "new"))',
    '(kill-buffer)',
    '(kill-buffer "*scratch*")',
    '(rename-buffer "renamed" t)',
    '(switch-to-buffer (make-indirect-buffer (current-buffer) (generate-new-buffer-name "view") t))',
    '(switch-to-buffer (clone-buffer))',
    '(switch-to-buffer (other-buffer))',
    '(buffer-swap-text (get-buffer-create "swapped"))',
    '(split-window)',
    '(other-window 1)',
    '(delete-window)',
    '(emacs-lisp-mode)',
    '(progn (set-syntax-table (copy-syntax-table (syntax-table))) (modify-syntax-entry ?a "."))',
    '(modify-syntax-entry ?b "_")',
    '(setq-local fill-column (1+ fill-column))',
    '(kill-all-local-variables)',
    '(set-buffer-multibyte (not enable-multibyte-characters))',
    '(buffer-disable-undo)',
    '(erase-buffer)',
    '(kill-new "killed")',
    '(setq buffer-read-only t)',
  );
  const step = fc.oneof(
    editing({ maxLength: 4 }),
    keySequences({ maxLength: 3 }).map((keys) => ({ keys })),
    {
      weight: 2,
      arbitrary: upheavals.map((form) => ({ eval: form })),
    },
  );
  const steps = fc.array(step, { maxLength: 5 });
  /** Lisp's own view, so that a snapshot is not the only judge of itself. */
  const LOOK = `(prin1-to-string (list (current-buffer) kill-ring (window-list) (mapcar #'window-point (window-list))
    (mapcar (lambda (buffer)
              (with-current-buffer buffer
                (list buffer (buffer-string) (point) (mark t) (point-min) (buffer-modified-p) (buffer-local-variables)
                      (char-syntax ?a) (char-syntax ?b) (buffer-base-buffer)
                      (sort (mapcar #'prin1-to-string (overlays-in (point-min) (point-max))) #'string<))))
            (buffer-list))))`;

  function run(editor, some) {
    for (const { keys, eval: form } of some) {
      try {
        if (keys) editor.keys(keys);
        else editor.eval(form);
      } catch (failure) {
        if (failure.name !== 'LispError') throw failure;
      }
    }
    return [editor.snapshot(), editor.eval(LOOK)];
  }

  it('inverts anything, backwards and forwards', () =>
    forAll(steps, steps, editorStates(), (first, second, state) => {
      const editor = editorIn(state);
      const moments = [run(editor, first), run(editor, second)];
      for (const [snapshot, look] of [...moments, moments[0]]) {
        editor.restore(snapshot);
        expect(snapshot.diff(editor.snapshot())).toBe('');
        expect(editor.eval(LOOK)).toBe(look);
      }
    }));
});

describe('printing', () => {
  it.each([
    '',
    '(print-escape-newlines t) (print-escape-multibyte t) (print-escape-control-characters t)',
    '(print-quoted nil) (print-circle t)',
  ])('is inverted by reading, with (%s)', (settings) => {
    const editor = createEditor();
    editor.eval(`(defun survives (text)
                     (let* ((value (read text)) ${settings}) (equal value (read (prin1-to-string value)))))`);
    fc.assert(
      fc.property(lispValues(), (text) => editor.call('survives', text) === true),
      { seed, numRuns: runs * 10 },
    );
  });
});
