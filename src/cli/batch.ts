/** `elsed --batch`: Emacs's command line, handled from left to right. */
import { expandFileName } from '../builtins/file-paths';
import { load, loadPath } from '../builtins/loading';
import { errorMessage } from '../builtins/signals';
import { defvar } from '../core/declare';
import { error, Exit, Signal } from '../core/errors';
import { evaluate } from '../core/eval/analyse';
import { callNamed } from '../core/eval/call';
import { Scope } from '../core/eval/scope';
import { car, cdr } from '../core/lists';
import { rt } from '../core/runtime';
import { str } from '../core/strings';
import { readText } from '../core/syntax/reader';
import { text } from '../core/types';
import { topLevel } from '../core/unwind';
import { cons, listFrom, nil } from '../core/values';

const argsLeft = defvar('command-line-args-left', nil, 'The command-line arguments that have not been handled yet.');

function nextArgument(): string {
  const argument = text.convert(car(argsLeft.value));
  argsLeft.value = cdr(argsLeft.value);
  return argument;
}

function handle(option: string): void {
  if (option === '-l') {
    const name = nextArgument();
    load(rt.host.files.kind(expandFileName(name)) === 'file' ? expandFileName(name) : name, { parseFirst: true });
  } else if (option === '--eval') evaluate(readText(nextArgument()), new Scope(true));
  else if (option === '-f') callNamed(nextArgument());
  else if (option === '-L') loadPath.value = cons(str(expandFileName(nextArgument())), loadPath.value);
  else if (option !== '-Q' && option !== '--batch') error(`Unknown option ‘${option}’`);
}

function report(exit: unknown): number {
  if (exit instanceof Exit) return exit.status;
  if (!(exit instanceof Signal)) throw exit;
  const calls = exit.backtrace.slice(0, 20).map((name) => `  in ${name}\n`);
  rt.host.stderr(`${exit.place ? `${exit.place}: ` : ''}${errorMessage(exit.object)}\n${calls.join('')}`);
  return 255;
}

/** Returns the exit status. */
export function runBatch(args: string[]): number {
  return topLevel(() => {
    argsLeft.value = listFrom(args.map((arg) => str(arg)));
    while (argsLeft.isSet) handle(nextArgument());
    return Number(callNamed('kill-emacs'));
  }, report);
}
