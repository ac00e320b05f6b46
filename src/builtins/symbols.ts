/** Symbols, their property lists, and obarrays. */
import { declaredNames, defun, defvar, isDeclared } from '../core/declare';
import { wrongType } from '../core/errors';
import { toCallable } from '../core/eval/call';
import { cellsOf, intern, rt, symbolValue } from '../core/runtime';
import { type LispString, str } from '../core/strings';
import { argType, object, omissible, string, symbol, text } from '../core/types';
import { isSymbol, nil, Sym, type Value } from '../core/values';

type Obarray = Map<string, Sym>;

/** To Lisp an obarray is a vector. Its symbols are kept beside it. */
const obarrays = new WeakMap<Value[], Obarray>();

const standardObarray = defvar(
  'obarray',
  () => {
    const vector = new Array<Value>(15121).fill(0);
    obarrays.set(vector, rt.obarray);
    return vector;
  },
  'The table of symbols that `intern` and `read` use.',
);

function toObarray(value: Value): Obarray {
  if (value === nil && standardObarray.symbol().pendingValue) return rt.obarray;
  const vector = value === nil ? standardObarray.value : value;
  if (!Array.isArray(vector) || vector.length === 0) wrongType('vectorp', vector);
  let table = obarrays.get(vector);
  if (table === undefined)
    obarrays.set(
      vector,
      (table = new Map(vector.filter((item) => item instanceof Sym).map((item) => [item.name, item]))),
    );
  return table;
}

const obarray = omissible(argType('obarray', toObarray));

/** The symbols of TABLE, including built-in ones that nothing has mentioned yet. */
function symbolsIn(table: Obarray): Value[] {
  if (table === rt.obarray) for (const name of [...declaredNames(), ...rt.library.names()]) rt.symbol(name);
  return [...table.values()].map(symbolValue);
}

function lookUp(name: Value, table: Obarray): Sym | undefined {
  const key = isSymbol(name) ? cellsOf(name).name : text.convert(name);
  const isBuiltIn = table === rt.obarray && !table.has(key) && (rt.library.defines(key) || isDeclared(key));
  const found = isBuiltIn ? rt.symbol(key) : table.get(key);
  return isSymbol(name) && found !== cellsOf(name) ? undefined : found;
}

/** The few names that came with text properties. */
const decoratedNames = new WeakMap<Sym, LispString>();

function namedBy(name: LispString, made: Value): Value {
  if (name.properties) decoratedNames.set(cellsOf(made as Sym), name);
  return made;
}

function internIn(name: string, table: Obarray): Value {
  if (table === rt.obarray) return intern(name);
  let found = table.get(name);
  if (found === undefined) table.set(name, (found = Object.assign(new Sym(name), { home: table })));
  return found;
}

defun('intern', [string, obarray], 'The symbol called NAME in OBARRAY, made if there is none.', (name, table) =>
  name.properties && !lookUp(name, table) ? namedBy(name, internIn(name.text, table)) : internIn(name.text, table),
);

defun('intern-soft', [object, obarray], 'The symbol called NAME in OBARRAY, or nil.', (name, table) => {
  const found = lookUp(name, table);
  return found ? symbolValue(found) : nil;
});

defun(
  'unintern',
  [object, obarray],
  'Remove the symbol NAME from OBARRAY. Returns t if it was there.',
  (name, table) => {
    const found = lookUp(name, table);
    if (found === undefined) return nil;
    found.home = undefined;
    return table.delete(found.name);
  },
);

defun('mapatoms', [object, obarray], 'Call FUNCTION on every symbol in OBARRAY.', (fn, table) => {
  for (const item of symbolsIn(table)) toCallable(fn).call1(item);
});

defun('make-symbol', [string], 'A new uninterned symbol called NAME.', (name) => namedBy(name, new Sym(name.text)));
defun('symbol-name', [symbol], "SYMBOL's name.", (cells) => decoratedNames.get(cells) ?? str(cells.name));
defun('symbol-plist', [symbol], "SYMBOL's property list.", (cells) => cells.plist);
defun('setplist', [symbol, object], "Make PLIST SYMBOL's property list.", (cells, plist) => (cells.plist = plist));
defun('get', [symbol, object], "The value of SYMBOL's PROPERTY.", (cells, property) => cells.get(property));

defun('put', [symbol, object, object], "Set SYMBOL's PROPERTY to VALUE.", (cells, property, value) => {
  cells.put(property, value);
  return value;
});
