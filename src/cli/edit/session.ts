/** The editor that the inputs go through, one after another. It writes no input back. */
import { basename, dirname, relative } from 'node:path';
import { Script } from 'node:vm';
import { boot } from '../../api/boot';
import { DIALECTS } from '../../api/dialects';
import { describeExit } from '../../api/failures';
import { modeFunctionName, prepareStep, runSteps, type Step } from '../../api/steps';
import { concatBytes } from '../../builtins/coding/bytes';
import { findCodingSystem } from '../../builtins/coding/systems';
import { defaultDirectory, expandFileName } from '../../builtins/file-paths';
import { runHook } from '../../builtins/hooks';
import { loadPath } from '../../builtins/loading';
import { withLimits } from '../../builtins/run-limits';
import { LimitReached } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import type { Host } from '../../core/host';
import { rt, type Runtime, sym, withRuntime } from '../../core/runtime';
import { str } from '../../core/strings';
import { scoped, topLevel } from '../../core/unwind';
import { listFrom, nil, t } from '../../core/values';
import { setValue } from '../../core/variables';
import { currentBuffer, type LispBuffer } from '../../editing/buffer';
import { bufferFileName, undoList } from '../../editing/buffer-variables';
import { getBufferCreate, killBuffer, newBufferName } from '../../editing/buffers';
import { codeOf } from '../../editing/files/failures';
import { trueName } from '../../editing/files/names';
import { refuseUnansweredPrompts, resetCommandState } from '../../editing/keys/typing';
import { transientMarkMode } from '../../editing/markers';
import { selectedWindow, selectWindow, showBuffer } from '../../editing/windows/window';
import { nodeHost } from '../../node/host';
import { readLibrary } from '../library-files';
import { loadInitFile, loadScript, UsageError } from '../options';
import { unifiedDiff } from './diff';
import { Document, placeOf } from './document';
import type { EditOptions } from './options';
import { failure, type Input, type Outcome, Refusal } from './outcome';
import { LARGE, readInput, sameBytes, type Source } from './reading';

/** How long after the time limit a run that Lisp's own checks have not stopped is stopped by force. */
const GRACE_MS = 200;

/** What commands say to reassure someone at a keyboard. It would come again for every file or line. */
const CHATTER =
  /^(Mark (set|saved where search started|(de)?activated)|(Replaced|Deleted) \d+ (occurrence|matching line)s?|Undo|Redo|(Indenting region|Sorting records|Reordering buffer|Finding sort keys)\.\.\..*|Keyboard macro defined|Defining kbd macro\.\.\.|)\n$/;

export interface SessionSettings {
  readonly options: EditOptions;
  /** Where the built files are. */
  readonly directory: string;
  readonly isColoured: boolean;
}

export class Session {
  private readonly options: EditOptions;
  private readonly runtime: Runtime;
  private steps: Step[] = [];
  private mode: string | undefined;

  /** Load the definitions and parse the steps. A fault in them is a `UsageError`. */
  constructor(
    private readonly settings: SessionSettings,
    streams: Pick<Host, 'stdout' | 'stderr'>,
    onProgress?: () => void,
  ) {
    const options = (this.options = settings.options);
    const host: Host = {
      ...nodeHost(),
      stdout: streams.stdout,
      stderr: (text) => void (CHATTER.test(text) || streams.stderr(text)),
      readLine: () => undefined,
    };
    this.runtime = boot(host, readLibrary(settings.directory), DIALECTS[options.dialect]);
    this.runtime.onProgress = onProgress;
    this.outsideFiles(() => {
      refuseUnansweredPrompts();
      callNamed('elsed--prepare-editing');
      loadPath.value = listFrom(
        options.loadDirectories.map((name) => str(expandFileName(name))),
        loadPath.value,
      );
      loadInitFile(options);
      options.loads.forEach((name) => loadScript(name));
      this.steps = options.steps.map(prepareStep);
      this.mode = options.mode === undefined ? undefined : modeFunctionName(options.mode);
    });
  }

  /** Let scripts report on the whole run. */
  finish(): void {
    this.outsideFiles(() => runHook('kill-emacs-hook'));
  }

  private outsideFiles(body: () => void): void {
    const complain = (exit: unknown): never => {
      throw new UsageError(describeExit(exit));
    };
    withRuntime(this.runtime, () => topLevel(() => this.inTime(body), complain));
  }

