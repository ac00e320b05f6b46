/** `format` and its kin. */
import { charToText, countChars, textToChars } from '../../editor/chars';
import { PropertyRuns } from '../../editor/property-runs';
import { charWidth, textWidth } from '../../editor/width';
import { toDouble } from '../core/arithmetic';
import { defun, defvar } from '../core/declare';
import { hasSignBit } from '../core/equality';
import { error, signal } from '../core/errors';
import { plistLookUp, toArray } from '../core/lists';
import { isNamed, sym } from '../core/runtime';
import { LispString, str } from '../core/strings';
import { printToText } from '../core/syntax/printer';
import { character, object, rest, string, unboxed } from '../core/types';
import { Float, isFixnum, isNumber, type LispNumber, listFrom, nil, Sym, type Value } from '../core/values';
import { exponential, fixed, general } from './float-format';
import { checkStringLength } from './limits';
import { plistPut } from './lists';

const quotingStyle = defvar(
  'text-quoting-style',
  nil,
  'How messages show quotes: `curve` (or nil), `straight` or `grave`.',
);

const styleName = (): string => ['grave', 'straight'].find((name) => isNamed(quotingStyle.value, name)) ?? 'curve';

defun('text-quoting-style', [], 'The style in which messages show quotes.', () => sym(styleName()));

