import type { ExitSite, Node, Scope } from './eval/scope';
import type { Reader } from './syntax/reader';
import type { Cons, Printer, Sym, Value } from './values';

/**
 * Where another Lisp departs from GNU's inside the reader, printer and evaluator. In a dialect, users' code binds
 * dynamically and is not expanded ahead of time. The built-in library stays GNU Lisp.
 */
export interface Dialect {
  /** The symbol that holds GNU's definition of the function NAME. It is NAME unless the dialect replaced that. */
  standard(name: Sym): Sym;
  /** A node for FORM, which is a user's, or undefined to analyse it as usual. */
  analyse(form: Cons, scope: Scope, exit: ExitSite | undefined): Node | undefined;
  /** FORM in terms that `macroexpand-all` can walk. */
  walkable(form: Value, environment: Value): Value;
  /** The character with CODE, as users' code sees it. */
  character(code: number): Value;
  /** The next object, or undefined if its syntax is GNU's. */
  read(reader: Reader): Value | undefined;
  /** Print VALUE and return true, or return false to have it printed as usual. */
  print(value: Value, printer: Printer): boolean;
}
