/** `json-parse-string`, `json-serialize`, and how the `json` library reads. */
import { deferror, defun } from '../../core/declare';
import { error, signal, wrongType } from '../../core/errors';
import { HashTable } from '../../core/hash-table';
import { advance, toArray } from '../../core/lists';
import { intern, isNamed, step, sym } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { consCell, object, rest, symbol, text } from '../../core/types';
import { cons, Cons, Float, isInteger, isList, listFrom, nil, Sym, t, type Value } from '../../core/values';
import { getValue } from '../../core/variables';
import { general } from '../float-format';
import { decodeUtf8, encodeUtf8, hasRawBytes } from '../utf8';
import { failStrictly } from './json-errors';
import { type Expectation, JsonParser, type JsonReading, toHashTable } from './json-parser';

deferror('json-error', 'generic JSON error');
deferror('json-parse-error', 'could not parse JSON stream', ['json-error']);
deferror('json-end-of-file', 'end of JSON stream', ['json-parse-error']);
deferror('json-trailing-content', 'trailing content after JSON stream', ['json-parse-error']);
deferror('json-out-of-memory', 'not enough memory for creating JSON object', ['json-error']);
deferror('json-object-too-deep', 'object cyclic or Lisp evaluation too deep', ['json-error']);
for (const [kind, message] of Object.entries({
  'array-format': 'Bad JSON array',
  'key-format': 'Bad JSON object key',
  'number-format': 'Invalid number format',
  'object-format': 'Bad JSON object',
  'readtable-error': 'JSON readtable error',
  'string-escape': 'Bad Unicode escape',
  'string-format': 'Bad string format',
  'unknown-keyword': 'Unrecognized keyword',
})) {
  deferror(`json-${kind}`, message, ['json-error']);
}

function parseOptions(
  args: Value[],
  allowed: string[],
): (name: string, fallback: string, ...choices: string[]) => Value {
  if (args.length % 2 !== 0) wrongType('plistp', listFrom(args));
  const oneOf = (value: Value, names: string[], shown = value): Value =>
    names.some((name) => isNamed(value, name))
      ? value
      : error(`One of ${names.slice(0, -1).join(', ')} or ${names.at(-1)} should be specified`, shown);
  for (let i = 0; i < args.length; i += 2) oneOf(args[i], allowed, args[i + 1]);
  return (name, fallback, ...choices) => {
    const at = args.findIndex((arg, i) => i % 2 === 0 && isNamed(arg, name));
    return at < 0 ? sym(fallback) : choices.length === 0 ? args[at + 1] : oneOf(args[at + 1], [fallback, ...choices]);
  };
}

function buildObject(type: Value, entries: [Value, Value][], size?: number): Value {
  if (isNamed(type, 'hash-table')) return toHashTable(entries, size);
  return listFrom(isNamed(type, 'alist') ? entries.map(([key, value]) => cons(key, value)) : entries.flat());
}

const keyAs = (type: string, key: string): Value =>
  type === 'string' ? str(key, true) : intern(type === 'keyword' ? `:${key}` : key);
const usualKeyType = (type: Value): string =>
  isNamed(type, 'alist') ? 'symbol' : isNamed(type, 'plist') ? 'keyword' : 'string';

/** What the keyword ARGS ask for. SOURCE is what errors call the text. */
export function strictReading(args: Value[], source: string): JsonReading {
  const option = parseOptions(args, [':object-type', ':array-type', ':null-object', ':false-object']);
  const objectType = option(':object-type', 'hash-table', 'alist', 'plist');
  const makesLists = isNamed(option(':array-type', 'array', 'list'), 'list');
  return {
    strict: true,
    nullValue: option(':null-object', ':null'),
    falseValue: option(':false-object', ':false'),
    array: (items) => (makesLists ? listFrom(items) : items),
    object: (members) =>
      buildObject(
        objectType,
        [...new Map(members)].map(([key, value]) => [keyAs(usualKeyType(objectType), key), value]),
        Math.max(1, members.length),
      ),
    fail: (expected, parser) => failStrictly(expected, parser, source),
  };
}

/** JSON is UTF-8, so raw bytes that spell a character stand for it. */
const joinRawBytes = (source: string): string => (hasRawBytes(source) ? decodeUtf8(encodeUtf8(source)) : source);

const withoutNulls = (source: string): string =>
  source.includes('\0') ? wrongType('string-without-embedded-nulls-p', str(source)) : source;

defun(
  'json-parse-string',
  [text, rest(object)],
  'The value of the JSON in STRING. Takes :object-type, :array-type, :null-object and :false-object.',
  (source, args) => {
    const parser = new JsonParser(joinRawBytes(withoutNulls(source)), strictReading(args, '<string>'));
    const value = parser.value();
    return parser.peek() === '' ? value : failStrictly('end', parser, '<string>');
  },
);

