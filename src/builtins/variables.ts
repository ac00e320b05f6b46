/** Reading and setting variables, aliases and watchers. */
import { defun, variables } from '../core/declare';
import { equal } from '../core/equality';
import { error, signal } from '../core/errors';
import { funcall } from '../core/eval/call';
import { perEditor, sym, symbolValue } from '../core/runtime';
import { object, optionalObject, symbol } from '../core/types';
import { listFrom, nil, Sym, type Value } from '../core/values';
import {
  findDefault,
  findToplevel,
  findValue,
  getValue,
  isLetBound,
  resolveVariable,
  setDefault,
  setToplevel,
  setValue,
} from '../core/variables';

defun('symbol-value', [symbol], "SYMBOL's dynamic value.", getValue);
defun(
  'boundp',
  [symbol],
  'Whether SYMBOL has a dynamic value.',
  // Packages ask this of every symbol, and computing all the library's initial values would be slow.
  (cells) => cells.pendingValue !== undefined || findValue(cells) !== undefined,
);
defun('default-boundp', [symbol], 'Whether SYMBOL has a default value.', (cells) => findDefault(cells) !== undefined);
defun('special-variable-p', [symbol], 'Whether SYMBOL is always bound dynamically.', (cells) => cells.special);

defun('set', [symbol, object], "Set SYMBOL's dynamic value to VALUE.", (cells, value) => {
  setValue(cells, value);
  return value;
});

defun('makunbound', [symbol], "Make SYMBOL's dynamic value void.", (cells) => {
  setValue(cells, undefined);
  return cells;
});

defun(
  'default-value',
  [symbol],
  "SYMBOL's value in buffers with no local one.",
  (cells) => findDefault(cells) ?? signal('void-variable', cells),
);

defun('set-default', [symbol, object], "Set SYMBOL's default value to VALUE.", (cells, value) => {
  setDefault(cells, value);
  return value;
});

defun(
  'default-toplevel-value',
  [symbol],
  "SYMBOL's default value outside every `let`.",
  (cells) => findToplevel(cells) ?? signal('void-variable', cells),
);
defun('set-default-toplevel-value', [symbol, object], "Set SYMBOL's default value outside every `let`.", setToplevel);

defun('indirect-variable', [object], "The variable at the end of OBJECT's aliases.", (value) =>
  value instanceof Sym ? symbolValue(resolveVariable(value)) : value,
);

defun(
  'defvaralias',
  [symbol, symbol, optionalObject],
  'Make ALIAS another name for the variable BASE.',
  (alias, base, doc) => {
    alias.pendingValue?.force(alias);
    if (alias.constant) error('Cannot make a constant an alias');
    if (variables.has(alias.name)) error('Cannot make an internal variable an alias');
    if (alias.slot >= 0) error('Don’t know how to make a localized variable an alias');
    if (isLetBound(alias)) error('Don’t know how to make a let-bound variable an alias');
    const inherited = findValue(alias);
    if (inherited !== undefined && findValue(base) === undefined) setValue(base, inherited);
    alias.watch?.(symbolValue(base), 'defvaralias', nil);
    alias.alias = base;
    alias.value = undefined;
    alias.plain = false;
    alias.special = base.special = true;
    alias.put(sym('variable-documentation'), doc);
    return symbolValue(base);
  },
);

const watchers = perEditor(() => new Map<Sym, Value[]>());

function setWatchers(variable: Sym, functions: Value[]): void {
  watchers().set(variable, functions);
  variable.plain = false;
  const notify: Sym['watch'] = (value, operation, where) => {
    // A watcher may set the variable without being told.
    variable.watch = undefined;
    try {
      for (const fn of functions) funcall(fn, variable, value, sym(operation), where);
    } finally {
      setWatchers(variable, watchersOf(variable));
    }
  };
  variable.watch = functions.length > 0 ? notify : undefined;
}

const watchersOf = (variable: Sym): Value[] => watchers().get(resolveVariable(variable)) ?? [];

defun(
  'add-variable-watcher',
  [symbol, object],
  'Call FUNCTION with (SYMBOL VALUE OPERATION BUFFER) before SYMBOL changes.',
  (cells, fn) => {
    if (resolveVariable(cells).constant) signal('trapping-constant', symbolValue(cells));
    const present = watchersOf(cells);
    if (!present.some((other) => equal(other, fn))) setWatchers(resolveVariable(cells), [fn, ...present]);
  },
);

defun('remove-variable-watcher', [symbol, object], 'Stop FUNCTION watching SYMBOL.', (cells, fn) =>
  setWatchers(
    resolveVariable(cells),
    watchersOf(cells).filter((other) => !equal(other, fn)),
  ),
);

defun('get-variable-watchers', [symbol], 'The functions that watch SYMBOL.', (cells) => listFrom(watchersOf(cells)));
