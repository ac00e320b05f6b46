/** Reading and writing files. */
import { declaredCoding, decode, type Decoded, encode, unencodable } from '../../builtins/coding/convert';
import { type CodingSystem, codingSystem } from '../../builtins/coding/systems';
import { expandFileName, fileStatus } from '../../builtins/file-paths';
import { defun, defvar } from '../../core/declare';
import { equal } from '../../core/equality';
import { error, signal, wrongType } from '../../core/errors';
import { callNamed, funcall } from '../../core/eval/call';
import { car, cdr, toArray } from '../../core/lists';
import { isNamed, rt, sym } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { argType, flag, object, optional, optionalObject } from '../../core/types';
import { scoped } from '../../core/unwind';
import { Cons, list, nil, t, type Value } from '../../core/values';
import { bufferOrCurrent, bufferTable, checkRegion, currentBuffer, type LispBuffer } from '../buffer';
import { bufferFileName, undoList, valueIn } from '../buffer-variables';
import { checkWritable, inhibitHooks } from '../changes';
import { isDirectory, timestamp } from './attributes';
import {
  bufferCoding,
  coding,
  codingForRead,
  codingForWrite,
  effectiveCoding,
  explicitCoding,
  lastCodingUsed,
  noteCodingUsed,
} from './coding-systems';
import { attempt, fileError } from './failures';
import { forThisBuffer, insertChunks, replaceAccessible } from './insertion';
import { fileName } from './names';
import { checkAbsent, creating } from './operations';

const fileCodings = defvar(
  'file-coding-system-alist',
  nil,
  'Entries (REGEXP . CODING) for files whose names match. CODING may be a pair for reading and writing.',
);
const forcedCodings = defvar(
  'auto-coding-alist',
  nil,
  'Entries (REGEXP . CODING) by file name, which outrank what a file says itself.',
);
const contentCodings = defvar(
  'auto-coding-regexp-alist',
  nil,
  'Entries (REGEXP . CODING) for files whose first bytes match.',
);
const afterInsert = defvar(
  'after-insert-file-functions',
  nil,
  'Functions called with the length of a file just inserted after point. Each returns the new length.',
);
const visitedStamp = defvar(
  'elsed--visited-stamp',
  nil,
  'The visited file when last read or saved, as (TIME . SIZE). TIME is -1 if it was missing, and SIZE may be nil.',
  { local: 'when-set', permanent: true },
);

function entryFor(alist: Value, subject: () => string): Value {
  return cdr(toArray(alist).find((entry) => callNamed('string-match-p', car(entry), str(subject())) !== nil) ?? nil);
}

function codingByName(name: string, side: (pair: Value) => Value, operation: string): Value {
  let entry = entryFor(fileCodings.value, () => name);
  if (!(entry instanceof Cons) && callNamed('coding-system-p', entry) === nil)
    entry = funcall(entry, list(sym(operation), str(name)));
  return entry instanceof Cons ? side(entry) : entry;
}

const firstSet = (...choices: (() => Value)[]): Value =>
  choices.reduce((found: Value, choice) => (found === nil ? choice() : found), nil);

function codingToRead(name: string, bytes: Uint8Array): Value {
  return firstSet(
    () => codingForRead.value,
    () => entryFor(forcedCodings.value, () => name),
    () => entryFor(contentCodings.value, () => codingSystem('raw-text').codec.decode(bytes.subarray(0, 1024))),
    () => {
      const declared = declaredCoding(bytes);
      return declared ? sym(declared.name) : nil;
    },
    () => codingByName(name, car, 'insert-file-contents'),
    () => sym(name.endsWith('.el') ? 'prefer-utf-8' : 'undecided'),
  );
}

/** The buffer takes on what reading a file found out about its coding system. */
function adoptCoding(found: CodingSystem, isVisit: boolean): void {
  const isLocal = callNamed('local-variable-p', bufferCoding.symbol()) !== nil;
  if (isVisit && codingForRead.isSet) explicitCoding.value = new Cons(codingForRead.value, nil);
  if (found.base === 'undecided' && found.lineEnd === undefined) return;
  if (found.base === 'no-conversion' && !isLocal) return void (bufferCoding.value = lastCodingUsed.value);
  const own = isLocal && bufferCoding.isSet && !isVisit ? coding.convert(bufferCoding.value) : undefined;
  const encoding = own && !own.isUndecided ? own : found;
  bufferCoding.value = sym(encoding.withLineEnd(own?.lineEnd ?? found.lineEnd ?? 'unix').name);
}

