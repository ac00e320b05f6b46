/**
 * Suits V8 to short runs, which most are. Growing the young generation touches 30 MB of fresh memory, and deep inlining
 * keeps the optimizer busy while Lisp waits for it. Neither pays off within a second or two.
 *
 * Only these two settings are safe to change while code is being optimized, and only Node 20's engine has been tried.
 */

const SHORT_RUN = '--semi-space-growth-factor=1 --max-inlined-bytecode-size-cumulative=400';
const LONG_RUN = '--semi-space-growth-factor=2 --max-inlined-bytecode-size-cumulative=920';
const SHORT_RUN_SECONDS = 2;
/** A run that ends before this many polls would lose more by loading the module than it could gain. */
const FIRST_POLL = 6;

let polls = 0;
let settings: string | undefined;

/** For a runtime's `onProgress`. */
export function adjustEngine(): void {
  if (++polls % 256 !== FIRST_POLL || settings === LONG_RUN || !process.versions.v8.startsWith('11.')) return;
  const wanted = process.uptime() < SHORT_RUN_SECONDS ? SHORT_RUN : LONG_RUN;
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (wanted !== settings) (require('node:v8') as typeof import('node:v8')).setFlagsFromString((settings = wanted));
}
