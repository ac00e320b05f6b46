/** Limits that a host puts on a run. Lisp cannot catch what they throw. */
import { error, LimitReached } from '../core/errors';
import { perEditor, rt } from '../core/runtime';

export interface Limits {
  /** The most milliseconds that one call into the editor may take. */
  timeoutMs?: number;
  /** The most steps (function calls, turns of a loop and edits) that one call may take, to within 500. */
  steps?: number;
  /** The most characters that a buffer may hold. */
  bufferSize?: number;
}

/** Positions are kept in 32-bit integers. */
const MAX_BUFFER_SIZE = 2 ** 31 - 2;

const inForce = perEditor(() => ({ characters: Infinity, deadline: Infinity }));

/** How long a wait outside Lisp may take: just past the time limit, if there is one. */
export function timeLeftMs(): number | undefined {
  const { deadline } = inForce();
  return deadline < Infinity ? Math.max(0, Math.ceil(deadline - Date.now())) + 2 : undefined;
}

/** Signal unless a buffer of SIZE characters may gain GROWTH more. */
export function checkBufferSize(size: number, growth: number): void {
  const length = size + growth;
  if (length > MAX_BUFFER_SIZE) error('Maximum buffer size exceeded');
  if (growth > 0) rt.useMemory(growth);
  const { characters } = inForce();
  if (length > characters) throw new LimitReached('bufferSize', `A buffer grew beyond ${characters} characters`);
}

/** Run BODY within LIMITS. Limits that are already in force still apply. */
export function withLimits<T>(
  { timeoutMs = Infinity, steps = Infinity, bufferSize = Infinity }: Limits,
  body: () => T,
): T {
  const outerPoll = rt.onPoll;
  const outer = { ...inForce() };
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
  Object.assign(inForce(), {
    characters: Math.min(outer.characters, bufferSize),
    deadline: Math.min(outer.deadline, deadline),
  });
  try {
    return body();
  } finally {
    rt.onPoll = outerPoll;
    Object.assign(inForce(), outer);
  }
}
