/** Searching buffers and strings. */
import type { Captures, MatchContext } from '../../editor/regexp/context';
import { StringSubject } from '../../editor/regexp/regexp';
import { subrange } from '../builtins/strings';
import { defun, defvar } from '../core/declare';
import { error, outOfRange, signal } from '../core/errors';
import { type LispString, str } from '../core/strings';
import { fixnum, flag, object, optional, optionalObject, position, string, text } from '../core/types';
import { nil, t, type Value } from '../core/values';
import { checkRegion, currentBuffer, type LispBuffer } from './buffer';
import { compileRegexp, Flavor, matchContext } from './match-context';
import { lastMatch, matchEdge, setMatch } from './match-data';
import { matchReader } from './syntax/readers';
import { bufferSubstring } from './text';

const inhibitChanging = defvar('inhibit-changing-match-data', nil, 'Whether searches leave the match data alone.');

function record(captures: Captures | undefined, buffer: LispBuffer | undefined): void {
  if (captures !== undefined && !inhibitChanging.isSet) setMatch(captures, buffer);
}

export const bufferContext = ({ text: chars, begv, zv, point, contents: { properties } }: LispBuffer): MatchContext =>
  matchContext(chars, begv, zv, point, properties && matchReader(chars, properties, 1));

export function stringContext(source: LispString): MatchContext {
  const subject = new StringSubject(source.text, source.wide);
  return matchContext(subject, 0, source.length, -1, source.properties && matchReader(subject, source.properties, 0));
}

function search(pattern: LispString, flavor: Flavor, given: number | undefined, noError: Value, count: number): Value {
  const buffer = currentBuffer();
  let at = buffer.point;
  if (given !== undefined && (count > 0 ? given < at : given > at)) error('Invalid search bound (wrong side of point)');
  const bound = given === undefined ? (count > 0 ? buffer.zv : buffer.begv) : buffer.clamp(given);
  const regexp = compileRegexp(pattern.text, flavor);
  const context = bufferContext(buffer);
  if (count === 0) record([at, at], buffer);
  for (let left = Math.abs(count); left > 0; left--) {
    const found = count > 0 ? regexp.searchForward(context, at, bound) : regexp.searchBackward(context, at, bound);
    if (found === undefined) {
      if (noError === nil) signal('search-failed', pattern);
      if (noError !== t) buffer.point = bound;
      return nil;
    }
    record(found, buffer);
    if (at === (at = found[count > 0 ? 1 : 0])) break;
  }
  return (buffer.point = at);
}

for (const [prefix, flavor, sought, prompt] of [
  ['', Flavor.Literal, 'STRING', 'MSearch'],
  ['re-', Flavor.Regexp, 'a match for REGEXP', 'sRE search'],
  ['posix-', Flavor.Posix, 'the longest match for REGEXP', 'sPosix search'],
] as const) {
  for (const [direction, sign] of [
    ['forward', 1],
    ['backward', -1],
  ] as const) {
    defun(
      `${prefix}search-${direction}`,
      [string, optional(position), optionalObject, optional(fixnum)],
      `Move ${direction} over ${sought}, COUNT times, not beyond BOUND. On failure, NOERROR t returns nil, and any other also moves to BOUND.`,
      (pattern, bound, noError, count = 1) => search(pattern, flavor, bound, noError, sign * count),
      { interactive: `${prompt}${sign < 0 ? ' backward' : ''}: ` },
    );
  }
}

function matchAtPoint(pattern: string, flavor: Flavor): Captures | undefined {
  const buffer = currentBuffer();
  return compileRegexp(pattern, flavor).matchAt(bufferContext(buffer), buffer.point, buffer.zv);
}

const lookingAt =
  (flavor: Flavor) =>
  (pattern: string): boolean => {
    const found = matchAtPoint(pattern, flavor);
    record(found, currentBuffer());
    return found !== undefined;
  };

defun('looking-at', [text], 'Whether REGEXP matches at point.', lookingAt(Flavor.Regexp));
defun('posix-looking-at', [text], 'Like `looking-at`, finding the longest match.', lookingAt(Flavor.Posix));
defun(
  'looking-at-p',
  [text],
  'Like `looking-at`, leaving the match data alone.',
  (pattern) => matchAtPoint(pattern, Flavor.Regexp) !== undefined,
);

defun(
  'looking-back',
  [text, optional(position), flag],
  'Whether a match for REGEXP ends at point and starts no earlier than LIMIT. GREEDY extends it back as far as it goes, even past LIMIT.',
  (pattern, limit, greedy) => {
    const buffer = currentBuffer();
    const { point, begv } = buffer;
    if (limit !== undefined && limit > point) error('Invalid search bound (wrong side of point)');
    const context = bufferContext(buffer);
    let found = compileRegexp(`\\(?:${pattern}\\)\\=`).searchBackward(context, point, buffer.clamp(limit ?? begv));
    if (found !== undefined && greedy) {
      const whole = compileRegexp(`\\(?:${pattern}\\)\\'`);
      const matchFrom = (at: number): Captures | undefined =>
        whole.matchAt({ ...context, end: point, point: at }, at, point);
      let start = found[0];
      while (start > begv && matchFrom(start - 1)) start--;
      found = matchFrom(start) ?? found;
    }
    record(found, buffer);
    return found !== undefined;
  },
);

const stringMatch =
  (flavor: Flavor, records: boolean) =>
  (pattern: string, source: LispString, start = 0): Value => {
    const { length } = source;
    if (start > length || start < -length) outOfRange(source, start);
    const found = compileRegexp(pattern, flavor).searchForward(
      stringContext(source),
      start < 0 ? length + start : start,
      length,
    );
    if (records) record(found, undefined);
    return found === undefined ? nil : found[0];
  };

const STRING_MATCH = [text, string, optional(fixnum)] as const;
defun(
  'string-match',
  STRING_MATCH,
  'The index of the first match for REGEXP in STRING from START on, or nil.',
  stringMatch(Flavor.Regexp, true),
);
defun(
  'posix-string-match',
  STRING_MATCH,
  'Like `string-match`, finding the longest match.',
  stringMatch(Flavor.Posix, true),
);
defun(
  'string-match-p',
  STRING_MATCH,
  'Like `string-match`, leaving the match data alone.',
  stringMatch(Flavor.Regexp, false),
);

const matchString =
  (withProperties: boolean) =>
  (group: number, source: LispString | undefined): Value => {
    const from = matchEdge(group, 0);
    if (from === nil) return nil;
    const to = lastMatch().captures[2 * group + 1];
    if (source === undefined) {
      const buffer = currentBuffer();
      if (from >= buffer.begv && from <= to && to <= buffer.zv)
        return bufferSubstring(buffer, from, to, withProperties);
      return bufferSubstring(buffer, ...checkRegion(from, to), withProperties);
    }
    if (to < from || to > source.length) subrange(source, source.length, from, to);
    return withProperties ? source.slice(from, to) : str(source.textBetween(from, to), source.multibyte);
  };

defun(
  'match-string',
  [fixnum, optional(string)],
  'The text that GROUP matched, or nil. Give STRING if the match was in one.',
  matchString(true),
);
defun(
  'match-string-no-properties',
  [fixnum, optional(string)],
  'Like `match-string`, without text properties.',
  matchString(false),
);

defun('regexp-quote', [object], 'A regexp that matches exactly STRING.', (given) => {
  const source = string.convert(given);
  const quoted = source.text.replace(/[[*.\\?+^$]/g, '\\$&');
  return quoted === source.text ? source : str(quoted, source.multibyte);
});
