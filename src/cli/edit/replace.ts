/**
 * Replaces a file's contents such that, whenever the process or the machine stops, the file is wholly old or wholly
 * new, or has a recovery copy whose name the user has been told.
 *
 * The new bytes go to a draft beside the file, which is checked, synced and renamed over it. Where a rename would break
 * something (hard links, a bind mount, an owner that cannot be given away), the file is overwritten instead.
 */
import {
  accessSync,
  close,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsync,
  fsyncSync,
  ftruncateSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { basename, dirname } from 'node:path';
import { decodeUtf8 } from '../../builtins/utf8';
import type { FileStatus } from '../../core/host';
import { codeOf, describeFailure } from '../../editing/files/failures';
import { writeChunks } from '../../node/descriptors';
import { nativeName, nodeFiles, withFile } from '../../node/files';
import { type Reading, Refusal } from './outcome';
import { fileChunks, sameBytes } from './reading';

const RECOVERY_SUFFIX = '.elsed-recovery';

export const isLeftover = (file: string): boolean => file.endsWith(RECOVERY_SUFFIX) || /\/\.elsed-\w+\.tmp$/.test(file);

const remove = (name: string): void => rmSync(nativeName(name), { force: true });
const isDenied = (thrown: unknown): boolean => /^E(ACCES|PERM|ROFS)$/.test(codeOf(thrown) ?? '');
const uniquePart = (): string => Math.random().toString(36).slice(2);

function checkSize(descriptor: number, size: number): void {
  const found = fstatSync(descriptor).size;
  if (found !== size) throw new Refusal(`only ${found} of ${size} bytes arrived`);
}

/** Give an open file the owner and mode of LIKE. False if the owner is not ours to give. */
function imitate(descriptor: number, like: FileStatus): boolean {
  const own = fstatSync(descriptor);
  try {
    if (own.uid !== like.uid || own.gid !== like.gid) fchownSync(descriptor, like.uid, like.gid);
  } catch {
    return false;
  }
  // After the owner, since changing that clears the set-user-ID bit.
  if ((own.mode & 0o7777) !== like.mode) fchmodSync(descriptor, like.mode);
  return true;
}

/** Create NAME with CHUNKS, safely on disk, or leave nothing. Returns whether it has the owner and mode of LIKE. */
async function create(name: string, chunks: Iterable<Uint8Array>, like: FileStatus): Promise<boolean> {
  const descriptor = openSync(nativeName(name), 'wx', 0o600);
  try {
    try {
      checkSize(descriptor, writeChunks(descriptor, chunks));
      const isAlike = imitate(descriptor, like);
      await new Promise<void>((resolve, reject) =>
        fsync(descriptor, (failed) => (failed ? reject(failed) : resolve())),
      );
      return isAlike;
    } finally {
      closeSync(descriptor);
    }
  } catch (thrown) {
    remove(name);
    throw thrown;
  }
}

export interface Replacement {
  readonly file: string;
  readonly reading: Reading;
  readonly result: Iterable<Uint8Array>;
  /** The suffix for a copy of the old contents. */
  readonly backup: string | undefined;
  /** Tell the user MESSAGE before returning. */
  announce(message: string): void;
}

class Replacer {
  private readonly target: string;
  private readonly old: FileStatus;

  constructor(private readonly job: Replacement) {
    this.old = job.reading.status;
    if (this.old.kind !== 'file') throw new Refusal('not a regular file');
    const isLink = nodeFiles.status(job.file, false)?.kind === 'link';
    this.target = isLink ? decodeUtf8(realpathSync.native(nativeName(job.file), 'buffer')) : job.file;
  }

  async run(): Promise<void> {
    this.checkWritable();
    const { backup, result } = this.job;
    if (backup !== undefined) {
      this.checkUnchanged();
      const isMade = await this.viaDraft(
        fileChunks(this.target),
        (draft) => (renameSync(draft, nativeName(this.target + backup)), true),
      );
      if (!isMade) throw new Refusal('its directory is read-only, so there can be no backup');
    }
    const isRenamed =
      this.old.links === 1 && (await this.viaDraft(result, (draft, isAlike) => isAlike && this.rename(draft)));
    if (!isRenamed) await this.overwrite();
  }

  private checkWritable(): void {
    try {
      // The mode counts for root too, whom the system would let through.
      if ((this.old.mode & 0o222) !== 0) return accessSync(nativeName(this.target), constants.W_OK);
    } catch (thrown) {
      if (!isDenied(thrown)) return this.checkUnchanged();
    }
    throw new Refusal('the file is read-only');
  }

  private checkUnchanged(): void {
    const now = nodeFiles.status(this.target, true);
    const { recentBytes } = this.job.reading;
    const isSame =
      (['device', 'inode', 'size', 'modified', 'changed'] as const).every(
        (field) => now?.[field] === this.old[field],
      ) &&
      (recentBytes === undefined || sameBytes([recentBytes], [nodeFiles.read(this.target)]));
    if (!isSame) throw new Refusal('the file changed on disk since it was read');
  }

  /** Write CHUNKS beside the target, for USE to move into place. False if the directory or USE will not have it. */
  private async viaDraft(
    chunks: Iterable<Uint8Array>,
    use: (draft: string | Buffer, isAlike: boolean) => boolean,
  ): Promise<boolean> {
    const draft = `${dirname(this.target)}/.elsed-${uniquePart()}.tmp`;
    let isAlike: boolean;
    try {
      isAlike = await create(draft, chunks, this.old);
    } catch (thrown) {
      if (isDenied(thrown)) return false;
      throw thrown;
    }
    let isUsed = false;
    try {
      return (isUsed = use(nativeName(draft), isAlike));
    } finally {
      if (!isUsed) remove(draft);
    }
  }

  private rename(draft: string | Buffer): boolean {
    this.checkUnchanged();
    // Freeing the old blocks can take longer than all the rest. While the file is open, that waits for the close.
    const old = openSync(nativeName(this.target), 'r');
    try {
      renameSync(draft, nativeName(this.target));
      return true;
    } catch (thrown) {
      if (/^E(BUSY|XDEV)$/.test(codeOf(thrown) ?? '') || isDenied(thrown)) return false;
      throw thrown;
    } finally {
      close(old, () => undefined);
    }
  }

  private async makeRecoveryCopy(): Promise<string> {
    let copy = this.target + RECOVERY_SUFFIX;
    try {
      await create(copy, fileChunks(this.target), this.old);
    } catch (thrown) {
      if (codeOf(thrown) === 'EEXIST')
        throw new Refusal(`an interrupted run left the recovery copy ${copy}; restore or remove it first`);
      if (!isDenied(thrown) && codeOf(thrown) !== 'ENAMETOOLONG') throw thrown;
      copy = `${process.env.TMPDIR || '/tmp'}/${basename(this.target).slice(0, 50)}-${uniquePart()}${RECOVERY_SUFFIX}`;
      await create(copy, fileChunks(this.target), { ...this.old, mode: 0o600 });
    }
    try {
      withFile(dirname(copy), 'r', fsyncSync);
    } catch {
      // Some file systems cannot sync a directory.
    }
    return copy;
  }

  private async overwrite(): Promise<void> {
    const copy = await this.makeRecoveryCopy();
    let isWhole = true;
    const fill = (chunks: Iterable<Uint8Array>): void =>
      withFile(this.target, 'r+', (descriptor) => {
        isWhole = false;
        const size = writeChunks(descriptor, chunks, 0);
        if (fstatSync(descriptor).size > size) ftruncateSync(descriptor, size);
        checkSize(descriptor, size);
        // Writing clears the set-user-ID bit.
        if (this.old.mode & 0o6000) imitate(descriptor, this.old);
        fsyncSync(descriptor);
        isWhole = true;
      });
    try {
      this.checkUnchanged();
      this.job.announce(`writing in place; if that is cut short, the recovery copy is ${copy}`);
      fill(this.job.result);
    } catch (thrown) {
      try {
        if (!isWhole) fill(fileChunks(copy));
      } catch {
        throw new Refusal(`${describeFailure(thrown)}; the file is damaged, and its recovery copy is ${copy}`);
      }
      throw thrown;
    } finally {
      if (isWhole) remove(copy);
    }
  }
}

/** Fails with a `Refusal` or the error of a system call. */
export const replaceFile = async (job: Replacement): Promise<void> => new Replacer(job).run();
