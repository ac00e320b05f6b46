/** `elsed repl`: evaluates forms from a terminal or a pipe. */
import { boot } from '../../api/boot';
import { DIALECTS } from '../../api/dialects';
import type { Host } from '../../core/host';
import { nodeHost } from '../../node/host';
import { optionNamed } from '../batch-arguments';
import { withExitStatus } from '../exit-status';
import { readLibrary } from '../library-files';
import { COMMON_FLAGS, type CommonFlags, loadInitFile, parseCommonFlags, UsageError } from '../options';
import { enterScratchMode } from '../scratch-mode';
import { Session } from './session';

const HELP = `Usage: elsed repl [--dialect gnu|xemacs] [--init FILE] [--timeout SECONDS]

Evaluates forms with lexical binding and prints their values. After a form that
changes the current buffer or moves point, it shows the text around point.

  TAB        Complete a name         C-c   Stop a form, or drop an unfinished one
  Up, Down   Recall earlier lines    C-d   Leave

--timeout applies to each form. History is kept in ~/.elsed_history, or in the
file that ELSED_HISTORY names; make that empty to keep none.
`;

function parseFlags(args: string[]): CommonFlags {
  const flags: CommonFlags = {};
  for (let i = 0; i < args.length; i++) {
    const argument = args[i];
    const option = optionNamed(argument, COMMON_FLAGS);
    if (option === undefined) throw new UsageError(`repl does not take "${argument}". See elsed repl --help`);
    const value = option.value ?? args[++i];
    if (value === undefined) throw new UsageError(`Option ‘${argument}’ requires an argument`);
    flags[option.name as keyof CommonFlags] = value;
  }
  return flags;
}

/** Run the prompt with ARGS, and give the exit status. DIRECTORY holds the built files. */
async function runRepl(args: string[], directory: string): Promise<number> {
  const system = nodeHost();
  if (args.some((arg) => /^(--?help|-h)$/.test(arg))) return (system.stdout(HELP), 0);
  const options = parseCommonFlags(parseFlags(args));
  const { isatty } = await import('node:tty');
  const terminal = isatty(0) ? await import('./terminal') : undefined;
  let atLineStart = true;
  const startLine = (): void => host.stdout(atLineStart ? '' : '\n');
  const host: Host = {
    ...system,
    stdout(text) {
      system.stdout(text);
      if (text !== '') atLineStart = text.endsWith('\n');
    },
    stderr: (text) => (terminal && startLine(), system.stderr(text)),
    readLine: terminal ? () => ((atLineStart = true), terminal.withLineMode(system.readLine)) : system.readLine,
  };
  const runtime = boot(host, readLibrary(directory), DIALECTS[options.dialect]);
  const session = new Session(runtime, options.limits, (text) => (startLine(), host.stdout(`${text}\n`)));
  if (!session.attempt(() => (enterScratchMode(), loadInitFile(options)))) return session.status ?? 255;
  if (terminal) {
    await terminal.converse(session, runtime);
    if (session.status === undefined) host.stdout('\n');
  } else {
    for (let line; session.status === undefined && (line = host.readLine()) !== undefined;) session.feed(line);
  }
  return session.finish();
}

export const main = withExitStatus(runRepl);
