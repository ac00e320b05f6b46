/** Whole reads and writes on file descriptors. */
import { readSync, writeSync } from 'node:fs';

/** Run a read or write on a descriptor that may be non-blocking, waiting until it is ready. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== 'EAGAIN') throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Write all of BYTES, at the offset AT or else where the descriptor stands, however short each write is. */
export function writeAll(descriptor: number, bytes: Uint8Array, at?: number): void {
  for (let done = 0; done < bytes.length;) {
    const count = whenReady(() =>
      writeSync(descriptor, bytes, done, bytes.length - done, at === undefined ? null : at + done),
    );
    if (count === 0) throw Object.assign(new Error('Nothing was written'), { code: 'EIO' });
    done += count;
  }
}

/** Like `writeAll` for each of CHUNKS. Returns the number of bytes. */
export function writeChunks(descriptor: number, chunks: Iterable<Uint8Array>, at?: number): number {
  let size = 0;
  for (const chunk of chunks) {
    writeAll(descriptor, chunk, at === undefined ? undefined : at + size);
    size += chunk.length;
  }
  return size;
}

/** The next bytes, at most 64 KB of them, from the offset AT or else where the descriptor stands. Empty at the end. */
export function readSome(descriptor: number, at?: number): Buffer {
  const chunk = Buffer.allocUnsafe(1 << 16);
  return chunk.subarray(
    0,
    whenReady(() => readSync(descriptor, chunk, 0, chunk.length, at ?? null)),
  );
}

/** All bytes up to the end, but no more than LIMIT of them. */
export function readRest(descriptor: number, at?: number, limit = Infinity): Buffer {
  const chunks: Buffer[] = [];
  let size = 0;
  while (size < limit) {
    const chunk = readSome(descriptor, at === undefined ? undefined : at + size);
    if (chunk.length === 0) break;
    chunks.push(chunk.length < 1 << 15 ? Buffer.from(chunk) : chunk);
    size += chunk.length;
  }
  return Buffer.concat(chunks, Math.min(size, limit));
}
