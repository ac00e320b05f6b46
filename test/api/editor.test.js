import { execFileSync } from 'node:child_process';
import { createEditor, LispError, transform } from 'elsed';
import { nodeHost } from 'elsed/node';
import { describe, expect, it } from 'vitest';

function failureOf(action) {
  try {
    action();
  } catch (failure) {
    return failure;
  }
  return expect.unreachable('nothing was thrown');
}

describe('transform', () => {
  it.each([
    ['hello world', { keys: 'M-u' }, 'HELLO world'],
    ['a\nb\n', { eval: '(insert "- ")', eachLine: true }, '- a\n- b\n'],
    ['a\n\nb', { keys: 'C-e RET x', eachLine: true }, 'a\nx\n\nx\nb\nx'],
    ['a\nb\nc\n', { keys: 'C-S-<backspace>', eachLine: true }, ''],
    ['', { keys: 'x', eachLine: true }, ''],
    ['a b\nc b\n', { keys: '- C-s b', eachLine: true }, '-a b\n-c b\n'],
    ['a b c', { keys: 'M-u', repeat: 2 }, 'A B c'],
    ['a b c', { keys: 'M-u', repeat: 0 }, 'a b c'],
    ['a b c', { keys: 'M-u', repeat: 'all' }, 'A B C'],
    ['x1 x2 y', { keys: 'C-s x RET DEL z', repeat: 'all' }, 'z1 z2 y'],
    ['x x y', { eval: '(search-forward "x") (replace-match "z")', repeat: 'all' }, 'z z y'],
    ['ab', { eval: '(forward-char)', keys: '-' }, 'a-b'],
    ['abc', { eval: '(narrow-to-region 2 3) (insert "😀")' }, 'a😀bc'],
    ['(a\nb)', { keys: 'C-n TAB', mode: 'emacs-lisp' }, '(a\n b)'],
    ['a\r\nb\udcff', {}, 'a\r\nb\udcff'],
  ])('turns %j with %j into %j', (text, options, result) => expect(transform(text, options)).toBe(result));

  it.each([
    [{ keys: 'x C-<nokey' }, 'Invalid key'],
    [{ keys: 'C-f C-f' }, 'key 2 (C-f): End of buffer'],
    [{ keys: 'M-x' }, 'M-x'],
    [{ eval: '(insert' }, 'End of file'],
    [{ mode: 'nonesuch' }, 'no major mode called nonesuch-mode'],
    [{ repeat: -1 }, 'whole number'],
    [{ eval: '(get-buffer-create "b") (kill-buffer)' }, 'The buffer was killed'],
    [{ eval: '(insert "x") (goto-char 1)', repeat: 'all', limits: { steps: 5000 } }, 'Stopped after'],
  ])('refuses %j', (options, message) => expect(() => transform('a', options)).toThrow(message));

  it('refuses a text that is no string', () => expect(() => transform(undefined, {})).toThrow('Expected a string'));
});

describe('conversions', () => {
  it.each([
    ['', null],
    ['nil', null],
    ['t', true],
    ['1 2 (+ 1 2)', 3],
    ['1.5', 1.5],
    ['-0.0', -0],
    ['0.0e+NaN', NaN],
    ['(expt 2 70)', 2n ** 70n],
    ['(propertize "é😀" \'a 1)', 'é😀'],
    ["'foo", Symbol.for('foo')],
    ['\'(1 ("a") [nil t])', [1, ['a'], [null, true]]],
    ['#s(hash-table test equal data ("k" (1)))', new Map([['k', [1]]])],
  ])('gives value %# to JavaScript', (source, value) => expect(createEditor().eval(source)).toEqual(value));

  it.each([
    [undefined, 'nil'],
    [false, 'nil'],
    [[], 'nil'],
    [0, '0'],
    [2 ** 53, '9007199254740992.0'],
    [5n, '5'],
    [Infinity, '1.0e+INF'],
    ['a\ud83d', '"a\ufffd"'],
    [Symbol.for('nil'), 'nil'],
    [[1, [true, Symbol.for('a b')]], '(1 (t a\\ b))'],
    [{ size: 1, names: ['x'] }, '(:size 1 :names ("x"))'],
  ])('gives value %# to Lisp', (value, printed) => expect(createEditor().call('prin1-to-string', value)).toBe(printed));

  it('gives maps and functions to Lisp', () => {
    const editor = createEditor();
    expect(editor.call('gethash', 'k', new Map([['k', 7]]))).toBe(7);
    expect(editor.call('mapcar', (n) => n * 2, [1, 2])).toEqual([2, 4]);
  });

  it('hands other objects back as they are', () => {
    const editor = createEditor({ text: 'abc' });
    const marker = editor.eval('(setq m (copy-marker 2))');
    expect([marker.type, String(marker)]).toEqual(['marker', '#<marker at 2 in *scratch*>']);
    expect(editor.eval('m')).toBe(marker);
    expect(editor.call('marker-position', marker)).toBe(2);
    expect(editor.call('cdr', editor.eval("'(1 . 2)"))).toBe(2);
    expect(editor.call(editor.eval('(let ((n 4)) (lambda (x) (+ x n)))'), 1)).toBe(5);
    expect(() => createEditor().call('markerp', marker)).toThrow('belongs to another editor');
  });

  it('survives circular and very deep values', () => {
    const editor = createEditor();
    const vector = editor.eval('(let ((v (vector 1))) (aset v 0 v) v)');
    expect(vector[0]).toBe(vector);
    expect(editor.eval("'#1=(1 . #1#)").type).toBe('cons');
    expect(() => editor.call('length', vector)).toThrow('circular');
    expect(() => editor.eval('(let (x) (dotimes (_ 200000) (setq x (list x))) x)')).toThrow(LispError);
    expect(editor.eval('(make-list 200000 1)')).toHaveLength(200000);
    expect(() => editor.call('list', new Date())).toThrow('A Date has no Lisp counterpart');
  });
});

