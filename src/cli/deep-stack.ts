/**
 * Node's stack is fixed when it starts, and holds about as many Lisp calls as Emacs allows by default. A program that
 * asks for more is run in a thread with a large stack. Starting one takes as long as the rest of start-up, so that is
 * done only when the command line, or a file that it names, mentions the limit.
 */
import { readFileSync, statSync } from 'node:fs';

const LIMIT = 'max-lisp-eval-depth';
const STACK_MEGABYTES = 200;
const MARK = '--elsed-deep-stack';

function mentionsLimit(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true && readFileSync(path).includes(LIMIT);
  } catch {
    return false;
  }
}

/** ARGS without the mark that says that they are already running on a deep stack, and whether it was there. */
export const takeDeepMark = (args: string[]): [string[], boolean] =>
  args[0] === MARK ? [args.slice(1), true] : [args, false];

export const needsDeepStack = (args: string[], scripts: string[]): boolean =>
  args.some((arg) => arg.includes(LIMIT)) || scripts.some((name) => mentionsLimit(name) || mentionsLimit(`${name}.el`));

/** Run the command in DIRECTORY again, with ARGS, on a deep stack. */
export async function rerunOnDeepStack(args: string[], directory: string): Promise<number> {
  const { Worker } = await import('node:worker_threads');
  const resourceLimits = { stackSizeMb: STACK_MEGABYTES };
  const worker = new Worker(`${directory}/cli.js`, { argv: [MARK, ...args], resourceLimits });
  return new Promise((resolve) => worker.on('exit', resolve));
}
