/** XEmacs's `format`, which is closer to C's than GNU's is. GNU's converts each number. */
import { charToText } from '../../../editor/chars';
import { checkAllocation } from '../../builtins/limits';
import { error, signal } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { sym } from '../../core/runtime';
import { type LispString, str } from '../../core/strings';
import { printToText } from '../../core/syntax/printer';
import { isCharacter, object, rest, string, unboxed } from '../../core/types';
import { Float, isInteger, isNumber, nil, type Value } from '../../core/values';
import { define } from './definitions';

const SPECIFICATION = /%(?:%|(?:([1-9]\d*)\$)?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hl]?([^]?))/g;

interface Field {
  flags: string;
  width: number;
  precision: number | undefined;
}

function padded(text: string, { flags, width }: Field): string {
  const missing = Math.max(0, width - str(text).length);
  return flags.includes('-') ? text + ' '.repeat(missing) : (flags.includes('0') ? '0' : ' ').repeat(missing) + text;
}

function convertText(text: string, field: Field): string {
  const whole = str(text);
  const length = Math.min(whole.length, field.precision ?? Infinity);
  // What the precision cuts off still counts towards the width.
  return padded(whole.slice(0, length).text, { ...field, width: field.width - (whole.length - length) });
}

function convertNumber(given: Value, letter: string, field: Field): string {
  let value = unboxed(given);
  if (!isNumber(value)) error(`format specifier %${letter} doesn't match argument type`);
  if (value instanceof Float && !/[efg]/i.test(letter)) value = callNamed('truncate', value);
  if (letter === 'c') {
    if (!isCharacter(value)) error(`invalid character value ${printToText(value)} to %c spec`);
    return padded(charToText(Number(value)), field);
  }
  const isUnsigned = /[uoxX]/.test(letter);
  if (isUnsigned && isInteger(value) && value < 0) value = BigInt.asUintN(64, BigInt(value));
  const flags = isUnsigned ? field.flags.replace(/[+ ]/g, '') : field.flags;
  const precision = field.precision === undefined ? '' : `.${field.precision}`;
  const own = /[iu]/.test(letter) ? 'd' : letter.toLowerCase();
  const { text } = callNamed('format', str(`%${flags}${field.width || ''}${precision}${own}`), value) as LispString;
  return /[A-Z]/.test(letter) ? text.toUpperCase() : text;
}

export function format(template: LispString, args: Value[]): LispString {
  let next = 0;
  const take = (): Value => args[next++] ?? signal('wrong-number-of-arguments', sym('format'), args.length, template);
  const count = (text: string): number => {
    const value = text === '*' ? take() : Number(text);
    if (typeof value !== 'number') return 0;
    checkAllocation('vector', Math.abs(value));
    return value;
  };
  const convert = (whole: string, ...[position, flags, width, precision, letter]: (string | undefined)[]): string => {
    if (whole === '%%') return '%';
    if (letter === '') error('Premature end of format string');
    if (!/[sSdiuoxXceEfgG]/.test(letter!)) error(`Invalid converter character ${letter}`);
    if (position !== undefined) next = Number(position) - 1;
    const signed = count(width!);
    const field = {
      flags: signed < 0 ? `${flags}-` : flags!,
      width: Math.abs(signed),
      precision: precision === undefined ? undefined : Math.max(0, count(precision)),
    };
    return /s/i.test(letter!)
      ? convertText(printToText(take(), letter === 'S'), field)
      : convertNumber(take(), letter!, field);
  };
  return str(template.text.replace(SPECIFICATION, convert));
}

export function declareFormat(): void {
  define('format', [string, rest(object)], 'TEMPLATE with each of its % specifications filled from ARGS.', format);
  define('message', [object, rest(object)], 'Show and return what `format` makes of the arguments.', (text, args) =>
    text === nil ? callNamed('message', nil) : callNamed('message', str('%s'), format(string.convert(text), args)),
  );
}
