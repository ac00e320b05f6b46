/** Char-tables. */
import { MAX_CHAR, MAX_UNICODE } from '../../../editor/chars';
import { LispCharTable } from '../../core/arrays';
import { defun } from '../../core/declare';
import { equal } from '../../core/equality';
import { error, outOfRange } from '../../core/errors';
import { funcall } from '../../core/eval/call';
import { sym, symbolValue } from '../../core/runtime';
import {
  character,
  checked,
  fixnum,
  flag,
  isCharacter,
  natural,
  object,
  optional,
  optionalObject,
  symbol,
} from '../../core/types';
import { cons, Cons, nil, t, type Value } from '../../core/values';

const charTable = checked('char-table', 'char-table-p', (value) => value instanceof LispCharTable);

defun(
  'make-char-table',
  [symbol, optionalObject],
  "A new char-table that holds INIT. SUBTYPE's property `char-table-extra-slots` says how many extra slots it has.",
  (subtype, initial) => {
    const declared = subtype.get(sym('char-table-extra-slots'));
    const count = declared === nil ? 0 : natural.convert(declared);
    if (count > 10) outOfRange(count, nil);
    return new LispCharTable(symbolValue(subtype), initial, new Array<Value>(count).fill(initial));
  },
);

defun('max-char', [flag], 'The largest character code, or with UNICODE the largest in Unicode.', (unicode) =>
  unicode ? MAX_UNICODE : MAX_CHAR,
);
defun('char-table-subtype', [charTable], 'The symbol that TABLE was made with.', (table) => table.subtype);
defun(
  'char-table-parent',
  [charTable],
  'The table that TABLE inherits from, or nil.',
  (table) => (table.parent as LispCharTable | undefined) ?? nil,
);

defun(
  'set-char-table-parent',
  [charTable, object],
  'Make TABLE inherit from PARENT, which may be nil.',
  (table, given) => {
    const parent = optional(charTable).convert(given);
    for (let above: typeof table.parent = parent; above; above = above.parent) {
      if (above === table) error('Attempt to make a chartable be its own parent');
    }
    table.parent = parent;
    return given;
  },
);

const slotIndex = (table: LispCharTable, index: number): number =>
  index >= 0 && index < table.extras.length ? index : outOfRange(table, index);

defun(
  'char-table-extra-slot',
  [charTable, fixnum],
  'The value in extra slot N of TABLE.',
  (table, index) => table.extras[slotIndex(table, index)],
);
defun(
  'set-char-table-extra-slot',
  [charTable, fixnum, object],
  'Store VALUE in extra slot N of TABLE.',
  (table, index, value) => (table.extras[slotIndex(table, index)] = value),
);

defun(
  'char-table-range',
  [charTable, object],
  "TABLE's value for RANGE: a character, (FROM . TO) for that of FROM, or nil for the default.",
  (table, range) => {
    if (range === nil) return table.fallback;
    if (isCharacter(range)) return table.get(range);
    if (!(range instanceof Cons)) error('Invalid RANGE argument to ‘char-table-range’');
    const [from] = [range.car, range.cdr].map(character.convert);
    return table.getOwn(from) === nil ? table.fallback : table.getOwn(from);
  },
);

defun(
  'set-char-table-range',
  [charTable, object, object],
  'Give VALUE to RANGE in TABLE: a character, (FROM . TO), t for all characters, or nil for the default.',
  (table, range, value) => {
    if (range === nil) table.fallback = value;
    else if (range === t) table.setRange(0, MAX_CHAR, value);
    else if (isCharacter(range)) table.setRange(range, range, value);
    else if (range instanceof Cons) table.setRange(character.convert(range.car), character.convert(range.cdr), value);
    else error('Invalid RANGE argument to ‘set-char-table-range’');
    return value;
  },
);

defun(
  'map-char-table',
  [object, charTable],
  'Call FUNCTION with each character or range (FROM . TO) that has a value in TABLE, and that value.',
  (fn, table) => {
    for (const { from, to, value } of table.ranges())
      if (value !== nil) funcall(fn, from === to ? from : cons(from, to), value);
  },
);

defun(
  'optimize-char-table',
  [charTable, optionalObject],
  'Let neighbouring characters in TABLE share values that are the same by TEST, by default `equal`.',
  (table, test) => {
    const ranges = table.ranges((char) => table.getOwn(char));
    // Emacs stores characters in blocks, and merges only whole ones.
    const BLOCK = 128;
    for (let first = 0, next = 1; first < ranges.length; first = next++) {
      const { from, value } = ranges[first];
      const isSame = (other: Value): boolean =>
        test === nil ? equal(other, value) : funcall(test, other, value) !== nil;
      while (next < ranges.length && isSame(ranges[next].value)) next++;
      const [start, end] = [Math.ceil(from / BLOCK) * BLOCK, Math.floor((ranges[next - 1].to + 1) / BLOCK) * BLOCK];
      if (start < end) table.setRange(start, end - 1, value);
    }
  },
);
