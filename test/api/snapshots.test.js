import { createEditor } from 'elsed';
import { applyPatches } from 'immer';
import { describe, expect, it } from 'vitest';

describe('a snapshot', () => {
  it('shows the buffers, windows and kill ring, deeply frozen', () => {
    const editor = createEditor({ text: 'one two' });
    editor.eval(`(put-text-property 1 3 'a 1) (overlay-put (make-overlay 2 4) 'b 2) (setq m (copy-marker 3 t))
                 (setq-local fill-column 9) (set-mark 4) (narrow-to-region 2 6) (kill-new "k") (split-window)`);
    const state = editor.snapshot();
    expect(state).toMatchObject({
      currentBuffer: '*scratch*',
      killRing: ['k'],
      windows: [{ selected: true }, { selected: false }],
    });
    expect(state.buffers[0]).toMatchObject({
      text: 'one two',
      point: 2,
      mark: 4,
      pointMin: 2,
      pointMax: 6,
      markers: [{ position: 3, advances: true }],
      properties: [{ from: 1, to: 3, properties: '(a 1)' }],
      overlays: [{ from: 2, to: 4, properties: '(b 2)' }],
      locals: { 'fill-column': '9' },
    });
    const isFrozen = (value) =>
      typeof value !== 'object' || !value || (Object.isFrozen(value) && Object.values(value).every(isFrozen));
    expect(isFrozen(state)).toBe(true);
  });

  it('shares what a small edit did not change', () => {
    const editor = createEditor({ text: Array.from({ length: 100_000 }, (_, i) => `line ${i}\n`).join('') });
    editor.eval('(get-buffer-create "idle") (goto-char 500000)');
    const before = editor.snapshot();
    editor.eval('(insert "x")');
    const after = editor.snapshot();
    const old = new Set(before.buffers[0].pieces);
    expect(after.buffers[0].pieces.filter((piece) => !old.has(piece)).join('').length).toBeLessThan(20_000);
    expect(after.buffers.at(-1)).toBe(before.buffers.at(-1));
    expect(JSON.stringify(before.patchesTo(after)).length).toBeLessThan(30_000);
  });

  it('gives patches and a readable diff', () => {
    const editor = createEditor({ text: 'one two' });
    const before = editor.snapshot();
    editor.eval('(buffer-disable-undo) (upcase-word 1) (get-buffer-create "new")');
    const after = editor.snapshot();
    expect(applyPatches(before, before.patchesTo(after))).toEqual(after);
    expect(applyPatches(after, after.patchesTo(before))).toEqual(before);
    expect(before.diff(after)).toContain('text at 1 (line 1):\n    - "one two"\n    + "ONE two"\n  point: 1 -> 4');
    expect(before.diff(after)).toContain('new buffer new');
    expect(after.diff(editor.snapshot())).toBe('');
  });

  it('takes whatever Lisp has put in its variables', () => {
    const editor = createEditor();
    editor.eval("(setq-local loop '#1=(1 . #1#)) (setq kill-ring '#2=(\"a\" . #2#) buffer-undo-list '(1 . 2))");
    expect(editor.snapshot().buffers[0].locals.loop).toBe('#1=(1 . #1#)');
  });
});

