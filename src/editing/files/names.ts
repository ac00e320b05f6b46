/** File names as text. */
import { expandFileName, expandHome, fileStatus, getenv } from '../../builtins/file-paths';
import { defun } from '../../core/declare';
import { error, wrongType } from '../../core/errors';
import { rt } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { argType, object, optionalObject, rest, text } from '../../core/types';
import { nil } from '../../core/values';
import { attempt } from './failures';

/** A file name, made absolute. */
export const fileName = argType('file-name', (value) => {
  const name = expandFileName(text.convert(value)).replace(/^\/:(?=\/)/, '');
  return name.includes('\0') ? wrongType('filenamep', value) : name;
});

export const directoryPart = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);
export const lastPart = (name: string): string => name.slice(name.lastIndexOf('/') + 1);
export const asDirectory = (name: string): string => (name.endsWith('/') ? name : `${name || '.'}/`);
export const withoutSlash = (name: string): string => (name === '//' ? name : name.replace(/(?<=[^])\/+$/, ''));

defun(
  'expand-file-name',
  [text, optionalObject],
  'NAME made absolute from DIRECTORY, by default `default-directory`, without `.`, `..` or `~`.',
  (name, directory) =>
    str(expandFileName(name, directory === nil ? undefined : directory instanceof LispString ? directory.text : '/')),
);
defun('file-name-directory', [text], 'NAME up to its last slash, or nil if it has none.', (name) =>
  name.includes('/') ? str(directoryPart(name)) : nil,
);
defun('file-name-nondirectory', [text], 'NAME after its last slash.', (name) => str(lastPart(name)));
defun('file-name-as-directory', [text], 'NAME with a final slash.', (name) => str(asDirectory(name)));
defun('directory-file-name', [text], 'NAME without its final slashes.', (name) => str(withoutSlash(name)));
defun('directory-name-p', [text], 'Whether NAME ends with a slash.', (name) => name.endsWith('/'));

const isAbsolute = (name: string): boolean => expandHome(name).startsWith('/');

defun('file-name-absolute-p', [text], 'Whether NAME starts from the root or a home directory.', isAbsolute);

defun(
  'file-name-concat',
  [object, rest(object)],
  'Join DIRECTORY and COMPONENTS with slashes, skipping empty ones.',
  (first, others) => {
    const parts = [first, ...others]
      .map((part) => (part === nil ? '' : text.convert(part)))
      .filter((part) => part !== '');
    return str(parts.map((part, i) => (i < parts.length - 1 ? asDirectory(part) : part)).join(''));
  },
);

/** NAME from the last place where it starts afresh, with `//` or `/~`. */
function lastStart(name: string): string {
  for (let i = name.length - 1; i > 0; i--) if (name[i - 1] === '/' && isAbsolute(name.slice(i))) return name.slice(i);
  return name;
}

defun(
  'substitute-in-file-name',
  [text],
  'NAME with the values of `$VARIABLE`s, and without what comes before a `//` or `/~`.',
  (name) => {
    if (name.startsWith('/:')) return str(name);
    const substituted = lastStart(name).replace(
      /\$(?:([\p{L}\p{N}_]+)|\{([^{}]+)\}|\$)/gu,
      (whole, bare?: string, braced?: string) => (whole === '$$' ? '$' : (getenv((bare ?? braced)!) ?? whole)),
    );
    return str(lastStart(substituted));
  },
);

const MAX_LINKS = 100;

/** The absolute NAME with every symbolic link in it followed. It need not exist. */
export function trueName(name: string): string {
  const parts = name.split('/');
  let resolved = '';
  for (let hops = 0; parts.length > 0;) {
    const part = parts.shift()!;
    if (part === '..') resolved = resolved.slice(0, Math.max(0, resolved.lastIndexOf('/')));
    if (part === '' || part === '.' || part === '..') continue;
    const next = `${resolved}/${part}`;
    if (fileStatus(next, false)?.kind !== 'link') resolved = next;
    else {
      if (++hops > MAX_LINKS) error(`Apparent cycle of symbolic links for ${name}`);
      const target = attempt('Reading symbolic link', [next], () => rt.host.files.readLink(next));
      if (target.startsWith('/')) resolved = '';
      parts.unshift(...target.split('/'));
    }
  }
  return resolved === '' || name.endsWith('/') ? `${resolved}/` : resolved;
}

defun(
  'file-truename',
  [text, optionalObject, optionalObject],
  'The absolute name of FILE with all symbolic links followed.',
  (name) =>
    // Expanding NAME would cancel a `..` against a link.
    str(trueName(isAbsolute(name) ? expandHome(name) : expandFileName('./') + name)),
);
