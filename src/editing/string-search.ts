/** Splitting and rewriting strings by regexp. */
import { NO_WIDE, sliceUnits } from '../../editor/chars';
import type { Captures } from '../../editor/regexp/context';
import { sequenceLength } from '../builtins/sequences';
import { subrange } from '../builtins/strings';
import { defun, defvar } from '../core/declare';
import { outOfRange, wrongType } from '../core/errors';
import { callNamed, funcall } from '../core/eval/call';
import { step } from '../core/runtime';
import { joinStrings, LispString, str } from '../core/strings';
import { argType, fixnum, flag, object, optional, optionalObject, string, text } from '../core/types';
import { scoped } from '../core/unwind';
import { listFrom, nil, type Value } from '../core/values';
import { compileRegexp, searchSpaces } from './match-context';
import { lastMatch, saveMatchData, setMatch } from './match-data';
import { stringContext } from './search';

const defaultSeparators = defvar(
  'split-string-default-separators',
  () => str('[ \f\t\n\r\v]+'),
  'The regexp at which `split-string` cuts when it is given none.',
);

/** A function that finds PATTERN in SOURCE from an index on, and sets the match data. */
function finder(pattern: string, source: LispString): (start: number) => Captures | undefined {
  const regexp = compileRegexp(pattern);
  const context = stringContext(source);
  return (start) => {
    step();
    const found = regexp.searchForward(context, start, context.end);
    if (found) setMatch(found, undefined);
    return found;
  };
}

function checkedSlice(source: LispString, from: number, to: number): LispString {
  return from <= to ? source.slice(from, to) : outOfRange(source, from, to);
}

/** A regexp that matches only itself whatever the case folding, unless `search-spaces-regexp` is set. */
const PLAIN_SEPARATOR = /^[\0\t\n\r -#%-)\-,/:-@_`{-~]+$/;

function splitPlainly(source: LispString, separator: string, keepEmpty: boolean): Value {
  const { text: whole, multibyte } = source;
  const parts: Value[] = [];
  let start = 0;
  for (let end = whole.indexOf(separator); end >= 0; end = whole.indexOf(separator, start)) {
    if (keepEmpty || end > start) parts.push(str(sliceUnits(whole, start, end), multibyte).withLength(end - start));
    start = end + separator.length;
  }
  if (keepEmpty || start < whole.length) parts.push(str(whole.slice(start), multibyte));
  if (start > 0) setMatch([start - separator.length, start], undefined);
  return listFrom(parts);
}

function split(source: LispString, separator: string, keepEmpty: boolean, trim: string | undefined): Value {
  const { length } = source;
  const find = finder(separator, source);
  const findTrim = trim === undefined ? undefined : finder(trim, source);
  const parts: Value[] = [];
  const add = (start: number, end: number): void => {
    const leading = findTrim?.(start);
    const from = leading?.[0] === start ? leading[1] : start;
    if (!keepEmpty && from >= end) return;
    let part = checkedSlice(source, from, end);
    const trailing = findTrim && finder(`${trim}\\'`, part)(0);
    if (trailing) part = part.slice(0, trailing[0]);
    if (keepEmpty || part.length > 0) parts.push(part);
  };
  let start = 0;
  // Trimming changes the match data, by which Emacs tells an empty match, and so can make it stall for ever.
  for (let skip = 0, stalls = 0; ; skip = start < length && (stalls > 1 || lastMatch().captures[0] === start) ? 1 : 0) {
    const found = find(start + skip);
    if (!found || start >= length) break;
    add(start, found[0]);
    stalls = found[1] === start ? stalls + 1 : 0;
    start = found[1];
  }
  add(start, length);
  return listFrom(parts);
}

defun(
  'split-string',
  [string, optional(text), flag, optional(text)],
  'The parts of STRING between matches for SEPARATORS. Empty ones are left out if OMIT-NULLS or SEPARATORS is nil. The regexp TRIM is cut from both ends of each.',
  (source, separator, omitEmpty, trim) => {
    if (separator === undefined) return split(source, text.convert(defaultSeparators.value), false, trim);
    const isPlain =
      trim === undefined &&
      !source.properties &&
      source.wide === NO_WIDE &&
      PLAIN_SEPARATOR.test(separator) &&
      !searchSpaces.isSet;
    return isPlain ? splitPlainly(source, separator, !omitEmpty) : split(source, separator, !omitEmpty, trim);
  },
);

/** A string. Anything else gets the error that taking its length or a part of it would. */
const subject = argType('string', (value) => {
  if (value instanceof LispString) return value;
  if (Array.isArray(value) && value.length === 0) return str('');
  return sequenceLength(value) === 0 ? wrongType('arrayp', value) : wrongType('stringp', value);
});

const HAS_CAPITALS = /[^\0-@[-\x7f]/;

defun(
  'replace-regexp-in-string',
  [text, object, subject, flag, flag, optionalObject, optional(fixnum)],
  'STRING from START on, with each match for REGEXP replaced by REP: a string, or a function of the matched text. FIXEDCASE, LITERAL and SUBEXP are as for `replace-match`.',
  (pattern, replacement, source, fixedCase, literal, group, first = 0) => {
    const { length } = source;
    if (first < -length) outOfRange(source, first);
    const parts: LispString[] = [];
    const isVerbatim =
      replacement instanceof LispString && group === nil && (literal || !replacement.text.includes('\\'));
    let [start] = subrange(source, length, first, length);
    scoped(() => {
      saveMatchData();
      const find = length > 0 ? finder(pattern, source) : undefined;
      for (let found; start < length && (found = find?.(start));) {
        const [from, to] = found;
        const end = to > from ? to : Math.min(length, to + 1);
        parts.push(source.slice(start, from));
        start = end;
        if (isVerbatim && (fixedCase || !HAS_CAPITALS.test(source.textBetween(from, to)))) {
          parts.push(replacement);
          if (end > to) parts.push(source.slice(to, end));
          continue;
        }
        setMatch(
          found.map((at) => (at < 0 ? at : Math.max(0, at - from))),
          undefined,
        );
        const template = replacement instanceof LispString ? replacement : funcall(replacement, source.slice(from, to));
        parts.push(
          callNamed('replace-match', template, fixedCase, literal, source.slice(from, end), group) as LispString,
        );
      }
    });
    parts.push(source.slice(start, length));
    return joinStrings(parts);
  },
);
