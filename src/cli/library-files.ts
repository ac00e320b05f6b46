import { openSync, readFileSync, readSync } from 'node:fs';
import type { LibraryImage, LibraryUnit } from '../core/library';

/** What separates the parts of `library.index`: the units as JSON, then each bucket. */
export const INDEX_SEPARATOR = '\0';

/** The library as the build left it in DIRECTORY. A definition stays on disk until it is needed. */
export function readLibrary(directory: string): LibraryImage {
  const [units, ...buckets] = readFileSync(`${directory}/library.index`, 'latin1').split(INDEX_SEPARATOR);
  const descriptor = openSync(`${directory}/library.txt`, 'r');
  const read = (start: number, end: number): string => {
    const bytes = Buffer.allocUnsafe(end - start);
    return bytes.toString('latin1', 0, readSync(descriptor, bytes, 0, bytes.length, start));
  };
  return { units: JSON.parse(units) as LibraryUnit[], buckets, read };
}