  private inTime(body: () => void): void {
    const { limits } = this.options;
    const { timeoutMs } = limits;
    if (timeoutMs === undefined) return body();
    const timeout = Math.min(Math.ceil(timeoutMs) + GRACE_MS, 2 ** 31 - 1);
    withLimits(limits, () => {
      // Only V8 can interrupt a native regexp, or arithmetic on a huge number.
      const key = Symbol.for('elsed.body');
      Object.assign(globalThis, { [key]: body });
      try {
        new Script(`globalThis[Symbol.for('elsed.body')]()`).runInThisContext({ timeout });
      } catch (thrown) {
        if ((thrown as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw thrown;
        throw new LimitReached('timeoutMs', `Timed out after ${timeoutMs / 1000} s`);
      }
    });
  }

  edit(input: Input): Outcome {
    if (input.verdict) return { input, ...input.verdict };
    try {
      const source = readInput(input, this.options.maxSize);
      if (source === undefined) return { input, status: 'skipped', reason: 'binary file' };
      return withRuntime(this.runtime, () => this.conclude(input, source, this.editInBuffer(input, source)));
    } catch (thrown) {
      if (codeOf(thrown) === 'EPIPE') throw thrown;
      if (thrown instanceof Refusal || codeOf(thrown) !== undefined) return { input, ...failure(thrown) };
      // A fault of ours on one file need not cost the others.
      return { input, status: 'failed', reason: `internal error: ${String(thrown)}` };
    }
  }

  private conclude(input: Input, source: Source, edited: Iterable<Uint8Array> | undefined): Outcome {
    const result = edited && source.status.size <= LARGE ? [...edited] : edited;
    if (result === undefined || sameBytes(result, source.chunks))
      return { input, status: 'unchanged', result: source.chunks };
    const { status, recentBytes } = source;
    const outcome: Outcome = { input, status: 'changed', result, reading: { status, recentBytes } };
    if (!this.options.diff) return outcome;
    // A patch cannot be applied through a link.
    const path = input.file === undefined ? input.path : relative('.', trueName(input.file));
    const shown = path.startsWith('../') ? input.path.replace(/^\/+/, '') : path;
    return { ...outcome, diff: unifiedDiff(shown, source.take(), concatBytes(result), this.settings.isColoured) };
  }

  private editInBuffer(input: Input, source: Source): Iterable<Uint8Array> | undefined {
    const { eachLine, repeat, trace, encoding, stdinName } = this.options;
    const home = currentBuffer();
    const file = input.file ?? (stdinName === undefined ? undefined : expandFileName(stdinName, rt.host.directory));
    const buffer = getBufferCreate(newBufferName(basename(file ?? '') || '*stdin*'));
    const run = (): Iterable<Uint8Array> | undefined => {
      this.show(buffer, file);
      const document = new Document(
        buffer,
        source.take(),
        encoding === undefined ? undefined : findCodingSystem(encoding),
      );
      if (document.doubt) rt.host.stderr(`${input.path}: warning: ${document.doubt}\n`);
      // Recording every change would take several times the memory of the text.
      undoList.value = buffer.end > LARGE;
      this.inTime(() => {
        scoped(() => callNamed('elsed--start-editing', this.mode === undefined ? nil : sym(this.mode)));
        runSteps(this.steps, {
          eachLine,
          repeat,
          trace: trace ? (keys, command) => traceCommand(input.path, keys, command) : undefined,
        });
      });
      if (!buffer.isLive) throw new Refusal('the steps killed the buffer', '1:1');
      return document.result();
    };
    const refuse = (exit: unknown): never => {
      if (exit instanceof Refusal) throw exit;
      throw new Refusal(describeExit(exit), placeOf(buffer, buffer.clamp(buffer.point)));
    };
    try {
      return topLevel(run, refuse);
    } finally {
      this.discard(buffer, home);
    }
  }

  private show(buffer: LispBuffer, file: string | undefined): void {
    showBuffer(selectedWindow(), buffer);
    selectWindow(selectedWindow());
    defaultDirectory.value = str(`${file === undefined ? rt.host.directory : dirname(file)}/`.replace('//', '/'));
    bufferFileName.value = file === undefined ? nil : str(file);
    setValue(sym('buffer-file-truename'), bufferFileName.value);
    transientMarkMode.value = t;
  }

  /** Nothing that the steps set up may keep the buffer alive, or reach the next file. */
  private discard(buffer: LispBuffer, home: LispBuffer): void {
    const attempts = [resetCommandState, () => callNamed('elsed--stop-editing', home)];
    for (const attempt of attempts) topLevel(attempt, () => undefined);
    buffer.inhibitsHooks = true;
    buffer.contents.savedTick = buffer.contents.tick;
    topLevel(
      () => killBuffer(buffer),
      () => false,
    );
  }
}

function traceCommand(path: string, keys: string, command: string): void {
  const buffer = currentBuffer();
  const line = buffer.text.slice(buffer.lineStart(buffer.point), buffer.lineEnd(buffer.point));
  const where = buffer.name!.text.startsWith(' *Minibuf') ? 'minibuffer' : `${path}:${placeOf(buffer, buffer.point)}`;
  rt.host.stderr(`${keys.padEnd(8)} ${command.padEnd(24)} ${where}: ${line}\n`);
}
