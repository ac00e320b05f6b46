/** What loading and the file layer share: the environment, and absolute file names. */
import { defvar } from '../core/declare';
import type { FileStatus } from '../core/host';
import { toArray } from '../core/lists';
import { rt } from '../core/runtime';
import { LispString, str } from '../core/strings';
import { listFrom, type Value } from '../core/values';

export const defaultDirectory = defvar(
  'default-directory',
  () => str(rt.host.directory.replace(/\/?$/, '/')),
  'The directory that relative file names start from.',
  { local: 'always', permanent: true },
);

const hostEnvironment = (): Value =>
  listFrom(
    Object.entries(rt.host.environment).flatMap(([name, value]) =>
      value === undefined ? [] : str(`${name}=${value}`),
    ),
  );

export const processEnvironment = defvar(
  'process-environment',
  hostEnvironment,
  'The environment of subprocesses, as strings "NAME=VALUE". The first for a name counts; a bare "NAME" unsets it.',
);
defvar('initial-environment', hostEnvironment, 'What `process-environment` was at the start.');

export function getenv(name: string, environment = processEnvironment.value): string | undefined {
  for (const entry of toArray(environment)) {
    if (!(entry instanceof LispString)) continue;
    if (entry.text === name) break;
    if (entry.text.startsWith(`${name}=`)) return entry.text.slice(name.length + 1);
  }
  return undefined;
}

/** The status of the file with the absolute NAME, or undefined if it is missing or out of reach. */
export function fileStatus(name: string, follow = true): FileStatus | undefined {
  try {
    return rt.host.files.status(name, follow);
  } catch (thrown) {
    if (thrown instanceof Error && 'code' in thrown) return undefined;
    throw thrown;
  }
}

/** What the absolute NAME is after following links. Whatever can be read like a file counts as one. */
export function fileKind(name: string): 'file' | 'directory' | undefined {
  const status = fileStatus(name);
  return status && (status.kind === 'directory' ? 'directory' : 'file');
}

/** NAME with the home directory for a leading `~`, or `~LOGIN` of the present user. */
export function expandHome(name: string): string {
  if (!name.startsWith('~')) return name;
  const user = /^~([^/]*)/.exec(name)![1];
  if (user !== '' && user !== rt.host.identity().login) return name;
  const home = (user === '' ? getenv('HOME') : rt.host.environment.HOME) ?? '/';
  const tail = name.slice(user.length + 1);
  const whole = home.endsWith('/') ? home + tail.slice(1) : home + tail;
  return whole.startsWith('/') ? whole : `${rt.host.directory}/${whole}`;
}

/** NAME made absolute from DIRECTORY, by default the buffer's, without `.`, `..` or `~`. A final slash stays. */
export function expandFileName(name: string, directory?: string): string {
  let whole = expandHome(name);
  if (!whole.startsWith('/')) {
    const current = defaultDirectory.value;
    const base = directory ?? expandFileName(current instanceof LispString ? current.text : '/', rt.host.directory);
    whole = `${(base.startsWith('/') ? base : expandFileName(base)).replace(/\/$/, '')}/${whole}`;
  }
  // POSIX lets exactly two leading slashes, and the parent of the root, mean something of their own.
  const root = /^\/\/(?!\/)/.test(whole) ? '//' : '/';
  const parts: string[] = [];
  for (const part of whole.split('/')) {
    if (part === '..' && parts.length > 0) parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return `${root}${parts.join('/')}${name.endsWith('/') && parts.length > 0 ? '/' : ''}`;
}
