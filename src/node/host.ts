import { appendFileSync, mkdirSync, readFileSync, readSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { decodeUtf8, encodeUtf8 } from '../builtins/utf8';
import type { Host } from '../core/host';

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

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
}

function lineReader(): () => string | undefined {
  let pending = Buffer.alloc(0);
  return () => {
    for (let count = 1; count > 0 && !pending.includes(10);) {
      const chunk = Buffer.allocUnsafe(1 << 16);
      count = whenReady(() => readSync(0, chunk));
      pending = Buffer.concat([pending, chunk.subarray(0, count)]);
    }
    if (pending.length === 0) return undefined;
    const end = pending.includes(10) ? pending.indexOf(10) : pending.length;
    const line = decodeUtf8(pending.subarray(0, end));
    pending = pending.subarray(end + 1);
    return line;
  };
}

/** A host with this process's files, environment and standard streams. */
export function nodeHost(): Host {
  return {
    stdout: (text) => writeAll(1, encodeUtf8(text)),
    stderr: (text) => writeAll(2, encodeUtf8(text)),
    readLine: lineReader(),
    directory: process.cwd(),
    environment: process.env,
    files: {
      read: (name) => readFileSync(name),
      write: (name, bytes, append) => (append ? appendFileSync : writeFileSync)(name, bytes),
      makeDirectory: (name) => void mkdirSync(name),
      kind(name) {
        try {
          const stats = statSync(name, { throwIfNoEntry: false });
          return stats && (stats.isDirectory() ? 'directory' : 'file');
        } catch {
          return undefined;
        }
      },
    },
  };
}
