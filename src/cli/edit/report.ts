/** Everything that a run prints. */
import { fstatSync } from 'node:fs';
import type { SingleBar } from 'cli-progress';
import { decodeUtf8, encodeUtf8 } from '../../builtins/utf8';
import { writeAll, writeChunks } from '../../node/descriptors';
import { progressLibrary, terminalLibrary } from './libraries';
import type { EditOptions } from './options';
import type { Outcome } from './outcome';

const FLUSH_SIZE = 1 << 14;
const PROGRESS_AFTER_MS = 500;
/** A run with this many inputs ends with a summary even in a log. */
const MANY = 20;
const IGNORED_SHOWN = 10;

export const isTerminal = (descriptor: number): boolean =>
  fstatSync(descriptor).isCharacterDevice() && terminalLibrary().isatty(descriptor);

export const printsResults = ({ write, diff, check, json, quiet }: EditOptions): boolean =>
  !(write || diff || check || json || quiet);

export class Report {
  private readonly counts = { changed: 0, unchanged: 0, skipped: 0, failed: 0 };
  private readonly started = Date.now();
  private readonly isWatched = isTerminal(2);
  private done = 0;
  private pending = '';
  private bar: SingleBar | undefined;
  private lastDrawn = this.started + PROGRESS_AFTER_MS;

  constructor(
    private readonly options: EditOptions,
    private readonly total: number,
  ) {}

  /** The script's standard output. It is kept out of a patch or JSON, which it would spoil. */
  readonly stdout = (text: string): void => {
    const { diff, json, quiet } = this.options;
    if ((diff || json) && !quiet) this.stderr(text);
    else this.print(text);
  };

  readonly stderr = (text: string): void => {
    this.flush();
    this.hideProgress();
    writeAll(2, encodeUtf8(text));
  };

  private print(text: string): void {
    if ((this.pending += text).length > FLUSH_SIZE || this.isWatched) this.flush();
  }

  flush(): void {
    const text = this.pending;
    this.pending = '';
    if (text !== '') this.printBytes([encodeUtf8(text)]);
  }

  private printBytes(chunks: Iterable<Uint8Array>): void {
    this.flush();
    if (this.bar && isTerminal(1)) this.hideProgress();
    writeChunks(1, chunks);
  }

  ignored(paths: string[]): void {
    if (paths.length === 0 || this.options.quiet) return;
    const more = paths.length > IGNORED_SHOWN ? ` and ${paths.length - IGNORED_SHOWN} more` : '';
    this.stderr(`elsed: skipped what git ignores: ${paths.slice(0, IGNORED_SHOWN).join(', ')}${more}\n`);
  }

  file({ input: { path }, status, reason, place, result, diff }: Outcome): void {
    const { check, json, quiet, nulSeparated } = this.options;
    this.counts[status]++;
    const error = status === 'failed' ? `${path}:${place ? `${place}:` : ''} ${reason}` : undefined;
    if (error) this.stderr(`${error}\n`);
    if (status === 'skipped' && !quiet && !json) this.stderr(`${path}: skipped: ${reason}\n`);
    if (json && !quiet) {
      const line = { path, status, error, reason: error ? undefined : reason, diff: diff && decodeUtf8(diff) };
      this.print(`${JSON.stringify(line)}\n`);
    } else if (diff && !quiet) this.printBytes([diff]);
    else if (check && !quiet && status === 'changed') this.print(path + (nulSeparated ? '\0' : '\n'));
    else if (result && printsResults(this.options)) this.printBytes(result);
    this.flush();
    this.showProgress(++this.done);
  }

  private showProgress(done: number): void {
    if (!this.isWatched || this.options.quiet || done === this.total || Date.now() < this.lastDrawn + 100) return;
    this.lastDrawn = Date.now();
    if (this.bar === undefined) {
      // Leave line wrapping alone, since Ctrl-C would leave no chance to turn it on again.
      const format = '{bar} {value}/{total} files';
      this.bar = new (progressLibrary().SingleBar)({ format, barsize: 30, clearOnComplete: true, linewrap: true });
      this.bar.start(this.total, done);
    } else this.bar.update(done);
  }

  private hideProgress(): void {
    this.bar?.stop();
    this.bar = undefined;
  }

  /** Stop showing progress, and sum up a long run or one that was cut short. */
  close(isInterrupted = false): void {
    this.hideProgress();
    const isLong = this.total >= MANY || (this.isWatched && this.total > 1);
    if (!isInterrupted && (this.options.quiet || !isLong)) return this.flush();
    const { changed, unchanged, skipped, failed } = this.counts;
    const files = isInterrupted ? `interrupted after ${this.done} of ${this.total} files` : `${this.total} files`;
    const counts = `${changed} ${this.options.write ? 'changed' : 'would change'}, ${unchanged} unchanged, ${skipped} skipped, ${failed} failed`;
    this.stderr(`elsed: ${files}: ${counts} (${((Date.now() - this.started) / 1000).toFixed(1)} s)\n`);
  }

  get exitStatus(): number {
    return this.counts.failed > 0 ? 2 : this.options.check && this.counts.changed > 0 ? 1 : 0;
  }
}
