/** Defining variables, aliases that can be taken back, and the variables that mirror others. */
import { variables } from '../../core/declare';
import { error, signal } from '../../core/errors';
import { analyse } from '../../core/eval/analyse';
import { constant } from '../../core/eval/nodes';
import { callNamed } from '../../core/eval/call';
import { perEditor, rt, sym, symbolValue } from '../../core/runtime';
import { str } from '../../core/strings';
import { flag, object, symbol } from '../../core/types';
import { nil, Sym, type Value } from '../../core/values';
import { findDefault, findValue, resolveVariable, setDefault, setValue } from '../../core/variables';
import { adapt, define, defineSpecial, names } from './definitions';
import { charOf } from './objects';

/** The values that variables had before they became aliases. */
const hiddenValues = perEditor(() => new Map<Sym, Value | undefined>());

function declareAliases(): void {
  define(
    'defvaralias',
    [symbol, symbol],
    'Make VARIABLE another name for BASE, or with BASE nil, its own again.',
    (variable, base) => {
      variable.pendingValue?.force(variable);
      if (variable.constant) signal('setting-constant', symbolValue(variable));
      if (variables.has(variable.name) || variable.slot >= 0)
        error('Variable is magic and cannot be aliased', variable);
      if (variable.alias === undefined) hiddenValues().set(variable, variable.value);
      variable.alias = base === rt.nilCells ? undefined : base;
      variable.value = variable.alias ? undefined : hiddenValues().get(variable);
      variable.plain = false;
    },
  );
  define('variable-alias', [symbol, flag], 'The variable that VARIABLE is an alias of, or nil.', (variable) => {
    variable.pendingValue?.force(variable);
    return variable.alias !== undefined && symbolValue(variable.alias);
  });
  define(
    'local-variable-p',
    [symbol, object, flag],
    'Whether SYMBOL is local in BUFFER, or with AFTER-SET, would be once set.',
    (variable, given, afterSet) => {
      if (afterSet && resolveVariable(variable).autoLocal) return true;
      // Without a buffer, only the variables that are local in all of them count.
      if (given === nil) return callNamed('xemacs--always-local-p', symbolValue(variable));
      const buffer = callNamed('get-buffer', given);
      if (buffer === nil) callNamed('xemacs:error', str('No buffer named %s'), given);
      return callNamed('local-variable-p', symbolValue(variable), buffer);
    },
  );
}

export function declareVariables(): void {
  declareAliases();
  for (const [name, min, doc] of [
    ['defvar', 1, 'Give NAME the default VALUE if it has none, and DOCUMENTATION.'],
    ['defconst', 2, 'Give NAME the default VALUE, and DOCUMENTATION.'],
  ] as const) {
    defineSpecial(name, min, doc, (args, scope) => {
      const [target, form, documentation = nil] = args;
      const cells = symbol.convert(target);
      if (args.length > 3) error('too many arguments');
      if (args.length === 1) return constant(target);
      const value = analyse(form, scope);
      return (frame) => {
        if (name === 'defconst' || findDefault(cells) === undefined) setDefault(cells, value(frame));
        if (documentation !== nil) cells.put(sym('variable-documentation'), documentation);
        return target;
      };
    });
  }
  adapt('make-local-variable', (args, call) => {
    const [cells, wasLocal] = [symbol.convert(args[0]), callNamed('local-variable-p', args[0])];
    call(args);
    if (wasLocal === nil && findValue(cells) === undefined) setValue(cells, nil);
    return args[0];
  });
  adapt('make-variable-buffer-local', (args, call) => {
    const cells = resolveVariable(symbol.convert(args[0]));
    const { value } = cells;
    call(args);
    cells.value = value;
    return args[0];
  });
  adapt('make-local-variable make-variable-buffer-local', (args, call) =>
    symbol.convert(args[0]).constant ? error('Symbol may not be buffer-local', args[0]) : call(args),
  );
}

/** Call CHANGED with each new default value of VARIABLE. */
function onDefaultChange(variable: Sym, changed: (value: Value) => void): void {
  variable.watch = (value, _operation, buffer) => buffer === nil && changed(value);
  variable.plain = false;
}

/** The default value of each of these is also the variable default-NAME. */
const MIRRORED =
  'major-mode fill-column tab-width left-margin case-fold-search truncate-lines ctl-arrow abbrev-mode mode-line-format';

/** The command loop keeps GNU's variable, which leaves the obarray: in XEmacs its name is void. */
function hideDisabledHandler(): void {
  const hidden = variables.get('disabled-command-function')!.symbol();
  setDefault(hidden, sym('xemacs--run-disabled-hook'));
  const { name, home, pendingFunction } = hidden;
  rt.obarray.set(name, Object.assign(new Sym(name), { home, pendingFunction }));
}

export function installMirrors(): void {
  hideDisabledHandler();
  for (const name of names(MIRRORED)) {
    const [variable, mirror] = [resolveVariable(sym(name)), sym(`default-${name}`)];
    mirror.value = variable.value;
    onDefaultChange(variable, (value) => (mirror.value = value));
    onDefaultChange(mirror, (value) => setDefault(variable, value));
  }
  for (const name of names('fill-column tab-width left-margin')) resolveVariable(sym(name)).guard = undefined;
  const specifier = resolveVariable(sym('modeline-shadow-thickness'));
  specifier.guard = () => error("Use `set-specifier' to change a specifier's value", specifier);
  specifier.plain = false;
  const char = sym('last-command-char');
  char.value = nil;
  onDefaultChange(resolveVariable(sym('last-command-event')), (event) => {
    char.value = typeof event === 'number' && event <= 0x10ffff && charOf(event);
  });
}
