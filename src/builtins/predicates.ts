/** Type tests and equality. */
import { BoolVector, LispCharTable, LispRecord } from '../core/arrays';
import { defun } from '../core/declare';
import { eql, equal } from '../core/equality';
import { SpecialForm } from '../core/eval/analyse';
import { isFunction } from '../core/eval/call';
import { HashTable } from '../core/hash-table';
import { isKeyword, sym } from '../core/runtime';
import { LispString } from '../core/strings';
import { Subr } from '../core/subr';
import { isCharacter, object, optionalObject } from '../core/types';
import {
  Cons,
  Float,
  isFixnum,
  isInteger,
  isList,
  isNumber,
  isOpaque,
  isSymbol,
  nil,
  type Value,
} from '../core/values';

export function predicate(name: string, what: string, test: (value: Value) => boolean): void {
  defun(name, [object], `Whether the argument is ${what}.`, test);
}

export const isArray = (value: Value): value is Value[] | LispString | BoolVector | LispCharTable =>
  Array.isArray(value) || value instanceof LispString || value instanceof BoolVector || value instanceof LispCharTable;
const isMarker = (value: Value): boolean => isOpaque(value) && value.typeName === 'marker';

predicate('null', 'nil', (value) => value === nil);
predicate('not', 'nil', (value) => value === nil);
predicate('consp', 'a cons', (value) => value instanceof Cons);
predicate('atom', 'anything but a cons', (value) => !(value instanceof Cons));
predicate('listp', 'a cons or nil', isList);
predicate('nlistp', 'neither a cons nor nil', (value) => !isList(value));
predicate('symbolp', 'a symbol', isSymbol);
predicate('keywordp', 'an interned symbol whose name starts with a colon', isKeyword);
predicate('booleanp', 't or nil', (value) => typeof value === 'boolean');
predicate('stringp', 'a string', (value) => value instanceof LispString);
predicate('multibyte-string-p', 'a multibyte string', (value) => value instanceof LispString && value.multibyte);
predicate('char-or-string-p', 'a character or a string', (value) => isCharacter(value) || value instanceof LispString);
predicate('vectorp', 'a vector', Array.isArray);
predicate('recordp', 'a record', (value) => value instanceof LispRecord);
predicate('bool-vector-p', 'a bool-vector', (value) => value instanceof BoolVector);
predicate('char-table-p', 'a char-table', (value) => value instanceof LispCharTable);
predicate(
  'vector-or-char-table-p',
  'a vector or a char-table',
  (value) => Array.isArray(value) || value instanceof LispCharTable,
);
predicate('hash-table-p', 'a hash table', (value) => value instanceof HashTable);
predicate('arrayp', 'a vector, string, bool-vector or char-table', isArray);
predicate('sequencep', 'a list or an array', (value) => isList(value) || isArray(value));
predicate('integerp', 'an integer', isInteger);
predicate('fixnump', 'an integer of at most 62 bits', isFixnum);
predicate('bignump', 'an integer too large for a fixnum', (value) => isInteger(value) && !isFixnum(value));
predicate('natnump', 'an integer that is not negative', (value) => isInteger(value) && value >= 0);
predicate('floatp', 'a float', (value) => value instanceof Float);
predicate('numberp', 'an integer or a float', isNumber);
predicate('markerp', 'a marker', isMarker);
predicate('integer-or-marker-p', 'an integer or a marker', (value) => isInteger(value) || isMarker(value));
predicate('number-or-marker-p', 'a number or a marker', (value) => isNumber(value) || isMarker(value));
predicate('functionp', 'something that `funcall` can call', isFunction);
predicate(
  'subrp',
  'a primitive function or special form',
  (value) => value instanceof Subr || value instanceof SpecialForm,
);
predicate(
  'byte-code-function-p',
  'byte-code, which nothing here is',
  (value) => isOpaque(value) && value.typeName === 'compiled-function',
);

defun('characterp', [object, optionalObject], 'Whether the first argument is a character.', (value) =>
  isCharacter(value),
);
defun('eq', [object, object], 'Whether the two are the same object.', (a, b) => a === b);
defun('eql', [object, object], 'Whether the two are `eq`, or are numbers of one type and value.', eql);
defun('equal', [object, object], 'Whether the two have the same structure and contents.', equal);

defun(
  'type-of',
  [object],
  "A symbol for the argument's type. For a record, that comes from its first slot.",
  (value) => {
    if (value instanceof LispRecord) {
      const [type] = value.slots;
      return type instanceof LispRecord && type.slots.length > 1 ? type.slots[1] : type;
    }
    if (isOpaque(value)) return sym(value.typeName);
    if (isNumber(value)) return sym(value instanceof Float ? 'float' : 'integer');
    return sym(
      isSymbol(value) ? 'symbol' : value instanceof Cons ? 'cons' : Array.isArray(value) ? 'vector' : 'string',
    );
  },
);
