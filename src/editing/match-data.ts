/** What the last successful search matched. */
import type { Captures } from '../../editor/regexp/context';
import { defun } from '../core/declare';
import { error, outOfRange } from '../core/errors';
import { defexcursion } from '../core/eval/control-forms';
import { preservedByLibrary } from '../core/library';
import { advance, toArray } from '../core/lists';
import { perEditor } from '../core/runtime';
import { anyList, fixnum, flag, optionalObject, position } from '../core/types';
import { onUnwind } from '../core/unwind';
import { Cons, listFrom, nil, type Value } from '../core/values';
import { LispBuffer, LispMarker, markerAt } from './buffer';

/** `captures` is replaced, never changed. `buffer` is undefined after a match in a string. */
export const lastMatch = perEditor((): { captures: Captures; buffer: LispBuffer | undefined } => ({
  captures: [],
  buffer: undefined,
}));

export function setMatch(captures: Captures, buffer: LispBuffer | undefined): void {
  const match = lastMatch();
  match.captures = captures;
  match.buffer = buffer;
}

/** Restore the match data when the enclosing `scoped` ends. Positions in a buffer follow its edits meanwhile. */
export function saveMatchData(): void {
  const { captures, buffer } = lastMatch();
  const markers = buffer?.isLive ? captures.map((at) => (at < 0 ? undefined : markerAt(at, false, buffer))) : undefined;
  onUnwind(() => setMatch(markers?.map((marker) => (marker?.detach(), marker?.position ?? -1)) ?? captures, buffer));
}

preservedByLibrary.push(() => {
  const { captures, buffer } = lastMatch();
  onUnwind(() => setMatch(captures, buffer));
});

defexcursion('internal--save-match-data', 'Evaluate the body, then restore the match data.', saveMatchData);

/** Where GROUP starts, or with SIDE 1 ends; nil if it did not match. */
export function matchEdge(group: number, side: 0 | 1): number | false {
  const { captures } = lastMatch();
  if (group < 0) outOfRange(group, 0);
  if (captures.length === 0) error('No match data, because no search succeeded');
  const index = 2 * group + side;
  return index < captures.length && captures[index] >= 0 && captures[index];
}

defun('match-beginning', [fixnum], 'Where GROUP of the last match starts, or nil.', (group) => matchEdge(group, 0));
defun('match-end', [fixnum], 'Where GROUP of the last match ends, or nil.', (group) => matchEdge(group, 1));

function detachMarkers(items: Value): void {
  for (let tail = items; tail instanceof Cons; tail = advance(tail)) {
    if (!(tail.car instanceof LispMarker)) continue;
    tail.car.detach();
    tail.car = nil;
  }
}

defun(
  'match-data',
  [flag, optionalObject, flag],
  'The start and end of each group, as markers unless INTEGERS. REUSE is a list to store them in.',
  (integers, reuse, reseat) => {
    const { captures, buffer } = lastMatch();
    if (reseat) detachMarkers(reuse);
    const edge = (at: number): Value =>
      at < 0 ? nil : !buffer || integers ? at : buffer.isLive ? markerAt(at, false, buffer) : new LispMarker();
    const data = captures.slice(0, captures.findLastIndex((at) => at >= 0) + 1).map(edge);
    if (integers && buffer) data.push(buffer);
    if (!(reuse instanceof Cons)) return listFrom(data);
    for (let tail = reuse; ; tail = advance(tail) as Cons) {
      tail.car = data.shift() ?? nil;
      if (tail.cdr instanceof Cons) continue;
      if (data.length > 0) tail.cdr = listFrom(data);
      return reuse;
    }
  },
);

defun(
  'set-match-data',
  [anyList, flag],
  'Set the match data from a LIST like that of `match-data`. RESEAT detaches its markers.',
  (data, reseat) => {
    const items = toArray(data);
    const captures: Captures = [];
    let buffer = items.find((item) => item instanceof LispBuffer);
    for (let i = 0; i + 1 < items.length && !(items[i] instanceof LispBuffer); i += 2) {
      for (const item of [items[i], items[i + 1]]) {
        if (item instanceof LispMarker) buffer = item.buffer ?? buffer;
        captures.push(items[i] === nil ? -1 : item instanceof LispMarker && !item.buffer ? 0 : position.convert(item));
      }
    }
    setMatch(captures.length === 0 && lastMatch().captures.length > 0 ? [-1, -1] : captures, buffer);
    if (reseat) detachMarkers(data);
  },
);

defun('match-data--translate', [fixnum], 'Add N to every position in the match data.', (shift) =>
  setMatch(
    lastMatch().captures.map((at) => (at < 0 ? at : Math.max(0, at + shift))),
    lastMatch().buffer,
  ),
);
