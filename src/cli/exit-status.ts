import { nodeHost } from '../node/host';
import { UsageError } from './options';

/** Runs a command with ARGS. DIRECTORY holds the built files. */
export type Main = (args: string[], directory: string) => Promise<void>;

/** RUN, with its result as the exit status of the process, and its mistakes in usage reported. */
export const withExitStatus =
  (run: (args: string[], directory: string) => number | Promise<number>): Main =>
  async (args, directory) => {
    // Inside a promise job the engine throws faster, since it prepares no report of where.
    await Promise.resolve();
    try {
      process.exitCode = await run(args, directory);
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code === 'EPIPE') return;
      if (!(thrown instanceof UsageError)) throw thrown;
      nodeHost().stderr(`elsed: ${thrown.message}\n`);
      process.exitCode = 2;
    }
  };