describe('LispError', () => {
  it('has the symbol, data, message and backtrace', () => {
    const failure = failureOf(() => createEditor().eval('(defun inner () (car 1)) (defun outer () (inner) 1) (outer)'));
    expect(failure).toBeInstanceOf(Error);
    expect(failure).toMatchObject({
      name: 'LispError',
      symbol: 'wrong-type-argument',
      data: [Symbol.for('listp'), 1],
      message: 'Wrong type argument: listp, 1',
    });
    expect(failure.backtrace.slice(-2)).toEqual(['inner', 'outer']);
  });

  it.each([
    ['(throw 1 2)', 'no-catch'],
    ["(signal 'quit nil)", 'quit'],
    ['(kill-emacs 3)', 'kill-emacs'],
    ['(defun f () (f) 1) (setq max-lisp-eval-depth 1000000) (f)', 'error'],
    ['(read-string "Name: ")', 'end-of-file'],
    ['(top-level)', 'no-catch'],
  ])('comes of %s, which unwinds', (source, symbol) => {
    const editor = createEditor();
    expect(failureOf(() => editor.eval(`(let ((fill-column 1)) ${source})`)).symbol).toBe(symbol);
    expect(editor.eval('fill-column')).toBe(70);
  });

  it('comes before any form runs if one does not parse', () => {
    const editor = createEditor();
    expect(failureOf(() => editor.eval('(insert "x") (')).symbol).toBe('end-of-file');
    expect(editor.text).toBe('');
  });
});

describe('defun', () => {
  it('makes functions and commands, which may call back in', () => {
    const editor = createEditor({ text: 'abc' });
    editor.defun('shout', (text) => text.toUpperCase());
    editor.defun('stars', (count) => editor.currentBuffer.insert('*'.repeat(count)), { interactive: 'p' });
    editor.eval('(insert (shout "x")) (local-set-key "\\C-cs" \'stars)');
    editor.keys('C-u 3 C-c s M-x stars RET');
    expect(editor.text).toBe('X****abc');
  });

  it('turns an exception into an error that Lisp can catch, and keeps it as the cause', () => {
    const editor = createEditor();
    const thrown = new RangeError('Too far');
    editor.defun('fail', () => {
      throw thrown;
    });
    expect(editor.eval('(condition-case e (fail) (error (cadr e)))')).toBe('Too far');
    expect(failureOf(() => editor.eval('(fail)')).cause).toBe(thrown);
  });

  it('lets signals and throws cross a JavaScript function', () => {
    const editor = createEditor();
    editor.defun('relay', (fn) => editor.call(fn));
    expect(editor.eval("(condition-case nil (relay (lambda () (/ 1 0))) (arith-error 'caught))")).toBe(
      Symbol.for('caught'),
    );
    expect(failureOf(() => editor.eval("(catch 'out (relay (lambda () (throw 'out 1))))")).symbol).toBe('no-catch');
  });

  it('refuses what is not a function, and a promise as a result', () => {
    const editor = createEditor();
    expect(() => editor.defun('f', 'text')).toThrow(TypeError);
    editor.defun('later', async () => 1);
    expect(() => editor.eval('(later)')).toThrow('Promise');
  });
});

