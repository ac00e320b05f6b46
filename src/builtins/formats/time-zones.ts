/** Time zones: fixed offsets, POSIX rules, and the names that the JavaScript engine knows. */
import { error } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { cadr } from '../../core/lists';
import { isNamed } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { Cons, nil, t, type Value } from '../../core/values';

export interface LocalTime {
  /** Seconds east of Greenwich. */
  offset: number;
  name: string;
  isSummer: boolean;
}

/** What holds in a zone at a number of seconds since 1970. */
export type Zone = (seconds: number) => LocalTime;

const DAY = 86400;

/** The days from 1970 to a date. MONTH counts from 1, and may be out of range. */
export function daysFromCivil(year: number, month: number, day: number): number {
  const fromMarch = year * 12 + month - 3;
  const y = Math.floor(fromMarch / 12);
  const leapDays = Math.floor(y / 4) - Math.floor(y / 100) + Math.floor(y / 400);
  return 365 * y + leapDays + Math.floor((153 * (fromMarch - 12 * y) + 2) / 5) + day - 719469;
}

/** The UTC date at SECONDS, moved by whole 400-year cycles into the range of `Date`, and its real year. */
export function civilDate(seconds: number): { date: Date; year: number } {
  const cycles = Math.floor(seconds / (146097 * DAY));
  const date = new Date((seconds - cycles * 146097 * DAY) * 1000);
  return { date, year: date.getUTCFullYear() + 400 * cycles };
}

/** OFFSET as sign, hours, minutes and seconds, without the trailing parts that are zero beyond the first LEAST. */
export function offsetText(offset: number, separator: string, least: number, most = 3): string {
  const size = Math.abs(offset);
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60].slice(0, most);
  while (parts.length > least && parts.at(-1) === 0) parts.pop();
  return (offset < 0 ? '-' : '+') + parts.map((part) => String(part).padStart(2, '0')).join(separator);
}

const fixedZone =
  (offset: number, name = offsetText(offset, '', 1)): Zone =>
  () => ({ offset, name, isSummer: false });

function parseClock(text: string): number {
  const [hours, minutes = 0, seconds = 0] = text.replace(/^[-+]/, '').split(':').map(Number);
  return (text.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds) + 0;
}

/** The local second in YEAR at which a POSIX RULE applies. */
function ruleTime(rule: string, year: number): number {
  const [date, clock = '2'] = rule.split('/');
  const [first, week, weekday] = date.replace(/^[MJ]/, '').split('.').map(Number);
  let day = daysFromCivil(year, 1, first + 1);
  if (date.startsWith('J')) day = first < 60 ? day - 1 : daysFromCivil(year, 3, first - 59);
  if (date.startsWith('M')) {
    day = daysFromCivil(year, first, 1);
    day += ((((weekday - day - 4) % 7) + 7) % 7) + 7 * (week - 1);
    if (day >= daysFromCivil(year, first + 1, 1)) day -= 7;
  }
  return day * DAY + parseClock(clock);
}

const POSIX =
  /^(?:<([^>]*)>|([A-Za-z]{3,}))([-+]?\d[\d:]*)(?:(?:<([^>]*)>|([A-Za-z]{3,}))([-+]?\d[\d:]*)?(?:,([^,]+),([^,]+))?)?$/;

function posixZone(match: RegExpExecArray): Zone {
  const [
    ,
    quoted,
    name = quoted,
    west,
    summerQuoted,
    summerName = summerQuoted,
    summerWest,
    begin = 'M3.2.0',
    end = 'M11.1.0',
  ] = match;
  const winter = { offset: 0 - parseClock(west), name, isSummer: false };
  if (summerName === undefined) return () => winter;
  const summer = {
    offset: summerWest === undefined ? winter.offset + 3600 : 0 - parseClock(summerWest),
    name: summerName,
    isSummer: true,
  };
  return (seconds) => {
    const { year } = civilDate(seconds + winter.offset);
    const [from, to] = [ruleTime(begin, year) - winter.offset, ruleTime(end, year) - summer.offset];
    return (from < to ? seconds >= from && seconds < to : seconds >= from || seconds < to) ? summer : winter;
  };
}

function namedZone(timeZone: string | undefined): Zone {
  const formats = new Map<string, Intl.DateTimeFormat>();
  const describe = (seconds: number, locale: string, timeZoneName: 'short' | 'longOffset'): string => {
    const key = locale + timeZoneName;
    if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat(locale, { timeZone, timeZoneName }));
    return formats
      .get(key)!
      .formatToParts(Math.max(-8e15, Math.min(seconds * 1000, 8e15)))
      .at(-1)!.value;
  };
  const offsetAt = (seconds: number): number => parseClock(describe(seconds, 'en-US', 'longOffset').slice(3) || '0');
  offsetAt(0);
  return (seconds) => {
    const offset = offsetAt(seconds);
    // A locale knows the abbreviations only of the zones near it.
    const locale = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-NZ'].find((candidate) =>
      /^[A-Z]+$/.test(describe(seconds, candidate, 'short')),
    );
    const [january, july] = [1, 7].map((month) => offsetAt(daysFromCivil(civilDate(seconds).year, month, 1) * DAY));
    return {
      offset,
      name: locale ? describe(seconds, locale, 'short') : offsetText(offset, '', 1),
      isSummer: offset > Math.min(january, july),
    };
  };
}

const zonesByRule = new Map<string | undefined, Zone>();

function ruleZone(rule: string | undefined): Zone {
  if (rule === 'UTC' || rule === '') return fixedZone(0, 'UTC');
  const posix = POSIX.exec(rule ?? '');
  if (posix) return posixZone(posix);
  try {
    if (!zonesByRule.has(rule)) zonesByRule.set(rule, namedZone(rule?.replace(/^:/, '')));
    return zonesByRule.get(rule)!;
  } catch {
    // The C library takes a name that it does not know for universal time.
    return fixedZone(0, /^[A-Za-z]*/.exec(rule ?? '')![0]);
  }
}

export function toZone(value: Value): Zone {
  if (value === t || value === 0) return fixedZone(0, 'GMT');
  if (typeof value === 'number' && Math.abs(value) < 1e6) return fixedZone(value);
  if (value instanceof LispString) return ruleZone(value.text);
  const name = value instanceof Cons && value.cdr instanceof Cons && cadr(value);
  if (value instanceof Cons && typeof value.car === 'number' && name instanceof LispString)
    return fixedZone(value.car, name.text);
  if (value !== nil && !isNamed(value, 'wall')) error('Invalid time zone specification', value);
  const rule = callNamed('getenv', str('TZ'));
  return ruleZone(rule instanceof LispString ? rule.text : undefined);
}
