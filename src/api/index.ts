/** The `elsed` package. Everything exported here is a promise to its users. */
import { image } from '#library';
import { error } from '../core/errors';
import { callNamed } from '../core/eval/call';
import { currentBuffer } from '../editing/buffer';
import { wellFormed } from './conversions';
import { type Editor, type EditorOptions, EmbeddedEditor, fillBuffer, openGateway } from './editor';
import { modeFunctionName, prepareStep, runSteps } from './steps';

export type { Limits } from '../builtins/run-limits';
export type { BellEvent, Host } from '../core/host';
export type { BufferView } from './buffer-view';
export type { LispObject, LispValue } from './conversions';
export type { Editor, EditorOptions } from './editor';
export { LispError } from './lisp-error';
export type { BufferState, EditorState, WindowState } from './snapshots/state';

/** A new editor, showing one buffer in Fundamental mode. Editors share no state. */
export function createEditor(options: EditorOptions = {}): Editor {
  return new EmbeddedEditor(image, options);
}

export interface TransformOptions extends Omit<EditorOptions, 'text'> {
  /** Lisp forms to evaluate. They run before the keys. */
  eval?: string;
  /** Keys to type, in `kbd` notation. */
  keys?: string;
  /** Run the forms and keys from the start of every line. */
  eachLine?: boolean;
  /** Run them this many times; with "all", until a search or motion fails or nothing changes. */
  repeat?: number | 'all';
  /** The major mode, such as "emacs-lisp" or "emacs-lisp-mode". */
  mode?: string;
}

/** TEXT after editing it in a new editor, with point at its start. */
export function transform(text: string, options: TransformOptions): string {
  return openGateway(image, options).run(() => {
    const steps = (['eval', 'keys'] as const).flatMap((kind) => {
      const value = options[kind];
      return value === undefined ? [] : [prepareStep({ kind, value: wellFormed(value) })];
    });
    const buffer = currentBuffer();
    fillBuffer(text);
    if (options.mode !== undefined) callNamed(modeFunctionName(options.mode));
    runSteps(steps, options);
    if (!buffer.isLive) error('The buffer was killed');
    return buffer.text.slice(1, buffer.end);
  });
}
