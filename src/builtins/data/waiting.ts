/** The clock that timers go by, and waiting on it. */
import { defun } from '../../core/declare';
import { rt } from '../../core/runtime';
import { real } from '../../core/types';
import { Float } from '../../core/values';

const now = (): number => performance.timeOrigin + performance.now();
/** A wait is cut into slices of this many milliseconds, so that a time limit can end it. */
const SLICE = 20;

function block(milliseconds: number): void {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  } catch {
    // A browser's main thread may not block, so there the caller spins.
  }
}

defun('timer--clock', [], 'The seconds since the epoch.', () => new Float(now() / 1000));
defun('timer--wait-until', [real], 'Do nothing until `timer--clock` reaches SECONDS.', (seconds) => {
  for (let left; (left = seconds * 1000 - now()) > 0; rt.poll()) block(Math.min(left, SLICE));
});
