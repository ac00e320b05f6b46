/** Property lists and alists as XEmacs has them: checked, with new keys first, and on strings and other objects too. */
import { deleteFromList } from '../../builtins/lists';
import { LispRecord } from '../../core/arrays';
import { equal } from '../../core/equality';
import { error, signal } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { car, cdr, measure, toArray } from '../../core/lists';
import { cellsOf, step } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { flag, object, optionalObject } from '../../core/types';
import { cons, Cons, isSymbol, listFrom, nil, type Value } from '../../core/values';
import { define } from './definitions';

type Same = (a: Value, b: Value) => boolean;
type Pair = Cons & { cdr: Cons };

const eq: Same = (a, b) => a === b;

function faultOf(plist: Value): string | undefined {
  const { length, tail } = measure(plist);
  if (tail instanceof Cons) return 'circular-property-list';
  return tail !== nil || length % 2 === 1 ? 'malformed-property-list' : undefined;
}

function check(plist: Value): void {
  const fault = faultOf(plist);
  if (fault === undefined) return;
  if (fault.startsWith('circular')) signal(fault, plist);
  let tail = plist;
  while (tail instanceof Cons && tail.cdr instanceof Cons) tail = tail.cdr.cdr;
  signal(fault, plist, tail);
}

/** The tail of PLIST that starts with KEY. */
function findPair(plist: Value, key: Value, same: Same): Pair | undefined {
  check(plist);
  for (let tail = plist; tail !== nil; tail = (tail as Pair).cdr.cdr)
    if (same((tail as Pair).car, key)) return tail as Pair;
  return undefined;
}

function pairsOf(plist: Value): Pair[] {
  check(plist);
  const pairs: Pair[] = [];
  for (let tail = plist; tail !== nil; tail = (tail as Pair).cdr.cdr) pairs.push(tail as Pair);
  return pairs;
}

/** The plist made by linking PAIRS. */
const linked = (pairs: Pair[]): Value => pairs.reduceRight((tail: Value, pair) => ((pair.cdr.cdr = tail), pair), nil);

const firstPairs = (plist: Value, same: Same, dropsNil: boolean): Pair[] =>
  pairsOf(plist)
    .filter((pair) => !dropsNil || pair.cdr.car !== nil)
    .filter((pair, _, all) => (step(), all.find((other) => same(other.car, pair.car)) === pair));

const valueOf = (plist: Value, key: Value, fallback: Value, same: Same): Value =>
  findPair(plist, key, same)?.cdr.car ?? fallback;

function withValue(plist: Value, key: Value, value: Value, same: Same): Value {
  const pair = findPair(plist, key, same);
  if (pair) pair.cdr.car = value;
  return pair ? plist : cons(key, cons(value, plist));
}

function without(plist: Value, key: Value, same: Same): Value {
  const found = findPair(plist, key, same);
  if (!found || found === plist) return found ? found.cdr.cdr : plist;
  let before = plist as Pair;
  while (before.cdr.cdr !== found) before = before.cdr.cdr as Pair;
  before.cdr.cdr = found.cdr.cdr;
  return plist;
}

const FAMILIES: [prefix: string, test: string, same: Same][] = [
  ['', 'eq', eq],
  ['lax-', 'equal', equal],
];

/** The functions whose names GNU Emacs does not use. */
export function declarePlistHelpers(): void {
  define('valid-plist-p', [object], 'Whether OBJECT is a proper list of even length.', (plist) => !faultOf(plist));
  define('check-valid-plist', [object], 'Signal an error unless OBJECT is a proper list of even length.', check);
  for (const [lax, test, same] of FAMILIES) {
    const keys = `Keys are compared with \`${test}\`.`;
    define(
      `${lax}plist-remprop`,
      [object, object],
      `Take KEY out of PLIST and return the result. ${keys}`,
      (plist, key) => without(plist, key, same),
    );
    define(
      `canonicalize-${lax}plist`,
      [object, flag],
      `Take repeated keys out of PLIST, and with NIL-IS-ABSENT those whose value is nil. ${keys}`,
      (plist, dropsNil) => linked(firstPairs(plist, same, dropsNil)),
    );
    for (const [, valueTest, sameValue] of FAMILIES) {
      const doc = `Whether two plists have the same keys, with \`${valueTest}\` values. With NIL-IS-ABSENT, nil values do not count. ${keys}`;
      define(`${lax}plists-${valueTest}`, [object, object, flag], doc, (a, b, dropsNil) => {
        const [these, those] = [a, b].map((plist) =>
          pairsOf(plist).filter((pair) => !dropsNil || pair.cdr.car !== nil),
        );
        const matches = (pair: Pair): boolean =>
          those.some((other) => same(pair.car, other.car) && sameValue(pair.cdr.car, other.cdr.car));
        return these.length === those.length && these.every(matches);
      });
    }
  }
  define('lax-plist-member', [object, object], 'Whether PLIST has a key `equal` to KEY.', (plist, key) =>
    Boolean(findPair(plist, key, equal)),
  );
  for (const [name, field, test, same] of [
    ['remassq', 'car', 'eq', eq],
    ['remassoc', 'car', 'equal', equal],
    ['remrassq', 'cdr', 'eq', eq],
    ['remrassoc', 'cdr', 'equal', equal],
  ] as const) {
    define(
      name,
      [object, object],
      `Take the elements whose ${field} is \`${test}\` to ITEM out of ALIST, and return the result.`,
      (item, alist) => deleteFromList(alist, (entry) => entry instanceof Cons && same(entry[field], item)),
    );
  }
  declareConversions();
}

