/** Narrowing, and saving the current buffer, point and restriction. Each `save...` lasts for the enclosing `scoped`. */
import { defun } from '../core/declare';
import { outOfRange } from '../core/errors';
import { defexcursion } from '../core/eval/control-forms';
import { rt, type Unwinder } from '../core/runtime';
import { object, position } from '../core/types';
import { scoped } from '../core/unwind';
import type { Value } from '../core/values';
import { type Confinement, currentBuffer, type LispBuffer, LispMarker, markerAt, setBuffer } from './buffer';

class SavedBuffer implements Unwinder {
  constructor(private readonly buffer: LispBuffer) {}

  unwind(): void {
    if (this.buffer.isLive) setBuffer(this.buffer);
  }
}

class SavedPoint extends LispMarker implements Unwinder {
  unwind(): void {
    const { buffer } = this;
    this.detach();
    if (buffer === undefined) return;
    setBuffer(buffer);
    buffer.point = buffer.clamp(this.position);
  }
}

class SavedRestriction implements Unwinder {
  private readonly ends: [LispMarker, LispMarker] | undefined;
  private readonly confinement: Confinement | undefined;

  constructor(private readonly buffer: LispBuffer) {
    this.confinement = buffer.confinement;
    this.ends = buffer.isNarrowed ? [markerAt(buffer.begv), markerAt(buffer.zv, true)] : undefined;
  }

  unwind(): void {
    const { buffer, ends } = this;
    ends?.forEach((end) => end.detach());
    const inner = buffer.confinement;
    if (inner && inner.outer === this.confinement) {
      inner.start.detach();
      inner.end.detach();
    }
    buffer.confinement = this.confinement;
    if (ends && buffer.isLive) buffer.narrow(ends[0].position, ends[1].position);
    else buffer.widen();
  }
}

export function saveCurrentBuffer(): void {
  rt.unwinders.push(new SavedBuffer(currentBuffer()));
}

export function saveExcursion(): void {
  const buffer = currentBuffer();
  rt.unwinders.push(new SavedPoint().moveTo(buffer, buffer.point));
}

export function saveRestriction(): void {
  rt.unwinders.push(new SavedRestriction(currentBuffer()));
}

/** Run BODY with BUFFER current. */
export function withBuffer<T>(buffer: LispBuffer, body: () => T): T {
  return scoped(() => {
    saveCurrentBuffer();
    setBuffer(buffer);
    return body();
  });
}

defexcursion('save-current-buffer', 'Evaluate the body, then make the same buffer current again.', saveCurrentBuffer);
defexcursion('save-excursion', 'Evaluate the body, then restore the current buffer and its point.', saveExcursion);
defexcursion('save-restriction', "Evaluate the body, then restore the buffer's narrowing.", saveRestriction);

function narrowWithin(buffer: LispBuffer, from: number, to: number): void {
  const { confinement } = buffer;
  if (confinement === undefined) return buffer.narrow(from, to);
  const confine = (at: number): number => Math.max(confinement.start.position, Math.min(at, confinement.end.position));
  buffer.narrow(confine(from), confine(to));
}

function narrow(start: Value, end: Value): void {
  const buffer = currentBuffer();
  const a = position.convert(start);
  const b = position.convert(end);
  if (Math.min(a, b) < 1 || Math.max(a, b) > buffer.end) outOfRange(start, end);
  narrowWithin(buffer, Math.min(a, b), Math.max(a, b));
}

const widen = (): void => narrowWithin(currentBuffer(), 1, currentBuffer().end);

defun('widen', [], 'Make the whole buffer accessible.', widen, { interactive: '' });
defun('buffer-narrowed-p', [], 'Whether part of the buffer is inaccessible.', () => currentBuffer().isNarrowed);
defun('narrow-to-region', [object, object], 'Make only the text between START and END accessible.', narrow, {
  interactive: 'r',
});

defun(
  'internal--labeled-narrow-to-region',
  [object, object, object],
  'Narrow for `with-restriction` with a label.',
  (start, end, label) => {
    const buffer = currentBuffer();
    narrow(start, end);
    if (label !== false)
      buffer.confinement = {
        label,
        start: markerAt(buffer.begv),
        end: markerAt(buffer.zv, true),
        outer: buffer.confinement,
      };
  },
);
defun('internal--labeled-widen', [object], 'Widen for `without-restriction` with a label.', (label) => {
  const buffer = currentBuffer();
  if (buffer.confinement?.label === label) buffer.confinement = buffer.confinement.outer;
  widen();
});
