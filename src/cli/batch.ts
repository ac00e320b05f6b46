/** `elsed --batch`: Emacs's command line. */
import { describeExit } from '../api/failures';
import { defaultDirectory, expandFileName } from '../builtins/file-paths';
import { loadPath } from '../builtins/loading';
import { withLimits } from '../builtins/run-limits';
import { error, Exit, LimitReached, Signal } from '../core/errors';
import { evaluate } from '../core/eval/analyse';
import { callNamed, funcall } from '../core/eval/call';
import { Scope } from '../core/eval/scope';
import { car, cdr, toArray } from '../core/lists';
import { intern, rt, sym } from '../core/runtime';
import { str } from '../core/strings';
import { Reader } from '../core/syntax/reader';
import { END } from '../core/syntax/scanner';
import { text } from '../core/types';
import { topLevel } from '../core/unwind';
import { listFrom, nil, type Value } from '../core/values';
import { getValue, setValue } from '../core/variables';
import { type BatchCommand, optionNamed } from './batch-arguments';
import { loadInitFile, loadScript } from './options';
import { enterScratchMode } from './scratch-mode';

const BACKTRACE_LINES = 20;

function evalArgument(source: string): void {
  const reader = new Reader(source);
  const form = reader.read();
  if (reader.skipSpace() !== END) error(`Trailing garbage following expression: ${source.slice(reader.offset)}`);
  evaluate(form, new Scope(true));
}

/** Handles the arguments from left to right. Lisp sees those that are left, and may take some. */
class CommandLine {
  private readonly left = sym('command-line-args-left');
  /** How many directories `-L` has put at the front of `load-path`. */
  private prepended = 0;
  private place: Value[] = [nil, nil];
  private onlyFiles = false;

  run(args: string[]): void {
    setValue(this.left, listFrom(args.map((arg) => str(arg))));
    while (getValue(this.left) !== nil) this.handle(this.next(''));
  }

  private next(option: string): string {
    const args = getValue(this.left);
    if (args === nil) error(`Option ‘${option}’ requires an argument`);
    setValue(this.left, cdr(args));
    return text.convert(car(args));
  }

  private handle(argument: string): void {
    const place = /^\+(\d+)(?::(\d+))?$/.exec(argument);
    const option = this.onlyFiles ? undefined : optionNamed(argument);
    if (option) this.apply(option.name, option.value ?? this.next(argument));
    else if (this.onlyFiles) this.visit(argument);
    else if (argument === '--') this.onlyFiles = true;
    else if (place) this.place = [Number(place[1]), place[2] !== undefined && Number(place[2])];
    else if (callNamed('startup--custom-option', str(argument)) !== nil) return;
    else if (argument.startsWith('-')) error(`Unknown option ‘${argument}’`);
    else this.visit(argument);
  }

  private apply(name: string, value: string): void {
    if (name === 'load' || name === 'script') loadScript(value);
    else if (name === 'eval') evalArgument(value);
    else if (name === 'insert') callNamed('insert-file-contents', str(expandFileName(value)));
    else if (name === 'directory') this.addDirectory(value);
    else if (name !== 'funcall') this.visit(value);
    else if (callNamed('commandp', intern(value)) !== nil) callNamed('command-execute', intern(value));
    else funcall(intern(value));
  }

  private addDirectory(name: string): void {
    const path = toArray(loadPath.value);
    path.splice(
      name.startsWith(':') ? path.length : this.prepended++,
      0,
      str(expandFileName(name.replace(/^:/, ''), this.directory)),
    );
    loadPath.value = listFrom(path);
  }

  private readonly directory = text.convert(defaultDirectory.value);

  private visit(name: string): void {
    callNamed('startup--visit', str(expandFileName(name, this.directory)), ...this.place);
    this.place = [nil, nil];
  }
}

function report(exit: unknown): number {
  if (exit instanceof Exit) return exit.status;
  const calls = exit instanceof Signal ? exit.backtrace : [];
  const lines = calls.slice(0, BACKTRACE_LINES).map((name) => `  in ${name}\n`);
  if (calls.length > BACKTRACE_LINES) lines.push(`  and ${calls.length - BACKTRACE_LINES} more\n`);
  rt.host.stderr(`${describeExit(exit)}\n${lines.join('')}`);
  return exit instanceof LimitReached ? 255 : finish(255);
}

const finish = (status: number): number =>
  topLevel(
    () => Number(callNamed('kill-emacs', status)),
    (exit) => (exit instanceof Exit ? exit.status : (rt.host.stderr(`${describeExit(exit)}\n`), 255)),
  );

/** Run COMMAND, which was given as ARGS, and return the exit status. */
export function runBatch(command: BatchCommand, args: string[]): number {
  const run = (): number => {
    setValue(sym('command-line-args'), listFrom(['elsed', ...args].map((arg) => str(arg))));
    for (const name of command.directories) {
      if (callNamed('file-directory-p', str(name)) === nil) error(`Can’t change to ${name}: No such directory`);
      defaultDirectory.value = str(expandFileName(`${name}/`));
    }
    enterScratchMode();
    loadInitFile(command);
    new CommandLine().run(command.rest);
    return finish(0);
  };
  return withLimits(command.limits, () => topLevel(run, report));
}
