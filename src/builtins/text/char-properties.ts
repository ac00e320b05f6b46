/** The Unicode properties of characters, and properties that Lisp gives them. */
import type bidiFactory from 'bidi-js';
import { specialLower, specialTitle, specialUpper } from '../../../editor/case';
import { charToText, textToChars } from '../../../editor/chars';
import { defun } from '../../core/declare';
import { HashTable, STANDARD_TESTS } from '../../core/hash-table';
import { perEditor, sym } from '../../core/runtime';
import { str } from '../../core/strings';
import { character, flag, object, symbol, text } from '../../core/types';
import { Float, list, listFrom, nil, type Sym, type Value } from '../../core/values';
import { charNamed, charNames, nameOf, recordOf } from './unicode-data';
import type { CharRecord } from './unicode-packing';

let loadedBidi: ReturnType<typeof bidiFactory> | undefined;
// eslint-disable-next-line @typescript-eslint/no-require-imports
const bidi = (): ReturnType<typeof bidiFactory> => (loadedBidi ??= (require('bidi-js') as typeof bidiFactory)());

const stringOrNil = (value: string | undefined): Value => (value ? str(value) : nil);
const charOrNil = (value: string | null): Value => (value ? textToChars(value)[0] : nil);
const hex = (field: string | undefined): Value => (field ? parseInt(field, 16) : nil);

function numeric(field: string | undefined): Value {
  if (!field) return nil;
  const parts = field.split('/').map(Number);
  return parts.length === 1 ? parts[0] : new Float(parts[0] / parts[1]);
}

const partner = (char: number): Value =>
  charOrNil(bidi().openingToClosingBracket(charToText(char)) ?? bidi().closingToOpeningBracket(charToText(char)));

const PROPERTIES: Record<string, ((char: number, record: () => CharRecord | undefined) => Value) | undefined> = {
  name: (char) => stringOrNil(nameOf(char)),
  'old-name': (_, record) => stringOrNil(record()?.unicode_name),
  'general-category': (_, record) => sym(record()?.category ?? 'Cn'),
  'canonical-combining-class': (_, record) => Number(record()?.class ?? 0),
  'bidi-class': (char, record) => sym(record()?.bidirectional_category ?? bidi().getBidiCharTypeName(charToText(char))),
  decomposition: (char, record) => {
    const mapping = record()?.mapping;
    return mapping
      ? listFrom(mapping.split(' ').map((part) => (part.startsWith('<') ? sym(part.slice(1, -1)) : hex(part))))
      : list(char);
  },
  'decimal-digit-value': (_, record) => numeric(record()?.decimal_digit_value),
  'digit-value': (_, record) => numeric(record()?.digit_value),
  'numeric-value': (_, record) => numeric(record()?.numeric_value),
  mirrored: (_, record) => sym(record()?.mirrored ?? 'N'),
  mirroring: (char) => charOrNil(bidi().getMirroredCharacter(charToText(char))),
  'paired-bracket': partner,
  'bracket-type': (char) =>
    sym(bidi().openingToClosingBracket(charToText(char)) ? 'o' : partner(char) === nil ? 'n' : 'c'),
  uppercase: (_, record) => hex(record()?.uppercase_mapping),
  lowercase: (_, record) => hex(record()?.lowercase_mapping),
  titlecase: (_, record) => hex(record()?.titlecase_mapping),
  'special-uppercase': (char) => stringOrNil(specialUpper(char)),
  'special-lowercase': (char) => stringOrNil(specialLower(char)),
  'special-titlecase': (char) => stringOrNil(specialTitle(char)),
};

const assigned = perEditor(() => new Map<Sym, Map<number, Value>>());

defun(
  'get-char-code-property',
  [character, symbol],
  'The PROPERTY of CHAR, such as `name`, `general-category` or `decomposition`.',
  (char, property) =>
    assigned().get(property)?.get(char) ??
    (Object.hasOwn(PROPERTIES, property.name) && PROPERTIES[property.name]!(char, () => recordOf(char))),
);

defun(
  'put-char-code-property',
  [character, symbol, object],
  'Give CHAR the PROPERTY with VALUE.',
  (char, property, value) => {
    assigned().set(property, (assigned().get(property) ?? new Map<number, Value>()).set(char, value));
    return value;
  },
);

defun(
  'char-from-name',
  [text, flag],
  'The character with the Unicode name NAME, or nil. IGNORE-CASE disregards case.',
  (name, ignoreCase) => charNamed(ignoreCase ? name.toUpperCase() : name) ?? nil,
  { returns: 'character' },
);

defun('char-to-name', [character], 'The Unicode name of CHAR, or its former name, or nil.', (char) =>
  stringOrNil(nameOf(char) ?? recordOf(char)?.unicode_name),
);

const nameTable = perEditor(() => {
  const table = new HashTable(STANDARD_TESTS.equal);
  for (const [name, char] of charNames()) table.set(str(name), char);
  return table;
});

defun('ucs-names', [], 'A hash table from the names of characters to the characters.', nameTable);
