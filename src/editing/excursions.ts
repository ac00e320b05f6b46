/** Narrowing, and saving the current buffer, point and restriction. Each `save...` lasts for the enclosing `scoped`. */
import { defun } from '../core/declare';
import { outOfRange } from '../core/errors';
import { defexcursion } from '../core/eval/control-forms';
import { rt, type Unwinder } from '../core/runtime';
import { object, position } from '../core/types';
import { scoped } from '../core/unwind';
import { currentBuffer, type LispBuffer, LispMarker, markerAt, setBuffer } from './buffer';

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

  constructor(private readonly buffer: LispBuffer) {
    this.ends = buffer.isNarrowed ? [markerAt(buffer.begv), markerAt(buffer.zv, true)] : undefined;
  }

  unwind(): void {
    const { buffer, ends } = this;
    ends?.forEach((end) => end.detach());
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

defun('widen', [], 'Make the whole buffer accessible.', () => currentBuffer().widen(), { interactive: '' });
defun('buffer-narrowed-p', [], 'Whether part of the buffer is inaccessible.', () => currentBuffer().isNarrowed);

defun(
  'narrow-to-region',
  [object, object],
  'Make only the text between START and END accessible.',
  (start, end) => {
    const buffer = currentBuffer();
    const [a, b] = [position.convert(start), position.convert(end)];
    if (Math.min(a, b) < 1 || Math.max(a, b) > buffer.end) outOfRange(start, end);
    buffer.narrow(Math.min(a, b), Math.max(a, b));
  },
  { interactive: 'r' },
);
