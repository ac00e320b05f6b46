/** Limits that a host puts on a run. Lisp cannot catch what they throw. */
import { LimitReached } from '../core/errors';
import { perEditor, rt } from '../core/runtime';

export interface Limits {
  /** The most milliseconds that one call into the editor may take. */
  timeoutMs?: number;
  /** The most steps (function calls, turns of a loop and edits) that one call may take, to within 500. */
  steps?: number;
  /** The most characters that a buffer may hold. */
  bufferSize?: number;
}

const sizeLimit = perEditor(() => ({ characters: Infinity }));

export function checkBufferSize(length: number): void {
  const { characters } = sizeLimit();
  if (length > characters) throw new LimitReached('bufferSize', `A buffer grew beyond ${characters} characters`);
}

/** Run BODY within LIMITS. Limits that are already in force still apply. */
export function withLimits<T>(
  { timeoutMs = Infinity, steps = Infinity, bufferSize = Infinity }: Limits,
  body: () => T,
): T {
  const outerPoll = rt.onPoll;
  const outerSize = sizeLimit().characters;
  const deadline = Date.now() + timeoutMs;
  let left = steps;
  if (timeoutMs < Infinity || steps < Infinity) {
    rt.poll();
    rt.onPoll = (taken) => {
      outerPoll?.(taken);
      if ((left -= taken) < 0) throw new LimitReached('steps', `Stopped after ${steps} steps`);
      if (Date.now() > deadline) throw new LimitReached('timeoutMs', `Timed out after ${timeoutMs / 1000} s`);
    };
  }
  sizeLimit().characters = Math.min(outerSize, bufferSize);
  try {
    return body();
  } finally {
    rt.onPoll = outerPoll;
    sizeLimit().characters = outerSize;
  }
}
