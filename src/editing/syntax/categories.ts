/** Category tables and scripts, and the word boundaries that follow from them. */
import { MAX_CHAR } from '../../../editor/chars';
import { inRanges, type Ranges, scriptRanges, standardCategoryRanges } from '../../../editor/syntax/char-classes';
import { BoolVector, LispCharTable } from '../../core/arrays';
import { defun, defvar } from '../../core/declare';
import { error } from '../../core/errors';
import { findEntry } from '../../core/lists';
import { isNamed, perEditor, sym } from '../../core/runtime';
import { str } from '../../core/strings';
import { character, checked, flag, object, optional, string } from '../../core/types';
import { cons, list, listFrom, nil, type Value } from '../../core/values';
import { charRange } from './tables';

const FIRST_CATEGORY = 32;
const CATEGORY_COUNT = 95;
/** Each item is a standard category's character, then its name. */
const STANDARD_NAMES = ` space for indent,.Base,0consonant,1base vowel,2upper diacritic,3lower diacritic,4combining tone,\
5symbol,6digit,7vowel diacritic,8vowel-signs,9semivowel lower,<Not at eol,>Not at bol,A2-byte alnum,C2-byte han,\
G2-byte Greek,H2-byte Hiragana,IIndian Glyphs,K2-byte Katakana,LStrong L2R,N2-byte Korean,RStrong R2L,\
Y2-byte Cyrillic,^Combining,aASCII,bArabic,cChinese,eEthiopic,gGreek,hKorean,iIndian,jJapanese,kKatakana,lLatin,oLao,\
qTibetan,rRoman,tThai,vViet,wHebrew,yCyrillic,|line breakable`;

const isCategory = (value: Value): value is number => typeof value === 'number' && value >= 32 && value < 127;
const isCategoryTable = (value: Value): value is LispCharTable =>
  value instanceof LispCharTable && isNamed(value.subtype, 'category-table');
const category = checked('category', 'categoryp', isCategory);
const categoryTable = checked('category-table', 'category-table-p', isCategoryTable);
const categorySet = checked(
  'category-set',
  'categorysetp',
  (value): value is BoolVector => value instanceof BoolVector && value.bits.length === 128,
);

const has = (set: Value, member: number): boolean => set instanceof BoolVector && set.bits[member] === 1;
const docstrings = (table: LispCharTable): Value[] => table.extras[0] as Value[];

function makeTable(): LispCharTable {
  const names = new Array<Value>(CATEGORY_COUNT).fill(nil);
  return new LispCharTable(sym('category-table'), new BoolVector(new Uint8Array(128)), [names, nil]);
}

function makeStandardTable(): LispCharTable {
  const table = makeTable();
  // Each edge is a character at which a category starts or stops, with that category in its low bits.
  const edges: number[] = [];
  for (const item of STANDARD_NAMES.split(',')) {
    const member = item.charCodeAt(0);
    docstrings(table)[member - FIRST_CATEGORY] = str(item.slice(1));
    for (const [from, to] of standardCategoryRanges(member)) edges.push(from * 128 + member, (to + 1) * 128 + member);
  }
  const bits = new Uint8Array(128);
  const sets = new Map<bigint, BoolVector>();
  let key = 0n;
  for (const edge of Int32Array.from(edges).sort()) {
    bits[edge & 127] ^= 1;
    key ^= 1n << BigInt(edge & 127);
    if (!sets.has(key)) sets.set(key, new BoolVector(bits.slice()));
    if (edge >> 7 <= MAX_CHAR) table.setRange(edge >> 7, MAX_CHAR, sets.get(key)!);
  }
  return table;
}

/** The standard table is large, so it is built only when Lisp asks for it. Until then the recorded ranges answer. */
const standard = perEditor((): { table: LispCharTable | undefined } => ({ table: undefined }));
const standardTable = (): LispCharTable => (standard().table ??= makeStandardTable());
const ownTable = defvar('category--table', nil, "The buffer's category table, or nil for the standard one.", {
  local: 'when-set',
});

function builtTable(): LispCharTable | undefined {
  const own = ownTable.value;
  return own instanceof LispCharTable ? own : standard().table;
}

const currentTable = (): LispCharTable => builtTable() ?? standardTable();

function hasCategory(char: number, member: number): boolean {
  const table = builtTable();
  return table ? has(table.get(char), member) : inRanges(standardCategoryRanges(member), char);
}

type RangesOf = (member: number) => Ranges;
const rangeFinders = perEditor(() => new WeakMap<LispCharTable, { version: number; find: RangesOf }>());

function rangesIn(table: LispCharTable, member: number): Ranges {
  const ranges: Ranges = [];
  for (const { from, to, value } of table.ranges()) {
    if (!has(value, member)) continue;
    const last = ranges.at(-1);
    if (last?.[1] === from - 1) last[1] = to;
    else ranges.push([from, to]);
  }
  return ranges;
}