describe('buffers and keys', () => {
  it('start with one empty buffer in Fundamental mode', () =>
    expect(createEditor().currentBuffer).toMatchObject({
      text: '',
      point: 1,
      mark: null,
      mode: 'fundamental-mode',
      modified: false,
    }));

  it('are live views, counted in characters', () => {
    const editor = createEditor({ text: '😀bc' });
    const view = editor.currentBuffer;
    editor.eval('(set-buffer (get-buffer-create "other"))');
    view.point = 2;
    view.insert('x');
    view.delete(3, 4);
    view.mark = 1;
    expect([view.text, view.slice(1, 3), view.mark, editor.text]).toEqual(['😀xc', '😀x', 1, '']);
    view.mark = null;
    expect(view.mark).toBeNull();
    expect(editor.buffers.map(({ name }) => name)).toContain('other');
    const other = editor.buffer('other');
    editor.eval('(kill-buffer "other")');
    expect([other.name, editor.buffer('other')]).toEqual([null, undefined]);
    expect(() => other.insert('x')).toThrow('deleted buffer');
  });

  it('keep their text if the new one is refused', () => {
    const editor = createEditor({ text: 'kept', limits: { bufferSize: 5 } });
    expect(() => (editor.text = 3)).toThrow(TypeError);
    expect(() => (editor.text = 'far too long')).toThrow('beyond 5');
    expect(editor.text).toBe('kept');
  });

  it('carry a prefix argument, a search and a recording from call to call', () => {
    const editor = createEditor({ text: 'one two' });
    for (const keys of ['C-s t', 'w RET', 'C-x (', 'C-u 2', 'x', 'C-x )', 'C-x e']) editor.keys(keys);
    expect(editor.text).toBe('one twxxxxo');
  });

  it('undo what eval did, but not the first text', () => {
    const editor = createEditor({ text: 'a' });
    editor.eval('(insert "b")');
    editor.keys('C-/');
    expect(editor.text).toBe('a');
    expect(() => editor.keys('C-/')).toThrow('No further undo');
  });

  it.each(['M-x nonesuch', 'C-x', 'C-s zzz C-s C-s', 'M-% a RET b RET', 'C-u C-c C-z', 'M-: (recursive-edit) RET'])(
    'are usable after %s',
    (keys) => {
      const editor = createEditor({ text: 'a' });
      try {
        editor.keys(keys);
      } catch (failure) {
        expect(failure).toBeInstanceOf(LispError);
      }
      editor.keys('C-a x');
      expect([editor.text, editor.eval('(+ (recursion-depth) (minibuffer-depth))')]).toEqual(['xa', 0]);
    },
  );
});

describe('isolation', () => {
  it.each([
    ['(setq fill-column 1) (setq-default tab-width 1)', '(list fill-column tab-width)'],
    ["(fset 'car #'cdr) (advice-add 'upcase :override #'downcase)", '(list (car \'(1)) (upcase "a"))'],
    ["(put 'error 'error-message \"x\") (provide 'mine)", "(list (get 'error 'error-message) (featurep 'mine))"],
    ['(global-set-key "a" \'ignore) (define-key esc-map "f" nil)', '(list (key-binding "a") (key-binding "\\ef"))'],
    ['(modify-syntax-entry ?a "." (standard-syntax-table))', '(list (char-syntax ?a) (string-match "\\\\w" "a"))'],
    ['(set-case-syntax-pair ?1 ?2 (standard-case-table))', '(downcase "1")'],
    ["(aset (symbol-name 'car) 0 ?x) (aset emacs-version 0 ?9)", "(list (symbol-name 'car) emacs-version)"],
    ['(setcar auto-mode-alist nil) (aset sentence-end-base 0 ?x)', '(list (caar auto-mode-alist) sentence-end-base)'],
    ['(write-region "x" nil "/note") (setenv "A" "1")', '(list (file-exists-p "/note") (getenv "A"))'],
    ['(kill-new "x") (string-match "b" "ab") (split-window)', '(list kill-ring (length (window-list)))'],
  ])('keeps %s from other editors', (change, look) => {
    const [earlier, changed] = [createEditor(), createEditor()];
    const expected = createEditor().eval(look);
    changed.eval(change);
    expect([earlier.eval(look), createEditor().eval(look)]).toEqual([expected, expected]);
  });

  it('lets one editor call another in the middle of a form', () => {
    const [a, b] = [createEditor({ text: 'A' }), createEditor({ text: 'B' })];
    a.defun('ask', () => b.eval('(string-match "x" "  x") (list (buffer-string) fill-column)'));
    expect(a.eval('(let ((fill-column 1)) (string-match "y" "y") (list (ask) (match-end 0) (buffer-string)))')).toEqual(
      [['B', 70], 1, 'A'],
    );
  });

  it('reaches real files and processes only through a host', () => {
    const look = (editor) => editor.call('file-exists-p', process.execPath);
    expect([look(createEditor()), look(createEditor({ host: nodeHost() }))]).toEqual([null, true]);
    expect(() => createEditor().eval('(call-process "true")')).toThrow(LispError);
    expect(createEditor().eval('(getenv "PATH")')).not.toBe(process.env.PATH);
  });

  it('frees 10,000 editors that are dropped', () => {
    const script = `import { createEditor } from '${new URL('../../dist/lib/index.js', import.meta.url)}';
      const heapAfter = (count) => {
        for (let i = 0; i < count; i++) {
          const editor = createEditor({ text: 'text ' + i });
          editor.eval('(re-search-forward "t+' + i + '" nil t) (point-marker)');
          if (i % 100 === 0) editor.keys('M-d C-y'), editor.snapshot();
        }
        gc();
        return process.memoryUsage().heapUsed;
      };
      const warm = heapAfter(500);
      console.log(heapAfter(10000) - warm);`;
    const growth = execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], {
      encoding: 'utf8',
    });
    expect(Number(growth)).toBeLessThan(4e6);
  });
});

