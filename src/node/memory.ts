/** Tells when the heap is nearly full, since Node cannot survive its filling up. */

/** The part of the heap's limit that V8 keeps for new objects. */
const YOUNG_SPACE = 48 * 2 ** 20;
/** V8 gives up when collections leave the rest more than 80% full. */
const USABLE_SHARE = 0.75;

/* eslint-disable @typescript-eslint/no-require-imports */
const v8 = (): typeof import('node:v8') => require('node:v8');

function collectGarbage(): void {
  v8().setFlagsFromString('--expose-gc');
  (require('node:vm') as typeof import('node:vm')).runInNewContext('gc()');
}

/** What was in use after the last collection that was forced. */
let lastLive = 0;

export function hasRoomFor(bytes: number): boolean {
  const { heap_size_limit: limit, used_heap_size: used } = v8().getHeapStatistics();
  const usable = USABLE_SHARE * (limit - YOUNG_SPACE);
  // Garbage counts as used, so a heap that is just short of full would otherwise be collected at each call.
  if (used + bytes < Math.max(usable, Math.min(lastLive, usable) + YOUNG_SPACE)) return true;
  if (bytes > usable) return false;
  collectGarbage();
  lastLive = v8().getHeapStatistics().used_heap_size;
  return lastLive + bytes < usable;
}
