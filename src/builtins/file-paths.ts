import { defvar } from '../core/declare';
import { rt } from '../core/runtime';
import { LispString, str } from '../core/strings';

export const defaultDirectory = defvar(
  'default-directory',
  () => str(rt.host.directory.replace(/\/?$/, '/')),
  'The directory that relative file names start from.',
  { local: 'always', permanent: true },
);

/** NAME made absolute from DIRECTORY, by default the buffer's, without `.`, `..` or `~`. A final slash stays. */
export function expandFileName(name: string, directory?: string): string {
  let whole = name.replace(/^~(?=\/|$)/, () => rt.host.environment.HOME ?? '/');
  if (!whole.startsWith('/')) {
    const current = defaultDirectory.value;
    const base =
      directory === undefined ? expandFileName(current instanceof LispString ? current.text : '/', '/') : directory;
    whole = `${base.startsWith('/') ? base : expandFileName(base)}/${whole}`;
  }
  const parts: string[] = [];
  for (const part of whole.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return `/${parts.join('/')}${name.endsWith('/') && parts.length > 0 ? '/' : ''}`;
}
