/** Writes results in small batches: a disk syncs many files almost as fast as one. */
import { failure, type Outcome } from './outcome';
import { replaceFile } from './replace';
import type { Report } from './report';

const BATCH_FILES = 64;
const BATCH_BYTES = 4 << 20;
const BATCH_MS = 200;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

export class WriteQueue {
  private waiting: Outcome[] = [];
  private bytes = 0;
  private since = Date.now();

  constructor(
    private readonly report: Report,
    private readonly backup: string | undefined,
  ) {}

  async add(outcome: Outcome): Promise<void> {
    this.waiting.push(outcome.status === 'changed' ? outcome : { ...outcome, result: undefined });
    this.bytes += outcome.reading?.status.size ?? 0;
    if (this.waiting.length >= BATCH_FILES || this.bytes >= BATCH_BYTES || Date.now() - this.since >= BATCH_MS)
      await this.flush();
  }

  /** Signals wait until the batch is written. At other times they end the process at once, as Lisp may be looping. */
  async flush(): Promise<void> {
    const batch = this.waiting;
    [this.waiting, this.bytes] = [[], 0];
    let received: NodeJS.Signals | undefined;
    const hold = (signal: NodeJS.Signals): void => void (received ??= signal);
    for (const signal of SIGNALS) process.on(signal, hold);
    const written = await Promise.all(batch.map((outcome) => this.write(outcome)));
    // Node looks for signals between two turns.
    await nextTurn();
    await nextTurn();
    for (const signal of SIGNALS) process.off(signal, hold);
    for (const outcome of written) this.report.file(outcome);
    if (received) {
      this.report.close(true);
      process.kill(process.pid, received);
    }
    this.since = Date.now();
  }

  private async write(outcome: Outcome): Promise<Outcome> {
    const { input, reading, result } = outcome;
    if (outcome.status !== 'changed') return outcome;
    const announce = (message: string): void => this.report.stderr(`${input.path}: ${message}\n`);
    try {
      await replaceFile({ file: input.file!, reading: reading!, result: result!, backup: this.backup, announce });
      return outcome;
    } catch (thrown) {
      const verdict = failure(thrown);
      return { input, ...verdict, reason: `cannot write: ${verdict.reason}` };
    }
  }
}
