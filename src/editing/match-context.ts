/** Compiles regexps, and gives the matcher what it needs to know about the editor. */
import type { MatchContext, Subject, Tables } from '../../editor/regexp/context';
import { literalPattern, parseRegexp, RegexpError } from '../../editor/regexp/parse';
import { Regexp } from '../../editor/regexp/regexp';
import type { SyntaxReader } from '../../editor/syntax/reader';
import type { SyntaxTable } from '../../editor/syntax-table';
import { defvar } from '../core/declare';
import { signal } from '../core/errors';
import { perEditor, rt, step } from '../core/runtime';
import { LispString } from '../core/strings';
import { nil } from '../core/values';
import { caseFoldSearch } from './buffer-variables';
import { currentCategoryRanges, splitsWord } from './syntax/categories';
import { currentSyntax } from './syntax-tables';

export const searchSpaces = defvar(
  'search-spaces-regexp',
  nil,
  'A regexp that runs of spaces in a search pattern stand for, or nil.',
);

export const enum Flavor {
  Regexp,
  Posix,
  Literal,
}

const CACHE_SIZE = 2000;
/** One map for each flavor, with and without case folding. */
const caches = perEditor(() => Array.from({ length: 6 }, () => new Map<string, Regexp>()));

export function compileRegexp(source: string, flavor = Flavor.Regexp, fold = caseFoldSearch.isSet): Regexp {
  const setting = flavor === Flavor.Literal ? nil : searchSpaces.value;
  const spaces = setting instanceof LispString ? setting.text : undefined;
  // A lone high surrogate occurs in no text.
  const key = spaces === undefined ? source : `${source}\ud800 ${spaces}`;
  const cache = caches()[2 * flavor + Number(fold)];
  let regexp = cache.get(key);
  if (regexp !== undefined) return regexp;
  try {
    regexp = new Regexp(
      flavor === Flavor.Literal ? literalPattern(source) : parseRegexp(source, spaces),
      fold,
      flavor === Flavor.Posix,
    );
  } catch (thrown) {
    if (thrown instanceof RegexpError) signal('invalid-regexp', thrown.message);
    throw thrown;
  }
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(key, regexp);
  return regexp;
}

const tableCache = perEditor((): { all: WeakMap<SyntaxTable, Tables>; last?: Tables } => ({
  all: new WeakMap(),
  last: undefined,
}));

export function currentTables(): Tables {
  const syntax = currentSyntax();
  const categoryRanges = currentCategoryRanges();
  const cache = tableCache();
  let tables = cache.last?.syntax === syntax ? cache.last : cache.all.get(syntax);
  if (tables?.categoryRanges !== categoryRanges) cache.all.set(syntax, (tables = { syntax, categoryRanges }));
  return (cache.last = tables);
}

/** READER is given when properties can override the syntax table. */
export function matchContext(
  subject: Subject,
  begin: number,
  end: number,
  point: number,
  reader: SyntaxReader | undefined,
): MatchContext {
  return {
    subject,
    begin,
    end,
    point,
    tables: currentTables(),
    syntaxAt: reader && ((position) => reader.code(position)),
    splitsWord,
    poll: step,
    interruptible: rt.onPoll !== undefined,
  };
}
