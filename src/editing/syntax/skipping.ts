/** Motion over runs of characters, chosen by name or by syntax. */
import { textToChars } from '../../../editor/chars';
import { CharTest, oneCharTest } from '../../../editor/regexp/char-sets';
import type { Tables } from '../../../editor/regexp/context';
import { CLASS_NAMES, type OneChar } from '../../../editor/regexp/parse';
import { syntaxNamed } from '../../../editor/syntax-table';
import { skipClasses } from '../../../editor/syntax/words';
import { defun } from '../../core/declare';
import { error } from '../../core/errors';
import { perEditor } from '../../core/runtime';
import { optional, position, text } from '../../core/types';
import { currentBuffer } from '../buffer';
import { currentTables } from '../match-context';
import { bufferReader } from './readers';

const SET_ITEM = /\[:([^]*?):\]|(?:\\([^])|([^\\]))(?:-\\?([^]))?/gu;

function parseSet(spec: string): OneChar & { kind: 'set' } {
  const set: OneChar = { kind: 'set', negated: spec.startsWith('^'), ranges: [], classes: [] };
  for (const [, name, escaped, plain, last] of spec.slice(Number(set.negated)).matchAll(SET_ITEM)) {
    if (name !== undefined) {
      set.classes.push(CLASS_NAMES.find((known) => known === name) ?? error('Invalid ISO C character class'));
      continue;
    }
    const [from, to = from] = textToChars((escaped ?? plain) + (last ?? ''));
    if (from <= to) set.ranges.push([from, to]);
  }
  return set;
}

const CACHE_SIZE = 500;
/** `tables` is kept for the sets that have named classes, which depend on it. */
const compiledSets = perEditor(() => new Map<string, { test: CharTest; tables: Tables | undefined }>());

function testFor(spec: string): CharTest {
  const cache = compiledSets();
  let entry = cache.get(spec);
  if (entry === undefined || (entry.tables !== undefined && entry.tables !== currentTables())) {
    const set = parseSet(spec);
    const tables = currentTables();
    entry = {
      test: new CharTest(oneCharTest(set, false, tables)),
      tables: set.classes.length > 0 ? tables : undefined,
    };
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(spec, entry);
  }
  return entry.test;
}

function skipChars(spec: string, start: number, limit: number): number {
  const test = testFor(spec);
  const { text: chars } = currentBuffer();
  let at = start;
  while (at < limit && test.matches(chars.charAt(at))) at++;
  while (at > limit && test.matches(chars.charAt(at - 1))) at--;
  return at;
}

function skipSyntax(spec: string, start: number, limit: number): number {
  let classes = 0;
  for (const designator of spec) if (syntaxNamed(designator) >= 0) classes |= 1 << syntaxNamed(designator);
  return skipClasses(bufferReader(), spec.startsWith('^') ? ~classes : classes, start, limit);
}

for (const [kind, skip, what] of [
  ['chars', skipChars, 'the characters in SET, which is like the inside of a regexp’s brackets'],
  ['syntax', skipSyntax, 'characters of the syntax CLASSES, or after ^ of any others'],
] as const) {
  for (const forward of [true, false]) {
    const direction = forward ? 'forward' : 'backward';
    defun(
      `skip-${kind}-${direction}`,
      [text, optional(position)],
      `Move ${direction} over ${what}, not beyond LIMIT. Returns the change in point.`,
      (spec, given) => {
        const buffer = currentBuffer();
        const { point } = buffer;
        const limit = given === undefined ? (forward ? buffer.zv : buffer.begv) : buffer.clamp(given);
        buffer.point = skip(spec, point, forward ? Math.max(point, limit) : Math.min(point, limit));
        return buffer.point - point;
      },
    );
  }
}
