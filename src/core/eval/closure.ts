import { error, NESTING_MESSAGE, signal } from '../errors';
import { type Activation, rt, sym } from '../runtime';
import { type Callable, Cons, listFrom, nil, type Sym, type Value } from '../values';
import { type Frame, makeFrame, type Node, type Scope } from './scope';

/** The code of a function, shared by all its closures. It is analysed at its first call. */
export class Lambda implements Activation {
  name: Sym | undefined = undefined;
  /** How many parameters are required, and how many come before `&rest`. */
  min = 0;
  named = 0;
  hasRest = false;
  /** The most arguments that can go straight into a frame: none until analysed, or if there is a `&rest`. */
  direct = -1;
  frameSize = 0;
  body: Node | undefined = undefined;

  /** SOURCE is `(ARGS . BODY)`. ANALYSE fills in the fields above. */
  constructor(
    readonly source: Value,
    readonly scope: Scope,
    readonly analyse: (lambda: Lambda, shownAs: () => Value) => void,
  ) {}
}

/** Note that ACTIVATION is running. Returns the depth to go back to. */
function enter(activation: Activation): number {
  const runtime = rt;
  const { depth } = runtime;
  if (depth >= runtime.maxDepth) error(NESTING_MESSAGE);
  if (--runtime.fuel < 0) runtime.poll();
  runtime.calls[depth] = activation;
  runtime.depth = depth + 1;
  return depth;
}

/**
 * A function with its environment. To Lisp it is the list `(closure ENV ARGS . BODY)`, so it passes for a `Cons`,
 * but that list is built only if someone looks.
 */
export class Closure implements Callable {
  /** AS_LIST is the list that this function was made from, if it was. */
  constructor(
    readonly lambda: Lambda,
    readonly frame: Frame,
    private asList: Cons | undefined,
  ) {}

  private get list(): Cons {
    const { scope, source } = this.lambda;
    return (this.asList ??= new Cons(sym('closure'), new Cons(scope.environment(this.frame), source)));
  }

  get car(): Value {
    return this.list.car;
  }

  set car(value: Value) {
    this.list.car = value;
  }

  get cdr(): Value {
    return this.list.cdr;
  }

  set cdr(value: Value) {
    this.list.cdr = value;
  }

  // The four calls repeat themselves because a shared helper would cost a stack frame for each Lisp call.
  call0(): Value {
    const { lambda } = this;
    if (lambda.direct < 0 || lambda.min > 0) return this.apply([]);
    const depth = enter(lambda);
    const result = lambda.body!(makeFrame(lambda.frameSize, this.frame, nil, nil, nil));
    rt.depth = depth;
    return result;
  }

  call1(a: Value): Value {
    const { lambda } = this;
    if (lambda.direct < 1 || lambda.min > 1) return this.apply([a]);
    const depth = enter(lambda);
    const result = lambda.body!(makeFrame(lambda.frameSize, this.frame, a, nil, nil));
    rt.depth = depth;
    return result;
  }

  call2(a: Value, b: Value): Value {
    const { lambda } = this;
    if (lambda.direct < 2 || lambda.min > 2) return this.apply([a, b]);
    const depth = enter(lambda);
    const result = lambda.body!(makeFrame(lambda.frameSize, this.frame, a, b, nil));
    rt.depth = depth;
    return result;
  }

  call3(a: Value, b: Value, c: Value): Value {
    const { lambda } = this;
    if (lambda.direct < 3 || lambda.min > 3) return this.apply([a, b, c]);
    const depth = enter(lambda);
    const result = lambda.body!(makeFrame(lambda.frameSize, this.frame, a, b, c));
    rt.depth = depth;
    return result;
  }

  apply(args: Value[]): Value {
    const { lambda } = this;
    if (lambda.body === undefined) lambda.analyse(lambda, () => this.shownInErrors());
    const { named, hasRest } = lambda;
    if (args.length < lambda.min || (args.length > named && !hasRest)) {
      signal('wrong-number-of-arguments', (lambda.scope.isLibrary && lambda.name) || this.shownInErrors(), args.length);
    }
    const frame = makeFrame(lambda.frameSize, this.frame, nil, nil, nil);
    for (let i = 0; i < named && i < args.length; i++) frame[i + 1] = args[i];
    if (hasRest) frame[named + 1] = listFrom(args, nil, named);
    const depth = enter(lambda);
    const result = lambda.body!(frame);
    rt.depth = depth;
    return result;
  }

  private shownInErrors(): Value {
    const { scope, min, named } = this.lambda;
    if (scope.isLibrary) return new Cons(min, named);
    return this.car === sym('closure') ? this.cdr : this.list;
  }
}

Object.setPrototypeOf(Closure.prototype, Cons.prototype);
