/** Times as dates and clock readings: decoding, encoding and formatting. */
import { defun } from '../../core/declare';
import { signal } from '../../core/errors';
import { toArray } from '../../core/lists';
import { sym } from '../../core/runtime';
import { str } from '../../core/strings';
import { argType, fixnum, object, omissible, optionalObject, rest, text } from '../../core/types';
import { list, nil, t, type Value } from '../../core/values';
import { checkStringLength } from '../limits';
import { floorModulo, ticksAt, type Time, time, toList, toPair, toTime, unrepresentable } from './time-values';
import { civilDate, daysFromCivil, type LocalTime, offsetText, toZone, type Zone } from './time-zones';

const zone = omissible(argType('zone', toZone));
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');

interface Reading extends LocalTime {
  when: Time;
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  weekday: number;
  /** From 0. */
  yearDay: number;
}

function read(when: Time, where: Zone): Reading {
  const seconds = Number(ticksAt(when, 1n));
  if (!Number.isSafeInteger(seconds)) unrepresentable();
  const local = where(seconds);
  const { date, year } = civilDate(seconds + local.offset);
  const [month, day] = [date.getUTCMonth() + 1, date.getUTCDate()];
  const clock = { hour: date.getUTCHours(), minute: date.getUTCMinutes(), second: date.getUTCSeconds() };
  return {
    ...local,
    ...clock,
    when,
    year,
    month,
    day,
    weekday: date.getUTCDay(),
    yearDay: daysFromCivil(year, month, day) - daysFromCivil(year, 1, 1),
  };
}

function isoWeek({ year, yearDay, weekday }: Reading): { year: number; week: number } {
  const thursday = daysFromCivil(year, 1, 1 + yearDay + 3 - ((weekday + 6) % 7));
  const owner = civilDate(thursday * 86400).year;
  return { year: owner, week: 1 + Math.floor((thursday - daysFromCivil(owner, 1, 1)) / 7) };
}

const COMPOSITES: Record<string, string | undefined> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  F: '%+4Y-%m-%d',
  R: '%H:%M',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
  r: '%I:%M:%S %p',
};

/** A directive's text, or its number with the usual width and padding. */
function field(letter: string, at: Reading): string | [value: number, width: number, pad?: '_'] | undefined {
  const twelve = ((at.hour + 11) % 12) + 1;
  switch (letter) {
    case 'Y':
      return [at.year, 4];
    case 'y':
      return [Math.abs(at.year) % 100, 2];
    case 'C':
      return [Math.trunc(at.year / 100), 2];
    case 'G':
      return [isoWeek(at).year, 4];
    case 'g':
      return [Math.abs(isoWeek(at).year) % 100, 2];
    case 'V':
      return [isoWeek(at).week, 2];
    case 'U':
      return [Math.floor((at.yearDay + 7 - at.weekday) / 7), 2];
    case 'W':
      return [Math.floor((at.yearDay + 7 - ((at.weekday + 6) % 7)) / 7), 2];
    case 'q':
      return [Math.ceil(at.month / 3), 1];
    case 'm':
      return [at.month, 2];
    case 'd':
      return [at.day, 2];
    case 'e':
      return [at.day, 2, '_'];
    case 'j':
      return [at.yearDay + 1, 3];
    case 'u':
      return [at.weekday || 7, 1];
    case 'w':
      return [at.weekday, 1];
    case 'H':
      return [at.hour, 2];
    case 'k':
      return [at.hour, 2, '_'];
    case 'I':
      return [twelve, 2];
    case 'l':
      return [twelve, 2, '_'];
    case 'M':
      return [at.minute, 2];
    case 'S':
      return [at.second, 2];
    case 's':
      return [Number(ticksAt(at.when, 1n)), 1];
    case 'A':
      return DAYS[at.weekday];
    case 'a':
      return DAYS[at.weekday].slice(0, 3);
    case 'B':
      return MONTHS[at.month - 1];
    case 'b':
    case 'h':
      return MONTHS[at.month - 1].slice(0, 3);
    case 'p':
      return at.hour < 12 ? 'AM' : 'PM';
    case 'P':
      return at.hour < 12 ? 'am' : 'pm';
    case 'Z':
      return at.name;
    default:
      return { n: '\n', t: '\t', '%': '%' }[letter] ?? (COMPOSITES[letter] && formatReading(COMPOSITES[letter], at));
  }
}

function padNumber(sign: string, digits: string, width: number, pad: string): string {
  if (pad === '-') return sign + digits;
  return pad === '_' ? (sign + digits).padStart(width) : sign + digits.padStart(width - sign.length, '0');
}

/** The directives that have no alternative form with these modifiers. */
const UNMODIFIABLE: Partial<Record<string, string>> = { E: 'aAbBdDeFgGhHIjklmMNSUVwW', O: 'aAcDFqxXY' };

