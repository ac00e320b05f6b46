/** Making, finding and killing buffers. */
import { defaultDirectory } from '../builtins/file-paths';
import { runHook, runHookUntilFailure } from '../builtins/hooks';
import { predicate } from '../builtins/predicates';
import { defun, defvar } from '../core/declare';
import { error } from '../core/errors';
import { rt } from '../core/runtime';
import { type LispString, str } from '../core/strings';
import { flag, object, optional, optionalObject, string, text } from '../core/types';
import { scoped } from '../core/unwind';
import { listFrom, nil, t, type Value } from '../core/values';
import { findValue, storeLocal } from '../core/variables';
import { bufferOrCurrent, bufferOrName, bufferTable, currentBuffer, findBuffer, LispBuffer, setBuffer } from './buffer';
import {
  bufferFileName,
  initializeLocals,
  multibyteFlag,
  resetLocals,
  setLocal,
  undoList,
  valueIn,
} from './buffer-variables';
import { saveExcursion } from './excursions';
import { copyOverlay } from './model/overlays';

const killBufferHook = defvar('kill-buffer-hook', nil, 'Functions to call in a buffer just before it is killed.');
const queryFunctions = defvar(
  'kill-buffer-query-functions',
  nil,
  'Functions that can keep a buffer alive by returning nil.',
);
const listUpdateHook = defvar('buffer-list-update-hook', nil, 'Functions to call when the list of buffers changes.');

/** Called with each buffer that is about to die, after its hooks. */
export const killListeners: ((buffer: LispBuffer) => void)[] = [];

function register(buffer: LispBuffer): LispBuffer {
  const { list, byName } = bufferTable();
  const name = buffer.name!.text;
  if (name === '') error('Empty string for buffer name is not allowed');
  initializeLocals(buffer);
  if (rt.locals.owner !== nil) setLocal(defaultDirectory, buffer, defaultDirectory.value);
  if (name.startsWith(' ')) setLocal(undoList, buffer, t);
  list.add(buffer);
  byName.set(name, buffer);
  return buffer;
}

function announce(buffer: LispBuffer): LispBuffer {
  if (!buffer.inhibitsHooks && listUpdateHook.isSet) runHook(listUpdateHook.symbol());
  return buffer;
}

/** The buffer NAME, made if there is none. */
export function getBufferCreate(name: string, inhibitsHooks = false): LispBuffer {
  return (
    bufferTable().byName.get(name) ?? announce(register(Object.assign(new LispBuffer(str(name)), { inhibitsHooks })))
  );
}

export function newBufferName(name: string, acceptable?: string): string {
  let candidate = name;
  for (let count = 2; bufferTable().byName.has(candidate) && candidate !== acceptable; count++)
    candidate = `${name}<${count}>`;
  return candidate;
}

/** The most recent buffer other than AVOIDED that a user would want to see. */
export function otherBuffer(avoided: Value): LispBuffer {
  return (
    [...bufferTable().list].find((other) => other !== avoided && !other.name!.text.startsWith(' ')) ??
    getBufferCreate('*scratch*')
  );
}

function mayKill(buffer: LispBuffer): boolean {
  if (buffer.inhibitsHooks) return true;
  return scoped(() => {
    saveExcursion();
    setBuffer(buffer);
    if (!runHookUntilFailure(queryFunctions.symbol())) return false;
    if (buffer.isLive) runHook(killBufferHook.symbol());
    return true;
  });
}

export function killBuffer(buffer: LispBuffer): boolean {
  if (!buffer.isLive || !mayKill(buffer)) return false;
  const { views } = buffer.contents;
  if (!buffer.base) for (const view of views.slice()) if (view !== buffer) killBuffer(view as LispBuffer);
  if (!buffer.isLive) return true;
  for (const listener of killListeners) listener(buffer);
  if (buffer === currentBuffer()) setBuffer(otherBuffer(buffer));
  if (buffer === currentBuffer()) return false;
  bufferTable().list.delete(buffer);
  bufferTable().byName.delete(buffer.name!.text);
  resetLocals(buffer, false);
  setLocal(bufferFileName, buffer, nil);
  setLocal(undoList, buffer, nil);
  for (const overlay of buffer.overlays.all()) overlay.delete();
  buffer.name = undefined;
  buffer.release();
  announce(buffer);
  return true;
}

predicate('bufferp', 'a buffer', (value) => value instanceof LispBuffer);
predicate('buffer-live-p', 'a buffer that has not been killed', (value) => value instanceof LispBuffer && value.isLive);

