/** After a command, point leaves text that a display would not show character by character. */
import { defvar } from '../../core/declare';
import { callNamed } from '../../core/eval/call';
import { sym } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { nil, t, type Value } from '../../core/values';
import { currentBuffer } from '../buffer';

export const keepsPoint = defvar(
  'disable-point-adjustment',
  nil,
  'Whether this command may leave point in hidden text.',
);
const alwaysKeepsPoint = defvar(
  'global-disable-point-adjustment',
  nil,
  'Whether point may always stay in hidden text.',
);

const propertyAt = (at: number, name: string): Value => callNamed('get-char-property', at, sym(name));
const isHidden = (at: number): boolean => callNamed('invisible-p', at) !== nil;
const hidesInsertion = (at: number): boolean => {
  const value = callNamed('get-pos-property', at, sym('invisible'));
  return value !== nil && callNamed('invisible-p', value) !== nil;
};

/** The stretch around point in which the characters pass TEST. It changes only where PROPERTY does. */
function stretchAround(property: string, test: (at: number) => boolean): [from: number, to: number] {
  const { point, begv, zv } = currentBuffer();
  let [from, to] = [point, point];
  while (to < zv && test(to)) to = callNamed('next-single-char-property-change', to, sym(property)) as number;
  while (from > begv && test(from - 1)) {
    from = callNamed('previous-single-char-property-change', from, sym(property)) as number;
  }
  return [from, to];
}

function leaveReplacedText(last: number): void {
  const buffer = currentBuffer();
  const value = buffer.point < buffer.zv && propertyAt(buffer.point, 'display');
  if (!(value instanceof LispString)) return;
  const [from, to] = stretchAround('display', (at) => propertyAt(at, 'display') === value);
  if (from < buffer.point) buffer.point = buffer.point < last ? from : to;
}

function leaveInvisibleText(last: number, wasModified: boolean): void {
  const buffer = currentBuffer();
  const [from, to] = stretchAround('invisible', isHidden);
  if (from === to) return;
  if (from < buffer.point && buffer.point < to) buffer.point = buffer.point < last ? from : to;
  const hasEllipsis = callNamed('invisible-p', from) !== t || callNamed('invisible-p', to - 1) !== t;
  if (wasModified || hasEllipsis) return;
  // Both ends look like one place, so a step from one to the other has to go one further.
  if (last === from && buffer.point === to && to < buffer.zv) buffer.point = to + 1;
  else if (last === to && buffer.point === from && from > buffer.begv) buffer.point = from - 1;
  else if (hidesInsertion(buffer.point)) {
    const other = buffer.point === from ? to : from;
    if (!hidesInsertion(other)) buffer.point = other;
  }
}

/** LAST is where point was before the command. */
export function adjustPoint(last: number, wasModified: boolean): void {
  const buffer = currentBuffer();
  if ((!buffer.contents.properties && buffer.overlays.size === 0) || keepsPoint.isSet || alwaysKeepsPoint.isSet) return;
  if (buffer.point > buffer.begv) leaveReplacedText(last);
  if (buffer.point > buffer.begv && buffer.point < buffer.zv) leaveInvisibleText(last, wasModified);
}
