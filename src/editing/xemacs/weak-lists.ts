/** Weak lists. JavaScript clears a weak reference only between jobs; `collection.ts` drops elements sooner. */
import { error } from '../../core/errors';
import { toArray } from '../../core/lists';
import { rt, sym } from '../../core/runtime';
import { checked, object, omissible, symbol } from '../../core/types';
import { Cons, listFrom, type Opaque, type Printer, Sym, type Value } from '../../core/values';
import { define } from './definitions';
import { Char } from './objects';

const KINDS = ['simple', 'assoc', 'key-assoc', 'value-assoc', 'full-assoc'];

export const isCollectable = (value: Value): value is Value & object =>
  typeof value === 'object' && !(value instanceof Char) && !(value instanceof Sym && value.home === rt.obarray);

export class WeakList implements Opaque {
  readonly typeName = 'weak-list';
  /** The list as Lisp last saw it. While that lives, so do its elements. */
  private shown: WeakRef<Cons> | undefined = undefined;
  private elements: (() => Value | undefined)[] = [];

  constructor(readonly kind: string) {}

  get list(): Value {
    const list =
      this.shown?.deref() ?? listFrom(this.elements.map((get) => get()).filter((item) => item !== undefined));
    return (this.list = list);
  }

  set list(list: Value) {
    this.elements = toArray(list).map((item) => this.hold(item));
    this.shown = list instanceof Cons ? new WeakRef(list) : undefined;
  }

  private anchorsOf(item: Cons): Value[] {
    return this.kind === 'key-assoc' ? [item.car] : this.kind === 'value-assoc' ? [item.cdr] : [item.car, item.cdr];
  }

  /** The elements that stay, given which objects are in use. */
  survivors(isLive: (value: Value) => boolean): Value[] {
    const isAnchored = (item: Cons): boolean =>
      this.anchorsOf(item)[this.kind === 'full-assoc' ? 'some' : 'every'](isLive);
    return toArray(this.list).filter(
      (item) => isLive(item) || (this.kind !== 'simple' && item instanceof Cons && isAnchored(item)),
    );
  }

  keepOnly(isLive: (value: Value) => boolean): void {
    const kept = this.survivors(isLive);
    if (kept.length < this.elements.length) this.list = listFrom(kept);
  }

  /** A way to get ITEM back for as long as the parts that this kind of list goes by are in use. */
  private hold(item: Value): () => Value | undefined {
    if (!isCollectable(item)) return always(item);
    const reference = new WeakRef(item);
    if (this.kind === 'simple' || !(item instanceof Cons)) return derefLater(reference, undefined);
    const anchors = this.anchorsOf(item).filter(isCollectable);
    if (this.kind !== 'full-assoc')
      return derefLater(
        reference,
        anchors.reduce((held: object, anchor) => new WeakMap([[anchor, held]]), item),
      );
    return derefLater(reference, anchors.length < 2 ? item : new WeakMap(anchors.map((anchor) => [anchor, item])));
  }

  equals(other: Opaque, equal: (a: Value, b: Value) => boolean): boolean {
    return this.kind === (other as WeakList).kind && equal(this.list, (other as WeakList).list);
  }

  print(printer: Printer): void {
    printer.write(`#<weak-list ${this.kind} `);
    printer.print(this.list);
    printer.write('>');
  }
}

// These two make their closures apart from `hold`, whose variables they would otherwise keep alive.
const always = (item: Value) => (): Value => item;

/** KEEPER is what holds the target of REFERENCE alive, if anything does. */
function derefLater(reference: WeakRef<Value & object>, keeper: object | undefined): () => Value | undefined {
  return Object.assign(() => reference.deref(), { keeper });
}

export function declareWeakLists(): void {
  const weakList = checked('weak-list', 'weak-list-p', (value) => value instanceof WeakList);
  define('weak-list-p', [object], 'Whether OBJECT is a weak list.', (value) => value instanceof WeakList);
  define(
    'make-weak-list',
    [omissible(symbol)],
    'A new weak list. TYPE is `simple`, `assoc`, `key-assoc`, `value-assoc` or `full-assoc`.',
    (type) =>
      new WeakList(
        KINDS.find((kind) => type === rt.nilCells || type === sym(kind)) ?? error('Invalid weak list type', type),
      ),
  );
  define('weak-list-type', [weakList], 'The type that WEAK was made with.', ({ kind }) => sym(kind));
  define('weak-list-list', [weakList], 'The elements of WEAK that are still in use elsewhere.', (weak) => weak.list);
  define(
    'set-weak-list-list',
    [weakList, object],
    'Make LIST the contents of WEAK.',
    (weak, list) => (weak.list = list),
  );
}
