/** Writes the entries of the current buffer's `buffer-undo-list`. Ask `isRecording` first. */
import type { Marker } from '../../../editor/markers';
import { callNamed } from '../../core/eval/call';
import { perEditor, sym } from '../../core/runtime';
import type { LispString } from '../../core/strings';
import { cons, Cons, listFrom, nil, t, type Value } from '../../core/values';
import { storeLocal } from '../../core/variables';
import { currentBuffer, type LispBuffer, LispMarker } from '../buffer';
import { bufferFileName, undoList, valueIn } from '../buffer-variables';

export const undoState = perEditor(() => ({
  /** Where point was at the last boundary or the start of the command. */
  buffer: undefined as LispBuffer | undefined,
  point: 0,
  /** The buffers that need a boundary before the next command. */
  changed: [] as LispBuffer[],
}));

export const isRecording = (): boolean => undoList.value !== t;

export function pushUndo(entry: Value): void {
  storeLocal(undoList.symbol(), currentBuffer().locals, new Cons(entry, undoList.value));
}

function visitedFileTime(buffer: LispBuffer): Value {
  const visits = valueIn(bufferFileName, buffer.base ?? buffer) !== nil && sym('visited-file-modtime').fn !== nil;
  return visits ? callNamed('visited-file-modtime') : 0;
}

/** Note that the buffer is about to change, and whether it was unmodified. */
export function recordFirstChange(): void {
  const buffer = currentBuffer();
  const { changed } = undoState();
  if (changed[changed.length - 1] !== buffer && !changed.includes(buffer)) {
    // A script that never runs a command would otherwise hold on to every buffer it has killed.
    if (changed.length % 64 === 63) changed.splice(0, changed.length, ...changed.filter(({ isLive }) => isLive));
    changed.push(buffer);
  }
  if (!buffer.isModified) pushUndo(cons(t, visitedFileTime(buffer)));
}

function recordStart(at: number): void {
  const log = undoList.value;
  recordFirstChange();
  if (log instanceof Cons && log.car !== nil) return;
  const { buffer, point } = undoState();
  if (point !== at && buffer === currentBuffer()) pushUndo(point);
}

export function recordInsertion(at: number, length: number): void {
  recordStart(at);
  const log = undoList.value;
  const last = log instanceof Cons && log.car;
  if (last instanceof Cons && last.cdr === at && typeof last.car === 'number') last.cdr = at + length;
  else pushUndo(cons(at, at + length));
}

/** Record that TEXT is about to go from FROM, and where in it MARKERS are. */
export function recordDeletion(from: number, text: LispString, markers: Marker[] = []): void {
  const to = from + text.length;
  recordStart(from);
  if (markers.length > 1) markers.sort((a, b) => b.serial - a.serial);
  for (const marker of markers) {
    const adjustment = (marker.advances ? to : from) - marker.position;
    if (adjustment !== 0 && marker instanceof LispMarker && marker.buffer) pushUndo(cons(marker, adjustment));
  }
  pushUndo(cons(text, currentBuffer().point === to ? -from : from));
}

export function recordPropertyChange(from: number, to: number, property: Value, oldValue: Value): void {
  recordFirstChange();
  pushUndo(listFrom([nil, property, oldValue, from], to));
}
