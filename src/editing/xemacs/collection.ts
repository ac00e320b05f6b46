/**
 * `garbage-collect` for weak lists and tables. JavaScript clears no weak reference while Lisp runs, so this finds
 * what the editor's own state can reach.
 */
import { HashTable } from '../../core/hash-table';
import { isNamed, rt } from '../../core/runtime';
import { nil, type Value } from '../../core/values';
import { adapt } from './definitions';
import { isCollectable, WeakList } from './weak-lists';

class Marking {
  private readonly reached = new Set<unknown>([rt, rt.host, rt.library]);
  readonly lists: WeakList[] = [];
  readonly tables: HashTable[] = [];

  readonly isLive = (value: Value): boolean => !isCollectable(value) || this.reached.has(value);

  /** Returns whether anything new was reached. */
  mark(root: unknown): boolean {
    const before = this.reached.size;
    for (const stack = [root]; stack.length > 0;) {
      const item = stack.pop();
      if (typeof item !== 'object' || item === null || this.reached.has(item)) continue;
      this.reached.add(item);
      if (item instanceof WeakList) this.lists.push(item);
      else if (item instanceof HashTable && item.weakness !== nil) this.tables.push(item);
      else if (item instanceof Map || item instanceof Set) for (const part of item) stack.push(part);
      else if (!ArrayBuffer.isView(item)) for (const part of Object.values(item)) stack.push(part);
    }
    return this.reached.size > before;
  }

  keeps({ weakness }: HashTable, key: Value, value: Value): boolean {
    if (isNamed(weakness, 'key-or-value')) return this.isLive(key) || this.isLive(value);
    return (isNamed(weakness, 'value') || this.isLive(key)) && (isNamed(weakness, 'key') || this.isLive(value));
  }
}

function collect(): void {
  const marking = new Marking();
  marking.mark([rt.obarray, rt.unwinders, rt.locals, rt.state, rt.handler]);
  // What a weak container keeps may be the reason that another keeps something.
  for (let grew = true; grew;) {
    grew = false;
    for (const weak of marking.lists)
      for (const item of weak.survivors(marking.isLive)) grew = marking.mark(item) || grew;
    for (const table of marking.tables)
      table.forEach((key, value) => {
        for (const part of marking.keeps(table, key, value) ? [key, value] : []) grew = marking.mark(part) || grew;
      });
  }
  for (const weak of marking.lists) weak.keepOnly(marking.isLive);
  for (const table of marking.tables)
    table.forEach((key, value) => marking.keeps(table, key, value) || table.delete(key));
}

export function declareCollection(): void {
  adapt('garbage-collect', (args, call) => (collect(), call(args)));
}
