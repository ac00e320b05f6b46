import { nodeHost } from '../node/host';
import { UsageError } from './options';

/** Runs a command with ARGS. DIRECTORY holds the built files, and ON_PROGRESS is for an editor in the main thread. */
export type Main = (args: string[], directory: string, onProgress?: () => void) => Promise<void>;

/** RUN, with its result as the exit status of the process, and its mistakes in usage reported. */
export const withExitStatus =
  (run: (...given: Parameters<Main>) => number | Promise<number>): Main =>
  async (...given) => {
    // Inside a promise job the engine throws faster, since it prepares no report of where.
    await Promise.resolve();
    try {
      process.exitCode = await run(...given);
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code === 'EPIPE') return;
      if (!(thrown instanceof UsageError)) throw thrown;
      nodeHost().stderr(`elsed: ${thrown.message}\n`);
      process.exitCode = 2;
    }
  };
