/** Prefix completion over lists, obarrays, hash tables and functions. */
import { foldChar } from '../../../editor/case';
import { charsToText, textToChars } from '../../../editor/chars';
import { BOOLEAN, defun, defvar } from '../../core/declare';
import { callNamed, funcall, isFunction } from '../../core/eval/call';
import { toArray } from '../../core/lists';
import { cellsOf, step, sym } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { Subr } from '../../core/subr';
import { flag, object, optionalObject, rest, string } from '../../core/types';
import { scoped } from '../../core/unwind';
import { Cons, isList, isOpaque, isSymbol, listFrom, nil, t, type Value } from '../../core/values';
import { caseFoldSearch } from '../buffer-variables';

const ignoresCase = defvar('completion-ignore-case', nil, 'Whether completion ignores case.', BOOLEAN);
const requiredRegexps = defvar('completion-regexp-list', nil, 'Regexps that every completion must match.');

const isHashTable = (table: Value): boolean => isOpaque(table) && table.typeName === 'hash-table';
const isComputed = (table: Value): boolean =>
  !Array.isArray(table) && !isHashTable(table) && (!isList(table) || isFunction(table));

const folded = (text: string): string => (ignoresCase.isSet ? charsToText(textToChars(text).map(foldChar)) : text);

/** The entries of TABLE, each as the arguments that a predicate gets. */
function entriesOf(table: Value): Value[][] {
  const entries: Value[][] = [];
  const collect = new Subr('collect', [rest(object)], '', (args) => void entries.push(args as Value[]), undefined);
  if (isList(table))
    for (let tail: Value = table; tail instanceof Cons; tail = tail.cdr, step()) entries.push([tail.car]);
  else callNamed(isHashTable(table) ? 'maphash' : 'mapatoms', collect, table);
  return entries;
}

function nameOf(entry: Value): LispString | undefined {
  const key = entry instanceof Cons ? entry.car : entry;
  return key instanceof LispString ? key : isSymbol(key) ? str(cellsOf(key).name) : undefined;
}

function isAllowed(name: LispString, entry: Value[], predicate: Value): boolean {
  const matchesAll = (): boolean => {
    caseFoldSearch.bind(ignoresCase.value);
    return toArray(requiredRegexps.value).every((regexp) => callNamed('string-match-p', regexp, name) !== nil);
  };
  return (!requiredRegexps.isSet || scoped(matchesAll)) && (predicate === nil || funcall(predicate, ...entry) !== nil);
}

function matching(table: Value, predicate: Value, test: (text: string) => boolean): LispString[] {
  const names: LispString[] = [];
  for (const entry of entriesOf(table)) {
    const name = nameOf(entry[0]);
    if (name && test(folded(name.text)) && isAllowed(name, entry, predicate)) names.push(name);
  }
  return names;
}

function completionsOf(start: LispString, table: Value, predicate: Value): LispString[] {
  const prefix = folded(start.text);
  return matching(table, predicate, (text) => text.startsWith(prefix));
}

function commonLength(names: LispString[]): number {
  const [first, ...others] = names.map(({ text }) => textToChars(folded(text)));
  return others.reduce((limit, chars) => {
    let length = 0;
    while (length < limit && chars[length] === first[length]) length++;
    return length;
  }, first.length);
}

defun(
  'try-completion',
  [string, object, optionalObject],
  'The longest start shared by the completions of STRING in COLLECTION; t if STRING is the only one, nil if none.',
  (start, table, predicate) => {
    if (isComputed(table)) return funcall(table, start, predicate, nil);
    const names = completionsOf(start, table, predicate);
    if (names.length === 0) return nil;
    if (names.every(({ text }) => text === start.text)) return t;
    const length = commonLength(names);
    // When case is ignored, a whole name sets the case, and among equals one that keeps the case typed.
    const whole = names.filter((name) => name.length === length);
    if (whole.length === 0 && length === start.length && ignoresCase.isSet) return start;
    const models = whole.length > 0 ? whole : names;
    return (models.find(({ text }) => text.startsWith(start.text)) ?? models[0]).slice(0, length);
  },
);

defun(
  'all-completions',
  [string, object, optionalObject, flag],
  'The names in COLLECTION that start with STRING and pass PREDICATE. HIDE-SPACES drops those that start with a space.',
  (start, table, predicate, hidesSpaces) => {
    if (isComputed(table)) return funcall(table, start, predicate, t);
    const names = completionsOf(start, table, predicate);
    return listFrom(hidesSpaces && start.length === 0 ? names.filter(({ text }) => !text.startsWith(' ')) : names);
  },
);

defun(
  'test-completion',
  [string, object, optionalObject],
  'Whether STRING is itself a name in COLLECTION that passes PREDICATE.',
  (name, table, predicate) => {
    if (isComputed(table)) return funcall(table, name, predicate, sym('lambda'));
    const wanted = folded(name.text);
    const isInterned = Array.isArray(table) && !ignoresCase.isSet && wanted !== 'nil';
    const entry = isInterned
      ? [callNamed('intern-soft', name, table)]
      : entriesOf(table).find(([key]) => nameOf(key) && folded(nameOf(key)!.text) === wanted);
    if (!entry || (isInterned && entry[0] === nil) || !isAllowed(name, entry, nil)) return nil;
    return predicate === nil || funcall(predicate, ...entry);
  },
);
