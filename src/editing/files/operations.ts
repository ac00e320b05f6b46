/** Making, copying, renaming and removing files. */
import { expandFileName, expandHome, fileStatus } from '../../builtins/file-paths';
import { defun } from '../../core/declare';
import { signal } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { perEditor, rt, sym } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { fixnum, flag, optionalObject, real, text } from '../../core/types';
import { nil, t, type Value } from '../../core/values';
import { getValue } from '../../core/variables';
import { isDirectory } from './attributes';
import { attempt, codeOf, fileError } from './failures';
import { fileName, lastPart, withoutSlash } from './names';

/** The permissions that `set-default-file-modes` allows. Until it is called, the host decides. */
const creation = perEditor((): { allowed?: number } => ({}));

/** Run CREATE, which may make the file NAME, and give a new file those of the permissions MOST that are allowed. */
export function creating(name: string, most: number, create: (mode: number | undefined) => void): void {
  const { allowed } = creation();
  if (allowed === undefined || fileStatus(name)) return create(undefined);
  create(most & allowed);
  rt.host.files.setMode(name, most & allowed);
}

defun('default-file-modes', [], 'The permission bits that new files may have.', () => creation().allowed ?? 0o755);
defun('set-default-file-modes', [fixnum], 'Let new files have only the permission bits in MODE.', (mode) => {
  creation().allowed = mode & 0o777;
});

defun('make-directory-internal', [fileName], 'Create DIRECTORY, whose parent must exist.', (name) =>
  attempt('Creating directory', [name], () => creating(name, 0o777, (mode) => rt.host.files.makeDirectory(name, mode))),
);

defun('delete-directory-internal', [fileName], 'Remove the empty DIRECTORY.', (given) => {
  const name = withoutSlash(given);
  if ((fileStatus(name, false)?.kind ?? 'directory') !== 'directory') fileError('Removing directory', 'ENOTDIR', name);
  attempt('Removing directory', [name], () => rt.host.files.remove(name));
});

defun(
  'delete-file',
  [fileName, flag],
  'Remove FILE if it exists. With TRASH, `delete-by-moving-to-trash` may move it there.',
  (name, trash) => {
    const kind = fileStatus(name, false)?.kind;
    if (kind === 'directory') signal('file-error', 'Removing old name: is a directory', name);
    if (kind === undefined) return;
    if (trash && getValue(sym('delete-by-moving-to-trash')) !== nil) callNamed('move-file-to-trash', str(name));
    else attempt('Removing old name', [name], () => rt.host.files.remove(name));
  },
  { interactive: 'fDelete file: ' },
);

/** The absolute name for NEW_NAME, which may be a directory name that OLD is to go into. */
function destination(old: string, newName: string): string {
  const name = fileName.convert(str(newName));
  return newName.endsWith('/') ? expandFileName(`./${lastPart(withoutSlash(old))}`, name) : name;
}

/** Signal an error if NAME exists, unless PERMISSION allows replacing it. An integer means to ask. */
export function checkAbsent(name: string, permission: Value, action: string): void {
  const existing = permission === nil || typeof permission === 'number' ? fileStatus(name, false) : undefined;
  if (existing === undefined) return;
  if (permission === nil || callNamed('yes-or-no-p', str(`File ${name} already exists; ${action} anyway? `)) === nil)
    signal('file-already-exists', 'File already exists', name);
}

defun(
  'copy-file',
  [fileName, text, optionalObject, flag, flag, flag],
  'Copy FILE to NEWNAME, or into it if it ends with a slash. Then come OK-IF-ALREADY-EXISTS, KEEP-TIME, PRESERVE-UID-GID and PRESERVE-PERMISSIONS.',
  (from, newName, permission, keepTime, _keepOwner, keepMode) => {
    const { files } = rt.host;
    const to = destination(from, newName);
    if (isDirectory(from)) fileError('Non-regular file', 'EISDIR', from);
    const bytes = attempt('Opening input file', [from], () => files.read(from));
    checkAbsent(to, permission, 'copy to it');
    const [source, target] = [fileStatus(from)!, fileStatus(to)];
    if (source.inode === target?.inode && source.device === target.device)
      signal('file-error', 'Input and output files are the same', 'Success', from, to);
    attempt('Opening output file', [to], () => {
      creating(to, source.mode, (mode = source.mode & 0o777) => files.write(to, [bytes], { mode }));
      if (keepMode) files.setMode(to, source.mode);
      if (keepTime) files.setTime(to, Number(source.modified / 1000n) / 1e6);
    });
  },
  { interactive: 'fCopy file: \nGCopy %s to file: \np\nP' },
);

