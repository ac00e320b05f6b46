/** Keys as text: reading `kbd` notation and describing events. */
import { charsToText, charToText, CONTROL, META, MODIFIERS, textToChars } from '../../../editor/chars';
import { defun } from '../../core/declare';
import { error, wrongType } from '../../core/errors';
import { toArray } from '../../core/lists';
import { cellsOf, intern, step } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { flag, object, optionalObject, text } from '../../core/types';
import { Cons, isList, isSymbol, type Value } from '../../core/values';
import { bitOfPrefix, ESC, eventHead, eventsOf, modifierPrefix, plainEvent } from './events';

const NAMED_CHARS = new Map(Object.entries({ NUL: 0, TAB: 9, LFD: 10, RET: 13, ESC, SPC: 32, DEL: 127 }));
const CONTROL_X = 24;

function parseCharacters(word: string): number[] {
  let bits = 0;
  let rest = word;
  for (; rest.length > 2 && rest[1] === '-' && 'ACHMsS'.includes(rest[0]); rest = rest.slice(2)) {
    bits += bitOfPrefix(rest.slice(0, 2));
  }
  if (/^\^.$/u.test(rest)) [bits, rest] = [bits + CONTROL, rest.slice(1)];
  const named = /^\\[0-7]+$/.test(rest) ? parseInt(rest.slice(1), 8) : NAMED_CHARS.get(rest);
  const chars = named === undefined ? textToChars(rest) : [named];
  if (bits === 0 || (bits === META && /^-?\d+$/.test(rest))) return chars.map((char) => char + bits);
  if (chars.length !== 1) error(`${word.slice(0, -rest.length)} must prefix a single character, not ${rest}`);
  return [bits & CONTROL && /^[@-_a-z]$/.test(rest) ? bits - CONTROL + (chars[0] & 0x1f) : bits + chars[0]];
}

/** The events of one word of notation. */
export function parseWord(word: string): Value[] {
  if (!word.endsWith('>')) return parseCharacters(word);
  if (/^<<.+>>$/.test(word)) return [META | 0x78, ...textToChars(word.slice(2, -2)), 13];
  const match = /^((?:[ACHMsS]-)*)<(.+)>$/.exec(word);
  if (!match) return parseCharacters(word);
  const name = match[1] + match[2];
  return /\b(?:NUL|RET|LFD|ESC|SPC|DEL)$/.test(name) ? parseCharacters(name) : [intern(name)];
}

export function parseNotation(notation: string, parse = parseWord): Value[] {
  const events: Value[] = [];
  const words = /(?:;;|REM(?![^ \t\n\f])).*|(<[^ <>\t\n\f][^>\t\n\f]*>|[^ \t\n\f]+)/g;
  for (const match of notation.matchAll(words)) {
    const word = match.at(1);
    if (word === undefined) continue;
    const repeat = /(\d+)\*(.+)/.exec(word);
    const keys = parse(repeat ? repeat[2] : word);
    for (let left = repeat ? Number(repeat[1]) : 1; left > 0; left--) {
      step();
      for (const key of keys) events.push(key);
    }
  }
  return events;
}

function readMacro(notation: string, needsVector: boolean): Value {
  let events = parseNotation(notation);
  const isWrapped = [CONTROL_X, 0x28, CONTROL_X, 0x29].every((key, i) => events.at(i < 2 ? i : i - 4) === key);
  if (isWrapped) events = events.slice(2, -2);
  const isAscii = events.every((event) => typeof event === 'number' && event < 0x80);
  return isAscii && !needsVector ? str(charsToText(events as number[])) : events;
}

defun('kbd', [text], 'The key sequence that NOTATION, such as "C-x C-f", stands for.', (notation) =>
  readMacro(notation, false),
);
defun('edmacro-parse-keys', [text, flag], 'Like `kbd`, but always a vector if NEED-VECTOR.', readMacro);

const CHAR_NAMES: Record<number, string | undefined> = { 9: 'TAB', 13: 'RET', 27: 'ESC', 32: 'SPC', 127: 'DEL' };

function describeCharacter(event: number): string {
  const bits = event & MODIFIERS;
  const char = event & (META - 1) & ~MODIFIERS;
  const name = char === 9 && bits & META ? undefined : CHAR_NAMES[char];
  if (name !== undefined || char >= 0x20) return modifierPrefix(bits) + (name ?? charToText(char));
  return modifierPrefix(bits | CONTROL) + charToText(char + (char > 0 && char <= 26 ? 0x60 : 0x40));
}

export function describeEvent(written: Value, bare = false): string {
  const event = plainEvent(written);
  if (event instanceof Cons && typeof event.car === 'number' && typeof event.cdr === 'number') {
    return `${describeCharacter(event.car)}..${describeCharacter(event.cdr)}`;
  }
  const head = eventHead(event);
  if (typeof head === 'number') return describeCharacter(head);
  if (head instanceof LispString) return head.text;
  if (!isSymbol(head)) error('KEY must be an integer, cons, symbol, or string');
  const { name } = cellsOf(head);
  return bare ? name : name.replace(/^((?:[ACHMsS]-(?=..))*)(.*)$/s, '$1<$2>');
}

/** EVENTS in `kbd` notation. ESC before a character reads as Meta. */
export function describeKeys(events: readonly Value[]): string {
  const words: string[] = [];
  for (let i = 0; i < events.length; i++) {
    const next = events[i + 1];
    const joins = events[i] === ESC && typeof next === 'number' && next !== ESC && !(next & META);
    words.push(joins ? describeCharacter(next | META) : describeEvent(events[i]));
    if (joins) i++;
  }
  return words.join(' ');
}

function elementsOf(keys: Value): Value[] {
  if (isList(keys)) return toArray(keys);
  return Array.isArray(keys) || keys instanceof LispString ? eventsOf(keys) : wrongType('sequencep', keys);
}

defun('key-description', [object, optionalObject], 'KEYS, after those of PREFIX, in `kbd` notation.', (keys, prefix) =>
  str(describeKeys([...elementsOf(prefix), ...elementsOf(keys)])),
);

defun(
  'single-key-description',
  [object, flag],
  'The event KEY in `kbd` notation. NO-ANGLES leaves the brackets off a symbol.',
  (key, bare) => str(describeEvent(key, bare)),
);