function failLeniently(expected: Expectation, parser: JsonParser): never {
  const char = parser.text.codePointAt(parser.offset) ?? 0;
  if (expected === 'number' || expected === 'escape')
    signal(
      expected === 'number' ? 'json-number-format' : 'json-string-escape',
      parser.offset + (expected === 'number' ? 1 : 2),
    );
  if (parser.offset >= parser.text.length && !/colon|comma/.test(expected)) signal('json-end-of-file');
  if (expected === 'keyword') signal('json-unknown-keyword', parser.match(/\w*/y)![0]);
  if (expected === 'value') signal('json-readtable-error', char);
  if (expected === 'character' || expected === 'key') signal('json-string-format', char);
  signal(
    expected === 'array-comma' ? 'json-array-format' : 'json-object-format',
    expected === 'colon' ? ':' : ',',
    char,
  );
}

/** What the variables of the `json` library ask for. */
export function libraryReading(): JsonReading {
  const [objectType, arrayType, keyType, nullValue, falseValue] = [
    'object-type',
    'array-type',
    'key-type',
    'null',
    'false',
  ].map((name) => getValue(sym(`json-${name}`)));
  const keys = keyType === nil ? usualKeyType(objectType) : symbol.convert(keyType).name;
  return {
    strict: false,
    nullValue,
    falseValue,
    array: (items) => (isNamed(arrayType, 'list') ? listFrom(items) : items),
    object: (members) =>
      buildObject(
        objectType,
        members.map(([key, value]) => [keyAs(keys, key), value]),
      ),
    fail: failLeniently,
  };
}

defun('json--read-text', [text], 'The first JSON value in STRING, as `json-read` gives it.', (source) =>
  new JsonParser(source, libraryReading()).value(),
);

const quote = (source: string): string =>
  JSON.stringify(source).replace(/\\(u00..|.)/g, (all) => (all.length > 2 ? `\\u${all.slice(2).toUpperCase()}` : all));

function membersOf(value: HashTable | Cons | false): Map<string, Value> {
  const members = new Map<string, Value>();
  const add = (key: string, item: Value): unknown => members.has(withoutNulls(key)) || members.set(key, item);
  if (value instanceof HashTable)
    value.forEach((key, item) =>
      members.has(text.convert(key)) ? wrongType('json-value-p', value) : add(text.convert(key), item),
    );
  else if (value && value.car instanceof Cons)
    for (const entry of toArray(value).map(consCell.convert)) add(symbol.convert(entry.car).name, entry.cdr);
  else {
    for (let tail: Value = value; tail !== nil;) {
      const keyCell: Cons = tail instanceof Cons ? tail : wrongType('listp', tail);
      const valueCell = consCell.convert(keyCell.cdr);
      add(symbol.convert(keyCell.car).name.replace(/^:(?=.)/, ''), valueCell.car);
      tail = advance(valueCell);
    }
  }
  return members;
}

const MAX_DEPTH = 800;

defun(
  'json-serialize',
  [object, rest(object)],
  'OBJECT as JSON. Takes :null-object and :false-object.',
  (root, args) => {
    const option = parseOptions(args, [':null-object', ':false-object']);
    const [nullValue, falseValue] = [option(':null-object', ':null'), option(':false-object', ':false')];
    const write = (value: Value, depth: number): string => {
      step();
      if (depth > MAX_DEPTH) signal('json-object-too-deep');
      if (value === nullValue || value === falseValue || value === t)
        return value === nullValue ? 'null' : String(value !== falseValue);
      if (isInteger(value))
        return value < 2 ** 63 && value >= -(2 ** 63)
          ? String(value)
          : signal('args-out-of-range', value, -(2n ** 63n), 2n ** 63n - 1n);
      if (value instanceof LispString) {
        const source = joinRawBytes(value.text);
        return hasRawBytes(source) ? wrongType('utf-8-string-p', value) : quote(source);
      }
      if (value instanceof Float) {
        if (!Number.isFinite(value.value)) signal('json-out-of-memory');
        const digits = general(Math.abs(value.value), 17, false).replace(/e\+?(-?)0*/, 'e$1');
        return (
          (value.value < 0 || Object.is(value.value, -0) ? '-' : '') + (/[.e]/.test(digits) ? digits : `${digits}.0`)
        );
      }
      if (Array.isArray(value)) return `[${value.map((item) => write(item, depth + 1)).join(',')}]`;
      if (!isList(value) && !(value instanceof HashTable)) wrongType('json-value-p', value);
      return `{${[...membersOf(value)].map(([key, item]) => `${quote(key)}:${write(item, depth + 1)}`).join(',')}}`;
    };
    return str(write(root, 0), true);
  },
);

defun('json-encode-string', [object], 'STRING, or the name of a symbol, as a JSON string.', (source) =>
  str(
    `"${(source instanceof Sym ? source.name : text.convert(source)).replace(/["\\\0-\x1f]/g, (char) => JSON.stringify(char).slice(1, -1))}"`,
  ),
);
