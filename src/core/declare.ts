/** Declares primitives, built-in variables and errors. Arity, type errors and the reference all come from here. */
import { intern, reserveState, rt, sym } from './runtime';
import { str } from './strings';
import { Subr, type SubrBody, type SubrOptions } from './subr';
import type { ArgType } from './types';
import { Cons, listFrom, nil, type Opaque, type Pending, type Sym, type Value } from './values';
import { bind, findValue, localize, quickValue, setValue } from './variables';

export interface VariableOptions {
  /** `when-set`: setting it makes it buffer-local. `always`: every buffer has its own value. */
  local?: 'when-set' | 'always';
  /** Whether a local value outlives a change of major mode. */
  permanent?: boolean;
  constant?: boolean;
  /** It has a global value, but its name is so common that `let` binds it lexically. */
  lexical?: boolean;
  /** Checks or converts each new value. */
  guard?: (value: Value) => Value;
}

/** For variables that hold only `t` or `nil`. */
export const BOOLEAN: VariableOptions = { guard: (value) => value !== nil };

/** A built-in variable, as the running editor has it. */
export class Variable implements Pending {
  private readonly index = reserveState();

  constructor(
    readonly name: string,
    readonly initial: boolean | number | (() => Value),
    readonly doc: string,
    readonly options: VariableOptions,
  ) {}

  symbol(): Sym {
    return (rt.state[this.index] ??= sym(this.name)) as Sym;
  }

  /** Its value in the current buffer; nil if it is void. */
  get value(): Value {
    const symbol = this.symbol();
    return quickValue(symbol) ?? findValue(symbol) ?? nil;
  }

  set value(value: Value) {
    setValue(this.symbol(), value);
  }

  get isSet(): boolean {
    return this.value !== nil;
  }

  /** Bind it until the enclosing `scoped` ends. */
  bind(value: Value): void {
    bind(this.symbol(), value);
  }

  force(symbol: Sym): void {
    const { local, constant = false, guard } = this.options;
    symbol.pendingValue = undefined;
    symbol.value = typeof this.initial === 'function' ? this.initial() : this.initial;
    symbol.constant = constant;
    symbol.guard = guard;
    symbol.plain = !constant && !guard && !symbol.watch && symbol.slot < 0;
    symbol.autoLocal = local !== undefined;
    if (local) localize(symbol);
  }
}

export const primitives = new Map<string, Opaque>();
export const variables = new Map<string, Variable>();
const errors = new Map<string, { message: string; parents: readonly string[] }>();

function register<T>(table: Map<string, T>, name: string, declaration: T): void {
  if (table.has(name)) throw new Error(`${name} is declared twice`);
  table.set(name, declaration);
}

export function declarePrimitive<T extends Opaque>(name: string, primitive: T): T {
  register(primitives, name, primitive);
  return primitive;
}

type Converted<Types> = { -readonly [I in keyof Types]: Types[I] extends ArgType<infer T> ? T : never };

/** Declare the primitive function NAME. BODY gets each argument as its entry in TYPES converted it. */
export function defun<const Types extends readonly ArgType<unknown>[]>(
  name: string,
  types: Types,
  doc: string,
  body: (...args: Converted<Types>) => Value | void,
  options?: SubrOptions,
): Subr {
  return declarePrimitive(name, new Subr(name, types, doc, body as unknown as SubrBody, options));
}

const macroNames = new Set<string>();

/** Declare a macro whose expander is a primitive. Only what the Lisp library cannot be written without belongs here. */
export function defmacro<const Types extends readonly ArgType<unknown>[]>(
  name: string,
  types: Types,
  doc: string,
  expand: (...args: Converted<Types>) => Value,
): void {
  defun(name, types, doc, expand);
  macroNames.add(name);
}

/** Declare a built-in variable. A function as INITIAL runs once in each editor that uses the variable. */
export function defvar(
  name: string,
  initial: boolean | number | (() => Value),
  doc: string,
  options: VariableOptions = {},
): Variable {
  const variable = new Variable(name, initial, doc, options);
  register(variables, name, variable);
  return variable;
}

/** Declare an error symbol. With no PARENTS it is a kind of `error`. */
export function deferror(name: string, message: string, parents: readonly string[] = ['error']): void {
  register(errors, name, { message, parents });
}

const conditionsOf = (name: string): string[] => [
  ...new Set([name, ...errors.get(name)!.parents.flatMap(conditionsOf)]),
];

const errorProperties: Pending = {
  force(symbol) {
    const conditions = listFrom(conditionsOf(symbol.name).map(intern));
    const message = str(errors.get(symbol.name)!.message);
    symbol.plist = listFrom([sym('error-conditions'), conditions, sym('error-message'), message]);
  },
};

/** Give a new symbol what was declared under its name. */
export function installDeclarations(symbol: Sym): void {
  const primitive = primitives.get(symbol.name);
  if (primitive && macroNames.has(symbol.name)) symbol.fn = new Cons(sym('macro'), primitive);
  else if (primitive) {
    symbol.fn = primitive;
    if (primitive instanceof Subr) symbol.callee = primitive;
  }
  const variable = variables.get(symbol.name);
  if (variable) {
    symbol.special = variable.options.lexical !== true;
    symbol.plain = false;
    symbol.pendingValue = variable;
  }
  if (errors.has(symbol.name)) symbol.pendingPlist = errorProperties;
}

/** Every name that has a declaration. */
export const declaredNames = (): string[] => [...primitives.keys(), ...variables.keys(), ...errors.keys()];

export const isDeclared = (name: string): boolean => primitives.has(name) || variables.has(name) || errors.has(name);
