/** Synchronous subprocesses. */
import { concatBytes } from '../../builtins/coding/bytes';
import { decode, encode } from '../../builtins/coding/convert';
import { defaultDirectory, expandFileName, fileKind, getenv, processEnvironment } from '../../builtins/file-paths';
import { timeLeftMs } from '../../builtins/run-limits';
import { defun, defvar } from '../../core/declare';
import { error } from '../../core/errors';
import { cadr, car, cdr, toArray } from '../../core/lists';
import { isNamed, rt, sym } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { flag, object, optional, optionalObject, rest, text } from '../../core/types';
import { Cons, listFrom, nil, t, type Value } from '../../core/values';
import { checkRegion, currentBuffer, LispBuffer } from '../buffer';
import { getBufferCreate } from '../buffers';
import { deleteText } from '../changes';
import { withBuffer } from '../excursions';
import { codingForRead, codingForWrite, effectiveCoding, noteCodingUsed } from './coding-systems';
import { attempt, fileError } from './failures';
import { forThisBuffer, insertChunks } from './insertion';
import { textOf } from './io';
import { fileName, withoutSlash } from './names';

const execPath = defvar(
  'exec-path',
  () =>
    listFrom(
      getenv('PATH')
        ?.split(':')
        .map((directory) => str(withoutSlash(directory) || '.')) ?? [],
    ),
  'The directories to search for programs. Nil among them is `default-directory`.',
);
const processCodings = defvar(
  'default-process-coding-system',
  () => new Cons(sym('utf-8-unix'), sym('utf-8-unix')),
  'The coding systems of subprocesses, as (OUTPUT . INPUT).',
);

const SIGNALS: Readonly<Record<string, string>> = {
  SIGABRT: 'Aborted',
  SIGALRM: 'Alarm clock',
  SIGBUS: 'Bus error',
  SIGFPE: 'Floating point exception',
  SIGHUP: 'Hangup',
  SIGILL: 'Illegal instruction',
  SIGINT: 'Interrupt',
  SIGKILL: 'Killed',
  SIGPIPE: 'Broken pipe',
  SIGQUIT: 'Quit',
  SIGSEGV: 'Segmentation fault',
  SIGTERM: 'Terminated',
  SIGUSR1: 'User defined signal 1',
  SIGUSR2: 'User defined signal 2',
};

/** The executable file for NAME, or else the code of the reason that there is none. */
function findProgram(name: string): { path: string } | { code: string } {
  let code = 'ENOENT';
  for (const directory of /^[/~]/.test(name) ? [nil] : toArray(execPath.value)) {
    const path = expandFileName(name, directory instanceof LispString ? directory.text : undefined);
    const kind = fileKind(path);
    if (kind === 'file' && rt.host.files.allows(path, 'execute')) return { path };
    if (kind !== undefined) code = kind === 'file' ? 'EACCES' : 'EISDIR';
  }
  return { code };
}

defun('executable-find', [text, flag], 'The full name of the program COMMAND on `exec-path`, or nil.', (name) => {
  const found = findProgram(name);
  return 'path' in found && str(found.path);
});

function childEnvironment(directory: string): Record<string, string> {
  const environment = new Map<string, string>();
  for (const entry of toArray(processEnvironment.value).reverse()) {
    if (!(entry instanceof LispString)) continue;
    const equals = entry.text.indexOf('=');
    if (equals < 0) environment.delete(entry.text);
    else environment.set(entry.text.slice(0, equals), entry.text.slice(equals + 1));
  }
  if (environment.has('PWD')) environment.set('PWD', directory);
  return Object.fromEntries(environment);
}

/** Where a process's streams go. A string is the name of a file. */
interface Destination {
  readonly output: LispBuffer | string | undefined;
  readonly errors: 'merged' | { file: string | undefined };
  readonly waits: boolean;
}

const isFileSpec = (spec: Value): boolean => spec instanceof Cons && isNamed(spec.car, ':file');

