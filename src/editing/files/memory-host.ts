/** A host that reaches nothing outside the editor. */
import { concatBytes } from '../../builtins/coding/bytes';
import { encodeUtf8 } from '../../builtins/utf8';
import type { FileStatus, FileSystem, Host, WriteOptions } from '../../core/host';

const OWNER = 1000;
const MAX_LINKS = 40;
const ACCESS_BITS = { read: 0o400, write: 0o200, execute: 0o100 };

function fail(code: string): never {
  throw Object.assign(new Error(code), { code });
}

class Inode {
  bytes: Uint8Array = new Uint8Array();
  target = '';
  readonly entries = new Map<string, Inode>();
  links = 1;
  modified = 0n;

  constructor(
    readonly kind: 'file' | 'directory' | 'link',
    public mode: number,
    readonly number: bigint,
  ) {}
}

/** Where a name leads: the directories down to it, its last part, and what is there. */
interface Place {
  readonly parents: readonly Inode[];
  readonly parent: Inode;
  readonly entry: string;
  readonly inode: Inode | undefined;
}

class MemoryFiles implements FileSystem {
  private count = 0n;
  private clock = 0n;
  private readonly root = this.touch(new Inode('directory', 0o755, ++this.count));

  /** Each change gets a later time than the last, so that it can always be noticed. */
  private touch(inode: Inode): Inode {
    const now = BigInt(Date.now()) * 1_000_000n;
    inode.modified = this.clock = now > this.clock ? now : this.clock + 1000n;
    return inode;
  }

  private locate(name: string, follow: boolean): Place {
    const split = (path: string): string[] => path.split('/').filter((part) => part !== '');
    const parts = split(name);
    const parents = [this.root];
    const wantsDirectory = name.endsWith('/');
    for (let hops = 0; parts.length > 0;) {
      const entry = parts.shift()!;
      if (entry === '..' && parents.length > 1) parents.pop();
      if (entry === '..' || entry === '.') continue;
      const parent = parents.at(-1)!;
      const inode = parent.entries.get(entry);
      const isLast = parts.length === 0;
      if (inode?.kind === 'link' && (follow || wantsDirectory || !isLast)) {
        if (++hops > MAX_LINKS) fail('ELOOP');
        if (inode.target.startsWith('/')) parents.length = 1;
        parts.unshift(...split(inode.target));
      } else if (inode?.kind === 'file' && (wantsDirectory || !isLast)) fail('ENOTDIR');
      else if (isLast) return { parents, parent, entry, inode };
      else parents.push(inode ?? fail('ENOENT'));
    }
    return { parents, parent: parents.at(-1)!, entry: '.', inode: parents.at(-1) };
  }

  private find(name: string, follow = true): Inode {
    return this.locate(name, follow).inode ?? fail('ENOENT');
  }

  private attach({ parent, entry }: Place, inode: Inode | undefined): void {
    if (entry === '.') fail('EBUSY');
    if (!(parent.mode & ACCESS_BITS.write)) fail('EACCES');
    if (inode) parent.entries.set(entry, inode);
    else parent.entries.delete(entry);
    this.touch(parent);
  }

  private create(place: Place, kind: Inode['kind'], mode: number): Inode {
    if (place.inode) fail('EEXIST');
    const inode = this.touch(new Inode(kind, mode, ++this.count));
    this.attach(place, inode);
    return inode;
  }

  read(name: string, start?: number, end?: number): Uint8Array {
    const inode = this.find(name);
    if (inode.kind === 'directory') fail('EISDIR');
    return inode.mode & ACCESS_BITS.read ? inode.bytes.slice(start, end) : fail('EACCES');
  }

  write(name: string, chunks: Iterable<Uint8Array>, { at, exclusive, mode = 0o644 }: WriteOptions = {}): void {
    const place = this.locate(name, !exclusive);
    if (place.inode?.kind === 'directory' || name.endsWith('/')) fail('EISDIR');
    if (place.inode && !exclusive && !(place.inode.mode & ACCESS_BITS.write)) fail('EACCES');
    const added = concatBytes(chunks);
    const inode = place.inode && !exclusive ? place.inode : this.create(place, 'file', mode);
    const kept = at === undefined ? new Uint8Array() : inode.bytes;
    const offset = typeof at === 'number' ? at : kept.length;
    inode.bytes = new Uint8Array(Math.max(kept.length, offset + added.length));
    inode.bytes.set(kept);
    inode.bytes.set(added, offset);
    this.touch(inode);
  }

