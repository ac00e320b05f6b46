/** `--jobs`: threads read and edit, each with an editor of its own. The main thread writes and prints, in order. */
import { encodeUtf8 } from '../../builtins/utf8';
import { writeAll } from '../../node/descriptors';
import { UsageError } from '../options';
import { poolLibrary, threadLibrary } from './libraries';
import type { Input, Outcome } from './outcome';
import { printsResults, type Report } from './report';
import { Session, type SessionSettings } from './session';

export const WORKER_MARK = '--elsed-worker';
const MAX_TASK_FILES = 32;

/** What a script printed, in order. */
type Printed = ['stdout' | 'stderr', string][];
type TaskResult = { edits: [Printed, Outcome][] } | { complaint: string };

/** Serve the pool, in a worker thread. */
export function serve(): void {
  const settings = threadLibrary().workerData as SessionSettings;
  const { options } = settings;
  const printed: Printed = [];
  let session: Session | undefined;
  function editOne(input: Input): [Printed, Outcome] {
    session ??= new Session(settings, {
      stdout: (text) => printed.push(['stdout', text]),
      stderr: (text) => printed.push(['stderr', text]),
    });
    const outcome = session.edit(input);
    const isWanted = printsResults(options) || (options.write && outcome.status === 'changed');
    return [printed.splice(0), { ...outcome, result: isWanted && outcome.result ? [...outcome.result] : undefined }];
  }
  function edit(inputs: Input[]): TaskResult {
    try {
      return { edits: inputs.map(editOne) };
    } catch (thrown) {
      if (thrown instanceof UsageError) return { complaint: thrown.message };
      throw thrown;
    }
  }
  function onTerminate(): void {
    session?.finish();
    for (const [stream, text] of printed)
      writeAll(stream === 'stdout' && !options.json && !options.diff ? 1 : 2, encodeUtf8(text));
  }
  poolLibrary().worker({ edit }, { onTerminate });
}

/** The outcomes for INPUTS in order. What a script printed for each goes to REPORT just before it. */
export async function* editInWorkers(
  settings: SessionSettings,
  inputs: Input[],
  report: Report,
): AsyncGenerator<Outcome> {
  const { jobs } = settings.options;
  const pool = poolLibrary().pool(`${settings.directory}/cli.js`, {
    maxWorkers: jobs,
    workerType: 'thread',
    workerThreadOpts: { argv: ['edit', WORKER_MARK], workerData: settings },
  });
  const size = Math.min(MAX_TASK_FILES, Math.ceil(inputs.length / (4 * jobs)));
  const running: Promise<TaskResult>[] = [];
  try {
    for (let next = 0; next < inputs.length || running.length > 0;) {
      // Only a few tasks run ahead, so that results do not pile up behind a slow file.
      for (; next < inputs.length && running.length < 4 * jobs; next += size) {
        const task = pool.exec('edit', [inputs.slice(next, next + size)]) as unknown as PromiseLike<TaskResult>;
        running.push(
          Promise.resolve(task).catch((thrown: Error) => ({ complaint: `a worker failed: ${thrown.message}` })),
        );
      }
      const result = await running.shift()!;
      if ('complaint' in result) throw new UsageError(result.complaint);
      for (const [printed, outcome] of result.edits) {
        for (const [stream, text] of printed) report[stream](text);
        yield outcome;
      }
    }
  } finally {
    await pool.terminate(running.length > 0);
  }
}
