/** Markers and the mark. */
import { defun, defvar } from '../core/declare';
import { error, signal } from '../core/errors';
import { flag, object, optionalObject, position } from '../core/types';
import { nil, t, type Value } from '../core/values';
import { bufferOrCurrent, currentBuffer, type LispBuffer, LispMarker, marker, markerAt } from './buffer';
import { markActive } from './buffer-variables';

export const transientMarkMode = defvar(
  'transient-mark-mode',
  nil,
  'Whether the region must be active for commands to use it.',
);
const markEvenIfInactive = defvar(
  'mark-even-if-inactive',
  t,
  'Whether the mark can be used while the region is inactive.',
);

function setMarker(target: LispMarker, at: Value, buffer: LispBuffer | undefined): LispMarker {
  if (at !== nil && buffer?.isLive && !(at instanceof LispMarker && !at.buffer))
    return target.moveTo(buffer, position.convert(at));
  target.detach();
  return target;
}

defun('make-marker', [], 'A new marker that points nowhere.', () => new LispMarker());
defun('point-marker', [], 'A new marker at point.', () => markerAt(currentBuffer().point));
defun('point-min-marker', [], 'A new marker at the start of the accessible text.', () =>
  markerAt(currentBuffer().begv),
);
defun('point-max-marker', [], 'A new marker at the end of the accessible text.', () => markerAt(currentBuffer().zv));
defun('mark-marker', [], "The marker that is this buffer's mark.", () => currentBuffer().mark);
defun('marker-position', [marker], "MARKER's position, or nil.", (target) => (target.buffer ? target.position : nil));
defun('marker-buffer', [marker], "MARKER's buffer, or nil.", (target) => target.buffer ?? nil);
defun(
  'marker-insertion-type',
  [marker],
  'Whether MARKER advances when text is inserted at it.',
  (target) => target.advances,
);
defun(
  'set-marker',
  [marker, object, bufferOrCurrent],
  'Point MARKER at POSITION in BUFFER, or nowhere if that is nil.',
  setMarker,
);

defun(
  'set-marker-insertion-type',
  [marker, object],
  'Make MARKER advance when text is inserted at it, or not if TYPE is nil.',
  (target, type) => {
    target.advances = type !== nil;
    return type;
  },
);

defun(
  'copy-marker',
  [optionalObject, flag],
  'A new marker at the given marker or position, with the insertion type TYPE.',
  (at, advances) => setMarker(new LispMarker(advances), at, at instanceof LispMarker ? at.buffer : currentBuffer()),
);

/** The ends of the region, in order and within the accessible text. */
export function regionBounds(): [from: number, to: number] {
  const buffer = currentBuffer();
  if (transientMarkMode.isSet && !markEvenIfInactive.isSet && !markActive.isSet) signal('mark-inactive');
  if (!buffer.mark.buffer) error('The mark is not set now, so there is no region');
  const mark = buffer.clamp(buffer.mark.position);
  return [Math.min(mark, buffer.point), Math.max(mark, buffer.point)];
}

defun('region-beginning', [], 'The smaller of point and the mark.', () => regionBounds()[0]);
defun('region-end', [], 'The larger of point and the mark.', () => regionBounds()[1]);
