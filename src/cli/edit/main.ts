/** `elsed edit`: Emacs as a stream editor. */
import { codeOf, describeFailure } from '../../editing/files/failures';
import { nodeHost } from '../../node/host';
import { withExitStatus } from '../exit-status';
import { UsageError } from '../options';
import { HELP } from './help';
import { findInputs } from './inputs';
import { type EditOptions, parseEditOptions } from './options';
import type { Input, Outcome } from './outcome';
import { isTerminal, Report } from './report';
import { Session, type SessionSettings } from './session';
import { editInWorkers, serve, WORKER_MARK } from './workers';
import { WriteQueue } from './write-queue';

function* editEach(session: Session, inputs: Input[]): Generator<Outcome> {
  for (const input of inputs) yield session.edit(input);
}

async function editAll(options: EditOptions, directory: string, onProgress?: () => void): Promise<number> {
  const { inputs, ignored } = findInputs(options);
  const report = new Report(options, inputs.length);
  const isColoured = options.diff && !options.json && !process.env.NO_COLOR && isTerminal(1);
  const settings: SessionSettings = { options, directory, isColoured };
  const queue = options.write ? new WriteQueue(report, options.backup) : undefined;
  try {
    const session =
      options.jobs > 1 && inputs.length > 1
        ? undefined
        : new Session(settings, { stdout: report.stdout, stderr: report.stderr }, onProgress);
    report.ignored(ignored);
    for await (const outcome of session ? editEach(session, inputs) : editInWorkers(settings, inputs, report)) {
      if (queue) await queue.add(outcome);
      else report.file(outcome);
    }
    await queue?.flush();
    session?.finish();
    report.close();
  } catch (thrown) {
    if (codeOf(thrown) !== 'EPIPE') {
      report.flush();
      throw codeOf(thrown) === undefined ? thrown : new UsageError(`cannot print: ${describeFailure(thrown)}`);
    }
    // The reader has seen enough. Files that are left unwritten must not pass for success, though.
    if (options.write) return 2;
  }
  return report.exitStatus;
}

/** Run `elsed edit` with ARGS, and return the exit status. DIRECTORY holds the built files. */
async function runEdit(args: string[], directory: string, onProgress?: () => void): Promise<number> {
  if (args[0] === WORKER_MARK) return (serve(), 0);
  const options = parseEditOptions(args);
  if (options) return editAll(options, directory, onProgress);
  nodeHost().stdout(HELP);
  return 0;
}

export const main = withExitStatus(runEdit);
