/**
 * How the dialect replaces functions.
 *
 * A replaced function's GNU definition moves to an uninterned twin of its symbol, which the built-in library and
 * `callNamed` go on using. The dialect's own definition of NAME is a primitive declared here, or the library function
 * `xemacs:NAME`. Declaring waits until an editor asks for the dialect, so the default one pays nothing.
 */
import { primitives } from '../../core/declare';
import { type Analyser, SpecialForm } from '../../core/eval/analyse';
import { toCallable } from '../../core/eval/call';
import { perEditor, rt, sym } from '../../core/runtime';
import { Subr, type SubrBody, type SubrOptions } from '../../core/subr';
import { type ArgType, object, rest, unchanged } from '../../core/types';
import { nil, type Opaque, Sym, type Value } from '../../core/values';

const PREFIX = 'xemacs:';

export const definitions = new Map<string, Opaque>();

const twins = perEditor(() => new Map<Sym, Sym>());

export const standardOf = (name: Sym): Sym => twins().get(name) ?? name;

export const names = (text: string): string[] => text.trim().split(/\s+/);

type Converted<Types> = { -readonly [I in keyof Types]: Types[I] extends ArgType<infer T> ? T : never };

/** Like `defun`, for the dialect. */
export function define<const Types extends readonly ArgType<unknown>[]>(
  name: string,
  types: Types,
  doc: string,
  body: (...args: Converted<Types>) => Value | void,
  options?: SubrOptions,
): void {
  definitions.set(name, new Subr(name, types, doc, body as unknown as SubrBody, options));
}

export function defineSpecial(name: string, min: number, doc: string, analyser: Analyser): void {
  definitions.set(name, new SpecialForm(name, min, doc, analyser));
}

export type Adapter = (args: Value[], call: (args: Value[]) => Value) => Value;

/** Put AROUND between callers and what each function in LIST is so far. A primitive keeps its arity. */
export function adapt(list: string, around: Adapter): void {
  for (const name of names(list)) {
    const earlier = definitions.get(name);
    const call = (args: Value[]): Value =>
      (earlier instanceof Subr ? earlier : toCallable(standardOf(sym(name)))).apply(args);
    const model = earlier ?? primitives.get(name);
    const doc = `\`${name}\` with XEmacs's types and errors.`;
    if (!(model instanceof Subr)) define(name, [rest(object)], doc, (args) => around(args, call));
    else {
      const types = model.types.map((type) => ({ ...type, convert: unchanged }));
      const spread = (args: Value[]): Value[] =>
        model.max === Infinity ? args.slice(0, -1).concat(args.at(-1) as Value[]) : args.slice(0, model.max);
      define(name, types, model.doc, (...args) => around(spread(args), call), model.options);
    }
  }
}

/** Move what is in NAME's function cell to its twin, without reading a pending definition. */
function setAside(name: Sym): void {
  const pending = name.pendingFunction;
  if (twins().has(name) || (!pending && name.fn === nil)) return;
  const twin = new Sym(name.name);
  twins().set(name, twin);
  if (!pending) return void Object.assign(twin, { fn: name.fn, callee: name.callee });
  twin.pendingFunction = {
    isPlainFunction: pending.isPlainFunction,
    force() {
      // The library's form defines NAME itself, so lend it the cell.
      const own = name.fn;
      name.pendingFunction = pending;
      try {
        twin.fn = name.fn;
      } finally {
        name.fn = own;
      }
    },
  };
}

export function installPrimitive(name: string): void {
  const [cells, primitive] = [sym(name), definitions.get(name)!];
  cells.fn = primitive;
  if (primitive instanceof Subr) cells.callee = primitive;
}

export function installDefinitions(): void {
  for (const [name, primitive] of definitions) {
    setAside(sym(name));
    installPrimitive(name);
    sym(PREFIX + name).fn = primitive;
  }
  for (const name of rt.library.names().filter((other) => other.startsWith(PREFIX))) {
    const [source, cells] = [sym(name), sym(name.slice(PREFIX.length))];
    setAside(cells);
    cells.callee = undefined;
    cells.pendingFunction = {
      isPlainFunction: source.pendingFunction?.isPlainFunction,
      force: () => void (cells.fn = source.fn),
    };
  }
}

/** Put AROUND between the built-in library and each primitive in LIST, in this editor. */
export function adaptStandard(list: string, around: Adapter): void {
  for (const name of names(list)) {
    const primitive = primitives.get(name) as Subr;
    const body = (args: unknown): Value => around(args as Value[], (given) => primitive.apply(given));
    standardOf(sym(name)).fn = new Subr(name, [rest(object)], primitive.doc, body, primitive.options);
  }
}
