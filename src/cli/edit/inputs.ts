/** Turns files, directories, globs and lists into the sorted inputs of a run. */
import { realpathSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { decodeSource } from '../../builtins/coding/source';
import { decodeUtf8 } from '../../builtins/utf8';
import type { FileStatus } from '../../core/host';
import { readRest } from '../../node/descriptors';
import { nativeName, nodeFiles } from '../../node/files';
import { UsageError } from '../options';
import { IgnoreRules } from './ignore-rules';
import { globLibrary } from './libraries';
import type { EditOptions } from './options';
import { failure, type Input, type Verdict } from './outcome';
import { isLeftover } from './replace';

export interface Inputs {
  readonly inputs: Input[];
  /** The files and directories that were passed over as git's own, or as ignored by it. */
  readonly ignored: string[];
}

/** Which part of a directory tree is wanted. Paths are from its root. */
interface Selection {
  readonly depth: number;
  enters(path: string): boolean;
  takes(path: string): boolean;
  /** Whether a link to a file counts, as it does for the shell. */
  readonly takesLinks: boolean;
}

const EVERYTHING: Selection = { depth: Infinity, enters: () => true, takes: () => true, takesLinks: false };
const skipped = (reason: string): Verdict => ({ status: 'skipped', reason });

function globSelection(glob: string): Selection {
  const picomatch = globLibrary();
  const parts = glob.split('/');
  const isDeep = /\*\*|[{(].*\/.*[})]/.test(glob);
  const partTests = isDeep ? [] : parts.map((part) => picomatch(part || '*'));
  return {
    depth: isDeep ? Infinity : parts.length,
    enters: (path) => isDeep || path.split('/').every((part, i) => partTests[i](part)),
    takes: picomatch(glob.replace(/\/$/, '')),
    takesLinks: true,
  };
}

function readList(name: string, nulSeparated: boolean): string[] {
  let bytes: Uint8Array;
  try {
    bytes = name === '-' ? readRest(0) : nodeFiles.read(name);
  } catch (thrown) {
    throw new UsageError(`--files-from ${name}: ${failure(thrown).reason}`);
  }
  const isMarked = bytes[0] >= 0xef && !nulSeparated;
  const paths = (isMarked ? decodeSource(bytes) : decodeUtf8(bytes)).split(nulSeparated ? '\0' : /\r?\n/);
  if (paths.some((path) => path.includes('\0')))
    throw new UsageError(`--files-from ${name}: the list has NUL bytes; add -0`);
  return paths.filter((path) => path !== '');
}

class Collector {
  readonly found = new Map<string, Input & { identity?: string }>();
  readonly ignored = new Set<string>();
  /** Counts whatever a pattern matched, taken or not. */
  private matches = 0;
  private readonly isExcluded: (path: string) => boolean;

  constructor(excludes: string[]) {
    const globs = excludes.flatMap((given) => {
      const glob = given.replace(/^\.\/|\/$/g, '');
      return (glob.includes('/') ? [glob] : [glob, `**/${glob}`]).flatMap((whole) => [whole, `${whole}/**`]);
    });
    this.isExcluded = globs.length > 0 ? globLibrary()(globs, { dot: true }) : () => false;
  }

  private excludes(path: string, file: string): boolean {
    return this.isExcluded(path) || (path.startsWith('/') && this.isExcluded(relative('.', file)));
  }

  private add(path: string, file: string, isNamed: boolean, about: FileStatus | Verdict): void {
    if (this.found.get(file)?.isNamed) return;
    const known = 'kind' in about ? { identity: `${about.device}:${about.inode}` } : { verdict: about };
    this.found.set(file, { path, file, isNamed, ...known });
  }

  /** Add what PATH names. One that was TYPED may be a glob. */
  operand(path: string, isTyped: boolean): void {
    const file = resolve(path);
    try {
      const status = path === '' ? undefined : nodeFiles.status(path, true);
      // Resolving cancels `..` against a link, where the system does not.
      const real =
        status && path.split('/').includes('..') ? decodeUtf8(realpathSync.native(nativeName(path), 'buffer')) : file;
      if (status?.kind === 'directory') this.walk(path, real, '', IgnoreRules.above(real), EVERYTHING);
      else if (status === undefined && isTyped && /[*?[{(]/.test(path)) this.glob(path);
      else if (!this.excludes(join(path), file))
        this.add(path, real, isTyped, status ?? { status: 'failed', reason: 'No such file or directory' });
    } catch (thrown) {
      this.add(path, file, isTyped, failure(thrown));
    }
  }

  private glob(pattern: string): void {
    const { base, glob } = globLibrary().scan(pattern, { unescape: true, nonegate: true });
    const root = resolve(base);
    const before = this.matches;
    if (glob !== '' && nodeFiles.status(root, true)?.kind === 'directory') {
      const rules = IgnoreRules.above(root);
      if (base !== '' && rules.ignores(`${root}/`)) return void this.ignored.add(`${base}/`);
      this.walk(base, root, '', rules, globSelection(glob));
    }
    if (this.matches === before)
      this.add(pattern, resolve(pattern), true, { status: 'failed', reason: 'No file matches' });
  }

  private walk(shown: string, directory: string, inner: string, outer: IgnoreRules, selection: Selection): void {
    const rules = outer.inside(directory);
    const depth = inner.split('/').length;
    for (const name of nodeFiles.list(directory)) {
      const [path, file, within] = [join(shown, name), join(directory, name), inner + name];
      try {
        const status = nodeFiles.status(file, false);
        const isDirectory = status?.kind === 'directory';
        const isTaken = selection.takes(within);
        if (!status || !(isTaken || (isDirectory && depth < selection.depth && selection.enters(within)))) continue;
        if (isTaken) this.matches++;
        if (this.excludes(path, file) || this.isExcluded(within)) continue;
        const slash = isDirectory ? '/' : '';
        if (name === '.git' || rules.ignores(file + slash)) this.ignored.add(path + slash);
        else if (!isDirectory) this.add(path, file, false, this.judge(file, status, selection));
        else this.walk(path, file, `${within}/`, rules, isTaken && selection.depth < Infinity ? EVERYTHING : selection);
      } catch (thrown) {
        this.add(path, file, false, failure(thrown));
      }
    }
  }

  private judge(file: string, status: FileStatus, { takesLinks }: Selection): FileStatus | Verdict {
    if (isLeftover(file)) return skipped('left by an interrupted run');
    const target = status.kind === 'link' && takesLinks ? nodeFiles.status(file, true) : status;
    if (target?.kind === 'file') return target;
    return skipped(status.kind === 'link' ? 'symbolic link' : 'not a regular file');
  }
}

export function findInputs(options: EditOptions): Inputs {
  const { paths, filesFrom, backup } = options;
  const collector = new Collector(options.excludes);
  for (const path of paths) if (path !== '-') collector.operand(path, true);
  for (const list of filesFrom) for (const path of readList(list, options.nulSeparated)) collector.operand(path, false);
  const { found } = collector;
  const firstNames = new Map<string, string>();
  const inputs = [...found.keys()].sort().map((file): Input => {
    const { identity, ...input } = found.get(file)!;
    if (identity === undefined) return input;
    if (backup && file.endsWith(backup) && found.has(file.slice(0, -backup.length)))
      return { ...input, verdict: skipped('backup') };
    if (firstNames.has(identity)) return { ...input, verdict: skipped(`same file as ${firstNames.get(identity)}`) };
    firstNames.set(identity, input.path);
    return input;
  });
  if (paths.includes('-') || paths.length + filesFrom.length === 0)
    inputs.unshift({ path: options.stdinName ?? '<stdin>', file: undefined, isNamed: true });
  return { inputs, ignored: [...collector.ignored].sort() };
}
