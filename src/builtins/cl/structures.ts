/** Checked access to the records that `cl-defstruct` makes. A type's `cl--lineage` lists it and its ancestors. */
import { LispRecord } from '../../core/arrays';
import { defun } from '../../core/declare';
import { outOfRange, signal } from '../../core/errors';
import { inliners } from '../../core/eval/analyse';
import { operand } from '../../core/eval/scope';
import { memq } from '../../core/lists';
import { sym } from '../../core/runtime';
import { natural, object } from '../../core/types';
import { nil, Sym, type Value } from '../../core/values';

function isInstance(value: Value, type: Value): value is LispRecord {
  if (!(value instanceof LispRecord)) return false;
  const tag = value.slots[0];
  return tag === type || (tag instanceof Sym && memq(type, tag.get(sym('cl--lineage'))) !== nil);
}

function slotsOf(value: Value, type: Value, index: number): Value[] {
  if (!isInstance(value, type)) signal('wrong-type-argument', type, value);
  return index < value.slots.length ? value.slots : outOfRange(value, index);
}

defun(
  'cl--instance-p',
  [object, object],
  'Whether OBJECT is a record of TYPE or of a type that includes it.',
  isInstance,
);

defun(
  'cl--struct-ref',
  [object, object, natural],
  'The slot of OBJECT, which must be of TYPE, at INDEX.',
  (value, type, index) => slotsOf(value, type, index)[index],
);

defun(
  'cl--struct-set',
  [object, object, natural, object],
  'Store VALUE in the slot of OBJECT, which must be of TYPE, at INDEX.',
  (value, type, index, stored) => (slotsOf(value, type, index)[index] = stored),
);

inliners.set('cl--struct-ref', ([node, { constant: type }, { constant: index }], { subr }) => {
  if (type === undefined || typeof index !== 'number' || index < 0) return undefined;
  const slot = node.slot ?? 0;
  return (frame) => {
    const value = operand(frame, slot, node);
    return value instanceof LispRecord && value.slots[0] === type && index < value.slots.length
      ? value.slots[index]
      : subr.call3(value, type, index);
  };
});
