/**
 * What analysis knows about the variables around a form.
 *
 * A form is analysed once into a tree of nodes, each a JavaScript closure over its children. Lexical variables live
 * in frames. A call makes one frame, which the `let`s in its body share. A closure keeps its frame by reference, so
 * it must never see a slot reused: a `let` in a loop starts a frame of its own if its body may make a closure. So does
 * one that is analysed after the frame was made, in a late macro expansion.
 */
import { advance } from '../lists';
import { sym } from '../runtime';
import { Cons, nil, Sym, t, type Value } from '../values';
import { CONSTANT } from './marks';

/** Slot 0 holds the enclosing frame. */
export type Frame = Value[];

export interface Node {
  (frame: Frame): Value;
  /** Set if the node's parent can skip the call: see `operand`. */
  slot?: number;
  /** Set if the node always gives this value. */
  constant?: Value;
  /** Set if a node can be made that also stores this one's value in a slot. */
  into?: (slot: number) => Node;
}

/** The value of NODE, whose `slot ?? 0` is SLOT. A negative slot is one of the next frame out. */
export const operand = (frame: Frame, slot: number, node: Node): Value =>
  slot > 0 ? frame[slot] : slot === 0 ? node(frame) : slot === CONSTANT ? node.constant! : (frame[0] as Frame)[-slot];

export const NO_FRAME: Frame = [];

export function makeFrame(size: number, outer: Frame, a: Value, b: Value, c: Value): Frame {
  if (size <= 4) return [outer, a, b, c];
  if (size <= 8) return [outer, a, b, c, nil, nil, nil, nil];
  const frame = [outer, a, b, c, nil, nil, nil, nil, nil, nil, nil, nil, nil, nil, nil, nil];
  while (frame.length < size) frame.push(nil);
  return frame;
}

export function frameAt(frame: Frame, hops: number): Frame {
  let found = frame;
  for (let left = hops; left > 0; left--) found = found[0] as Frame;
  return found;
}

/** The shape of a frame. LEVEL counts the frames around it, of which OUTER is the nearest. */
class Layout {
  size = 1;
  /** Counts the forms analysed in it that make a closure, or may expand to one. */
  captures = 0;

  constructor(
    readonly outer?: Layout,
    readonly level: number = outer ? outer.level + 1 : 0,
  ) {}
}

/** A variable in a frame, one in an alist that was given to `eval`, or a local `(defvar NAME)`. */
export type Lexical = { readonly symbol: Sym; readonly next: Lexical | undefined } & (
  | { readonly kind: 'slot'; readonly level: number; readonly slot: number }
  | { readonly kind: 'cell'; readonly cell: Cons }
  | { readonly kind: 'special' }
);

/** A `catch` that a `throw` can reach by returning `EXITING` through the nodes between, far faster than throwing. */
export interface ExitSite {
  readonly tag: Value;
  readonly outer: ExitSite | undefined;
  /** The value on its way to this site. */
  value: Value | undefined;
}

export class Scope {
  /** True where a `let` may not take slots in the present frame. */
  sealed = false;
  /** True where a `let` can run again in the same frame. */
  inLoop = false;

  /** IS_LIBRARY marks our own Lisp, which reports errors as Emacs's compiled code does. */
  constructor(
    readonly isLexical: boolean,
    readonly isLibrary = false,
    public variables: Lexical | undefined = undefined,
    readonly layout = new Layout(),
  ) {}

  /** The scope for the LEXICAL argument of `eval`. */
  static from(environment: Value): Scope {
    const scope = new Scope(environment !== nil);
    const entries: Value[] = [];
    for (let rest = environment; rest instanceof Cons; rest = advance(rest)) entries.push(rest.car);
    for (const entry of entries.reverse()) {
      if (entry instanceof Sym) scope.declareSpecial(entry);
      else if (entry instanceof Cons && entry.car instanceof Sym) {
        scope.variables = { kind: 'cell', symbol: entry.car, cell: entry, next: scope.variables };
      }
    }
    return scope;
  }

  /** A scope for forms that run in a new frame inside this one's. */
  withFrame(): Scope {
    return new Scope(this.isLexical, this.isLibrary, this.variables, new Layout(this.layout));
  }

  /** A scope for the body of a binding form. */
  nested(): Scope {
    return this.sealed ? this.withFrame() : new Scope(this.isLexical, this.isLibrary, this.variables, this.layout);
  }

  /** This scope as it is now, for analysing a form later. */
  frozen(): Scope {
    const copy = new Scope(this.isLexical, this.isLibrary, this.variables, this.layout);
    copy.sealed = true;
    return copy;
  }

  noteCapture(): void {
    for (let layout: Layout | undefined = this.layout; layout; layout = layout.outer) layout.captures++;
  }

  reserveSlot(): number {
    return this.layout.size++;
  }

  declare(symbol: Sym, slot: number): void {
    this.variables = { kind: 'slot', symbol, slot, level: this.layout.level, next: this.variables };
  }

  declareSpecial(symbol: Sym): void {
    this.variables = { kind: 'special', symbol, next: this.variables };
  }

  find(symbol: Sym): Exclude<Lexical, { kind: 'special' }> | undefined {
    for (let entry = this.variables; entry !== undefined; entry = entry.next) {
      if (entry.symbol === symbol && entry.kind !== 'special') return entry;
    }
    return undefined;
  }

  bindsDynamically(symbol: Sym): boolean {
    if (symbol.special || !this.isLexical) return true;
    for (let entry = this.variables; entry !== undefined; entry = entry.next) {
      if (entry.symbol === symbol && entry.kind === 'special') return true;
    }
    return false;
  }

  /** The environment as Emacs shows it in a closure: an alist whose cells read and write FRAME. */
  environment(frame: Frame): Value {
    const head = new Cons(nil, nil);
    let last = head;
    for (let entry = this.variables; entry !== undefined; entry = entry.next) {
      const item =
        entry.kind === 'slot'
          ? slotCell(entry.symbol, frameAt(frame, this.layout.level - entry.level), entry.slot)
          : entry.kind === 'cell'
            ? entry.cell
            : entry.symbol;
      last = last.cdr = new Cons(item, nil);
    }
    last.cdr = new Cons(t, nil);
    return head.cdr;
  }
}

function slotCell(symbol: Sym, frame: Frame, slot: number): Cons {
  return Object.create(Cons.prototype, {
    car: { value: symbol, writable: true },
    cdr: { get: () => frame[slot], set: (value: Value) => (frame[slot] = value) },
  }) as Cons;
}

export const quoted = (value: Value): Value => new Cons(sym('quote'), new Cons(value, nil));
