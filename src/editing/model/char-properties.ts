/** The properties that a character has through overlays as well as its text, and invisibility. */
import { defun } from '../../core/declare';
import { outOfRange } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { advance } from '../../core/lists';
import { knownSymbol } from '../../core/runtime';
import { object, optional, optionalObject, position } from '../../core/types';
import { cons, Cons, isOpaque, nil, t, type Value } from '../../core/values';
import { currentBuffer, type LispBuffer, LispMarker, type LispOverlay } from '../buffer';
import { invisibilitySpec, valueIn } from '../buffer-variables';
import { compareOverlays, nextOverlayChange, previousOverlayChange } from './overlays';
import { Propertied, propertied } from './propertied';
import { overlayValue, textPropertyAt, textValue } from './property-lists';
import { stickyValueAt } from './stickiness';
import { anyDifference, differenceIn, nextChange, previousChange } from './text-properties';

const INVISIBLE = knownSymbol('invisible');
const WINDOW = knownSymbol('window');

const isWindow = (value: Value): boolean => isOpaque(value) && value.typeName === 'window';

/** A buffer or string; a window stands for its buffer. */
const shownText = (value: Value): Propertied =>
  propertied.convert(isWindow(value) ? callNamed('window-buffer', value) : value);

/** The one of OVERLAYS that decides PROPERTY. Those that belong to a window other than WINDOW do not count. */
function decidingOverlay(overlays: LispOverlay[], property: Value, window: Value = nil): LispOverlay | undefined {
  let best: LispOverlay | undefined;
  for (const overlay of overlays) {
    if (overlayValue(overlay.plist, property) === nil) continue;
    const owner = isWindow(window) && overlayValue(overlay.plist, WINDOW());
    if (isWindow(owner) && owner !== window) continue;
    if (best === undefined || compareOverlays(overlay, best) > 0) best = overlay;
  }
  return best;
}

/** PROPERTY of the character after AT, from an overlay or else from the text. */
export function charPropertyAt(buffer: LispBuffer, at: number, property: Value): Value {
  const overlay = buffer.overlays.size > 0 ? decidingOverlay(buffer.overlays.covering(at), property) : undefined;
  return overlay ? overlayValue(overlay.plist, property) : textPropertyAt(buffer, at, property);
}

/** The value of PROPERTY that a character inserted at AT would have. */
export function positionProperty(buffer: LispBuffer, at: number, property: Value): Value {
  const takesIn = ({ start, end, frontAdvances, endMarker }: LispOverlay): boolean =>
    (start < at || !frontAdvances) && (end > at || endMarker.advances);
  const overlay = decidingOverlay(buffer.overlays.touching(at, at).filter(takesIn), property);
  if (overlay) return overlayValue(overlay.plist, property);
  if (buffer.clamp(at) !== at) new Propertied(buffer).check(at > buffer.zv + 1 ? at - 1 : at);
  return stickyValueAt(buffer, at, property);
}

function valueAndOverlay(given: Value, property: Value, where: Value): Cons {
  const at = position.convert(given);
  const text = shownText(where);
  if (text.buffer && text.buffer.clamp(at) !== at) outOfRange(given);
  const overlay = text.buffer && decidingOverlay(text.buffer.overlays.covering(at), property, where);
  return overlay
    ? cons(overlayValue(overlay.plist, property), overlay)
    : cons(textValue(text.plistAt(text.check(at)), property), nil);
}

defun(
  'get-char-property',
  [object, object, optionalObject],
  'Like `get-text-property`, but overlays come first. OBJECT may be a window.',
  (at, property, where) => valueAndOverlay(at, property, where).car,
);
defun(
  'get-char-property-and-overlay',
  [object, object, optionalObject],
  'A cons of what `get-char-property` gives and the overlay that it came from, or nil.',
  valueAndOverlay,
);
defun(
  'get-pos-property',
  [position, object, optionalObject],
  'The value of PROPERTY that a character inserted at POSITION would have.',
  (at, property, where) => {
    const text = shownText(where);
    return text.buffer
      ? positionProperty(text.buffer, at, property)
      : textValue(text.plistAt(text.check(at)), property);
  },
);

