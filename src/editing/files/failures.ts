/** Turns the host's failures into Emacs's file errors. */
import { signal } from '../../core/errors';

const DESCRIPTIONS: Readonly<Record<string, string>> = {
  E2BIG: 'Argument list too long',
  EACCES: 'Permission denied',
  EBUSY: 'Device or resource busy',
  EDQUOT: 'Disk quota exceeded',
  EEXIST: 'File exists',
  EFBIG: 'File too large',
  EINVAL: 'Invalid argument',
  EIO: 'Input/output error',
  EISDIR: 'Is a directory',
  ELOOP: 'Too many levels of symbolic links',
  EMFILE: 'Too many open files',
  ENAMETOOLONG: 'File name too long',
  ENOENT: 'No such file or directory',
  ENOEXEC: 'Exec format error',
  ENOSPC: 'No space left on device',
  ENOTDIR: 'Not a directory',
  ENOTEMPTY: 'Directory not empty',
  EPERM: 'Operation not permitted',
  EROFS: 'Read-only file system',
  EXDEV: 'Invalid cross-device link',
};

/** The POSIX code of what a host threw, or undefined if it is some other exception. */
export const codeOf = (thrown: unknown): string | undefined =>
  thrown instanceof Error && 'code' in thrown ? String(thrown.code) : undefined;

/** What the C library calls the failure THROWN. */
export const describeFailure = (thrown: unknown): string =>
  DESCRIPTIONS[codeOf(thrown) ?? ''] ?? (thrown as Error).message;

export function fileError(action: string, code: string, ...names: string[]): never {
  const description = DESCRIPTIONS[code] ?? code;
  if (code === 'EEXIST') signal('file-already-exists', description, ...names);
  signal(code === 'ENOENT' ? 'file-missing' : 'file-error', action, description, ...names);
}

/** Run CALL, which uses the host and no Lisp. If it fails, signal that ACTION failed for NAMES. */
export function attempt<T>(action: string | ((code: string) => string), names: readonly string[], call: () => T): T {
  try {
    return call();
  } catch (thrown) {
    const code = codeOf(thrown);
    if (code === undefined) throw thrown;
    fileError(typeof action === 'string' ? action : action(code), code, ...names);
  }
}