/** TEXT with its grave accents and apostrophes as `text-quoting-style` wants them. */
export function curveQuotes(text: string): string {
  return text.replace(/[`']/g, (quote) =>
    styleName() === 'grave' ? quote : styleName() === 'straight' ? "'" : quote === '`' ? '‘' : '’',
  );
}

interface Directive {
  flags: string;
  width: number;
  precision: number | undefined;
  conversion: string;
}

const DIRECTIVE = /%(?:(\d+)\$)?([-+ #0]*)(\d*)(?:\.(\d*))?([^]?)/uy;
const mismatch = (): never => error('Format specifier doesn’t match argument type');

function integerDigits(value: LispNumber, { conversion, precision }: Directive): string {
  const whole = value instanceof Float ? BigInt(Math.trunc(value.value)) : value;
  const digits = (whole < 0 ? -whole : whole).toString(conversion === 'd' ? 10 : conversion === 'o' ? 8 : 16);
  if (precision === undefined) return digits;
  const isShownAsFloat = value instanceof Float && conversion === 'd';
  // The sign of a bignum counts towards the precision.
  if (!isShownAsFloat && whole < -(value instanceof Float ? 2n ** 63n : 2n ** 61n))
    return digits.padStart(precision - 1, '0');
  return precision === 0 && digits === '0' && !isShownAsFloat ? '' : digits.padStart(precision, '0');
}

function floatDigits(value: number | bigint, { conversion, flags, precision = 6 }: Directive): string {
  const alternate = flags.includes('#');
  const digits =
    conversion === 'f'
      ? fixed(value, precision)
      : conversion === 'e'
        ? exponential(value, precision)
        : general(value, precision, alternate);
  return alternate && !digits.includes('.') ? digits.replace(/e|$/, '.$&') : digits;
}

function formatNumber(value: LispNumber, directive: Directive): string {
  const { flags, width, precision, conversion } = directive;
  const isFloating = 'efg'.includes(conversion);
  const double = toDouble(value);
  const isFinite = Number.isFinite(double) || !(isFloating || value instanceof Float);
  if (!isFinite && !isFloating && conversion !== 'd') signal('overflow-error');
  const negative = isFloating || !isFinite ? hasSignBit(double) : double <= -1;
  let prefix = negative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  if (!isFinite) {
    const length = isFloating || precision === undefined ? 0 : precision + 1 - prefix.length;
    return prefix + (Number.isNaN(double) ? 'nan' : 'inf').padStart(length, '0');
  }
  // Emacs shows an integer of up to 64 bits without rounding it to a float first.
  const size = typeof value === 'bigint' && Math.abs(double) < 2 ** 64 ? (negative ? -value : value) : Math.abs(double);
  let digits = isFloating ? floatDigits(size, directive) : integerDigits(value, directive);
  if (flags.includes('#') && conversion === 'o' && !digits.startsWith('0')) digits = `0${digits}`;
  if (flags.includes('#') && 'xX'.includes(conversion) && Math.abs(double) >= 1) prefix += '0x';
  if (flags.includes('0') && !flags.includes('-') && (isFloating || precision === undefined)) {
    digits = digits.padStart(width - prefix.length, '0');
  }
  return conversion === 'X' ? (prefix + digits).toUpperCase() : prefix + digits;
}

function truncateToWidth(text: string, width: number): string {
  let used = 0;
  return textToChars(text)
    .filter((char) => (used += charWidth(char)) <= width && width > 0)
    .map(charToText)
    .join('');
}

/** Whether TEXT counts as one column, even if it is a control character. */
const isAsciiChar = (text: string, conversion: string): boolean =>
  conversion === 'c' && text.length === 1 && text < '\x80';

function convert(given: Value, directive: Directive): string {
  const { conversion, precision } = directive;
  const value = typeof given === 'number' || conversion === 's' || conversion === 'S' ? given : unboxed(given);
  if (conversion === 'd' && typeof value === 'number' && directive.flags === '' && precision === undefined)
    return String(value);
  if (conversion !== 's' && 'doxXefg'.includes(conversion))
    return isNumber(value) ? formatNumber(value, directive) : mismatch();
  let text: string;
  if (conversion === 'c' && !(value instanceof Sym))
    text = isFixnum(value) ? charToText(character.convert(value)) : mismatch();
  else if (conversion === 's' || conversion === 'c')
    text = value instanceof LispString ? value.text : value instanceof Sym ? value.name : printToText(value, false);
  else text = conversion === 'S' ? printToText(value) : error(`Invalid format operation %${conversion}`);
  if (precision === undefined || (precision > 0 && isAsciiChar(text, conversion))) return text;
  return truncateToWidth(text, precision);
}

/** Where part of the template went in the result, in characters. ARGUMENT is a string whose text starts at `shown`. */
interface Placement {
  source: [from: number, to: number];
  from: number;
  to: number;
  argument?: { string: LispString; shown: number; length: number };
}

function addProperties(runs: PropertyRuns<Value>, from: number, to: number, plist: Value): void {
  const items = toArray(plist);
  for (const run of items.length > 0 ? runs.runs(from, to) : []) {
    let merged = listFrom(toArray(run.value));
    for (let i = 0; i + 1 < items.length; i += 2) {
      const isNew = plistLookUp(merged, items[i]) === undefined;
      merged = isNew ? listFrom([items[i], items[i + 1]], merged) : plistPut(merged, items[i], items[i + 1]);
    }
    runs.set(run.from, run.to, merged);
  }
}

function carryProperties(template: LispString, result: LispString, placements: Placement[]): void {
  const runs = (result.properties = new PropertyRuns<Value>(result.length, nil));
  const place = (index: number): number => {
    const last = placements.findLast(({ source }) => source[0] < index);
    return last === undefined ? index : last.to + Math.max(0, index - last.source[1]);
  };
  for (const run of template.properties?.runs() ?? []) addProperties(runs, place(run.from), place(run.to), run.value);
  for (const { argument, to } of placements) {
    if (argument === undefined) continue;
    const { string: source, shown, length } = argument;
    for (const run of source.properties?.runs(0, length) ?? []) {
      addProperties(runs, shown + run.from, run.to === length ? to : shown + run.to, run.value);
    }
  }
}

/** A directive with the literal text before it, and its own place in the template, in code units. */
interface Segment extends Directive {
  before: string;
  field: number | undefined;
  at: number;
  end: number;
}

const MAX_PARSED = 500;
const parsedTemplates = new Map<string, Segment[]>();

function parseTemplate(source: string): Segment[] {
  let segments = parsedTemplates.get(source);
  if (segments !== undefined) return segments;
  segments = [];
  for (let offset = 0, at = source.indexOf('%'); at >= 0; at = source.indexOf('%', offset)) {
    DIRECTIVE.lastIndex = at;
    const [whole, field, flags, width, precision, conversion] = DIRECTIVE.exec(source)!;
    segments.push({
      before: source.slice(offset, at),
      field: field === undefined ? undefined : Number(field),
      at,
      end: (offset = at + whole.length),
      flags,
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      conversion: conversion === 'i' ? 'd' : conversion,
    });
  }
  if (parsedTemplates.size >= MAX_PARSED) parsedTemplates.clear();
  if (source.length < 1000) parsedTemplates.set(source, segments);
  return segments;
}

const asWritten = (text: string): string => text;

export function format(template: LispString, args: Value[], literal = asWritten): LispString {
  const source = template.text;
  if (source === '%s' && args[0] instanceof LispString && !template.properties && !template.multibyte) return args[0];
  let { multibyte, properties } = template;
  for (const arg of args) {
    if (!(arg instanceof LispString)) continue;
    multibyte ||= arg.multibyte;
    properties ??= arg.properties;
  }
  const placements: Placement[] | undefined = properties && [];
  let output = '';
  let offset = 0;
  let next = 0;
  for (const directive of parseTemplate(source)) {
    const { field, flags, conversion, at } = directive;
    output += literal(directive.before);
    offset = directive.end;
    if (conversion === '') error('Format string ends in middle of format specifier');
    checkStringLength(Math.max(directive.width, conversion === 's' ? 0 : (directive.precision ?? 0)));
    if (field !== undefined) next = field - 1;
    const value =
      conversion === '%'
        ? nil
        : next < 0
          ? (next++, template)
          : (args[next++] ?? error('Not enough arguments for format string'));
    const text = conversion === '%' ? '%' : convert(value, directive);
    const padding =
      directive.width === 0 || conversion === '%'
        ? ''
        : ' '.repeat(Math.max(0, directive.width - (isAsciiChar(text, conversion) ? 1 : textWidth(text))));
    const padsRight = flags.includes('-');
    if (placements) {
      const [start, from, length] = [countChars(source.slice(0, at)), countChars(output), countChars(text)];
      const shown = from + (padsRight ? 0 : padding.length);
      const argument = value instanceof LispString && conversion === 's' ? { string: value, shown, length } : undefined;
      placements.push({ source: [start, start + offset - at], from, to: from + length + padding.length, argument });
    }
    output += padsRight ? text + padding : padding + text;
  }
  const result = str(output + literal(source.slice(offset)), multibyte || undefined);
  if (placements && result.text !== '') carryProperties(template, result, placements);
  return result;
}

export const formatMessage = (template: LispString, args: Value[]): LispString => format(template, args, curveQuotes);

defun(
  'format',
  [string, rest(object)],
  'TEMPLATE with each %-directive replaced by the next of OBJECTS.',
  (template, args) => format(template, args),
);
defun(
  'format-message',
  [string, rest(object)],
  "Like `format`, showing TEMPLATE's quotes in the `text-quoting-style`.",
  formatMessage,
);
