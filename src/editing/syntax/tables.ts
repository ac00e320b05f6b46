/** The primitives that make, change and consult syntax tables. */
import { charToText, textToChars } from '../../../editor/chars';
import {
  CLASS_MASK,
  Flag,
  FLAG_DESIGNATORS,
  Syntax,
  SYNTAX_DESIGNATORS,
  syntaxNamed,
} from '../../../editor/syntax-table';
import { LispCharTable } from '../../core/arrays';
import { defun } from '../../core/declare';
import { error, outOfRange, wrongType } from '../../core/errors';
import { defexcursion } from '../../core/eval/control-forms';
import { car, cdr } from '../../core/lists';
import { isNamed, perEditor, sym } from '../../core/runtime';
import { argType, character, checked, fixnum, integer, object, optional, position, text } from '../../core/types';
import { onUnwind } from '../../core/unwind';
import { cons, Cons, nil, type Value } from '../../core/values';
import { currentBuffer } from '../buffer';
import { currentSyntax, currentSyntaxTable, standardSyntaxTable } from '../syntax-tables';
import { lookupProperties, syntaxIn } from './readers';

const isSyntaxTable = (value: Value): value is LispCharTable =>
  value instanceof LispCharTable && isNamed(value.subtype, 'syntax-table');
const syntaxTable = checked('syntax-table', 'syntax-table-p', isSyntaxTable);
const charTable = checked('char-table', 'char-table-p', (value) => value instanceof LispCharTable);

/** A character, or a cons of the first and last of a range. */
export const charRange = argType('character-or-range', (value): [number, number] =>
  value instanceof Cons
    ? [character.convert(value.car), character.convert(value.cdr)]
    : [character.convert(value), character.convert(value)],
);

defun('syntax-table-p', [object], 'Whether OBJECT is a syntax table.', isSyntaxTable);
defun('syntax-table', [], "The current buffer's syntax table.", currentSyntaxTable);
defun('standard-syntax-table', [], 'The syntax table that new buffers use.', standardSyntaxTable);
defun(
  'set-syntax-table',
  [syntaxTable],
  "Make TABLE the current buffer's syntax table.",
  (table) => (currentBuffer().syntaxTable = table),
);

defexcursion('internal--save-syntax-table', "Evaluate the body, then restore this buffer's syntax table.", () => {
  const buffer = currentBuffer();
  const saved = buffer.syntaxTable;
  onUnwind(() => (buffer.syntaxTable = saved));
});

defun(
  'make-syntax-table',
  [optional(charTable)],
  'A new syntax table that inherits everything from PARENT, by default the standard table.',
  (parent = standardSyntaxTable()) => {
    const table = new LispCharTable(sym('syntax-table'));
    table.parent = parent;
    return table;
  },
);

defun(
  'copy-syntax-table',
  [optional(syntaxTable)],
  'A copy of TABLE, by default the standard table.',
  (table = standardSyntaxTable()) => {
    const copy = table.copy();
    copy.fallback = nil;
    copy.parent ??= standardSyntaxTable();
    return copy;
  },
);

const plainDescriptors = perEditor((): Cons[] => []);

function parseDescriptor(descriptor: string): Value {
  const [designator = 0, match = 32, ...flags] = textToChars(descriptor);
  let code = syntaxNamed(charToText(designator));
  if (code < 0) error(`Invalid syntax description letter: ${charToText(designator)}`);
  if (code === Syntax.Inherit) return nil;
  for (const flag of flags) {
    const index = FLAG_DESIGNATORS.indexOf(charToText(flag));
    if (index >= 0) code |= Flag.OpensFirst << index;
  }
  return match === 32 && code <= CLASS_MASK
    ? (plainDescriptors()[code] ??= cons(code, nil))
    : cons(code, match === 32 ? nil : match);
}

defun('string-to-syntax', [text], 'The raw form of a syntax DESCRIPTOR, as tables hold it.', parseDescriptor);

defun(
  'modify-syntax-entry',
  [charRange, object, optional(syntaxTable)],
  "Give CHAR, or a range (FROM . TO), the syntax that DESCRIPTOR names in TABLE, by default the buffer's.",
  ([from, to], descriptor, table = currentSyntaxTable()) =>
    table.setRange(from, to, parseDescriptor(text.convert(descriptor))),
  { interactive: 'cSet syntax for character: \nsSet syntax for %s to: ' },
);

defun(
  'char-syntax',
  [character],
  "The character that names CHAR's syntax class.",
  (char) => SYNTAX_DESIGNATORS.charCodeAt(currentSyntax().code(char) & CLASS_MASK),
  { returns: 'character' },
);

defun(
  'syntax-class-to-char',
  [fixnum],
  'The character that names the syntax class numbered CODE.',
  (code) => (code < 0 || code > 15 ? outOfRange(15, code) : SYNTAX_DESIGNATORS.charCodeAt(code)),
  { returns: 'character' },
);

defun(
  'matching-paren',
  [character],
  'The bracket that pairs with CHAR, or nil.',
  (char) => {
    const syntax: Syntax = currentSyntax().code(char) & CLASS_MASK;
    return (syntax === Syntax.Open || syntax === Syntax.Close) && cdr(currentSyntaxTable().get(char));
  },
  { returns: 'character' },
);

defun('syntax-after', [object], 'The raw syntax of the character after POSITION, or nil if there is none.', (given) => {
  const buffer = currentBuffer();
  const at = given === nil ? wrongType('number-or-marker-p', given) : position.convert(given);
  if (at < buffer.begv || at >= buffer.zv) return nil;
  const override = lookupProperties.isSet && syntaxIn(buffer.contents.properties?.valueAt(at - 1) ?? nil);
  if (override instanceof Cons) return override;
  return (override instanceof LispCharTable ? override : currentSyntaxTable()).get(buffer.text.charAt(at));
});

defun(
  'syntax-class',
  [object],
  'The number of the class in the raw descriptor SYNTAX, or nil for nil.',
  (syntax) => syntax !== nil && Number(integer.convert(car(syntax))) & 0xffff,
);
