import { defun } from '../core/declare';
import { hashEq, hashEql, hashEqual } from '../core/equality';
import { error } from '../core/errors';
import { funcall, toCallable } from '../core/eval/call';
import { HashTable, type HashTest, STANDARD_TESTS } from '../core/hash-table';
import { cadr, car } from '../core/lists';
import { intern, isNamed, sym } from '../core/runtime';
import { checked, object, optionalObject, rest, symbol } from '../core/types';
import { Cons, Float, list, nil, t, type Value } from '../core/values';

export const hashTable = checked('hash-table', 'hash-table-p', (value) => value instanceof HashTable);

function testNamed(name: Value): HashTest {
  const standard = Object.values(STANDARD_TESTS).find((test) => isNamed(name, test.name));
  if (standard) return standard;
  const cells = symbol.convert(name);
  const functions = cells.get(sym('hash-table-test'));
  if (!(functions instanceof Cons)) error('Invalid hash table test', name);
  return {
    name: cells.name,
    direct: () => undefined,
    hash: (key) => hashEqual(funcall(cadr(functions), key)),
    same: (a, b) => a === b || funcall(car(functions), a, b) !== nil,
  };
}

const WEAKNESSES = ['key', 'value', 'key-or-value', 'key-and-value'];

defun(
  'make-hash-table',
  [rest(object)],
  'A new hash table. Takes :test, :size, :weakness, :rehash-size and :rehash-threshold.',
  (args) => {
    const take = (keyword: string): Value => {
      const at = args.findIndex((arg, i) => isNamed(arg, keyword) && i + 1 < args.length);
      return at < 0 ? nil : args.splice(at, 2)[1];
    };
    const [test, size, growth, threshold, weakness] = [
      'test',
      'size',
      'rehash-size',
      'rehash-threshold',
      'weakness',
      'purecopy',
    ].map((name) => take(`:${name}`));
    const table = new HashTable(test === nil ? STANDARD_TESTS.eql : testNamed(test));
    if (size !== nil)
      table.size = typeof size === 'number' && size >= 0 ? Math.max(size, 1) : error('Invalid hash table size', size);
    if (growth !== nil) {
      const valid = (typeof growth === 'number' && growth > 0) || (growth instanceof Float && growth.value > 1);
      table.rehashSize = valid ? growth : error('Invalid hash table rehash size', growth);
    }
    if (threshold !== nil) {
      const valid = threshold instanceof Float && threshold.value > 0 && threshold.value <= 1;
      table.rehashThreshold = valid
        ? Math.fround(threshold.value)
        : error('Invalid hash table rehash threshold', threshold);
    }
    table.weakness = weakness === t ? sym('key-and-value') : weakness;
    if (weakness !== nil && !WEAKNESSES.some((name) => isNamed(table.weakness, name)))
      error('Invalid hash table weakness', weakness);
    return args.length > 0 ? error('Invalid argument list', args[0]) : table;
  },
);

defun(
  'gethash',
  [object, hashTable, optionalObject],
  'The value of KEY in TABLE, or DEFAULT.',
  (key, table, fallback) => table.get(key) ?? fallback,
);
defun(
  'puthash',
  [object, object, hashTable],
  'Give KEY the VALUE in TABLE.',
  (key, value, table) => (table.set(key, value), value),
);
defun('remhash', [object, hashTable], 'Remove KEY from TABLE.', (key, table) => table.delete(key));
defun('clrhash', [hashTable], 'Empty TABLE and return it.', (table) => (table.clear(), table));
defun('maphash', [object, hashTable], 'Call FUNCTION with each key and value of TABLE.', (fn, table) =>
  table.forEach((key, value) => toCallable(fn).call2(key, value)),
);

defun('copy-hash-table', [hashTable], 'A new table with the same settings and entries.', (table) => {
  const { weakness, rehashSize, rehashThreshold } = table;
  const copy = Object.assign(new HashTable(table.test, table.size), { weakness, rehashSize, rehashThreshold });
  table.forEach((key, value) => copy.set(key, value));
  return copy;
});

defun('hash-table-count', [hashTable], 'How many entries TABLE has.', (table) => table.count);
defun('hash-table-size', [hashTable], "TABLE's nominal capacity.", (table) => table.size);
defun('hash-table-test', [hashTable], "The name of TABLE's test.", (table) => intern(table.test.name));
defun('hash-table-weakness', [hashTable], 'The weakness that TABLE was made with.', (table) => table.weakness);
defun('hash-table-rehash-size', [hashTable], "How TABLE's nominal capacity grows.", (table) => table.rehashSize);
defun(
  'hash-table-rehash-threshold',
  [hashTable],
  'The threshold that TABLE was made with.',
  (table) => new Float(table.rehashThreshold),
);

defun(
  'define-hash-table-test',
  [symbol, object, object],
  'Make NAME a hash table test that uses the functions TEST and HASH.',
  (name, test, hash) => {
    const functions = list(test, hash);
    name.put(sym('hash-table-test'), functions);
    return functions;
  },
);

defun('sxhash-eq', [object], 'An integer that is the same for `eq` objects.', hashEq);
defun('sxhash-eql', [object], 'An integer that is the same for `eql` objects.', hashEql);
defun('sxhash-equal', [object], 'An integer that is the same for `equal` objects.', (value) => hashEqual(value));
defun(
  'sxhash-equal-including-properties',
  [object],
  'An integer that is the same for objects that are equal with their properties.',
  (value) => hashEqual(value),
);
