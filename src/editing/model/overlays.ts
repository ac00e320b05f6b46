/** Making, changing and finding overlays. */
import { predicate } from '../../builtins/predicates';
import { defun } from '../../core/declare';
import { error } from '../../core/errors';
import { knownSymbol } from '../../core/runtime';
import { checked, flag, object, optional, position } from '../../core/types';
import { cons, Cons, listFrom, nil, Sym, type Value } from '../../core/values';
import {
  buffer as bufferType,
  bufferOrCurrent,
  currentBuffer,
  type LispBuffer,
  LispMarker,
  LispOverlay,
} from '../buffer';
import { entriesOf, overlayValue, plistOf, withProperty } from './property-lists';

const EVAPORATE = knownSymbol('evaporate');
const PRIORITY = knownSymbol('priority');

const overlayType = checked('overlay', 'overlayp', (value) => value instanceof LispOverlay);

/** Edits look for overlays only in the sets that have had one with such a property. */
const WATCHFUL = ['category', 'evaporate', 'modification-hooks', 'insert-in-front-hooks', 'insert-behind-hooks'];
const watchfulSets = new WeakSet<object>();

export const hasWatchfulOverlays = ({ overlays }: LispBuffer): boolean =>
  overlays.size > 0 && watchfulSets.has(overlays);

function noteProperty({ buffer }: LispOverlay, property: Value): void {
  if (buffer && property instanceof Sym && WATCHFUL.includes(property.name)) watchfulSets.add(buffer.overlays);
}

function evaporate(overlay: LispOverlay): void {
  if (overlay.start === overlay.end && overlayValue(overlay.plist, EVAPORATE()) !== nil) overlay.delete();
}

/** Delete the empty overlays at AT that have the `evaporate` property. */
export function evaporateAt(buffer: LispBuffer, at: number): void {
  if (hasWatchfulOverlays(buffer)) buffer.overlays.touching(at, at).forEach(evaporate);
}

function rankOf(overlay: LispOverlay): [primary: number, secondary: number] {
  const priority = overlayValue(overlay.plist, PRIORITY());
  const level = (value: Value): number => (typeof value === 'number' || typeof value === 'bigint' ? Number(value) : 0);
  return priority instanceof Cons ? [level(priority.car), level(priority.cdr)] : [level(priority), 0];
}

/** Positive if A takes precedence over B: by priority, then by lying inside it, by secondary priority, and by starting later. */
export function compareOverlays(a: LispOverlay, b: LispOverlay): number {
  const [[primaryA, secondaryA], [primaryB, secondaryB]] = [rankOf(a), rankOf(b)];
  const nesting = Math.sign(a.start - b.start) + Math.sign(b.end - a.end);
  return (
    primaryA - primaryB ||
    nesting ||
    secondaryA - secondaryB ||
    a.start - b.start ||
    a.startMarker.serial - b.startMarker.serial
  );
}

function place(overlay: LispOverlay, start: Value, end: Value, buffer: LispBuffer): LispOverlay {
  for (const bound of [start, end]) {
    if (bound instanceof LispMarker && bound.buffer !== buffer) error('Marker points into wrong buffer', bound);
  }
  const [a, b] = [position.convert(start), position.convert(end)];
  overlay.place(buffer, Math.min(a, b), Math.max(a, b));
  for (const [property] of entriesOf(overlay.plist)) noteProperty(overlay, property);
  return overlay;
}

/** A new overlay like ORIGINAL, in BUFFER. */
export function copyOverlay(original: LispOverlay, buffer: LispBuffer): LispOverlay {
  const copy = new LispOverlay(original.frontAdvances, original.endMarker.advances);
  copy.plist = original.plist;
  return place(copy, original.start, original.end, buffer);
}

predicate('overlayp', 'an overlay', (value) => value instanceof LispOverlay);

defun(
  'make-overlay',
  [object, object, bufferOrCurrent, flag, flag],
  'A new overlay from START to END in BUFFER. Text inserted at its start stays outside with FRONT-ADVANCE; at its end it goes inside with REAR-ADVANCE.',
  (start, end, buffer, frontAdvances, rearAdvances) => {
    if (!buffer.isLive) error('Attempt to create an overlay in a dead buffer');
    return place(new LispOverlay(frontAdvances, rearAdvances), start, end, buffer);
  },
);