describe('restore', () => {
  it.each([
    ['(setq m (copy-marker 3))', '(erase-buffer)', '(marker-position m)'],
    ['(setq m (copy-marker 3))', '(set-marker m 1 (get-buffer-create "x"))', '(prin1-to-string m)'],
    [
      '(setq b (get-buffer-create "b")) (with-current-buffer b (insert "x") (setq m (point-marker)))',
      '(kill-buffer b)',
      '(with-current-buffer b (list (buffer-name) (buffer-string) (marker-position m)))',
    ],
    [
      '(setq b (current-buffer))',
      '(switch-to-buffer "x") (kill-buffer b) (get-buffer-create "*scratch*")',
      '(list (eq b (get-buffer "*scratch*")) (eq b (window-buffer)) (buffer-string))',
    ],
    [
      '(setq b (make-indirect-buffer (current-buffer) "view"))',
      '(switch-to-buffer "x") (kill-buffer "*scratch*")',
      '(with-current-buffer b (buffer-string))',
    ],
    ['', '(clone-indirect-buffer "view" t) (insert "x")', "(mapcar #'buffer-name (buffer-list))"],
    [
      "(setq o (make-overlay 2 4)) (overlay-put o 'a 1)",
      "(overlay-put o 'a 2) (overlay-put o 'b 3) (delete-overlay o)",
      '(list (overlay-start o) (overlay-properties o))',
    ],
    [
      '(setq w (split-window)) (set-window-point w 4)',
      '(delete-window w)',
      '(list (window-live-p w) (window-point w))',
    ],
    ['(setq-local items (list 1 2))', '(setcar items 9) (nconc items (list 3))', 'items'],
    ['(kill-new "a")', '(kill-append "b" nil) (kill-new "c")', '(list kill-ring (current-kill 0))'],
    [
      '(set-syntax-table (make-syntax-table))',
      '(modify-syntax-entry ?o ".")',
      '(progn (string-match "\\\\w+" "one") (match-end 0))',
    ],
    ['', '(modify-syntax-entry ?o ".")', '(progn (string-match "\\\\w+" "one") (match-end 0))'],
    ['(insert "(")', '(goto-char 1) (delete-char 1) (syntax-ppss (point-max))', '(car (syntax-ppss (point-max)))'],
    ['(emacs-lisp-mode)', '(text-mode)', '(list major-mode (char-syntax ?\\;) (key-binding "\\d"))'],
  ])('after %s, takes back %s', (setup, change, look) => {
    const editor = createEditor({ text: 'one two' });
    editor.eval(setup);
    const expected = editor.eval(look);
    const state = editor.snapshot();
    for (let round = 0; round < 2; round++) {
      editor.eval(change);
      editor.restore(state);
      expect(editor.snapshot()).toEqual(state);
      expect(editor.eval(look)).toEqual(expected);
    }
  });

  it('leaves later markers in place, and later buffers and overlays dead', () => {
    const editor = createEditor({ text: 'one two' });
    const state = editor.snapshot();
    editor.eval('(insert "zero ") (setq m (copy-marker 10) o (make-overlay 1 3) b (get-buffer-create "b"))');
    editor.restore(state);
    expect(editor.eval('(list (marker-position m) (overlay-buffer o) (buffer-live-p b))')).toEqual([5, null, null]);
    expect(editor.snapshot()).toEqual(state);
  });

  it('brings back the undo history, even in the middle of undoing', () => {
    const editor = createEditor();
    editor.keys('a C-b b C-b c C-/');
    const state = editor.snapshot();
    editor.keys('C-/ C-/ x y');
    editor.restore(state);
    editor.keys('C-/');
    expect(editor.text).toBe('a');
  });

  it('forgets a search, a prefix argument or a goal column that came later', () => {
    const editor = createEditor({ text: 'one\ntwo\nsix' });
    editor.keys('C-n');
    const state = editor.snapshot();
    for (const keys of ['C-s w', 'C-u 3', 'C-e C-p']) {
      editor.keys(keys);
      editor.restore(state);
      editor.keys(keys === 'C-e C-p' ? 'C-n C-p x' : 'x');
      expect(editor.text).toBe('one\nxtwo\nsix');
      editor.restore(state);
    }
  });

  it('works from inside Lisp', () => {
    const editor = createEditor({ text: 'one two' });
    const state = editor.snapshot();
    editor.defun('rewind', () => editor.restore(state));
    editor.eval(
      '(insert "long text ") (save-excursion (save-restriction (narrow-to-region 12 15) (with-temp-buffer (rewind))))',
    );
    expect(editor.currentBuffer).toMatchObject({ text: 'one two', pointMin: 1, pointMax: 8 });
  });

  it("refuses another editor's snapshot, or a copy", () => {
    const editor = createEditor();
    for (const state of [createEditor().snapshot(), { ...editor.snapshot() }])
      expect(() => editor.restore(state)).toThrow(TypeError);
  });
});
