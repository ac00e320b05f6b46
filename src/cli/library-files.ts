import { readFileSync } from 'node:fs';
import type { LibraryImage, LibraryIndex } from '../core/library';

/** The library as the build left it in DIRECTORY. Its text stays bytes until a definition is needed. */
export function readLibrary(directory: string): LibraryImage {
  const index = JSON.parse(readFileSync(`${directory}/library.json`, 'utf8')) as LibraryIndex;
  const bytes = readFileSync(`${directory}/library.txt`);
  return { ...index, read: (start, end) => bytes.toString('latin1', start, end) };
}
