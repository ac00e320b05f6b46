/** What goes into the editing of one file, and what comes out. Both can be sent between threads. */
import type { FileStatus } from '../../core/host';
import { codeOf, describeFailure } from '../../editing/files/failures';

export interface Input {
  /** The name to show. */
  readonly path: string;
  /** The absolute name. Undefined for stdin. */
  readonly file: string | undefined;
  /** Whether the user named this very file, so that it is edited even if it is binary. */
  readonly isNamed: boolean;
  /** What became of it, if that was clear without reading it. */
  readonly verdict?: Verdict;
}

export interface Verdict {
  readonly status: 'changed' | 'unchanged' | 'skipped' | 'failed';
  /** Why it failed or was skipped. */
  readonly reason?: string;
  /** Where point was, or the fault is, as `line:column`. */
  readonly place?: string;
}

/** A file as it was when it was read. */
export interface Reading {
  readonly status: FileStatus;
  /** Its bytes, if it had changed so lately that another change might not show in its times. */
  readonly recentBytes: Uint8Array | undefined;
}

export interface Outcome extends Verdict {
  readonly input: Input;
  /** The resulting bytes, which can be gone through more than once. */
  readonly result?: Iterable<Uint8Array>;
  readonly reading?: Reading;
  readonly diff?: Uint8Array;
}

/** Ends the work on one file. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly place?: string,
  ) {
    super(message);
  }
}

/** The verdict for a `Refusal` or a failed system call. Anything else is thrown on. */
export function failure(thrown: unknown): Verdict {
  if (thrown instanceof Refusal) return { status: 'failed', reason: thrown.message, place: thrown.place };
  if (codeOf(thrown) === undefined) throw thrown;
  return { status: 'failed', reason: describeFailure(thrown) };
}