/** Note that the current buffer holds what the file NAME does. */
function markVisited(name: string, shownAs = name): void {
  const status = fileStatus(name);
  const { contents } = currentBuffer();
  bufferFileName.value = str(shownAs);
  visitedStamp.value = status ? new Cons(timestamp(status.modified), status.size) : new Cons(-1, nil);
  contents.savedTick = contents.tick;
}

const fileOffset = optional(
  argType('integer', (value) => (typeof value === 'number' && value >= 0 ? value : wrongType('file-offset', value))),
);

function readFile(name: string, start: number | undefined, end: number | undefined): Decoded {
  const action = (code: string): string => (code === 'EISDIR' ? 'Read error' : 'Opening input file');
  const bytes = attempt(action, [name], () => rt.host.files.read(name, start, end));
  const asked = codingToRead(name, bytes);
  const decoded = decode(bytes, forThisBuffer(effectiveCoding(asked)), true);
  noteCodingUsed(asked, decoded.system);
  return decoded;
}

function insertFileContents(name: string, visit = false, start?: number, end?: number, replace = false): number {
  const buffer = currentBuffer();
  if (visit && buffer.base) error('Cannot do file visiting in an indirect buffer');
  checkWritable(buffer);
  if (visit && (start !== undefined || end !== undefined)) error('Attempt to visit less than an entire file');
  if (visit && !replace && buffer.end > 1) error('Cannot do file visiting in a non-empty buffer');
  if (visit && fileStatus(name) === undefined) markVisited(name);
  const { chunks, system } = readFile(name, start, end);
  const used = lastCodingUsed.value;
  const keepsUndo = visit && replace && buffer.end > 1;
  let length = scoped(() => {
    if (visit && !keepsUndo) {
      undoList.bind(t);
      inhibitHooks.bind(t);
      if (system.isRaw) callNamed('set-buffer-multibyte', nil);
    }
    if (replace) return replaceAccessible(chunks.join(''));
    const { point } = buffer;
    const count = insertChunks(chunks);
    buffer.point = buffer.clamp(point);
    return count;
  });
  lastCodingUsed.value = used;
  adoptCoding(system, visit);
  for (const fn of length > 0 ? toArray(afterInsert.value) : []) {
    const changed = funcall(fn, length);
    if (typeof changed === 'number') length = changed;
  }
  if (visit) {
    if (!keepsUndo && undoList.value !== t) undoList.value = nil;
    markVisited(name);
  }
  return length;
}

const mayBeCompressed = (name: string): boolean => /\.(t?gz|bz2|xz|zst)$/.test(name) && rt.host.run !== undefined;

defun(
  'insert-file-contents',
  [fileName, flag, fileOffset, fileOffset, flag],
  'Insert the text of FILE after point, and return its full name and the length. VISIT makes the buffer visit it, BEG and END are byte offsets, and REPLACE makes it replace the accessible text.',
  (name, visit, start, end, replace) =>
    (mayBeCompressed(name) && callNamed('jka-compr--insert', str(name), visit, start ?? nil, end ?? nil, replace)) ||
    list(str(name), insertFileContents(name, visit, start, end, replace)),
);

/** A string, or a range of the current buffer, in parts that can be gone through more than once. */
export function textOf(start: Value, end: Value): Iterable<string> {
  if (start instanceof LispString) return [start.text];
  const buffer = currentBuffer();
  const range: [number, number] = start === nil ? [1, buffer.end] : checkRegion(start, end);
  return { [Symbol.iterator]: () => buffer.text.chunks(...range) };
}