/** Gives the characters in a category. It is the same function for as long as the answers stay the same. */
export function currentCategoryRanges(): RangesOf {
  const table = builtTable();
  if (table === undefined) return standardCategoryRanges;
  let entry = rangeFinders().get(table);
  if (entry?.version !== table.version) {
    const known: Ranges[] = [];
    entry = { version: table.version, find: (member) => (known[member] ??= rangesIn(table, member)) };
    rangeFinders().set(table, entry);
  }
  return entry.find;
}

defun('category-table-p', [object], 'Whether OBJECT is a category table.', isCategoryTable);
defun('category-table', [], "The current buffer's category table.", currentTable);
defun('standard-category-table', [], 'The category table that new buffers use.', standardTable);
defun('make-category-table', [], 'A new category table with no categories.', makeTable);
defun(
  'set-category-table',
  [optional(categoryTable)],
  "Make TABLE the current buffer's category table.",
  (table = currentTable()) => (ownTable.value = table),
);

defun(
  'copy-category-table',
  [optional(categoryTable)],
  'A copy of TABLE, by default the standard category table.',
  (table = standardTable()) => {
    const copy = table.copy();
    copy.extras[0] = docstrings(table).slice();
    return copy;
  },
);

defun(
  'define-category',
  [category, string, optional(categoryTable)],
  'Define the printing ASCII character CATEGORY as a category of TABLE, described by DOCSTRING.',
  (member, doc, table = currentTable()) => {
    if (docstrings(table)[member - FIRST_CATEGORY] !== nil)
      error(`Category ‘${String.fromCharCode(member)}’ is already defined`);
    docstrings(table)[member - FIRST_CATEGORY] = doc;
  },
);

defun(
  'category-docstring',
  [category, optional(categoryTable)],
  'The description of CATEGORY in TABLE, or nil if it is not defined.',
  (member, table = currentTable()) => docstrings(table)[member - FIRST_CATEGORY],
);

defun(
  'get-unused-category',
  [optional(categoryTable)],
  'The first category that TABLE does not define, or nil.',
  (table = currentTable()) => docstrings(table).includes(nil) && docstrings(table).indexOf(nil) + FIRST_CATEGORY,
  { returns: 'character' },
);

defun('char-category-set', [character], "A bool-vector of CHAR's categories.", (char) => currentTable().get(char));

defun('category-set-mnemonics', [categorySet], 'A string of the categories in SET.', ({ bits }) =>
  str(String.fromCharCode(...[...bits.keys()].filter((member) => isCategory(member) && bits[member] === 1))),
);

defun('make-category-set', [string], 'A bool-vector of the categories in the string CATEGORIES.', (members) => {
  if (members.multibyte) error('Multibyte string in ‘make-category-set’');
  const bits = new Uint8Array(128);
  for (const member of members.elements()) bits[category.convert(member)] = 1;
  return new BoolVector(bits);
});

defun(
  'modify-category-entry',
  [charRange, category, optional(categoryTable), flag],
  'Put CHAR, or a range (FROM . TO), in CATEGORY of TABLE. With RESET, take it out.',
  ([first, last], member, table = currentTable(), reset) => {
    if (docstrings(table)[member - FIRST_CATEGORY] === nil) error(`Undefined category: ${String.fromCharCode(member)}`);
    for (const { from, to, value } of first === last
      ? [{ from: first, to: last, value: table.get(first) }]
      : table.ranges()) {
      if (to < first || from > last || has(value, member) !== reset) continue;
      const bits = value instanceof BoolVector ? value.bits.slice() : new Uint8Array(128);
      bits[member] = Number(!reset);
      table.setRange(Math.max(from, first), Math.min(to, last), new BoolVector(bits));
    }
  },
);

function makeScriptTable(): LispCharTable {
  const scripts = scriptRanges();
  const table = new LispCharTable(sym('char-script-table'), nil, [listFrom(scripts.map(([name]) => sym(name)))]);
  for (const [name, ranges] of scripts) for (const [from, to] of ranges) table.setRange(from, to, sym(name));
  return table;
}

const scriptTable = defvar('char-script-table', makeScriptTable, "A char-table of each character's script.");
const combining = defvar(
  'word-combining-categories',
  () => list(cons(nil, 94), cons(94, nil), cons(67, 72), cons(67, 75)),
  'Pairs of categories that stay in one word although their scripts differ. In a pair, nil is any category.',
);
const separating = defvar(
  'word-separating-categories',
  () => list(cons(72, 75)),
  'Pairs of categories between which a word ends although their script is the same.',
);

/** Whether a word ends between two word constituents. */
export function splitsWord(before: number, after: number): boolean {
  const scripts = scriptTable.value;
  const sameScript = !(scripts instanceof LispCharTable) || scripts.get(before) === scripts.get(after);
  const marksOut = (member: Value, char: number, other: number): boolean =>
    member === nil || (isCategory(member) && hasCategory(char, member) && !hasCategory(other, member));
  const exception = findEntry(
    (sameScript ? separating : combining).value,
    (pair) => marksOut(pair.car, before, after) && marksOut(pair.cdr, after, before),
  );
  return sameScript === (exception !== nil);
}
