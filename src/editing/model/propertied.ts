/** Gives buffers and strings one face for the primitives on text properties. */
import { PropertyRuns, type Run } from '../../../editor/property-runs';
import { outOfRange, wrongType } from '../../core/errors';
import { LispString } from '../../core/strings';
import { argType, omissible, position } from '../../core/types';
import { nil, type Value } from '../../core/values';
import { currentBuffer, LispBuffer } from '../buffer';

export class Propertied {
  /** The position of the very first character, and the ends of the accessible text. */
  readonly origin: number;
  readonly min: number;
  readonly max: number;
  readonly buffer: LispBuffer | undefined;
  private readonly store: { properties: PropertyRuns<Value> | undefined };

  constructor(readonly object: LispBuffer | LispString) {
    const isBuffer = object instanceof LispBuffer;
    this.origin = isBuffer ? 1 : 0;
    this.min = isBuffer ? object.begv : 0;
    this.max = isBuffer ? object.zv : object.length;
    this.buffer = isBuffer ? object : undefined;
    this.store = isBuffer ? object.contents : object;
  }

  /** Whether any character has ever had a property. */
  get hasRuns(): boolean {
    return this.store.properties !== undefined && this.min < this.max;
  }

  /** The position after the very last character. */
  get end(): number {
    return this.buffer?.end ?? this.max;
  }

  /** The runs, made if there are none. Their offsets are positions less `origin`. */
  get runs(): PropertyRuns<Value> {
    return (this.store.properties ??= new PropertyRuns<Value>(this.end - this.origin, nil));
  }

  check(given: Value): number {
    const at = position.convert(given);
    return at < this.min || at > this.max ? outOfRange(given, given) : at;
  }

  /** START and END in order. An empty range may be anywhere. */
  checkRange(start: Value, end: Value): [from: number, to: number] {
    const a = position.convert(start);
    const b = position.convert(end);
    if (a !== b && (Math.min(a, b) < this.min || Math.max(a, b) > this.max)) outOfRange(start, end);
    return a <= b ? [a, b] : [b, a];
  }

  plistAt(at: number): Value {
    return this.hasRuns && at < this.end ? this.runs.valueAt(at - this.origin) : nil;
  }

  /** The whole run that holds the character at AT. */
  runAt(at: number): Run<Value> {
    if (!this.hasRuns) return { from: this.origin, to: this.end, value: nil };
    const run = this.runs.runAt(at - this.origin);
    run.from += this.origin;
    run.to += this.origin;
    return run;
  }

  /** The first position from FROM up to TO whose properties pass TEST. */
  find(from: number, to: number, test: (plist: Value) => boolean): number | undefined {
    for (let at = from; at < to;) {
      const run = this.runAt(at);
      if (test(run.value)) return at;
      at = run.to;
    }
    return undefined;
  }

  /** The first position from FROM down to, but short of, TO, where the properties of the character before pass TEST. */
  findBack(from: number, to: number, test: (plist: Value) => boolean): number | undefined {
    for (let at = from; at > to;) {
      const run = this.runAt(at - 1);
      if (test(run.value)) return at;
      at = run.from;
    }
    return undefined;
  }
}

/** A buffer or string, by default the current buffer. */
export const propertied = omissible(
  argType('buffer-or-string', (value) => {
    const object = value === nil ? currentBuffer() : value;
    return object instanceof LispBuffer || object instanceof LispString
      ? new Propertied(object)
      : wrongType('buffer-or-string-p', object);
  }),
);