/** The first place after AT where PROPERTY changes in BUFFER, or else LIMIT or the end of the accessible text. */
export function nextCharChange(buffer: LispBuffer, at: number, property: Value, limit = buffer.zv): number {
  const text = new Propertied(buffer);
  const value = charPropertyAt(buffer, at, property);
  const last = Math.min(limit, buffer.zv);
  let next = at;
  do {
    const bound = Math.min(last, nextOverlayChange(buffer, next));
    next = nextChange(text, next, differenceIn(property), bound) ?? bound;
  } while (next < last && charPropertyAt(buffer, next, property) === value);
  return next;
}

export function previousCharChange(buffer: LispBuffer, at: number, property: Value, limit = buffer.begv): number {
  const text = new Propertied(buffer);
  const value = charPropertyAt(buffer, at - 1, property);
  const first = Math.max(limit, buffer.begv);
  let previous = at;
  do {
    const bound = Math.max(first, previousOverlayChange(buffer, previous));
    previous = previousChange(text, previous, differenceIn(property), bound) ?? bound;
  } while (previous > first && charPropertyAt(buffer, previous - 1, property) === value);
  return previous;
}

defun(
  'next-single-char-property-change',
  [position, object, propertied, optional(position)],
  'The next place after POSITION where PROPERTY changes in text or overlays; failing that, LIMIT or the end.',
  (at, property, text, limit = text.max) => {
    if (!text.buffer) return nextChange(text, text.check(at), differenceIn(property), limit) ?? limit;
    if (text.buffer.clamp(at) !== at) outOfRange(at);
    return nextCharChange(text.buffer, at, property, limit);
  },
);
defun(
  'previous-single-char-property-change',
  [position, object, propertied, optional(position)],
  'The last place before POSITION where PROPERTY changes in text or overlays; failing that, LIMIT or the start.',
  (at, property, text, limit = text.min) => {
    if (!text.buffer) return previousChange(text, text.check(at), differenceIn(property), limit) ?? limit;
    if (at > limit && text.buffer.clamp(at - 1) !== at - 1) outOfRange(at - 1);
    if (at > limit) text.check(at);
    return previousCharChange(text.buffer, at, property, limit);
  },
);

defun(
  'next-char-property-change',
  [object, optional(position)],
  'The next place after POSITION where a text property changes or an overlay starts or ends; failing that, LIMIT or the end.',
  (given, limit = Infinity) => {
    const at = position.convert(given);
    const text = new Propertied(currentBuffer());
    const bound = Math.min(limit, nextOverlayChange(currentBuffer(), at));
    return nextChange(text, text.check(given), anyDifference, bound) ?? bound;
  },
);
defun(
  'previous-char-property-change',
  [object, optional(position)],
  'The last place before POSITION where a text property changes or an overlay starts or ends; failing that, LIMIT or the start.',
  (given, limit = 0) => {
    const at = position.convert(given);
    const text = new Propertied(currentBuffer());
    const bound = Math.max(limit, previousOverlayChange(currentBuffer(), at));
    return previousChange(text, text.check(given), anyDifference, bound) ?? bound;
  },
);

/** Nil if VALUE of the `invisible` property leaves text visible, t if it hides it, and 2 if an ellipsis stands for it. */
function invisibility(buffer: LispBuffer, value: Value): boolean | 2 {
  const spec = valueIn(invisibilitySpec, buffer);
  if (spec === t) return value !== nil;
  const match = (atom: Value): boolean | 2 => {
    for (let rest: Value = spec; rest instanceof Cons; rest = advance(rest)) {
      if (rest.car === atom) return t;
      if (rest.car instanceof Cons && rest.car.car === atom) return rest.car.cdr === nil || 2;
    }
    return nil;
  };
  let result = match(value);
  for (let rest = value; result === nil && rest instanceof Cons; rest = advance(rest)) result = match(rest.car);
  return result;
}

/** What `invisible-p` says of the character after AT. */
export const invisibilityAt = (buffer: LispBuffer, at: number): boolean | 2 =>
  invisibility(buffer, charPropertyAt(buffer, at, INVISIBLE()));

defun(
  'invisible-p',
  [object],
  'Whether the character at a position, or a value of `invisible`, is hidden: t, or a number if it shows an ellipsis.',
  (given) => {
    const isPosition = (typeof given === 'number' && given >= 0) || given instanceof LispMarker;
    return invisibility(currentBuffer(), isPosition ? valueAndOverlay(given, INVISIBLE(), nil).car : given);
  },
);
