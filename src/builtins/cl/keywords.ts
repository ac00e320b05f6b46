/** Keyword arguments. */
import { defun } from '../../core/declare';
import { eql } from '../../core/equality';
import { error } from '../../core/errors';
import { toCallable } from '../../core/eval/call';
import { advance, cadr, cdr, memq } from '../../core/lists';
import { isNamed, sym } from '../../core/runtime';
import { printToText } from '../../core/syntax/printer';
import { anyList, object, position, unchanged } from '../../core/types';
import { Cons, nil, Sym, type Value } from '../../core/values';

defun(
  'cl--check-keywords',
  [anyList, object],
  'Signal unless each keyword in ARGUMENTS is among KNOWN, or they allow other keys.',
  (args, known) => {
    for (let rest = args; rest instanceof Cons; rest = anyList.convert(cdr(advance(rest)))) {
      if (memq(rest.car, known)) continue;
      const escape = sym(':allow-other-keys');
      if (rest.car === escape || cadr(memq(escape, args)) !== nil) continue;
      error(`Keyword argument ${printToText(rest.car, false)} not one of ${printToText(known, false)}`);
    }
  },
);

/** The keyword arguments of one call to a sequence function. The first occurrence of a keyword counts. */
export class Keywords {
  /** KNOWN has the allowed keywords, each with a space on both sides. */
  constructor(
    private readonly args: Value[],
    known: string,
  ) {
    for (let i = 0; i < args.length; i += 2) {
      const key = args[i];
      if (key instanceof Sym && known.includes(` ${key.name} `)) continue;
      if (this.get(':allow-other-keys') === nil) error(`Bad keyword argument ${printToText(key, false)}`);
    }
  }

  find(name: string): Value | undefined {
    for (let i = 0; i < this.args.length; i += 2) if (isNamed(this.args[i], name)) return this.args[i + 1] ?? nil;
    return undefined;
  }

  get(name: string): Value {
    return this.find(name) ?? nil;
  }

  has(name: string): boolean {
    return this.get(name) !== nil;
  }

  index(name: string, fallback: number): number {
    return this.has(name) ? position.convert(this.get(name)) : fallback;
  }

  /** What `:key` makes of an element. */
  key(): (element: Value) => Value {
    const key = this.get(':key');
    return key === nil ? unchanged : (element) => toCallable(key).call1(element);
  }

  /** The comparison that `:test` or `:test-not` asks for. */
  test(): (a: Value, b: Value) => boolean {
    const negated = this.has(':test-not');
    const test = this.get(negated ? ':test-not' : ':test');
    return test === nil ? eql : (a, b) => (toCallable(test).call2(a, b) === nil) === negated;
  }

  /** Whether an element matches ITEM, or else the predicate of `:if` or `:if-not`. */
  matcher(item: Value): (element: Value) => boolean {
    const key = this.key();
    const negated = this.has(':if-not');
    const predicate = this.get(negated ? ':if-not' : ':if');
    if (predicate !== nil && !this.has(':test') && !this.has(':test-not'))
      return (element) => (toCallable(predicate).call1(key(element)) === nil) === negated;
    const test = this.test();
    return (element) => test(item, key(element));
  }
}
