/** Reads an input, and compares it with a result. */
import { closeSync, fstatSync, openSync, readFileSync } from 'node:fs';
import { isBinary } from '../../builtins/coding/guess';
import { readRest, readSome } from '../../node/descriptors';
import { nativeName, toStatus, withFile } from '../../node/files';
import { type Input, type Reading, Refusal } from './outcome';

/** Above this size, a file's bytes are not kept while it is edited. */
export const LARGE = 16 << 20;
/** The coarsest file systems keep times to two seconds. */
const TIME_GRAIN_MS = 2000;

export interface Source extends Reading {
  /** The bytes. Only the first call is sure to be cheap. */
  take(): Uint8Array;
  readonly chunks: Iterable<Uint8Array>;
}

export function* fileChunks(file: string): Generator<Uint8Array> {
  const descriptor = openSync(nativeName(file), 'r');
  try {
    for (let chunk; (chunk = readSome(descriptor)).length > 0;) yield chunk;
  } finally {
    closeSync(descriptor);
  }
}

/** Undefined for a binary file that the user did not name. */
export function readInput({ file, isNamed }: Input, maxSize: number): Source | undefined {
  const read = (descriptor: number): Source | undefined => {
    const status = toStatus(fstatSync(descriptor, { bigint: true }));
    const isFile = status.kind === 'file' && file !== undefined;
    const refuse = (size: string): never => {
      throw new Refusal(`too large: ${size} bytes, and --max-size is ${maxSize}`);
    };
    if (!isNamed && isFile && status.size > Math.min(LARGE, maxSize) && isBinary(readRest(descriptor, 0, 1 << 14)))
      return undefined;
    if (status.kind === 'file' && status.size > maxSize) refuse(String(status.size));
    let bytes: Uint8Array | undefined = isFile
      ? readFileSync(descriptor)
      : readRest(descriptor, undefined, maxSize + 1);
    if (bytes.length > maxSize) refuse(`more than ${maxSize}`);
    if (!isNamed && isBinary(bytes)) return undefined;
    const isKept = bytes.length <= LARGE || !isFile;
    const isRecent = Date.now() - Number(status.changed / 1_000_000n) < TIME_GRAIN_MS;
    return {
      status,
      recentBytes: isKept && isRecent ? bytes : undefined,
      chunks: isKept ? [bytes] : { [Symbol.iterator]: () => fileChunks(file) },
      take() {
        const taken = bytes ?? readFileSync(nativeName(file!));
        if (!isKept) bytes = undefined;
        return taken;
      },
    };
  };
  return file === undefined ? read(0) : withFile(file, 'r', read);
}

/** Whether two sequences of chunks hold the same bytes, however they are cut. */
export function sameBytes(first: Iterable<Uint8Array>, second: Iterable<Uint8Array>): boolean {
  const others = second[Symbol.iterator]();
  let other: Uint8Array = new Uint8Array();
  const refill = (): boolean => {
    while (other.length === 0) {
      const next = others.next();
      if (next.done) return false;
      other = next.value;
    }
    return true;
  };
  try {
    for (let chunk of first) {
      while (chunk.length > 0) {
        if (!refill()) return false;
        const length = Math.min(chunk.length, other.length);
        if (Buffer.compare(chunk.subarray(0, length), other.subarray(0, length)) !== 0) return false;
        [chunk, other] = [chunk.subarray(length), other.subarray(length)];
      }
    }
    return !refill();
  } finally {
    others.return?.();
  }
}
