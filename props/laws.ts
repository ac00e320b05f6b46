/** Laws that most commands should keep. */
import type { BufferState } from '../src/api/index';
import type { Law } from './check-law';
import { lispString } from './lisp-text';

function demand(what: string, expected: string, actual: string): void {
  if (expected !== actual) throw new Error(`${what} is ${lispString(actual)}, not ${lispString(expected)}`);
}

function hiddenText({ text, pointMin, pointMax }: BufferState): [before: string, after: string] {
  const chars = [...text];
  return [chars.slice(0, pointMin - 1).join(''), chars.slice(pointMax - 1).join('')];
}

const UNDO_ALL = `(save-restriction
  (widen)
  (let ((rest buffer-undo-list)) (while rest (setq rest (primitive-undo 1 rest)))))`;

/** Ready-made laws for `checkLaw`. */
export const laws: {
  /** The text outside the narrowing stays as it was, and stays outside. */
  readonly respectsNarrowing: Law;
  /** The text does not change. */
  readonly keepsText: Law;
  /** Undoing everything gives back the text. */
  readonly isUndoable: Law;
  /** Running the steps a second time changes the text no further. */
  readonly isIdempotent: Law;
} = Object.freeze({
  respectsNarrowing({ before, after }) {
    const [was, is] = [hiddenText(before), hiddenText(after)];
    demand('The text before the narrowing', was[0], is[0]);
    demand('The text after the narrowing', was[1], is[1]);
  },
  keepsText: ({ before, after }) => demand('The text', before.text, after.text),
  isUndoable({ editor, before, after }) {
    editor.eval(`(set-buffer ${lispString(after.name)}) ${UNDO_ALL}`);
    demand('After undoing, the text', before.text, editor.text);
  },
  isIdempotent: ({ after, again }) => demand('After a second run, the text', after.text, again().text),
} satisfies Record<string, Law>);