function moveAcrossDevices(from: string, to: string): void {
  const kind = fileStatus(from, false)?.kind;
  if (kind === 'directory') callNamed('copy-directory', str(from), str(to), t, nil);
  else if (kind === 'link') callNamed('make-symbolic-link', callNamed('file-symlink-p', str(from)), str(to), t);
  else callNamed('copy-file', str(from), str(to), t, t, t, t);
  callNamed(kind === 'directory' ? 'delete-directory' : 'delete-file', str(from), t);
}

defun(
  'rename-file',
  [fileName, text, optionalObject],
  'Move FILE to NEWNAME, or into it if it ends with a slash. Replace a file there only if OK-IF-ALREADY-EXISTS.',
  (from, newName, permission) => {
    const to = destination(from, newName);
    if (fileStatus(from, false)) checkAbsent(to, permission, 'rename to it');
    const isMoved = attempt('Renaming', [from, to], () => {
      try {
        rt.host.files.rename(from, to);
        return true;
      } catch (thrown) {
        if (codeOf(thrown) === 'EXDEV') return false;
        throw thrown;
      }
    });
    if (!isMoved) moveAcrossDevices(from, to);
  },
  { interactive: 'fRename file: \nGRename %s to file: \np' },
);

function makeLink(target: string, newName: string, permission: Value, kind: 'hard' | 'symbolic'): void {
  const name = destination(target, newName);
  checkAbsent(name, permission, kind === 'hard' ? 'make it a new name' : 'make it a link');
  attempt(kind === 'hard' ? 'Adding new name' : 'Making symbolic link', [target, name], () => {
    const isReplaceable = (fileStatus(name, false)?.kind ?? 'directory') !== 'directory';
    if (isReplaceable && (kind === 'symbolic' || (target !== name && fileStatus(target, false))))
      rt.host.files.remove(name);
    rt.host.files.link(target, name, kind);
  });
}

defun(
  'add-name-to-file',
  [fileName, text, optionalObject],
  'Make NEWNAME a hard link to FILE. Replace a file there only if OK-IF-ALREADY-EXISTS.',
  (target, name, permission) => makeLink(target, name, permission, 'hard'),
  { interactive: 'fAdd name to file: \nGName to add to %s: \np' },
);
defun(
  'make-symbolic-link',
  [text, text, optionalObject],
  'Make a symbolic link to TARGET named LINKNAME. Replace a file there only if OK-IF-ALREADY-EXISTS.',
  (target, name, permission) =>
    makeLink(typeof permission === 'number' ? expandHome(target) : target, name, permission, 'symbolic'),
  { interactive: 'FMake symbolic link to file: \nGMake symbolic link to file %s: \np' },
);

defun(
  'set-file-modes',
  [fileName, fixnum, flag],
  "Set FILE's permission bits to MODE. With FLAG, refuse a link.",
  (name, mode, noFollow) => {
    if (noFollow && fileStatus(name, false)?.kind === 'link')
      signal('file-error', 'Doing chmod', 'Operation not supported', name);
    attempt('Doing chmod', [name], () => rt.host.files.setMode(name, mode & 0o7777));
  },
);

defun(
  'set-file-times',
  [fileName, optionalObject, flag],
  "Set FILE's times of access and modification to TIME, by default now.",
  (name, time) => {
    const seconds = time === nil ? Date.now() / 1000 : real.convert(callNamed('float-time', time));
    attempt('Setting file times', [name], () => rt.host.files.setTime(name, seconds));
    return t;
  },
);

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

function unusedName(prefix: string, suffix: string): string {
  for (;;) {
    const letters = Array.from({ length: 6 }, () => LETTERS[Math.floor(Math.random() * LETTERS.length)]);
    const name = prefix + letters.join('') + suffix;
    if (fileStatus(expandFileName(name), false) === undefined) return name;
  }
}

defun('make-temp-name', [text], 'PREFIX and six random characters, such that no file has that name yet.', (prefix) =>
  str(unusedName(prefix, '')),
);

defun(
  'make-temp-file-internal',
  [text, flag, text, optionalObject],
  'Create a private file, or with DIR-FLAG a directory, named from PREFIX and SUFFIX. A file holds TEXT.',
  (prefix, isFolder, suffix, contents) => {
    const name = expandFileName(unusedName(prefix, suffix));
    attempt(`Creating ${isFolder ? 'directory' : 'file'} with prefix`, [prefix], () =>
      isFolder
        ? rt.host.files.makeDirectory(name, 0o700)
        : rt.host.files.write(name, [], { exclusive: true, mode: 0o600 }),
    );
    if (contents instanceof LispString && !isFolder) callNamed('write-region', contents, nil, str(name), nil, 0);
    return str(name);
  },
);
