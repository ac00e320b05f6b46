/** Tells when the heap is nearly full, since Node cannot survive its filling up. */
import { readFileSync } from 'node:fs';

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

function processFile(name: string): string {
  try {
    return readFileSync(`/proc/self/${name}`, 'latin1');
  } catch {
    return '';
  }
}

/** The caps of `ulimit -d` and `-v`, which V8 does not know of, each with how Linux reports what counts against it. */
function readCaps(): { cap: number; usage: RegExp }[] {
  const limits = processFile('limits');
  return [
    { cap: Number(/^Max data size +(\d+)/m.exec(limits)?.[1]), usage: /^VmData:\s*(\d+)/m },
    { cap: Number(/^Max address space +(\d+)/m.exec(limits)?.[1]), usage: /^VmSize:\s*(\d+)/m },
  ].filter(({ cap }) => cap > 0);
}

let caps: ReturnType<typeof readCaps> | undefined;

/** How many more bytes the system will let this process have. */
function headroom(): number {
  const status = (caps ??= readCaps()).length > 0 ? processFile('status') : '';
  return Math.min(...caps.map(({ cap, usage }) => cap - 1024 * Number(usage.exec(status)?.[1] ?? 0)));
}

/** What was in use after the last collection that was forced. */
let lastLive = 0;

export function hasRoomFor(bytes: number): boolean {
  const { heap_size_limit: ownLimit, total_heap_size: total, used_heap_size: used } = v8().getHeapStatistics();
  const limit = Math.min(ownLimit, Math.max(2 * YOUNG_SPACE, total + headroom()));
  const usable = USABLE_SHARE * (limit - YOUNG_SPACE);
  // Garbage counts as used, so a heap that is just short of full would otherwise be collected at each call.
  if (used + bytes < Math.max(usable, Math.min(lastLive, usable) + YOUNG_SPACE)) return true;
  if (bytes > usable) return false;
  collectGarbage();
  lastLive = v8().getHeapStatistics().used_heap_size;
  return lastLive + bytes < usable;
}
