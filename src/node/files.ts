/** The real file system. */
import {
  accessSync,
  type BigIntStats,
  chmodSync,
  closeSync,
  constants,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmdirSync,
  statSync,
  symlinkSync,
  unlinkSync,
  utimesSync,
} from 'node:fs';
import { decodeUtf8, encodeUtf8, hasRawBytes } from '../builtins/utf8';
import type { FileStatus, FileSystem } from '../core/host';
import { readRest, writeChunks } from './descriptors';

/** NAME as Node takes it. Only bytes can spell a name that is not UTF-8. */
export const nativeName = (name: string): string | Buffer => (hasRawBytes(name) ? Buffer.from(encodeUtf8(name)) : name);

export const toStatus = (stats: BigIntStats): FileStatus => ({
  kind: stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : stats.isSymbolicLink() ? 'link' : 'other',
  mode: Number(stats.mode) & 0o7777,
  size: Number(stats.size),
  links: Number(stats.nlink),
  uid: Number(stats.uid),
  gid: Number(stats.gid),
  accessed: stats.atimeNs,
  modified: stats.mtimeNs,
  changed: stats.ctimeNs,
  device: stats.dev,
  inode: stats.ino,
});

export function withFile<T>(name: string, flags: number | string, use: (descriptor: number) => T, mode?: number): T {
  const descriptor = openSync(nativeName(name), flags, mode);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export const nodeFiles: FileSystem = {
  read(name, start, end) {
    if (start === undefined && end === undefined) return readFileSync(nativeName(name));
    const limit = Math.max(0, (end ?? Infinity) - (start ?? 0));
    return withFile(name, 'r', (descriptor) => readRest(descriptor, start || undefined, limit));
  },
  write(name, chunks, { at, exclusive, mode } = {}) {
    const { O_WRONLY, O_CREAT, O_EXCL, O_TRUNC, O_APPEND } = constants;
    const flags =
      O_WRONLY | O_CREAT | (exclusive ? O_EXCL : 0) | (at === 'end' ? O_APPEND : at === undefined ? O_TRUNC : 0);
    withFile(name, flags, (descriptor) => writeChunks(descriptor, chunks, at === 'end' ? undefined : at), mode);
  },
  status(name, follow) {
    try {
      const stats = (follow ? statSync : lstatSync)(nativeName(name), { bigint: true, throwIfNoEntry: false });
      return stats && toStatus(stats);
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
      throw thrown;
    }
  },
  allows(name, access) {
    try {
      accessSync(nativeName(name), { read: constants.R_OK, write: constants.W_OK, execute: constants.X_OK }[access]);
      return true;
    } catch {
      return false;
    }
  },
  list(name) {
    const names = readdirSync(nativeName(name));
    const isLossy = names.some((entry) => entry.includes('\ufffd'));
    return isLossy ? readdirSync(nativeName(name), 'buffer').map((entry) => decodeUtf8(entry)) : names;
  },
  makeDirectory: (name, mode) => void mkdirSync(nativeName(name), { mode }),
  remove: (name) => (lstatSync(nativeName(name)).isDirectory() ? rmdirSync : unlinkSync)(nativeName(name)),
  rename: (from, to) => renameSync(nativeName(from), nativeName(to)),
  link: (target, name, kind) => (kind === 'hard' ? linkSync : symlinkSync)(nativeName(target), nativeName(name)),
  readLink: (name) => decodeUtf8(readlinkSync(nativeName(name), 'buffer')),
  setMode: (name, mode) => chmodSync(nativeName(name), mode),
  // As a string, since Node takes a negative number for the present time.
  setTime: (name, seconds) => utimesSync(nativeName(name), String(seconds), String(seconds)),
};