  status(name: string, follow: boolean): FileStatus | undefined {
    let inode: Inode;
    try {
      inode = this.find(name, follow);
    } catch (thrown) {
      if ((thrown as Error).message === 'ELOOP') throw thrown;
      return undefined;
    }
    const { kind, mode, links, modified } = inode;
    const size = kind === 'link' ? encodeUtf8(inode.target).length : inode.bytes.length;
    const times = { accessed: modified, modified, changed: modified };
    return { kind, mode, size, links, uid: OWNER, gid: OWNER, ...times, device: 1n, inode: inode.number };
  }

  allows(name: string, access: keyof typeof ACCESS_BITS): boolean {
    try {
      return (this.find(name).mode & ACCESS_BITS[access]) !== 0;
    } catch {
      return false;
    }
  }

  list(name: string): string[] {
    const inode = this.find(name);
    return inode.kind === 'directory' ? [...inode.entries.keys()] : fail('ENOTDIR');
  }

  makeDirectory(name: string, mode = 0o755): void {
    this.create(this.locate(name, false), 'directory', mode);
  }

  remove(name: string): void {
    const place = this.locate(name, false);
    const inode = place.inode ?? fail('ENOENT');
    if (inode.entries.size > 0) fail('ENOTEMPTY');
    this.attach(place, undefined);
    inode.links--;
  }

  rename(from: string, to: string): void {
    const source = this.locate(from, false);
    const target = this.locate(to, false);
    const inode = source.inode ?? fail('ENOENT');
    const old = target.inode;
    if (old === inode) return;
    if (target.parents.includes(inode)) fail('EINVAL');
    if (old && (old.kind === 'directory') !== (inode.kind === 'directory'))
      fail(old.kind === 'directory' ? 'EISDIR' : 'ENOTDIR');
    if (old?.entries.size) fail('ENOTEMPTY');
    if (!(source.parent.mode & ACCESS_BITS.write)) fail('EACCES');
    this.attach(target, inode);
    this.attach(source, undefined);
    if (old) old.links--;
  }

  link(target: string, name: string, kind: 'hard' | 'symbolic'): void {
    const place = this.locate(name, false);
    if (kind === 'symbolic') return void (this.create(place, 'link', 0o777).target = target);
    const inode = this.find(target, false);
    if (place.inode) fail('EEXIST');
    if (inode.kind === 'directory') fail('EPERM');
    this.attach(place, inode);
    inode.links++;
  }

  readLink(name: string): string {
    const inode = this.find(name, false);
    return inode.kind === 'link' ? inode.target : fail('EINVAL');
  }

  setMode(name: string, mode: number): void {
    this.find(name).mode = mode;
  }

  setTime(name: string, seconds: number): void {
    this.find(name).modified = BigInt(Math.round(seconds * 1e6)) * 1000n;
  }
}

/**
 * A host whose files live in memory. It starts in the home directory `/home/user`, and has `/tmp`. It runs no
 * programs, has no input and discards output; to keep that, override `stdout` or `stderr` in a copy.
 * CONTENTS gives files to start with, by absolute name or by name from the home directory.
 */
export function memoryHost(contents: Readonly<Record<string, string | Uint8Array>> = {}): Host {
  const home = '/home/user';
  const files: FileSystem = new MemoryFiles();
  for (const name of ['/tmp', '/home', home]) files.makeDirectory(name);
  for (const [given, data] of Object.entries(contents)) {
    const name = given.startsWith('/') ? given : `${home}/${given}`;
    for (let end = name.indexOf('/', 1); end >= 0; end = name.indexOf('/', end + 1)) {
      if (!files.status(name.slice(0, end), true)) files.makeDirectory(name.slice(0, end));
    }
    files.write(name, [typeof data === 'string' ? encodeUtf8(data) : data]);
  }
  return {
    stdout: () => undefined,
    stderr: () => undefined,
    readLine: () => undefined,
    directory: home,
    environment: { HOME: home },
    files,
    identity: () => ({ uid: OWNER, gid: OWNER, login: 'user', machine: 'localhost', pid: 1 }),
  };
}
