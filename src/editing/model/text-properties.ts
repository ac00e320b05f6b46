/** Reading text properties, and searching for where they change. */
import { defun, defvar } from '../../core/declare';
import { equalWith, sameText } from '../../core/equality';
import type { LispString } from '../../core/strings';
import { object, optional, optionalObject, position } from '../../core/types';
import { list, listFrom, nil, t, type Value } from '../../core/values';
import { Propertied, propertied } from './propertied';
import { sameProperties, textValue } from './property-lists';

defvar(
  'inhibit-point-motion-hooks',
  t,
  'Has no effect: point ignores the `intangible`, `point-entered` and `point-left` properties.',
);

/** Given the properties where a search starts, a test for those that count as different. */
type Difference = (here: Value) => (plist: Value) => boolean;

export const anyDifference: Difference = (here) => (plist) => !sameProperties(here, plist);

export const differenceIn =
  (property: Value): Difference =>
  (here) => {
    const value = textValue(here, property);
    return (plist) => textValue(plist, property) !== value;
  };

/** The first change after AT and before LIMIT, which may lie outside the accessible text. */
export function nextChange(text: Propertied, at: number, difference: Difference, limit = text.max): number | undefined {
  return text.hasRuns ? text.find(at, Math.min(limit, text.end), difference(text.plistAt(at))) : undefined;
}

export function previousChange(
  text: Propertied,
  at: number,
  difference: Difference,
  limit = text.min,
): number | undefined {
  if (!text.hasRuns || at <= text.origin) return undefined;
  return text.findBack(at, Math.max(limit, text.origin), difference(text.plistAt(at - 1)));
}

defun(
  'text-properties-at',
  [object, propertied],
  'The property list of the character at POSITION in OBJECT, a buffer or string.',
  (at, text) => text.plistAt(text.check(at)),
);
defun(
  'get-text-property',
  [object, object, propertied],
  'The value of PROPERTY for the character at POSITION in OBJECT.',
  (at, property, text) => textValue(text.plistAt(text.check(at)), property),
);

defun(
  'next-property-change',
  [object, propertied, optionalObject],
  'The next place after POSITION where any property changes, or LIMIT if there is none before that. With LIMIT t, the end of the run.',
  (at, text, given) => {
    if (given === t) return text.runAt(text.check(at)).to < text.end ? text.runAt(text.check(at)).to : text.max;
    const limit = given === nil ? undefined : position.convert(given);
    return nextChange(text, text.check(at), anyDifference, limit) ?? limit ?? nil;
  },
);
defun(
  'previous-property-change',
  [object, propertied, optional(position)],
  'The last place before POSITION where any property changes, or LIMIT if there is none after that.',
  (at, text, limit) => previousChange(text, text.check(at), anyDifference, limit) ?? limit ?? nil,
);
defun(
  'next-single-property-change',
  [object, object, propertied, optional(position)],
  'The next place after POSITION where PROPERTY changes, or LIMIT if there is none before that.',
  (at, property, text, limit) => nextChange(text, text.check(at), differenceIn(property), limit) ?? limit ?? nil,
);
defun(
  'previous-single-property-change',
  [object, object, propertied, optional(position)],
  'The last place before POSITION where PROPERTY changes, or LIMIT if there is none after that.',
  (at, property, text, limit) => previousChange(text, text.check(at), differenceIn(property), limit) ?? limit ?? nil,
);

const valueFinder =
  (wanted: boolean) =>
  (start: Value, end: Value, property: Value, value: Value, text: Propertied): Value => {
    const [from, to] = text.checkRange(start, end);
    if (!text.hasRuns) return from < to && (value === nil) === wanted && from;
    return text.find(from, to, (plist) => (textValue(plist, property) === value) === wanted) ?? nil;
  };

defun(
  'text-property-any',
  [object, object, object, object, propertied],
  'The first position from START to END where PROPERTY is VALUE, or nil.',
  valueFinder(true),
);
defun(
  'text-property-not-all',
  [object, object, object, object, propertied],
  'The first position from START to END where PROPERTY is not VALUE, or nil.',
  valueFinder(false),
);

defun(
  'object-intervals',
  [propertied],
  'The runs of properties in OBJECT, each as (START END PLIST), counting from 0.',
  (text) => (text.hasRuns ? listFrom(text.runs.runs().map(({ from, to, value }) => list(from, to, value))) : nil),
);

function samePropertiedText(a: LispString, b: LispString): boolean {
  if (!sameText(a, b)) return false;
  const [first, second] = [new Propertied(a), new Propertied(b)];
  for (let at = 0; at < first.max; at = Math.min(first.runAt(at).to, second.runAt(at).to)) {
    if (!sameProperties(first.plistAt(at), second.plistAt(at))) return false;
  }
  return true;
}

defun(
  'equal-including-properties',
  [object, object],
  'Like `equal`, but strings must also have the same properties, with `eq` values.',
  (a, b) => equalWith(a, b, samePropertiedText),
);