describe('limits', () => {
  const ENDLESS = [
    '(while t)',
    '(while t (condition-case nil (while t) (t nil)))',
    '(while t (ignore-errors (unwind-protect (while t) (while t))))',
    "(while t (catch 'x (unwind-protect (while t) (throw 'x nil))))",
    '(let ((inhibit-quit t)) (cl-loop for i from 0))',
    '(execute-kbd-macro (kbd "C-a") 0)',
    '(progn (add-hook \'post-command-hook (lambda () (while t))) (unwind-protect (execute-kbd-macro "\\C-a") (setq post-command-hook nil)))',
    '(string-match "\\\\(a*\\\\)*\\\\(b\\\\|\\\\1c\\\\)" (make-string 60 ?a))',
    '(string-match "\\\\(?:a+\\\\)+b" (make-string 60 ?a))',
    '(string-match "a*a*a*a*a*a*a*a*a*a*b" (make-string 200 ?a))',
    '(with-temp-buffer (insert (make-string 60 ?a)) (goto-char 1) (re-search-forward "\\\\(a\\\\|aa\\\\)+b"))',
    '(relay (lambda () (while t)))',
    '(while t (swallow (lambda () (while t))))',
  ];

  function stopped(limits, source) {
    const editor = createEditor({ limits, text: 'kept' });
    editor.defun('relay', (fn) => editor.call(fn));
    editor.defun('swallow', (fn) => void failureOf(() => editor.call(fn)));
    const failure = failureOf(() =>
      editor.eval(`(let ((fill-column 1)) (save-restriction (narrow-to-region 1 2) ${source}))`),
    );
    expect(failure).toMatchObject({ symbol: 'limit-reached', data: Object.keys(limits) });
    expect(editor.eval('(list fill-column (buffer-narrowed-p) executing-kbd-macro)')).toEqual([70, null, null]);
    return editor;
  }

  it.each(ENDLESS)('stop %s by steps', (source) => {
    const editor = stopped({ steps: 20_000 }, source);
    editor.keys('M-u');
    expect(editor.text).toBe('KEPT');
  });

  it.each([ENDLESS[1], ENDLESS[8], '(sleep-for 1000)', '(sit-for 1000)'])('stop %s by time', (source) => {
    expect(stopped({ timeoutMs: 300 }, source).text).toBe('kept');
  });

  it.each([
    '(while t (ignore-errors (insert "x")))',
    '(insert-char ?x 1000000)',
    '(with-temp-buffer (insert (make-string 101 ?x)))',
    '(progn (looking-at "k") (replace-match (make-string 101 ?x)))',
    '(progn (write-region (make-string 101 ?x) nil "/big") (insert-file-contents "/big"))',
    '(indent-to 5000)',
    '(dotimes (_ 200) (print 1 (current-buffer)))',
  ])('stop %s by size', (source) => expect(stopped({ bufferSize: 100 }, source).text.length).toBeLessThanOrEqual(100));

  it('apply to each call afresh', () => {
    const editor = createEditor({ limits: { steps: 10_000 } });
    for (let i = 0; i < 20; i++) expect(editor.eval('(dotimes (_ 2000)) 1')).toBe(1);
  });

  it('leave no half-loaded library behind', () => {
    const editor = createEditor({ text: 'a b', limits: { steps: 50_000 } });
    for (let spare = 0; spare < 3000; spare += 50) {
      const use = "(cl-defstruct thing a) (emacs-lisp-mode) (require 'ert) (fill-paragraph)";
      expect(
        failureOf(() => editor.eval(`(let ((i ${49_400 - spare})) (while (> i 0) (setq i (1- i)))) ${use} (while t)`))
          .symbol,
      ).toBe('limit-reached');
    }
    expect(editor.eval("(ert-deftest x () (should t)) (ert-test-passed-p (ert-run-test (ert-get-test 'x)))")).toBe(
      true,
    );
  });

  it.each([{ timeout: 5 }, { steps: NaN }, { timeoutMs: '5' }])('refuse %j', (limits) =>
    expect(() => createEditor({ limits })).toThrow(TypeError),
  );
});
