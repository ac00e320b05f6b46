/**
 * The state of one editor.
 *
 * Lisp runs synchronously, so exactly one editor is running at a time, and `rt` is that one. Declarations (`defun`,
 * `defvar`) are shared and immutable; an editor copies one into a symbol when it first interns the name, which makes
 * a new editor cost almost nothing. No module may keep a symbol or other Lisp state of its own: use `perEditor`.
 */
import type { Dialect } from './dialect';
import type { Signal } from './errors';
import type { Host } from './host';
import type { Library } from './library';
import { nil, type Opaque, Sym, t, type Value } from './values';

/** A buffer's local variables, indexed by `Sym.slot`. */
export class Locals {
  /** `null` marks a variable that is local but void. */
  readonly values: (Value | null | undefined)[] = [];
  /** The local variables, oldest first. */
  symbols: Sym[] = [];

  constructor(readonly owner: Opaque | false) {}
}

/** Something to undo when a dynamic extent ends: a binding, an excursion. */
export interface Unwinder {
  unwind(): void;
}

/** An active `catch`, `condition-case` or `handler-bind`. */
export interface Handler {
  readonly outer: Handler | undefined;
  readonly tag: Value | undefined;
  /** Called where SIGNAL is raised. True if this handler will catch it. */
  readonly offer: ((signal: Signal) => boolean) | undefined;
}

/** A function that is running, as backtraces name it. */
export interface Activation {
  readonly name: Sym | undefined;
}

/** Gives a new symbol the built-in definitions of its name. */
export type SymbolSource = (symbol: Sym) => void;

const POLL_INTERVAL = 500;
/** Small allocations are not counted: each step is taken to make a few. */
const BYTES_PER_STEP = 64;
const MEMORY_CHECK_INTERVAL = 2 ** 24;
/** The largest single request, where the host cannot say how much memory is free. */
const MAX_BLIND_REQUEST = 2 ** 30;

export class Runtime {
  /** How many Lisp functions are running; they are the first entries of `calls`. */
  depth = 0;
  maxDepth = 1600;
  /** Steps until the next `poll`. */
  fuel = POLL_INTERVAL;
  private uncheckedBytes = 0;
  readonly calls: Activation[] = [];
  readonly unwinders: Unwinder[] = [];
  handler: Handler | undefined = undefined;
  /** Called with each signal once its handler is known. */
  observeSignal: ((signal: Signal) => void) | undefined = undefined;
  /** The current buffer's local variables. */
  locals = new Locals(nil);
  slotCount = 0;
  /** Undefined for GNU Emacs Lisp. */
  dialect: Dialect | undefined = undefined;
  readonly obarray = new Map<string, Sym>();
  /** The cells of `nil` and `t`. These two objects are never Lisp values: see `symbolValue`. */
  readonly nilCells: Sym;
  readonly tCells: Sym;
  /** The storage behind `perEditor`. */
  readonly state: unknown[] = new Array<unknown>(stateCount).fill(undefined);
  /** Called now and then while Lisp runs, with the steps since the last call. It may throw to stop the run. */
  onPoll: ((steps: number) => void) | undefined = undefined;
  /** Called as often as `onPoll`, but cannot stop the run. */
  onProgress: (() => void) | undefined = undefined;

  constructor(
    readonly host: Host,
    readonly library: Library,
    private readonly installDeclarations: SymbolSource,
  ) {
    this.nilCells = this.makeConstant(this.symbol('nil'), nil);
    this.tCells = this.makeConstant(this.symbol('t'), t);
  }

  private makeConstant(symbol: Sym, value: Value): Sym {
    symbol.value = value;
    symbol.constant = symbol.special = true;
    symbol.plain = false;
    return symbol;
  }

  symbol(name: string): Sym {
    let symbol = this.obarray.get(name);
    if (symbol === undefined) {
      symbol = new Sym(name);
      symbol.home = this.obarray;
      this.obarray.set(name, symbol);
      if (name.startsWith(':')) this.makeConstant(symbol, symbol);
      else {
        this.installDeclarations(symbol);
        this.library.install(symbol);
      }
    }
    return symbol;
  }

  poll(): void {
    const steps = POLL_INTERVAL - this.fuel;
    this.fuel = POLL_INTERVAL;
    this.onPoll?.(steps);
    this.onProgress?.();
    this.useMemory(steps * BYTES_PER_STEP);
  }

  /** Say that about BYTES are going to be allocated. Throws if the host has no room for them. */
  useMemory(bytes: number): void {
    if ((this.uncheckedBytes += bytes) < MEMORY_CHECK_INTERVAL) return;
    this.uncheckedBytes = 0;
    if (!(this.host.hasRoomFor?.(bytes) ?? bytes <= MAX_BLIND_REQUEST)) throw new RangeError('Memory exhausted');
  }
}

/** The editor that is running. */
export let rt: Runtime;

/** Run BODY with RUNTIME as the running editor. */
export function withRuntime<T>(runtime: Runtime, body: () => T): T {
  const outer = rt;
  rt = runtime;
  try {
    return body();
  } finally {
    rt = outer;
  }
}

/** Count work towards the editor's limits. Any loop that input can make endless must call this. */
export function step(): void {
  if (--rt.fuel < 0) rt.poll();
}

let stateCount = 0;

/** A new index into every editor's `state`. */
export const reserveState = (): number => stateCount++;

/** A function that gives the running editor's own result of CREATE, made on first use. */
export function perEditor<T extends object>(create: () => T): () => T {
  const index = reserveState();
  return () => (rt.state[index] ??= create()) as T;
}

/** The interned symbol NAME, which must not be "nil" or "t". */
export const sym = (name: string): Sym => rt.symbol(name);

/** Like `sym`, but skips the look-up after the first use. For hot paths. */
export const knownSymbol = (name: string): (() => Sym) => perEditor(() => sym(name));

/** The cells of a symbol. */
export const cellsOf = (symbol: Sym | boolean): Sym =>
  symbol === nil ? rt.nilCells : symbol === t ? rt.tCells : symbol;

/** The Lisp value that has these cells. */
export const symbolValue = (cells: Sym): Sym | boolean =>
  cells === rt.nilCells ? nil : cells === rt.tCells ? t : cells;

export const intern = (name: string): Sym | boolean => symbolValue(rt.symbol(name));

/** Whether VALUE is the interned symbol NAME. */
export const isNamed = (value: Value, name: string): boolean =>
  value instanceof Sym && value.name === name && value.home === rt.obarray;

export const isKeyword = (value: Value): boolean =>
  value instanceof Sym && value.home === rt.obarray && value.name.startsWith(':');