function declareConversions(): void {
  define('alist-to-plist', [object], 'A new plist with the keys and values of ALIST.', (alist) =>
    listFrom(toArray(alist).flatMap((entry) => [car(entry), cdr(entry)])),
  );
  define('plist-to-alist', [object], 'A new alist with the keys and values of PLIST.', (plist) =>
    listFrom(toArray(plist).flatMap((key, i, all) => (i % 2 === 0 ? [cons(key, all[i + 1] ?? nil)] : []))),
  );
  define('destructive-alist-to-plist', [object], 'Turn ALIST into a plist, reusing its conses.', (alist) => {
    let tail = alist;
    for (const item of toArray(alist)) {
      const [link, entry] = [tail as Cons, item instanceof Cons ? item : cons(car(item), nil)];
      tail = link.cdr;
      [link.car, link.cdr, entry.car, entry.cdr] = [entry.car, entry, entry.cdr, tail];
    }
    return alist;
  });
  define('destructive-plist-to-alist', [object], 'Turn PLIST into an alist, reusing its conses.', (plist) => {
    for (const pair of pairsOf(plist)) {
      const [link, entry]: Cons[] = [pair, pair.cdr];
      [link.car, link.cdr, entry.car, entry.cdr] = [entry, entry.cdr, link.car, entry.car];
    }
    return plist;
  });
}

const stringPlists = new WeakMap<LispString, { plist: Value }>();

function holderOf(value: Value, use = ''): { plist: Value } {
  if (isSymbol(value)) return cellsOf(value);
  if (!(value instanceof LispString)) error(`Object type has no ${use}properties`, value);
  if (!stringPlists.has(value)) stringPlists.set(value, { plist: nil });
  return stringPlists.get(value)!;
}

export function declarePlists(): void {
  for (const [lax, , same] of FAMILIES) {
    define(
      `${lax}plist-get`,
      [object, object, optionalObject],
      "KEY's value in PLIST, or DEFAULT.",
      (plist, key, fallback) => valueOf(plist, key, fallback, same),
    );
    define(
      `${lax}plist-put`,
      [object, object, object],
      'Give KEY its VALUE in PLIST, and return the result. A new key goes first.',
      (plist, key, value) => withValue(plist, key, value, same),
    );
  }
  define('plist-member', [object, object], 'Whether PLIST has KEY.', (plist, key) => Boolean(findPair(plist, key, eq)));

  // Extents and faces are records, and the library looks after their properties.
  define('object-plist', [object], 'The properties of OBJECT: a symbol, string, extent or face.', (value) =>
    value instanceof LispRecord ? callNamed('xemacs--object-plist', value) : holderOf(value).plist,
  );
  define(
    'get',
    [object, object, optionalObject],
    "The value of OBJECT's PROPERTY, or DEFAULT.",
    (value, key, fallback) =>
      value instanceof LispRecord
        ? callNamed('xemacs--object-get', value, key, fallback)
        : valueOf(holderOf(value).plist, key, fallback, eq),
  );
  define('put', [object, object, object], "Set OBJECT's PROPERTY to VALUE.", (value, key, stored) => {
    if (value instanceof LispRecord) callNamed('xemacs--object-put', value, key, stored);
    else holderOf(value, 'settable ').plist = withValue(holderOf(value).plist, key, stored, eq);
    return stored;
  });
  define('remprop', [object, object], 'Take PROPERTY from OBJECT. Returns t if it was there.', (value, key) => {
    if (value instanceof LispRecord) return callNamed('xemacs--object-remprop', value, key);
    const holder = holderOf(value, 'removable ');
    const found = Boolean(findPair(holder.plist, key, eq));
    holder.plist = without(holder.plist, key, eq);
    return found;
  });
}
