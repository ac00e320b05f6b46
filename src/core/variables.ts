/** Dynamic variables: default and buffer-local values, `let` bindings, aliases and watchers. */
import { signal } from './errors';
import { type Locals, rt, symbolValue, type Unwinder } from './runtime';
import { nil, type Sym, type Value, type WatchOperation } from './values';

/** The variable at the end of SYMBOL's aliases. */
export function resolveAlias(symbol: Sym): Sym {
  let base = symbol;
  for (let hops = 0; base.alias !== undefined; base = base.alias) {
    if (++hops > 1000) signal('cyclic-variable-indirection', symbol);
  }
  return base;
}

/** Like `resolveAlias`, after reading any definitions that are pending on the way. */
export function resolveVariable(symbol: Sym): Sym {
  let base = symbol;
  for (;;) {
    base.pendingValue?.force(base);
    if (base.alias === undefined) return base;
    base = resolveAlias(base);
  }
}

function localValue(symbol: Sym, { values }: Locals): Value | null | undefined {
  return symbol.slot >= 0 && symbol.slot < values.length ? values[symbol.slot] : undefined;
}

/** SYMBOL's value where LOCALS apply, or undefined if it is void. */
export function findValue(symbol: Sym, locals: Locals = rt.locals): Value | undefined {
  const base = symbol.value === undefined ? resolveVariable(symbol) : symbol;
  const local = localValue(base, locals);
  return local === undefined ? base.value : (local ?? undefined);
}

/** SYMBOL's value in the usual cases, small enough to be inlined. Otherwise ask `findValue`. */
export function quickValue({ slot, value }: Sym): Value | null | undefined {
  if (slot < 0 || value === undefined) return value;
  const { values } = rt.locals;
  const local = slot < values.length ? values[slot] : undefined;
  return local === undefined ? value : local;
}

export function getValue(symbol: Sym): Value {
  return quickValue(symbol) ?? findValue(symbol) ?? signal('void-variable', symbol);
}

export const findDefault = (symbol: Sym): Value | undefined => resolveVariable(symbol).value;

export const isLocal = (symbol: Sym, locals: Locals = rt.locals): boolean =>
  localValue(resolveVariable(symbol), locals) !== undefined;

/** Give the variable SYMBOL a place in every buffer's locals. */
export function localize(symbol: Sym): void {
  if (symbol.slot < 0) symbol.slot = rt.slotCount++;
  symbol.plain = false;
}

/** Store a local value with no checks and no watchers. */
export function storeLocal(symbol: Sym, locals: Locals, value: Value | undefined): void {
  const { values } = locals;
  if (symbol.slot < 0) localize(symbol);
  while (values.length <= symbol.slot) values.push(undefined);
  if (values[symbol.slot] === undefined) locals.symbols.push(symbol);
  values[symbol.slot] = value ?? null;
}

export function killLocal(symbol: Sym, locals: Locals): void {
  if (localValue(symbol, locals) === undefined) return;
  symbol.watch?.(nil, 'makunbound', locals.owner);
  locals.values[symbol.slot] = undefined;
  locals.symbols = locals.symbols.filter((other) => other !== symbol);
}

/** Store in LOCALS, or in the default value. VALUE undefined makes the variable void. */
function store(base: Sym, value: Value | undefined, locals: Locals | undefined, operation: WatchOperation): void {
  if (base.constant && !(value === base && base.value === base))
    signal('setting-constant', symbolValue(base), ...(rt.dialect && value !== undefined ? [value] : []));
  base.watch?.(
    value ?? nil,
    value === undefined && operation === 'set' ? 'makunbound' : operation,
    locals?.owner ?? nil,
  );
  const checked = base.guard === undefined || value === undefined ? value : base.guard(value);
  if (locals === undefined) base.value = checked;
  else storeLocal(base, locals, checked);
}

/** `set`, or `makunbound` when VALUE is undefined. */
export function setValue(symbol: Sym, value: Value | undefined): void {
  if (symbol.plain) {
    symbol.value = value;
    return;
  }
  const base = symbol.value === undefined ? resolveVariable(symbol) : symbol;
  const { locals } = rt;
  const local = localValue(base, locals) !== undefined || (base.autoLocal && !defaultIsBoundHere(base));
  store(base, value, local ? locals : undefined, 'set');
}

export function setDefault(symbol: Sym, value: Value | undefined): void {
  store(resolveVariable(symbol), value, undefined, 'set');
}

class Binding implements Unwinder {
  constructor(
    readonly symbol: Sym,
    public outer: Value | undefined,
    /** The locals that were current, and whether it was their value or the default that was bound. */
    readonly locals: Locals,
    readonly isLocal: boolean,
  ) {}

  unwind(): void {
    const { symbol, outer, locals } = this;
    if (symbol.plain) symbol.value = outer;
    else if (!this.isLocal) store(symbol, outer, undefined, 'unlet');
    else if (localValue(symbol, locals) !== undefined) store(symbol, outer, locals, 'unlet');
  }
}

/** Bind SYMBOL dynamically until the enclosing `scoped` or `unwindTo` ends. */
export function bind(symbol: Sym, value: Value): void {
  const { locals } = rt;
  if (symbol.plain) {
    rt.unwinders.push(new Binding(symbol, symbol.value, locals, false));
    symbol.value = value;
    return;
  }
  const base = resolveVariable(symbol);
  const local = localValue(base, locals);
  const binding = new Binding(
    base,
    local === undefined ? base.value : (local ?? undefined),
    locals,
    local !== undefined,
  );
  store(base, value, binding.isLocal ? locals : undefined, 'let');
  rt.unwinders.push(binding);
}

const bindsDefault = (entry: Unwinder, symbol: Sym): entry is Binding =>
  entry instanceof Binding && entry.symbol === symbol && !entry.isLocal;

/** Setting an automatically local variable inside a `let` of it, made in this buffer, sets that binding. */
const defaultIsBoundHere = (symbol: Sym): boolean =>
  rt.unwinders.some((entry) => bindsDefault(entry, symbol) && entry.locals === rt.locals);

export const isLetBound = (symbol: Sym): boolean =>
  rt.unwinders.some((entry) => entry instanceof Binding && entry.symbol === symbol);

const outermostBinding = (symbol: Sym): Binding | undefined =>
  rt.unwinders.find((entry) => bindsDefault(entry, symbol));

/** The default value outside every `let`. */
export function findToplevel(symbol: Sym): Value | undefined {
  const base = resolveVariable(symbol);
  const binding = outermostBinding(base);
  return binding ? binding.outer : base.value;
}

export function setToplevel(symbol: Sym, value: Value): void {
  const binding = outermostBinding(resolveVariable(symbol));
  if (binding) binding.outer = value;
  else setDefault(symbol, value);
}
