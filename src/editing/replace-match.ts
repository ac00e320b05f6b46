import { textToChars } from '../../editor/chars';
import type { Captures } from '../../editor/regexp/context';
import { CLASS_MASK, Syntax } from '../../editor/syntax-table';
import type { CaseAction } from '../builtins/text/case';
import { currentCases } from '../builtins/text/case-tables';
import { defun } from '../core/declare';
import { error, outOfRange } from '../core/errors';
import { joinStrings, type LispString } from '../core/strings';
import { fixnum, flag, optional, string } from '../core/types';
import { currentBuffer } from './buffer';
import { finishChange, prepareChange, spliceText } from './changes';
import { lastMatch, setMatch } from './match-data';
import { recaseRegion } from './model/case-regions';
import { recaseString } from './string-case';
import { currentSyntax } from './syntax-tables';
import { bufferSubstring } from './text';

/** The conversion that gives a replacement the case pattern of REPLACED, if it needs one. */
function caseConverter(replaced: string): CaseAction | undefined {
  const cases = currentCases();
  const syntax = currentSyntax();
  let hasLower = false;
  let hasUpper = false;
  let hasLongWord = false;
  let hasPlainInitial = false;
  let inWord = false;
  for (const char of textToChars(replaced)) {
    const isUpper = cases.down(char) !== char;
    const isLower = !isUpper && cases.up(char) !== char;
    hasUpper ||= isUpper;
    hasLower ||= isLower;
    hasLongWord ||= inWord && (isUpper || isLower);
    const isWord = (syntax.code(char) & CLASS_MASK) === Syntax.Word;
    hasPlainInitial ||= !inWord && !isUpper;
    if (hasLower && hasPlainInitial) return undefined;
    inWord = isWord;
  }
  if (!hasLower && hasLongWord) return 'upcase';
  if (hasPlainInitial) return undefined;
  return hasLongWord ? 'upcase-initials' : hasUpper ? 'upcase' : undefined;
}

type Extract = (from: number, to: number) => LispString;

/** TEMPLATE with its backslash escapes replaced by the text of groups. `\&` is the text being replaced, group WHOLE. */
function substitute(
  template: LispString,
  captures: Captures,
  whole: number,
  extract: Extract,
  inString: boolean,
): LispString {
  const parts: LispString[] = [];
  const { length } = template;
  let start = 0;
  for (let i = 0; i < length; i++) {
    if (template.at(i) !== 92) continue;
    const code = ++i < length ? template.at(i) : 0;
    if (code === 63 && inString) continue;
    if (start < i - 1) parts.push(template.slice(start, i - 1));
    start = code === 92 ? i : i + 1;
    if (code === 92) continue;
    const group =
      code === 38 ? whole : code > 48 && code <= 57 ? code - 48 : error('Invalid use of ‘\\’ in replacement text');
    if (2 * group < captures.length && captures[2 * group] >= 0)
      parts.push(extract(captures[2 * group], captures[2 * group + 1]));
  }
  if (start < length) parts.push(template.slice(start, length));
  return joinStrings(parts);
}

/** What TEMPLATE becomes as the replacement of GROUP among CAPTURES, in SOURCE or else the current buffer. */
export function replacementFor(
  template: LispString,
  fixedCase: boolean,
  literal: boolean,
  captures: Captures,
  group = 0,
  source?: LispString,
): LispString {
  const buffer = currentBuffer();
  const extract: Extract = (start, end) =>
    source ? source.slice(start, end) : bufferSubstring(buffer, buffer.clamp(start), buffer.clamp(end), false);
  const replacement =
    literal || !template.text.includes('\\')
      ? template
      : substitute(template, captures, group, extract, source !== undefined);
  const converter = fixedCase ? undefined : caseConverter(extract(captures[2 * group], captures[2 * group + 1]).text);
  return converter ? recaseString(replacement, converter) : replacement;
}

defun(
  'replace-match',
  [string, flag, flag, optional(string), optional(fixnum)],
  'Replace the last match, or its group SUBEXP, with NEWTEXT: in the buffer, or in a copy of STRING. FIXEDCASE keeps the case of NEWTEXT, and LITERAL its backslashes.',
  (template, fixedCase, literal, source, group = 0) => {
    const buffer = currentBuffer();
    const { captures, buffer: searched } = lastMatch();
    if (captures.length === 0) error('‘replace-match’ called before any match found');
    if (group < 0) outOfRange(group, 0, captures.length / 2 - 1);
    const from = 2 * group < captures.length ? captures[2 * group] : -1;
    if (from < 0) error('replace-match subexpression does not exist', group);
    const to = captures[2 * group + 1];
    if (source ? from > to || to > source.length : from < buffer.begv || from > to || to > buffer.zv)
      outOfRange(from, to);

    const replacement = replacementFor(template, fixedCase || !source, literal, captures, group, source);
    if (source) return joinStrings([source.slice(0, from), replacement, source.slice(to, source.length)]);

    // In a buffer, the change of case is an edit of its own.
    const converter = fixedCase ? undefined : caseConverter(buffer.text.slice(from, to));
    const change = replacement.length - (to - from);
    const start = prepareChange(from, to);
    const stop = Math.min(start + to - from, currentBuffer().zv);
    const end = start + replacement.length;
    if (start < stop || start < end) spliceText(start, stop, replacement);
    setMatch(
      captures.map((at) => (at >= to ? at + change : Math.min(at, from))),
      searched,
    );
    if (converter) recaseRegion(start, end, converter);
    buffer.point = buffer.clamp(end);
    finishChange(start, end, stop - start);
    return undefined;
  },
);
