/** Questions about files and directories. */
import { fileStatus } from '../../builtins/file-paths';
import { defun } from '../../core/declare';
import { callNamed } from '../../core/eval/call';
import type { FileStatus } from '../../core/host';
import { isNamed, rt, sym } from '../../core/runtime';
import { str } from '../../core/strings';
import { flag, natural, optional, optionalObject, string, text } from '../../core/types';
import { scoped } from '../../core/unwind';
import { list, listFrom, nil, normalize, t, type Value } from '../../core/values';
import { caseFoldSearch } from '../buffer-variables';
import { accountName } from './environment';
import { attempt, fileError } from './failures';
import { asDirectory, directoryPart, fileName, withoutSlash } from './names';

export const isDirectory = (name: string): boolean => fileStatus(name)?.kind === 'directory';

const isWritable = (name: string): boolean =>
  rt.host.files.allows(fileStatus(name) ? name : directoryPart(name), 'write');

defun(
  'file-exists-p',
  [fileName],
  'Whether FILE exists. A link counts only if its target does.',
  (name) => fileStatus(name) !== undefined,
);
defun('file-directory-p', [fileName], 'Whether FILE is a directory, or a link to one.', isDirectory);
defun(
  'file-regular-p',
  [fileName],
  'Whether FILE is an ordinary file, or a link to one.',
  (name) => fileStatus(name)?.kind === 'file',
);
defun('file-readable-p', [fileName], 'Whether FILE exists and may be read.', (name) =>
  rt.host.files.allows(name, 'read'),
);
defun('file-executable-p', [fileName], 'Whether FILE may be run, or searched if it is a directory.', (name) =>
  rt.host.files.allows(name, 'execute'),
);
defun('file-writable-p', [fileName], 'Whether FILE may be written, or created.', isWritable);
defun(
  'file-accessible-directory-p',
  [fileName],
  'Whether FILE is a directory whose files can be opened.',
  (name) => isDirectory(name) && rt.host.files.allows(name, 'execute'),
);
defun(
  'access-file',
  [text, text],
  'Signal an error that starts with STRING unless FILE may be read.',
  (given, action) => {
    const name = fileName.convert(str(given));
    if (!rt.host.files.allows(name, 'read')) fileError(action, fileStatus(name) ? 'EACCES' : 'ENOENT', given);
  },
);

const linkTarget = (name: string): Value =>
  str(attempt('Reading symbolic link', [name], () => rt.host.files.readLink(name)));

defun('file-symlink-p', [fileName], 'What the symbolic link FILE holds, or nil if it is not one.', (name) =>
  fileStatus(name, false)?.kind === 'link' ? linkTarget(name) : nil,
);
defun(
  'file-modes',
  [fileName, flag],
  "FILE's permission bits, or nil if it is missing. With FLAG, follow no link.",
  (name, noFollow) => fileStatus(name, !noFollow)?.mode ?? nil,
);
defun(
  'file-newer-than-file-p',
  [fileName, fileName],
  'Whether FILE1 exists, and was modified after FILE2 if that does.',
  (a, b) => {
    const [first, second] = [fileStatus(a), fileStatus(b)];
    return first !== undefined && (second === undefined || first.modified > second.modified);
  },
);

/** NANOSECONDS since 1970 as a Lisp timestamp. */
export function timestamp(nanoseconds: bigint): Value {
  const fraction = Number(((nanoseconds % 1_000_000_000n) + 1_000_000_000n) % 1_000_000_000n);
  const seconds = (nanoseconds - BigInt(fraction)) / 1_000_000_000n;
  return list(Number(seconds >> 16n), Number(seconds & 0xffffn), Math.floor(fraction / 1000), (fraction % 1000) * 1000);
}

/** MODE's nine permission letters, as `ls` shows them. */
function permissionLetters(mode: number): string {
  const letters = [...'rwxrwxrwx'].map((letter, i) => (mode & (0o400 >> i) ? letter : '-'));
  [...'sst'].forEach((letter, i) => {
    if (mode & (0o4000 >> i)) letters[3 * i + 2] = letters[3 * i + 2] === 'x' ? letter : letter.toUpperCase();
  });
  return letters.join('');
}

const KIND_LETTERS: Record<FileStatus['kind'], string> = { file: '-', directory: 'd', link: 'l', other: '?' };

defun(
  'file-attributes',
  [fileName, optionalObject],
  'The list that the `file-attribute-` functions take apart, or nil if FILE is missing. ID-FORMAT `string` names the owners.',
  (name, idFormat) => {
    const status = fileStatus(name, false);
    if (status === undefined) return nil;
    const owner = (table: 'passwd' | 'group', id: number): Value => {
      const account = idFormat === nil || isNamed(idFormat, 'integer') ? undefined : accountName(table, id);
      return account === undefined ? id : str(account);
    };
    return list(
      status.kind === 'link' ? linkTarget(name) : status.kind === 'directory',
      status.links,
      owner('passwd', status.uid),
      owner('group', status.gid),
      ...[status.accessed, status.modified, status.changed].map(timestamp),
      status.size,
      str(KIND_LETTERS[status.kind] + permissionLetters(status.mode)),
      t,
      normalize(status.inode),
      normalize(status.device),
    );
  },
);

defun(
  'directory-files',
  [fileName, flag, optional(string), flag, optional(natural)],
  'The names in DIRECTORY: absolute if FULL, only those that MATCH, sorted unless NOSORT, and at most COUNT.',
  (directory, full, match, noSort, count) => {
    const entries = attempt('Opening directory', [directory], () => rt.host.files.list(withoutSlash(directory)));
    const names = ['.', '..', ...entries]
      .filter((entry) => match === undefined || matchesExactly(match, entry))
      .slice(0, count)
      .map((entry) => str(full ? asDirectory(directory) + entry : entry));
    return noSort ? listFrom(names) : callNamed('sort', listFrom(names), sym('string-lessp'));
  },
);

function matchesExactly(regexp: Value, name: string): boolean {
  return scoped(() => {
    caseFoldSearch.bind(nil);
    return callNamed('string-match-p', regexp, str(name)) !== nil;
  });
}
