/** Evaluating the Lisp in a buffer. */
import { evaluateLoaded, hasLexicalCookie } from '../builtins/loading';
import { defun, defvar } from '../core/declare';
import { error } from '../core/errors';
import { lexicalBinding } from '../core/eval/analyse';
import { callNamed } from '../core/eval/call';
import { Scope } from '../core/eval/scope';
import { sym } from '../core/runtime';
import { Reader } from '../core/syntax/reader';
import { END } from '../core/syntax/scanner';
import { optionalObject, position } from '../core/types';
import { onUnwind, scoped } from '../core/unwind';
import { cons, nil, t, type Value } from '../core/values';
import { bind, getValue, setValue } from '../core/variables';
import { checkRegion, currentBuffer, LispBuffer, markerAt, setBuffer } from './buffer';

const readFunction = defvar(
  'load-read-function',
  () => sym('read'),
  'The function with which `eval-region` and `eval-buffer` read each form.',
);
defvar('values', nil, 'The values of the forms that were evaluated and printed, newest first.');

/** Whether BUFFER has more than white space and comments between FROM and TO. */
function hasForm(buffer: LispBuffer, from: number, to: number): boolean {
  for (let size = 256; ; size *= 4) {
    const end = Math.min(to, from + size);
    if (new Reader(buffer.text.slice(from, end)).skipSpace() !== END) return true;
    if (end === to) return false;
  }
}

/** Evaluate the forms of BUFFER from FROM to TO, each with the caller's buffer current and point where the caller left it. */
function evaluateBetween(buffer: LispBuffer, from: number, to: number, output: Value, reader: Value): void {
  const [next, end] = [markerAt(from, false, buffer), markerAt(to, true, buffer)];
  onUnwind(() => [next, end].forEach((marker) => marker.detach()));
  bind(sym('standard-output'), output === nil ? sym('symbolp') : output);
  const scope = new Scope(lexicalBinding.isSet);
  const readForm = (): Value => callNamed('eval-buffer--read', next, end, reader === nil ? readFunction.value : reader);
  for (;;) {
    if (!buffer.isLive) error('Reading from killed buffer');
    if (!hasForm(buffer, next.position, end.position)) return;
    const value = evaluateLoaded(readForm(), scope);
    if (output === nil) continue;
    setValue(sym('values'), cons(value, getValue(sym('values'))));
    callNamed(output === t ? 'prin1' : 'print', value);
  }
}

defun(
  'eval-region',
  [position, position, optionalObject, optionalObject],
  'Evaluate the forms from START to END. Their values and output go to the stream PRINTFLAG, if given. READ-FUNCTION replaces `read`.',
  (start, end, output, reader) =>
    scoped(() => evaluateBetween(currentBuffer(), ...checkRegion(start, end), output, reader)),
  { interactive: 'r' },
);

defun(
  'eval-buffer',
  [optionalObject, optionalObject, optionalObject, optionalObject, optionalObject],
  'Evaluate the forms in BUFFER, by default the current one, lexically if its first line says so. Their values and output go to the stream PRINTFLAG, if given.',
  (given, output) => {
    const buffer = given === nil ? currentBuffer() : callNamed('get-buffer', given);
    if (!(buffer instanceof LispBuffer)) error('No such buffer');
    scoped(() => {
      const caller = currentBuffer();
      onUnwind(() => void (caller.isLive && setBuffer(caller)));
      lexicalBinding.bind(hasLexicalCookie(buffer.text.slice(buffer.begv, Math.min(buffer.zv, buffer.begv + 1000))));
      evaluateBetween(buffer, buffer.begv, buffer.zv, output, nil);
    });
  },
  { interactive: '' },
);