function parseDestination(spec: Value): Destination {
  const isPair = spec instanceof Cons && !isFileSpec(spec);
  const target = isPair ? spec.car : spec;
  const errorTarget = isPair && spec.cdr instanceof Cons ? spec.cdr.car : t;
  const errors =
    errorTarget === t ? 'merged' : { file: errorTarget === nil ? undefined : fileName.convert(errorTarget) };
  if (target === nil || typeof target === 'number') return { output: undefined, errors, waits: target === nil };
  if (isFileSpec(target)) return { output: fileName.convert(cadr(target)), errors, waits: true };
  const output =
    target === t ? currentBuffer() : target instanceof LispBuffer ? target : getBufferCreate(text.convert(target));
  return output.isLive ? { output, errors, waits: true } : error('Selecting deleted buffer');
}

function insertOutput(bytes: Uint8Array): void {
  const asked = codingForRead.isSet ? codingForRead.value : car(processCodings.value);
  const { chunks, system } = decode(bytes, forThisBuffer(effectiveCoding(asked === nil ? sym('undecided') : asked)));
  insertChunks(chunks);
  noteCodingUsed(asked, system);
}

/** BEFORE_OUTPUT runs once the program has run, so that a program that cannot start costs no text. */
function callProcess(name: string, input: Uint8Array[], spec: Value, args: string[], beforeOutput?: () => void): Value {
  const { host } = rt;
  if (host.run === undefined) error(`Cannot run ${name}: this editor’s host has no processes`);
  const { output, errors, waits } = parseDestination(spec);
  const directory = withoutSlash(expandFileName('.'));
  if (fileKind(directory) !== 'directory')
    fileError('Setting current directory', 'ENOENT', text.convert(defaultDirectory.value));
  const found = findProgram(name);
  if ('code' in found) fileError('Searching for program', found.code, name);
  const environment = childEnvironment(directory);
  const streams = !waits ? 'none' : errors === 'merged' ? errors : 'separate';
  const result = attempt('Spawning child process', [found.path], () =>
    host.run!({ program: found.path, args, directory, environment, input, output: streams, timeoutMs: timeLeftMs() }),
  );
  rt.poll();
  beforeOutput?.();
  const save = (action: string, file: string, bytes: Uint8Array): void =>
    attempt(action, [file], () => host.files.write(file, [bytes]));
  if (errors !== 'merged' && errors.file !== undefined) save('Cannot redirect stderr', errors.file, result.stderr);
  if (typeof output === 'string') save('Opening process output file', output, result.stdout);
  else if (output) withBuffer(output, () => insertOutput(result.stdout));
  if (!waits) return nil;
  return typeof result.status === 'number' ? result.status : str(SIGNALS[result.status] ?? result.status);
}

defun(
  'call-process',
  [text, optional(fileName), optionalObject, flag, rest(text)],
  'Run PROGRAM on INFILE with ARGS, and return its exit status. DESTINATION is t, a buffer, (:file NAME), nil to discard, 0 not to wait, or a list of one of those and where errors go: t, nil or a file. DISPLAY is ignored.',
  (name, infile, destination, _display, args) => {
    const input =
      infile === undefined ? [] : [attempt('Opening process input file', [infile], () => rt.host.files.read(infile))];
    return callProcess(name, input, destination, args);
  },
);

defun(
  'call-process-region',
  [object, object, text, flag, optionalObject, flag, rest(text)],
  'Like `call-process`, with the text from START to END, or the string START, as input. DELETE removes that text.',
  (start, end, name, deletes, destination, _display, args) => {
    const system = effectiveCoding(codingForWrite.isSet ? codingForWrite.value : cdr(processCodings.value));
    const input = concatBytes(encode(textOf(start, end), system));
    const remove = (): void => {
      if (start === nil) currentBuffer().widen();
      deleteText(...(start === nil ? checkRegion(1, currentBuffer().end) : checkRegion(start, end)));
    };
    return callProcess(name, [input], destination, args, deletes ? remove : undefined);
  },
);