defun('current-buffer', [], 'The current buffer.', currentBuffer);
defun(
  'get-buffer',
  [object],
  'The buffer of that name, or nil. A buffer is returned as it is.',
  (name) => findBuffer(name) ?? nil,
);
defun(
  'get-buffer-create',
  [object, flag],
  'Like `get-buffer`, but makes the buffer if there is none.',
  (name, inhibitsHooks) => (name instanceof LispBuffer ? name : getBufferCreate(text.convert(name), inhibitsHooks)),
);
defun(
  'generate-new-buffer-name',
  [text, optional(text)],
  'NAME, with a number added if a buffer has it. ACCEPTABLE counts as free.',
  (name, acceptable) => str(newBufferName(name, acceptable)),
);
defun('generate-new-buffer', [text, flag], 'A new buffer with a name based on NAME.', (name, inhibitsHooks) =>
  getBufferCreate(newBufferName(name), inhibitsHooks),
);
defun('buffer-list', [optionalObject], 'The live buffers, most recently selected first.', () =>
  listFrom([...bufferTable().list]),
);
defun('buffer-name', [bufferOrCurrent], "BUFFER's name, or nil if it has been killed.", ({ name }) => name ?? nil);
defun('buffer-file-name', [bufferOrCurrent], 'The file that BUFFER visits, or nil.', (buffer) =>
  valueIn(bufferFileName, buffer),
);
defun(
  'buffer-base-buffer',
  [bufferOrCurrent],
  'The buffer whose text the indirect BUFFER shares, or nil.',
  ({ base }) => base ?? nil,
);
defun(
  'buffer-size',
  [bufferOrCurrent],
  'How many characters BUFFER has, whatever its narrowing.',
  (buffer) => buffer.text.length,
);
defun(
  'buffer-modified-p',
  [bufferOrCurrent],
  'Whether BUFFER has changed since it was last saved.',
  (buffer) => buffer.isModified,
);
defun(
  'buffer-modified-tick',
  [bufferOrCurrent],
  'A count that grows with each change to BUFFER.',
  ({ contents }) => contents.tick,
);
defun(
  'buffer-chars-modified-tick',
  [bufferOrCurrent],
  "A count that grows with each change to BUFFER's characters.",
  ({ contents }) => contents.charsTick,
);
defun(
  'other-buffer',
  [optionalObject, optionalObject, optionalObject],
  'The most recently selected buffer other than BUFFER.',
  (avoided) => otherBuffer(avoided),
);

defun('set-buffer', [bufferOrName], 'Make that buffer current.', (buffer) => {
  if (!buffer.isLive) error('Selecting deleted buffer');
  setBuffer(buffer);
  return buffer;
});

function setModified(modified: Value): Value {
  const { contents, isModified } = currentBuffer();
  if (modified === nil) contents.savedTick = contents.tick;
  else if (!isModified) contents.savedTick = contents.tick++;
  return modified;
}

defun('restore-buffer-modified-p', [object], 'Mark the buffer as modified or not, according to FLAG.', setModified);
defun(
  'set-buffer-modified-p',
  [object],
  'Mark the buffer as modified or not, according to FLAG.',
  (modified) => void setModified(modified),
);

defun(
  'rename-buffer',
  [string, flag],
  'Call the buffer NAME. With UNIQUE, add a number if that is taken.',
  (wanted, unique) => {
    const buffer = currentBuffer();
    const { byName } = bufferTable();
    if (wanted.text === '') error('Empty string is invalid as a buffer name');
    const name = newBufferName(wanted.text, buffer.name!.text);
    if (name !== wanted.text && !unique) error(`Buffer name ‘${wanted.text}’ is in use`);
    byName.delete(buffer.name!.text);
    byName.set(name, buffer);
    buffer.name = str(name);
    return announce(buffer).name;
  },
  { interactive: 'sRename buffer (to new name): \nP' },
);

defun(
  'kill-buffer',
  [optional(bufferOrName)],
  'Kill that buffer, or the current one. Returns t if it died.',
  (buffer = currentBuffer()) => killBuffer(buffer),
  {
    interactive: 'bKill buffer: ',
  },
);

defun(
  'make-indirect-buffer',
  [object, text, flag, flag],
  "A new buffer NAME that shares BASE's text. With CLONE it gets BASE's mode and variables too.",
  (given, name, clone, inhibitsHooks) => {
    if (bufferTable().byName.has(name)) error(`Buffer name ‘${name}’ is in use`);
    const source = findBuffer(given) ?? error(`No such buffer: ‘${(given as LispString).text}’`);
    if (!source.isLive) error('Base buffer has been killed');
    const base = source.base ?? source;
    const buffer = register(Object.assign(new LispBuffer(str(name), base), { inhibitsHooks }));
    buffer.point = base.point;
    buffer.narrow(base.begv, base.zv);
    if (clone) {
      for (const variable of base.locals.symbols) storeLocal(variable, buffer.locals, findValue(variable, base.locals));
      setLocal(bufferFileName, buffer, nil);
      Object.assign(buffer, { syntaxTable: base.syntaxTable, localMap: base.localMap });
      for (const overlay of base.overlays.all().reverse()) copyOverlay(overlay, buffer);
      if (base.mark.buffer) buffer.mark.moveTo(buffer, base.mark.position);
    }
    setLocal(multibyteFlag, buffer, base.contents.multibyte);
    return announce(buffer);
  },
  { interactive: 'bMake indirect buffer (to buffer): \nBName of indirect buffer: ' },
);