defun(
  'move-overlay',
  [overlayType, object, object, optional(bufferType)],
  'Put OVERLAY from START to END in BUFFER; by default in its own buffer, or else the current one.',
  (overlay, start, end, buffer = overlay.buffer ?? currentBuffer()) => {
    if (!buffer.isLive) error('Attempt to move overlay to a dead buffer');
    evaporate(place(overlay, start, end, buffer));
    return overlay;
  },
);

defun('copy-overlay', [overlayType], 'A new overlay with the place and properties of OVERLAY.', (original) => {
  const copy = new LispOverlay(false, false);
  copy.plist = plistOf(entriesOf(original.plist).reverse());
  if (original.buffer) evaporate(place(copy, original.start, original.end, original.buffer));
  return copy;
});

defun('delete-overlay', [overlayType], 'Take OVERLAY out of its buffer. `move-overlay` can bring it back.', (overlay) =>
  overlay.delete(),
);
defun('delete-all-overlays', [bufferOrCurrent], 'Delete every overlay of BUFFER.', ({ overlays }) => {
  for (const overlay of overlays.all()) overlay.delete();
});
defun('overlay-start', [overlayType], 'Where OVERLAY starts, or nil if it is deleted.', (overlay) =>
  overlay.buffer ? overlay.start : nil,
);
defun('overlay-end', [overlayType], 'Where OVERLAY ends, or nil if it is deleted.', (overlay) =>
  overlay.buffer ? overlay.end : nil,
);
defun('overlay-buffer', [overlayType], "OVERLAY's buffer, or nil if it is deleted.", ({ buffer }) => buffer ?? nil);
defun('overlay-properties', [overlayType], "A copy of OVERLAY's property list.", ({ plist }) =>
  plistOf(entriesOf(plist)),
);
defun('overlay-get', [overlayType, object], "The value of OVERLAY's PROPERTY.", ({ plist }, property) =>
  overlayValue(plist, property),
);

defun('overlay-put', [overlayType, object, object], "Set OVERLAY's PROPERTY to VALUE.", (overlay, property, value) => {
  overlay.plist = withProperty(overlay.plist, property, value);
  noteProperty(overlay, property);
  if (property === EVAPORATE()) evaporate(overlay);
  return value;
});

defun(
  'overlays-at',
  [position, flag],
  'The overlays that cover the character at POSITION; if SORTED, by falling priority.',
  (at, sorted) => {
    const { overlays } = currentBuffer();
    const found = overlays.listed(overlays.covering(at));
    return listFrom(sorted ? found.sort(compareOverlays).reverse() : found);
  },
);

defun(
  'overlays-in',
  [position, position],
  'The overlays that overlap START to END, and the empty ones at START, between the two, or at END if the accessible text ends there.',
  (from, to) => {
    const { overlays, zv } = currentBuffer();
    const overlaps = ({ start, end }: LispOverlay): boolean =>
      (from < end && start < to) ||
      // Of a reversed range, Emacs sees only the end that is on the same side of the centre as the overlay.
      (start === end &&
        (end === from || (end === to && to === zv)) &&
        (end <= overlays.centre ? end >= from : start <= to));
    return listFrom(overlays.listed(overlays.touching(Math.min(from, to), Math.max(from, to)).filter(overlaps)));
  },
);

export const nextOverlayChange = (buffer: LispBuffer, at: number): number =>
  Math.min(buffer.overlays.nextBoundary(at), buffer.zv);
export const previousOverlayChange = (buffer: LispBuffer, at: number): number =>
  Math.max(buffer.overlays.previousBoundary(at), buffer.begv);

defun(
  'next-overlay-change',
  [position],
  'The first place after POSITION where an overlay starts or ends, or `point-max`.',
  (at) => nextOverlayChange(currentBuffer(), at),
);
defun(
  'previous-overlay-change',
  [position],
  'The last place before POSITION where an overlay starts or ends, or `point-min`.',
  (at) => previousOverlayChange(currentBuffer(), at),
);

defun('overlay-recenter', [position], 'List overlays outwards from POSITION from now on.', (at) =>
  currentBuffer().overlays.recentre(at),
);

defun(
  'overlay-lists',
  [],
  'A cons of two lists that hold all the overlays of the buffer: those before its centre, and the rest.',
  () => {
    const { overlays } = currentBuffer();
    const all = overlays.all();
    return cons(
      listFrom(all.filter(({ end }) => end <= overlays.centre)),
      listFrom(all.filter(({ end }) => end > overlays.centre)),
    );
  },
);
