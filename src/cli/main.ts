import { boot } from '../api/boot';
import { withRuntime } from '../core/runtime';
import { nodeHost } from '../node/host';
import { runBatch } from './batch';
import { readLibrary } from './library-files';

/** Run the command with ARGS. DIRECTORY holds the built files. */
export function main(args: string[], directory: string): void {
  process.exitCode = withRuntime(boot(nodeHost(), readLibrary(directory)), () => runBatch(args));
}
