/** The `elsed` command without `edit` or `repl`. */
import { version } from '../../package.json';
import { boot } from '../api/boot';
import { withRuntime } from '../core/runtime';
import { nodeHost } from '../node/host';
import { runBatch } from './batch';
import { parseBatchArguments } from './batch-arguments';
import { withBufferedOutput } from './buffered-host';
import { needsDeepStack, rerunOnDeepStack, takeDeepMark } from './deep-stack';
import { type Main, withExitStatus } from './exit-status';
import { readLibrary } from './library-files';
import type { CommonOptions } from './options';

const HELP = `Examples:
  echo 'hello world' | elsed edit -k 'M-c M-u'
  elsed edit -s tidy.el --diff src/
  elsed --batch -l tests.el -f ert-run-tests-batch-and-exit

Usage:
  elsed edit [FLAGS] [PATHS]   Edit files or a pipe. See elsed edit --help.
  elsed repl                   Evaluate forms at a prompt.
  elsed --batch [FLAGS]        Stand in for emacs --batch.

Flags of --batch, handled from left to right:
  -l, --load FILE      --eval FORM      -f, --funcall NAME   --script FILE
  -L, --directory DIR  --insert FILE    --chdir DIR          [+LINE] FILE

Flags of all three:
  --dialect gnu|xemacs   --init FILE   --timeout SECONDS
`;

type Dialects = Partial<Record<CommonOptions['dialect'], () => void>>;

function dispatch(
  dialects: Dialects,
  given: string[],
  directory: string,
  onProgress?: () => void,
): number | Promise<number> {
  const [args, isDeep] = takeDeepMark(given);
  const host = nodeHost();
  const command = parseBatchArguments(args);
  const asks = (pattern: RegExp): boolean => pattern.test(command.rest[0] ?? '');
  if (args.length === 0 || asks(/^(--?help|-h)$/)) host.stdout(HELP);
  else if (asks(/^--?version$/)) host.stdout(`elsed ${version}, which behaves as GNU Emacs 28.2\n`);
  else if (!isDeep && needsDeepStack(args, command.scripts)) return rerunOnDeepStack(args, directory);
  else {
    return withBufferedOutput(host, (buffered) => {
      const runtime = boot(buffered, readLibrary(directory), dialects[command.dialect]);
      if (!isDeep) runtime.onProgress = onProgress;
      return withRuntime(runtime, () => runBatch(command, args));
    });
  }
  return 0;
}

export const mainWith = (dialects: Dialects): Main => withExitStatus((...given) => dispatch(dialects, ...given));

/** For command lines that name no other dialect. */
export const main = mainWith({});
