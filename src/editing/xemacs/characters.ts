/** Characters as a type: the conversions, and the functions that give or take one. */
import { MAX_CHAR } from '../../../editor/chars';
import { primitives } from '../../core/declare';
import { wrongType } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { sym } from '../../core/runtime';
import { Subr } from '../../core/subr';
import {
  argType,
  character,
  integer,
  isCharacter,
  number,
  object,
  optionalObject,
  string,
  unboxed,
} from '../../core/types';
import { isInteger, isNumber, isOpaque, type Value } from '../../core/values';
import { adapt, define, names, standardOf } from './definitions';
import { boxed, Char, charOf } from './objects';

const charObject = argType('character', (value) =>
  value instanceof Char ? value.code : wrongType('characterp', value),
);
const isMarker = (value: Value): boolean => isOpaque(value) && value.typeName === 'marker';

/** Functions of the library that want codes. They stay as they are, and the calls that users write unbox. */
export const TAKE_CODES = `zap-to-char zap-up-to-char set-register get-register point-to-register jump-to-register
  copy-to-register insert-register append-to-register prepend-to-register number-to-register increment-register
  copy-rectangle-to-register window-configuration-to-register view-register subst-char-in-string insert-pair
  truncate-string-to-width indent-to char-width char-category-set text-char-description self-insert-command`;

function predicate(list: string, what: string, test: (value: Value) => boolean): void {
  for (const name of names(list)) define(name, [object], `Whether OBJECT is ${what}.`, test);
}

function declarePredicates(): void {
  predicate('characterp', 'a character', (value) => value instanceof Char);
  predicate('char-int-p', 'the code of a character', isCharacter);
  predicate('char-or-char-int-p', 'a character or the code of one', (value) => isCharacter(unboxed(value)));
  predicate('integer-or-char-p', 'an integer or a character', (value) => isInteger(unboxed(value)));
  predicate('char-or-marker-p', 'a character or a marker', (value) => value instanceof Char || isMarker(value));
  predicate(
    'integer-char-or-marker-p',
    'an integer, a character or a marker',
    (value) => isInteger(unboxed(value)) || isMarker(value),
  );
  predicate(
    'number-char-or-marker-p',
    'a number, a character or a marker',
    (value) => isNumber(unboxed(value)) || isMarker(value),
  );
}

export function declareCharacters(): void {
  declarePredicates();
  for (const name of names('char-to-int char-int'))
    define(name, [charObject], 'The code of CHARACTER.', (code) => code);
  for (const name of names('int-to-char int-char')) {
    define(
      name,
      [integer],
      'The character with CODE, or nil.',
      (code) => code >= 0 && code <= MAX_CHAR && charOf(Number(code)),
    );
  }
  define('char=', [character, character], 'Whether two characters are the same, in case too.', (a, b) => a === b);
  define(
    'old-eq',
    [object, object],
    'Like `eq`, but a character counts as its code.',
    (a, b) => unboxed(a) === unboxed(b),
  );

  for (const [name, primitive] of primitives) {
    if (primitive instanceof Subr && primitive.options?.returns) adapt(name, (args, call) => boxed(call(args)));
  }
  adapt('following-char preceding-char', (args, call) => {
    const char = call(args);
    return unboxed(char) === 0 ? 0 : char;
  });
  define('string-to-char', [string], 'The first character of STRING, or nil.', (s) => s.length > 0 && charOf(s.at(0)));
  define(
    'char-syntax',
    [character, optionalObject],
    'The character that names the class of CHAR in TABLE.',
    (char, table) => boxed(callNamed('xemacs--in-syntax-table', table, standardOf(sym('char-syntax')), char)),
  );
  define(
    'matching-paren',
    [character, optionalObject],
    'The parenthesis that matches CHAR in TABLE, or nil.',
    (char, table) => boxed(callNamed('xemacs--in-syntax-table', table, standardOf(sym('matching-paren')), char)),
  );
  for (const name of names('equal memq member assq assoc rassq rassoc delq delete')) {
    const test = name.endsWith('q') ? 'xemacs:old-eq' : 'xemacs--old-equal';
    define(`old-${name}`, [object, object], `Like \`${name}\`, but a character counts as its code.`, (a, b) =>
      callNamed('xemacs--old-call', sym(name), sym(test), a, b),
    );
  }
  adapt('write-char', (args, call) => (call(args), args[0]));
  adapt('zerop', (args, call) => call(args.map(number.convert)));
  adapt('read-char  read-char-exclusive read-quoted-char', (args, call) => boxed(call(args)));
  for (const name of names('upcase downcase capitalize upcase-initials')) {
    define(name, [object, optionalObject], `What \`${name}\` makes of a string or a character.`, (value) =>
      boxed(callNamed(name, unboxed(value))),
    );
  }
  adapt(
    `insert insert-before-markers insert-and-inherit char-or-string-p char-table-range
     set-char-table-range logand logior logxor lognot ash lsh max min`,
    (args, call) => call(args.map(unboxed)),
  );
  define(
    'modify-syntax-entry',
    [object, string, optionalObject],
    'Give CHAR the syntax that DESCRIPTOR names, in TABLE.',
    (char, descriptor, table) => callNamed('xemacs--modify-syntax-entry', unboxed(char), descriptor, table),
  );
  define('insert-char', [character, optionalObject, optionalObject], 'Insert COUNT copies of CHAR.', (char, count) =>
    callNamed('insert-char', char, count),
  );
}
