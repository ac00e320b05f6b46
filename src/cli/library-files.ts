import { openSync, readFileSync, readSync } from 'node:fs';
import type { LibraryImage, LibraryIndex } from '../core/library';

/** The library as the build left it in DIRECTORY. A definition stays on disk until it is needed. */
export function readLibrary(directory: string): LibraryImage {
  const index = JSON.parse(readFileSync(`${directory}/library.json`, 'utf8')) as LibraryIndex;
  const descriptor = openSync(`${directory}/library.txt`, 'r');
  let space = Buffer.allocUnsafeSlow(1 << 14);
  const read = (start: number, end: number): string => {
    if (end - start > space.length) space = Buffer.allocUnsafeSlow(end - start);
    return space.toString('latin1', 0, readSync(descriptor, space, 0, end - start, start));
  };
  return { ...index, read };
}
