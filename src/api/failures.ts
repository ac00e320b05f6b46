/** Describes whatever ended a run early. */
import { errorMessage } from '../builtins/signals';
import { Exit, LimitReached, Signal } from '../core/errors';
import { cadr, cddr, car } from '../core/lists';
import { isNamed } from '../core/runtime';
import { LispString } from '../core/strings';
import { topLevel } from '../core/unwind';
import { Cons } from '../core/values';

const SEE_COMPATIBILITY = 'If this is part of Emacs, elsed does not have it: see docs/compatibility.md';

function isAboutAbsence({ symbol, object, data }: Signal): boolean {
  if (isNamed(symbol, 'void-function')) return true;
  if (!isNamed(symbol, 'file-missing') || !(data instanceof Cons)) return false;
  const [what, name] = [cadr(object), car(cddr(data))];
  return (
    what instanceof LispString &&
    what.text === 'Cannot open load file' &&
    name instanceof LispString &&
    !/[/.]/.test(name.text)
  );
}

/** The message of SIGNAL, even if its data cannot be printed. */
export const signalMessage = (signal: Signal): string =>
  topLevel(
    () => errorMessage(signal.object),
    () => 'peculiar error',
  );

/** One line on EXIT, with the place in a script that it came from. Anything that is not Lisp's is thrown on. */
export function describeExit(exit: unknown): string {
  if (exit instanceof LimitReached) return exit.message;
  if (exit instanceof Exit) return `kill-emacs was called with status ${exit.status}`;
  if (!(exit instanceof Signal)) throw exit;
  const hint = isAboutAbsence(exit) ? ` (${SEE_COMPATIBILITY})` : '';
  return `${exit.place === undefined ? '' : `${exit.place}: `}${signalMessage(exit)}${hint}`;
}
