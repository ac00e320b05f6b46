/** Changing the case of strings and characters. Words are those of the current syntax table. */
import { countChars, MAX_CHAR, MODIFIERS } from '../../editor/chars';
import { CLASS_MASK, Syntax } from '../../editor/syntax-table';
import { type CaseAction, convertCase, convertChar } from '../builtins/text/case';
import { currentCases } from '../builtins/text/case-tables';
import { defun } from '../core/declare';
import { wrongType } from '../core/errors';
import { LispString, str } from '../core/strings';
import { object } from '../core/types';
import { isFixnum, type Value } from '../core/values';
import { currentSyntax } from './syntax-tables';

export function recaseString(source: LispString, action: CaseAction): LispString {
  const syntax = currentSyntax();
  const isWord = (char: number): boolean => (syntax.code(char) & CLASS_MASK) === Syntax.Word;
  const result = str(convertCase(source.text, action, isWord, currentCases()), source.multibyte);
  // Emacs keeps the properties of unibyte strings only.
  if (source.properties && !source.multibyte && countChars(result.text) === source.length) {
    result.properties = source.slice(0, source.length).properties;
  }
  return result;
}

function recase(subject: Value, action: CaseAction): Value {
  if (subject instanceof LispString) return recaseString(subject, action);
  if (!isFixnum(subject) || subject < 0) wrongType('char-or-string-p', subject);
  if (typeof subject !== 'number' || subject > MODIFIERS) return subject;
  return convertChar(subject & MAX_CHAR, action, currentCases()) | (subject & MODIFIERS);
}

for (const [action, result] of [
  ['upcase', 'in upper case'],
  ['downcase', 'in lower case'],
  ['capitalize', 'with the first letter of each word in title case and the others in lower case'],
  ['upcase-initials', 'with the first letter of each word in title case'],
] as const) {
  defun(action, [object], `The character or string OBJECT ${result}.`, (subject) => recase(subject, action));
}