function codingToWrite(name: string, parts: Iterable<string>): Value {
  const withLineEnd = (choice: Value): Value => {
    const system = coding.convert(choice);
    return system.lineEnd ? choice : sym(system.withLineEnd('unix').name);
  };
  if (codingForWrite.isSet) return withLineEnd(codingForWrite.value);
  const chosen = firstSet(
    () => callNamed('local-variable-p', bufferCoding.symbol()) !== nil && bufferCoding.value,
    () => codingByName(name, cdr, 'write-region'),
    () => bufferCoding.value,
    () => sym('utf-8-unix'),
  );
  const system = coding.convert(chosen);
  if (system.isUndecided) {
    for (const part of parts) if (/[^\0-\x7f]/.test(part)) return sym(`utf-8-${system.lineEnd ?? 'unix'}`);
  }
  for (const [char] of unencodable(parts, system))
    signal(
      'coding-system-error',
      `${system.base} cannot hold “${char}”; choose another with set-buffer-file-coding-system`,
      name,
    );
  return withLineEnd(chosen);
}

defun(
  'write-region',
  [object, object, fileName, optionalObject, optionalObject, optionalObject, optionalObject],
  'Write the text between START and END to FILE; START may be a string, or nil for the whole buffer. APPEND is t or a byte offset. VISIT t, or a name, makes the buffer visit it. LOCKNAME is ignored. MUSTBENEW `excl` refuses an existing file, and other values ask.',
  (start, end, name, append, visit, _lockName, mustBeNew) => {
    const isVisit = visit === t || visit instanceof LispString;
    if (isVisit && currentBuffer().base) error('Cannot do file visiting in an indirect buffer');
    if (mayBeCompressed(name) && callNamed('jka-compr--write', start, end, str(name), append, visit, mustBeNew)) return;
    const parts = textOf(start, end);
    const exclusive = isNamed(mustBeNew, 'excl');
    if (mustBeNew !== nil && !exclusive) checkAbsent(name, 1, 'overwrite');
    if (isDirectory(name) && !exclusive) fileError('Opening output file', 'EISDIR', name);
    const chosen = codingToWrite(name, parts);
    const at = typeof append === 'number' ? fileOffset.convert(append) : append === nil ? undefined : 'end';
    const chunks = encode(parts, effectiveCoding(chosen));
    const action = (code: string): string =>
      /^E(NOSPC|DQUOT|FBIG|IO)$/.test(code) ? 'Write error' : 'Opening output file';
    attempt(action, [name], () =>
      creating(name, 0o666, (mode) => rt.host.files.write(name, chunks, { at, exclusive, mode })),
    );
    lastCodingUsed.value = chosen;
    if (isVisit) markVisited(name, visit === t ? name : fileName.convert(visit));
  },
  { interactive: 'r\nFWrite region to file: \ni\ni\ni\np' },
);

defun(
  'visited-file-modtime',
  [],
  'When the visited file had last changed as it was read or saved: 0 if unknown, -1 if missing.',
  () => (visitedStamp.isSet ? car(visitedStamp.value) : 0),
);

defun(
  'set-visited-file-modtime',
  [optionalObject],
  "Record TIME, by default the visited file's own, as when it last changed.",
  (time) => {
    const status = time === nil ? fileStatus(fileName.convert(bufferFileName.value)) : undefined;
    if (status) visitedStamp.value = new Cons(timestamp(status.modified), status.size);
    else if (time === nil || time === -1) visitedStamp.value = new Cons(-1, nil);
    else visitedStamp.value = time === 0 ? nil : new Cons(callNamed('time-convert', time, sym('list')), nil);
  },
);

function isUpToDate(buffer: LispBuffer): boolean {
  const [name, stamp] = [valueIn(bufferFileName, buffer), valueIn(visitedStamp, buffer)];
  if (!(name instanceof LispString && stamp instanceof Cons)) return true;
  const status = fileStatus(expandFileName(name.text));
  if (status === undefined) return stamp.car === -1;
  return equal(stamp.car, timestamp(status.modified)) && (stamp.cdr === nil || stamp.cdr === status.size);
}

defun(
  'verify-visited-file-modtime',
  [bufferOrCurrent],
  "Whether BUFFER's file is as it was when last read or saved.",
  isUpToDate,
);

defun('get-file-buffer', [fileName], 'The buffer that visits FILE under that very name, or nil.', (name) => {
  for (const buffer of bufferTable().list) {
    const visited = valueIn(bufferFileName, buffer);
    if (visited instanceof LispString && visited.text === name) return buffer;
  }
  return nil;
});
