import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type * as Main from './main';

/** Load the command's bundle from DIRECTORY. It is one ASCII function expression, which is quickest to read. V8 ignores a code cache that another version of it made. */
export function loadBundle(directory: string, load: NodeJS.Require): { script: Script; exports: typeof Main } {
  const filename = `${directory}/main.js`;
  const cachedData = existsSync(`${directory}/main.cache`) ? readFileSync(`${directory}/main.cache`) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), {
    filename,
    cachedData,
  });
  const module = { exports: {} as typeof Main };
  (script.runInThisContext() as (...args: unknown[]) => void)(module, load);
  return { script, exports: module.exports };
}