function formatReading(template: string, at: Reading): string {
  return template.replace(
    /%([-_0^#+]*)(\d*)([EO]?)(:{1,3}(?=z))?(.?)/gs,
    (whole, flags: string, given: string, modifier: string, colons: string = '', letter: string) => {
      const pad = flags.replace(/[#^]/g, '').at(-1);
      const width = Number(given);
      checkStringLength(width);
      if (UNMODIFIABLE[modifier]?.includes(letter)) return whole.padStart(width);
      if (letter === 'F' && (width > 0 || pad))
        return formatReading(`%${pad ?? '0'}${Math.max(1, width - 6)}Y-%m-%d`, at);
      if (letter === 'N') {
        const digits = String(floorModulo(ticksAt(at.when, 10n ** 9n), 10n ** 9n))
          .padStart(9, '0')
          .slice(0, width || 9);
        const shown = pad === '_' || pad === '-' ? digits.replace(/(?<=.)0+$/, '') : digits;
        return pad === '-' ? shown : shown.padEnd(width || 9, pad === '_' ? ' ' : '0');
      }
      if (letter === 'z') {
        const offset = offsetText(at.offset, colons && ':', [2, 2, 3, 1][colons.length], colons.length < 2 ? 2 : 3);
        return padNumber(offset[0], offset.slice(1).replace(/^0+(?=\d)/, ''), width || offset.length, pad ?? '0');
      }
      const value = field(letter, at) ?? whole;
      if (typeof value !== 'string') {
        const [number, usual, usualPad = '0'] = value;
        const isWide = pad === '+' && 'YG'.includes(letter) && (width > 4 || number > 9999);
        return padNumber(
          number < 0 ? '-' : isWide ? '+' : '',
          String(Math.abs(number)),
          given === '' ? usual : width,
          pad ?? usualPad,
        );
      }
      const swaps = flags.includes('#');
      const cased =
        swaps && 'pZ'.includes(letter)
          ? value.toLowerCase()
          : flags.includes('^') || (swaps && 'aAbBh'.includes(letter))
            ? value.toUpperCase()
            : value;
      return pad === '-' ? cased : cased.padStart(width, pad === '0' || pad === '+' ? '0' : ' ');
    },
  );
}

defun(
  'format-time-string',
  [text, time, zone],
  "TEMPLATE with the %-directives of C's strftime filled in for TIME in ZONE.",
  (template, when, where) => str(formatReading(template, read(when, where))),
);

defun('current-time-string', [time, zone], 'TIME in ZONE, in the form "Sun Sep 16 01:03:52 1973".', (when, where) =>
  str(formatReading('%c', read(when, where))),
);

defun('current-time-zone', [time, zone], "A list of ZONE's offset in seconds and its name, at TIME.", (when, where) => {
  const { offset, name } = read(when, where);
  return list(offset, str(name));
});

defun(
  'decode-time',
  [time, zone, optionalObject],
  'TIME in ZONE as (SECOND MINUTE HOUR DAY MONTH YEAR WEEKDAY DST OFFSET). FORM t keeps fractions.',
  (when, where, form) => {
    const at = read(when, where);
    const { hz } = when;
    const second =
      form === t && hz !== 1n ? toPair({ ticks: BigInt(at.second) * hz + floorModulo(when.ticks, hz), hz }) : at.second;
    return list(second, at.minute, at.hour, at.day, at.month, at.year, at.weekday, at.isSummer, at.offset);
  },
);

/** The instant at which clocks in WHERE show WALL. SUMMER settles a reading that occurs twice. */
function instantOf(wall: number, where: Zone, summer: Value): number {
  const near = [-1, 1, 0, -180, 180].map((days) => where(wall + days * 86400));
  const asked = typeof summer === 'boolean' ? near.find(({ isSummer }) => isSummer === summer) : undefined;
  return wall - (asked ?? near.find(({ offset }) => where(wall - offset).offset === offset) ?? near[0]).offset;
}

defun(
  'encode-time',
  [object, rest(object)],
  'The time for a list like that of `decode-time`, or for its first six elements and a zone as arguments.',
  (first, others) => {
    const parts = others.length === 0 ? toArray(first) : [first, ...others];
    if (others.length > 0 && parts.length < 6) signal('wrong-number-of-arguments', sym('encode-time'), parts.length);
    if (others.length === 0 && parts.length !== 6 && parts.length < 9) signal('wrong-type-argument', sym('consp'), nil);
    const [minute, hour, day, month, year] = parts.slice(1, 6).map(fixnum.convert);
    const second = toTime(parts[0] === nil ? fixnum.convert(nil) : parts[0]);
    const whole = ticksAt(second, 1n);
    const wall = daysFromCivil(year, month, day) * 86400 + hour * 3600 + minute * 60 + Number(whole);
    if (!Number.isSafeInteger(wall)) unrepresentable();
    const where = toZone(parts.length === 6 ? nil : others.length === 0 ? parts[8] : parts.at(-1)!);
    const instant = BigInt(instantOf(wall, where, others.length === 0 ? (parts[7] ?? -1) : -1));
    const result = { ticks: second.ticks + (instant - whole) * second.hz, hz: second.hz };
    return second.hz === 1n ? list(...toArray(toList(result)).slice(0, 2)) : toPair(result);
  },
);
