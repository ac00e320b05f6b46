import { charAtOffset, isHighSurrogate, unitAt } from '../../editor/chars';
import type { Captures } from '../../editor/regexp/context';
import { CLASS_MASK, Syntax } from '../../editor/syntax-table';
import type { CaseAction } from '../builtins/text/case';
import { currentCases } from '../builtins/text/case-tables';
import { defun } from '../core/declare';
import { error, outOfRange } from '../core/errors';
import { perEditor } from '../core/runtime';
import { joinStrings, type LispString, str } from '../core/strings';
import { fixnum, flag, optional, string } from '../core/types';
import { currentBuffer } from './buffer';
import { finishChange, prepareChange, spliceText } from './changes';
import { lastMatch, setMatch } from './match-data';
import { recaseRegion } from './model/case-regions';
import { recaseString } from './string-case';
import { currentSyntax } from './syntax-tables';

/** The conversion that gives a replacement the case pattern of REPLACED, if it needs one. */
function caseConverter(replaced: string): CaseAction | undefined {
  const cases = currentCases();
  const syntax = currentSyntax();
  let hasLower = false;
  let hasUpper = false;
  let hasLongWord = false;
  let hasPlainInitial = false;
  let inWord = false;
  for (let i = 0; i < replaced.length; i += isHighSurrogate(unitAt(replaced, i)) ? 2 : 1) {
    const char = charAtOffset(replaced, i);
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

/** A part of a template: the characters from FROM to TO, or else the text of GROUP, which is -1 for `\&`. */
type Part = { from: number; to: number; text: string; group: undefined } | { from: 0; to: 0; text: ''; group: number };

/** IN_STRING leaves `\?` alone. */
function parseTemplate(template: LispString, inString: boolean): Part[] {
  const parts: Part[] = [];
  const { length } = template;
  let start = 0;
  const addLiteral = (to: number): void => {
    if (start < to) parts.push({ from: start, to, text: template.textBetween(start, to), group: undefined });
  };
  for (let i = 0; i < length; i++) {
    if (template.at(i) !== 92) continue;
    const code = ++i < length ? template.at(i) : 0;
    if (code === 63 && inString) continue;
    addLiteral(i - 1);
    start = code === 92 ? i : i + 1;
    if (code === 92) continue;
    const group =
      code === 38 ? -1 : code > 48 && code <= 57 ? code - 48 : error('Invalid use of ‘\\’ in replacement text');
    parts.push({ from: 0, to: 0, text: '', group });
  }
  addLiteral(length);
  return parts;
}

/** A loop uses one template again and again. */
const lastTemplate = perEditor(() => ({ text: '', inString: false, parts: [] as Part[] }));

function partsOf(template: LispString, inString: boolean): Part[] {
  const last = lastTemplate();
  if (last.text !== template.text || last.inString !== inString) {
    last.parts = parseTemplate(template, inString);
    last.text = template.text;
    last.inString = inString;
  }
  return last.parts;
}

/** The text between two positions of SOURCE, or else of the current buffer. */
function textBetween(source: LispString | undefined, from: number, to: number): string {
  if (source !== undefined) return source.textBetween(from, to);
  const buffer = currentBuffer();
  return buffer.text.slice(buffer.clamp(from), buffer.clamp(to));
}

/** TEMPLATE with its backslash escapes replaced by the text of groups. `\&` is the text being replaced, group WHOLE. */
function substitute(
  template: LispString,
  captures: Captures,
  whole: number,
  source: LispString | undefined,
): LispString {
  const parts = partsOf(template, source !== undefined);
  const sourceIsMultibyte = source ? source.multibyte : currentBuffer().contents.multibyte;
  const propertized: LispString[] | undefined = template.properties || source?.properties ? [] : undefined;
  let text = '';
  let multibyte = false;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (part.group === undefined) {
      text += part.text;
      multibyte ||= template.multibyte;
      propertized?.push(template.slice(part.from, part.to));
      continue;
    }
    const edge = 2 * (part.group < 0 ? whole : part.group);
    if (edge >= captures.length || captures[edge] < 0) continue;
    const matched = textBetween(source, captures[edge], captures[edge + 1]);
    text += matched;
    multibyte ||= sourceIsMultibyte;
    propertized?.push(source ? source.slice(captures[edge], captures[edge + 1]) : str(matched, sourceIsMultibyte));
  }
  return propertized ? joinStrings(propertized) : str(text, multibyte);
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
  const replacement =
    literal || !template.text.includes('\\') ? template : substitute(template, captures, group, source);
  const converter = fixedCase
    ? undefined
    : caseConverter(textBetween(source, captures[2 * group], captures[2 * group + 1]));
  return converter ? recaseString(replacement, converter) : replacement;
}

/** CAPTURES after the text from FROM to TO has grown by CHANGE. */
function afterReplacing(captures: Captures, from: number, to: number, change: number): Captures {
  const moved = captures.slice();
  for (let i = 0; i < moved.length; i++) moved[i] = moved[i] >= to ? moved[i] + change : Math.min(moved[i], from);
  return moved;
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
    setMatch(afterReplacing(captures, from, to, change), searched);
    if (converter) recaseRegion(start, end, converter);
    buffer.point = buffer.clamp(end);
    finishChange(start, end, stop - start);
    return undefined;
  },
);
