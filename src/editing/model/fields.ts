/** Fields: stretches of text with one value of the `field` property, which motion tends to stay inside. */
import { defun, defvar } from '../../core/declare';
import { outOfRange } from '../../core/errors';
import { isNamed, knownSymbol } from '../../core/runtime';
import { argType, flag, object, omissible, optional, optionalObject, position } from '../../core/types';
import { nil, type Value } from '../../core/values';
import { bufferSubstring, currentBuffer, type LispBuffer } from '../buffer';
import { deleteText } from '../changes';
import { charPropertyAt, nextCharChange, positionProperty, previousCharChange } from './char-properties';

const inhibitFields = defvar('inhibit-field-text-motion', nil, 'Whether motion ignores fields.');
const FIELD = knownSymbol('field');

/** False where there is certainly no field. */
export const mayHaveFields = (buffer: LispBuffer): boolean =>
  buffer.contents.properties !== undefined || buffer.overlays.size > 0;

const fieldAfter = (buffer: LispBuffer, at: number): Value => charPropertyAt(buffer, at, FIELD());
const fieldBefore = (buffer: LispBuffer, at: number): Value => at > buffer.begv && fieldAfter(buffer, at - 1);

/** Which ends of its field AT is on. Between two fields it belongs to the one that text inserted there would join. */
function edgesAt(buffer: LispBuffer, at: number): { isStart: boolean; isEnd: boolean } {
  const own = positionProperty(buffer, at, FIELD());
  const isStart = own !== fieldAfter(buffer, Math.max(at - 1, buffer.begv));
  const isEnd = own !== fieldAfter(buffer, at);
  // Where neither neighbour sticks, as inside a prompt, that is no empty field of its own.
  return own === nil && isStart && isEnd ? { isStart: false, isEnd: false } : { isStart, isEnd };
}

function fieldStart(at: number, escape = false, limit?: number): number {
  const buffer = currentBuffer();
  if (!escape && edgesAt(buffer, at).isStart) return at;
  const from =
    escape && isNamed(fieldBefore(buffer, at), 'boundary') ? previousCharChange(buffer, at, FIELD(), limit) : at;
  return previousCharChange(buffer, from, FIELD(), limit);
}

function fieldEnd(at: number, escape = false, limit?: number): number {
  const buffer = currentBuffer();
  if (!escape && edgesAt(buffer, at).isEnd) return at;
  const from = escape && isNamed(fieldAfter(buffer, at), 'boundary') ? nextCharChange(buffer, at, FIELD(), limit) : at;
  return nextCharChange(buffer, from, FIELD(), limit);
}

export interface FieldOptions {
  /** From the edge between two fields, allow a move into either. */
  escapeFromEdge?: boolean;
  /** Constrain only if that keeps the target on its line. */
  onlyInLine?: boolean;
  /** A property that frees the origin from its field. */
  freedBy?: Value;
}

function isFreed(buffer: LispBuffer, at: number, property: Value): boolean {
  if (positionProperty(buffer, at, property) !== nil) return true;
  return (
    at > buffer.begv && charPropertyAt(buffer, at, property) !== nil && charPropertyAt(buffer, at - 1, property) !== nil
  );
}

/** The position nearest to TARGET that is in the same field as ORIGIN. */
export function constrainToField(
  target: number,
  origin: number,
  { escapeFromEdge, onlyInLine, freedBy = nil }: FieldOptions = {},
): number {
  const buffer = currentBuffer();
  const touchesField = (at: number): boolean => fieldAfter(buffer, at) !== nil || fieldBefore(buffer, at) !== nil;
  if (target === origin || !mayHaveFields(buffer) || inhibitFields.isSet) return target;
  if (!(touchesField(target) || touchesField(origin)) || (freedBy !== nil && isFreed(buffer, origin, freedBy)))
    return target;
  const bound = (target > origin ? fieldEnd : fieldStart)(origin, escapeFromEdge, target);
  const [low, high] = [Math.min(bound, target), Math.max(bound, target)];
  return onlyInLine && buffer.text.nextNewline(low, high) < high ? target : bound;
}

/** An accessible position, by default point. */
const place = omissible(
  argType('position', (value) => {
    const at = value === nil ? currentBuffer().point : position.convert(value);
    return currentBuffer().clamp(at) === at ? at : outOfRange(at);
  }),
);

defun(
  'field-beginning',
  [place, flag, optional(position)],
  'The start of the field at POSITION, but not before LIMIT. With ESCAPE-FROM-EDGE, from a start go on to the field before.',
  fieldStart,
);
defun(
  'field-end',
  [place, flag, optional(position)],
  'The end of the field at POSITION, but not after LIMIT. With ESCAPE-FROM-EDGE, from an end go on to the field after.',
  fieldEnd,
);
defun('field-string', [place], 'The text of the field at POSITION.', (at) =>
  bufferSubstring(currentBuffer(), fieldStart(at), fieldEnd(at)),
);
defun('field-string-no-properties', [place], 'The text of the field at POSITION, without its properties.', (at) =>
  bufferSubstring(currentBuffer(), fieldStart(at), fieldEnd(at), false),
);
defun('delete-field', [place], 'Delete the field at POSITION.', (at) => deleteText(fieldStart(at), fieldEnd(at)));

defun(
  'constrain-to-field',
  [object, position, flag, flag, optionalObject],
  'The position nearest to NEW-POS in the field of OLD-POS. If NEW-POS is nil, point is used and moved.',
  (target, origin, escapeFromEdge, onlyInLine, freedBy) => {
    const buffer = currentBuffer();
    const from = target === nil ? buffer.point : position.convert(target);
    if (from !== origin && !inhibitFields.isSet) [from, origin].forEach(place.convert);
    const result = constrainToField(from, origin, { escapeFromEdge, onlyInLine, freedBy });
    if (target === nil) buffer.point = result;
    return typeof target === 'bigint' && result === from ? target : result;
  },
);
