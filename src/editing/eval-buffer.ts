/** Evaluating the Lisp in a buffer. */
import { evaluateLoaded, hasLexicalCookie } from '../builtins/loading';
import { defun, defvar } from '../core/declare';
import { error } from '../core/errors';
import { lexicalBinding } from '../core/eval/analyse';
import { callNamed, funcall } from '../core/eval/call';
import { Scope } from '../core/eval/scope';
import { sym } from '../core/runtime';
import { Reader } from '../core/syntax/reader';
import { END } from '../core/syntax/scanner';
import { optionalObject, position } from '../core/types';
import { onUnwind, scoped } from '../core/unwind';
import { cons, nil, t, type Value } from '../core/values';
import { bind } from '../core/variables';
import { checkRegion, currentBuffer, LispBuffer, markerAt } from './buffer';
import { saveExcursion } from './excursions';

const readFunction = defvar(
  'load-read-function',
  () => sym('read'),
  'The function with which `eval-region` and `eval-buffer` read each form.',
);
const results = defvar('values', nil, 'The values of the forms that were evaluated and printed, newest first.', {
  lexical: true,
});

/** Whether BUFFER has more than white space and comments between FROM and TO. */
function hasForm(buffer: LispBuffer, from: number, to: number): boolean {
  for (let size = 256; ; size *= 4) {
    const end = Math.min(to, from + size);
    if (new Reader(buffer.text.slice(from, end)).skipSpace() !== END) return true;
    if (end === to) return false;
  }
}

/** Evaluate the forms that READ_FORM takes from BUFFER, until it gives undefined. */
function evaluateAll(buffer: LispBuffer, output: Value, readForm: () => Value | undefined): void {
  bind(sym('standard-output'), output === nil ? sym('symbolp') : output);
  const scope = new Scope(lexicalBinding.isSet);
  for (;;) {
    if (!buffer.isLive) error('Reading from killed buffer');
    const form = readForm();
    if (form === undefined) return;
    const value = evaluateLoaded(form, scope);
    if (output === nil) continue;
    results.value = cons(value, results.value);
    callNamed(output === t ? 'prin1' : 'print', value);
  }
}

function evaluateRegion(from: number, to: number, output: Value, reader: Value): void {
  const buffer = currentBuffer();
  const [next, end] = [markerAt(from, false, buffer), markerAt(to, true, buffer)];
  onUnwind(() => [next, end].forEach((marker) => marker.detach()));
  evaluateAll(buffer, output, () =>
    hasForm(buffer, next.position, end.position)
      ? callNamed('eval-region--read', next, end, reader === nil ? readFunction.value || sym('read') : reader)
      : undefined,
  );
}

defun(
  'eval-region',
  [position, position, optionalObject, optionalObject],
  'Evaluate the forms from START to END. Their values and output go to the stream PRINTFLAG, if given. READ-FUNCTION replaces `read`.',
  (start, end, output, reader) => scoped(() => evaluateRegion(...checkRegion(start, end), output, reader)),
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
      saveExcursion();
      lexicalBinding.bind(hasLexicalCookie(buffer.text.slice(buffer.begv, Math.min(buffer.zv, buffer.begv + 1000))));
      buffer.point = buffer.begv;
      evaluateAll(buffer, output, () =>
        hasForm(buffer, buffer.point, buffer.zv) ? funcall(readFunction.value || sym('read'), buffer) : undefined,
      );
    });
  },
  { interactive: '' },
);
