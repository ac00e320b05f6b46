/**
 * Keeps a buffer's properties in step with its text.
 *
 * New text first gets the properties that it would inherit, and then its own over or under those. Lisp can see both
 * steps, in the seams between runs and in the undo list.
 */
import { PropertyRuns } from '../../../editor/property-runs';
import { plistLookUp } from '../../core/lists';
import { listFrom, nil, type Value } from '../../core/values';
import type { LispBuffer } from '../buffer';
import { entriesOf, hasProperty, sameProperties } from './property-lists';
import { absorbsInsertions, inheritedProperties } from './stickiness';
import { isRecording, recordPropertyChange } from './undo-log';

export function makeRoom(runs: PropertyRuns<Value>, offset: number, length: number): void {
  const next = offset < runs.length ? runs.runAt(offset) : undefined;
  if (next && next.from < offset && absorbsInsertions(next.value)) return runs.grow(offset, length);
  if (next) runs.split(offset);
  const neighbour = Math.max(offset - 1, 0);
  const plist = inheritedProperties(offset > 0 ? runs.valueAt(offset - 1) : nil, next?.value ?? nil);
  if (sameProperties(plist, runs.valueAt(neighbour))) runs.grow(neighbour, length);
  else if (next && sameProperties(plist, next.value)) runs.grow(offset, length);
  else runs.replace(offset, offset, length, plist);
}

/** Record how to undo giving the current buffer's characters from FROM to TO exactly the properties PLIST. */
export function recordOverwrite(runs: PropertyRuns<Value>, from: number, to: number, plist: Value): void {
  for (const run of runs.runs(from - 1, to - 1)) {
    // Emacs 28 does not record the old properties of a run that is only partly overwritten.
    const whole = runs.runAt(run.from);
    if (whole.from < run.from || whole.to > run.to) run.value = nil;
    for (const [property, value] of entriesOf(run.value)) {
      if (plistLookUp(plist, property) !== value) recordPropertyChange(run.from + 1, run.to + 1, property, value);
    }
    for (const [property] of entriesOf(plist)) {
      if (!hasProperty(run.value, property)) recordPropertyChange(run.from + 1, run.to + 1, property, nil);
    }
  }
}

/** The properties INHERITED, and those of OWN that are not among them. */
function merged(inherited: Value, own: Value): Value {
  const extra = entriesOf(own).filter(([property]) => !hasProperty(inherited, property));
  return extra.reduce<Value>((plist, entry) => listFrom(entry, plist), inherited);
}

function graft(runs: PropertyRuns<Value>, offset: number, own: PropertyRuns<Value>, inherit: boolean): void {
  for (const part of own.runs()) {
    for (const { from, to, value } of runs.runs(offset + part.from, offset + part.to)) {
      runs.set(from, to, inherit ? merged(value, part.value) : part.value);
    }
  }
}

/** Call once LENGTH characters, with the properties OWN, have replaced those from FROM to TO. */
export function replaceProperties(
  { contents }: LispBuffer,
  from: number,
  to: number,
  length: number,
  own: PropertyRuns<Value> | undefined,
  inherit: boolean,
): void {
  const total = contents.text.length;
  const offset = from - 1;
  const growth = length - (to - from);
  if (total === 0 || (own && length === total)) {
    contents.properties = total === 0 ? undefined : own!.slice(0, length);
    return;
  }
  const runs = (contents.properties ??= new PropertyRuns<Value>(total, nil));
  if (runs.length < total) makeRoom(runs, offset, growth);
  else if (runs.length > total) runs.delete(offset, offset - growth);
  if (length === 0) return;
  if (own) graft(runs, offset, own, inherit);
  else if (!inherit) {
    if (isRecording()) recordOverwrite(runs, from, from + length, nil);
    runs.set(offset, offset + length, nil);
  }
}
