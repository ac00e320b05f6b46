/** The flags that `--batch`, `edit` and `repl` share. */
import { expandFileName } from '../builtins/file-paths';
import { load } from '../builtins/loading';
import type { Limits } from '../builtins/run-limits';
import { callNamed } from '../core/eval/call';
import { str } from '../core/strings';

/** A mistake on the command line. Its message is one line. */
export class UsageError extends Error {}

export const COMMON_FLAGS = ['dialect', 'init', 'timeout'] as const;
/** The value given for each of `COMMON_FLAGS`. */
export type CommonFlags = Partial<Record<(typeof COMMON_FLAGS)[number], string>>;

export interface CommonOptions {
  dialect: 'gnu' | 'xemacs';
  init: string | undefined;
  limits: Limits;
}

export function parseCommonFlags({ dialect = 'gnu', init, timeout }: CommonFlags): CommonOptions {
  if (dialect !== 'gnu' && dialect !== 'xemacs')
    throw new UsageError(`--dialect must be gnu or xemacs, not "${dialect}"`);
  if (timeout !== undefined && !(Number(timeout) > 0))
    throw new UsageError(`--timeout needs a number of seconds above 0, not "${timeout}"`);
  return { dialect, init, limits: timeout === undefined ? {} : { timeoutMs: 1000 * Number(timeout) } };
}

/** Load the file that `--init` named, if it named one. */
export function loadInitFile({ init }: CommonOptions): void {
  if (init !== undefined) callNamed('startup--load-init-file', str(expandFileName(init)));
}

/** Load the file NAME from the current directory, or else from `load-path`. Nothing runs unless all of it parses. */
export function loadScript(name: string): void {
  if (load(expandFileName(name), { noError: true, parseFirst: true }) === undefined) load(name, { parseFirst: true });
}
