/** Read-only buffers and text. */
import { defvar } from '../../core/declare';
import { signal } from '../../core/errors';
import { plistGet } from '../../core/lists';
import { knownSymbol } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { nil, type Value } from '../../core/values';
import type { LispBuffer } from '../buffer';
import { bufferReadOnly } from '../buffer-variables';
import { CATEGORY, plistAt, textPropertyAt, textValue } from './property-lists';
import { FRONT_STICKY, includes, REAR_NONSTICKY } from './stickiness';

export const inhibitReadOnly = defvar(
  'inhibit-read-only',
  nil,
  'Whether read-only buffers and text may be changed anyway. A list names the values of `read-only` to ignore.',
);

const READ_ONLY = knownSymbol('read-only');

/** Signal unless BUFFER as a whole allows a change at AT. */
export function checkWritable(buffer: LispBuffer, at = buffer.point): void {
  if (bufferReadOnly.isSet && !inhibitReadOnly.isSet && textPropertyAt(buffer, at, inhibitReadOnly.symbol()) === nil)
    signal('buffer-read-only', buffer);
}

/** The `read-only` value of PLIST, unless it is being ignored. */
function protection(plist: Value): Value {
  const value = textValue(plist, READ_ONLY());
  return value !== nil && !includes(inhibitReadOnly.value, value) && value;
}

function refuse(reason: Value): never {
  signal('text-read-only', ...(reason instanceof LispString ? [reason] : []));
}

/** Whether the property STICKINESS of PLIST takes in `read-only`, or the category that it comes from. */
function governs(plist: Value, stickiness: Value): boolean {
  const set = textValue(plist, stickiness);
  return includes(set, READ_ONLY()) || (plistGet(plist, READ_ONLY()) === nil && includes(set, CATEGORY()));
}

/** Signal if text inserted at AT would inherit `read-only`. */
export function checkInsertable(buffer: LispBuffer, at: number): void {
  const after = at < buffer.zv && plistAt(buffer, at);
  const before = at > buffer.begv && plistAt(buffer, at - 1);
  if (protection(after) !== nil && governs(after, FRONT_STICKY())) refuse(protection(after));
  if (protection(before) !== nil && !governs(before, REAR_NONSTICKY())) refuse(protection(before));
}

/** Signal if a character with the properties PLIST may not change. */
export function checkChangeable(plist: Value): void {
  if (protection(plist) !== nil && textValue(plist, inhibitReadOnly.symbol()) === nil) refuse(protection(plist));
}
