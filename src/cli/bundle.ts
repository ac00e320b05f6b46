import { closeSync, openSync, readSync } from 'node:fs';
import { Script } from 'node:vm';
import type { Main } from './exit-status';

/** Each way to run the command is a bundle of its own, so that none pays for loading the others. */
export const BUNDLES = {
  batch: 'src/cli/batch-main.ts',
  dialects: 'src/cli/dialects-main.ts',
  edit: 'src/cli/edit/main.ts',
  repl: 'src/cli/repl/main.ts',
};
export type BundleName = keyof typeof BUNDLES;

/** The most that a bundle or its cache may hold. */
export const MAX_BUNDLE_BYTES = 2 ** 22;

/** The file at PATH, read into SPACE. Memory is slow to touch for the first time, so files share one. */
function readInto(space: Buffer, path: string): Buffer {
  const descriptor = openSync(path, 'r');
  let size = 0;
  for (let count = 1; count > 0; size += count) count = readSync(descriptor, space, size, space.length - size, size);
  closeSync(descriptor);
  return space.subarray(0, size);
}

/**
 * Load a bundle from DIRECTORY. It is one ASCII function expression, which is quickest to read. V8 ignores a code cache
 * that is empty or that another version of it made.
 */
export function loadBundle(directory: string, name: BundleName, load: NodeJS.Require): { script: Script; main: Main } {
  const filename = `${directory}/${name}.js`;
  const space = Buffer.allocUnsafeSlow(MAX_BUNDLE_BYTES);
  const source = readInto(space, filename).toString('latin1');
  const script = new Script(source, { filename, cachedData: readInto(space, `${directory}/${name}.cache`) });
  const exports = {} as { main: Main };
  (script.runInThisContext() as (...args: unknown[]) => void)(exports, load);
  return { script, main: exports.main };
}
