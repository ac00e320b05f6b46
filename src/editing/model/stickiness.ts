/** Which properties of its neighbours new text inherits. */
import { defvar } from '../../core/declare';
import { advance, assq, memq, plistLookUp } from '../../core/lists';
import { knownSymbol, sym } from '../../core/runtime';
import { cons, Cons, list, listFrom, nil, Sym, t, type Value } from '../../core/values';
import type { LispBuffer } from '../buffer';
import { CATEGORY, entriesOf, type Entry, hasProperty, plistOf, textPropertyAt, textValue } from './property-lists';

const defaultNonsticky = defvar(
  'text-property-default-nonsticky',
  () => list(...['fill-space', 'composition', 'syntax-table', 'display'].map((name) => cons(sym(name), t))),
  'An alist of properties: with t, text inserted after does not inherit one; with nil, text inserted before does.',
);

export const FRONT_STICKY = knownSymbol('front-sticky');
export const REAR_NONSTICKY = knownSymbol('rear-nonsticky');

/** Whether SET, a value of `front-sticky` or `rear-nonsticky`, takes in PROPERTY. */
export const includes = (set: Value, property: Value): boolean =>
  set instanceof Cons ? memq(property, set) !== nil : set !== nil;

/** True if PROPERTY is rear-nonsticky by default, false if it is front-sticky, otherwise undefined. */
function nonstickyByDefault(property: Value): boolean | undefined {
  const entry = assq(property, defaultNonsticky.value);
  return entry ? entry.cdr !== nil : undefined;
}

/** Whether nothing in PLIST departs from the rule that properties stick only to text inserted after them. */
function isOrdinary(plist: Value): boolean {
  for (let rest = plist; rest instanceof Cons && rest.cdr instanceof Cons; rest = advance(rest.cdr)) {
    if (rest.car === FRONT_STICKY() || rest.car === REAR_NONSTICKY() || nonstickyByDefault(rest.car) !== undefined)
      return false;
  }
  return plist === nil || (textValue(plist, FRONT_STICKY()) === nil && textValue(plist, REAR_NONSTICKY()) === nil);
}

/** Whether text inserted in the middle of a run with PLIST simply joins it. */
export function absorbsInsertions(plist: Value): boolean {
  if (isOrdinary(plist)) return true;
  const rear = textValue(plist, REAR_NONSTICKY());
  const front = textValue(plist, FRONT_STICKY());
  if (rear !== nil && !(rear instanceof Cons)) return false;
  return entriesOf(plist).every(
    ([property]) =>
      includes(front, property) || !(includes(rear, property) || nonstickyByDefault(property) !== undefined),
  );
}

const sideOf = (plist: Value): { front: Value; rear: Value } => ({
  front: textValue(plist, FRONT_STICKY()),
  rear: textValue(plist, REAR_NONSTICKY()),
});

/** The properties that text inherits between characters with the lists BEFORE and AFTER. */
export function inheritedProperties(before: Value, after: Value): Value {
  if (isOrdinary(before) && isOrdinary(after)) return before;
  const [left, right] = [sideOf(before), sideOf(after)];
  const inherited: Entry[] = [];
  const front: Value[] = [];
  const rear: Value[] = [];
  for (const [property] of [...entriesOf(after), ...entriesOf(before).filter(([name]) => !hasProperty(after, name))]) {
    if (property === FRONT_STICKY() || property === REAR_NONSTICKY()) continue;
    const byDefault = nonstickyByDefault(property);
    const leftValue = plistLookUp(before, property);
    const rightValue = plistLookUp(after, property);
    const leftSticks = leftValue !== undefined && !includes(left.rear, property) && byDefault !== true;
    const rightSticks = includes(right.front, property) || byDefault === false;
    if (!leftSticks && !rightSticks) continue;
    const fromLeft = leftSticks && !(rightSticks && leftValue === nil && rightValue !== undefined);
    const [side, value] = fromLeft ? [left, leftValue] : [right, rightValue];
    if (value !== undefined) inherited.push([property, value]);
    if (value === undefined || includes(side.front, property)) front.push(property);
    if (includes(side.rear, property)) rear.push(property);
  }
  if (rear.length > 0) inherited.unshift([REAR_NONSTICKY(), listFrom(rear)]);
  const plist = plistOf(inherited);
  const category = textValue(plist, CATEGORY());
  if (front.length === 0 || (category instanceof Sym && category.get(FRONT_STICKY()) === t)) return plist;
  return listFrom([FRONT_STICKY(), listFrom(front)], plist);
}

/** The value of the text property PROPERTY that a character inserted at AT would inherit. */
export function stickyValueAt(buffer: LispBuffer, at: number, property: Value): Value {
  const front = textPropertyAt(buffer, at, FRONT_STICKY());
  const rearSticks =
    at > buffer.begv &&
    nonstickyByDefault(property) !== true &&
    !includes(textPropertyAt(buffer, at - 1, REAR_NONSTICKY()), property);
  const before = rearSticks && textPropertyAt(buffer, at - 1, property);
  if (before !== nil) return before;
  return (front === t || (front instanceof Cons && includes(front, property))) && textPropertyAt(buffer, at, property);
}
