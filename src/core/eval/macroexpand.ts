/**
 * Macro expansion, of one form or of all the forms inside it.
 *
 * Beside `(NAME . EXPANDER)`, an environment may hold `(NAME :local-function . VARIABLE)` for a function that lives in
 * a variable, and `(:symbol-macros (NAME EXPANSION)...)`, where a bare `(NAME)` hides a later entry.
 */
import { defun, defvar } from '../declare';
import { advance, assq, cadr, car, cddr, cdr, memq, toArray } from '../lists';
import { isNamed, knownSymbol, rt, sym } from '../runtime';
import { object, optionalObject } from '../types';
import { handling, scoped } from '../unwind';
import { Cons, list, listFrom, nil, Sym, t, type Value } from '../values';
import { isForm } from './analyse';
import { autoloadType, indirectFunction, isAutoload, isMacro, loadedFunction, toCallable } from './call';
import { functionForm } from './lambda';

const allEnvironment = defvar('macroexpand-all-environment', nil, 'The environment that `macroexpand-all` is using.');

const compilerMacro = knownSymbol('compiler-macro');

/** The function that expands calls to HEAD, or nil if it is not a macro. */
function expanderOf(head: Value, environment: Value): Value {
  for (let name = head, hops = 0; name instanceof Sym && hops < 1000; name = name.fn, hops++) {
    const local = assq(name, environment);
    if (local) return local.cdr;
    if (name.callee !== undefined || name.pendingFunction?.isPlainFunction) return nil;
  }
  let definition = head instanceof Sym ? indirectFunction(head) : nil;
  if (isAutoload(definition) && memq(autoloadType(definition), list(t, sym('macro'))))
    definition = loadedFunction(head);
  return isMacro(definition) ? definition.cdr : nil;
}

const symbolMacros = (environment: Value): Value => environment && cdr(assq(sym(':symbol-macros'), environment));

/** `(EXPANSION)` if NAME is a symbol macro, or else nil. */
export const symbolMacro = (name: Value, environment: Value): Value => cdr(assq(name, symbolMacros(environment)));

function expandOnce(form: Value, environment: Value): Value {
  if (!(form instanceof Cons)) {
    const found = form instanceof Sym && symbolMacro(form, environment);
    return found === nil ? form : car(found);
  }
  const expander = expanderOf(form.car, environment);
  if (expander === nil) return form;
  return isForm(expander, ':local-function')
    ? listFrom([sym('funcall'), cdr(expander)], form.cdr)
    : toCallable(expander).apply(toArray(form.cdr));
}

// Recursive, so that a macro that expands forever overflows instead of hanging.
export function macroexpand(form: Value, environment: Value): Value {
  const expansion = expandOnce(form, environment);
  return expansion === form ? form : macroexpand(expansion, environment);
}

/** LIST with CHANGE applied to each element after the first SKIP. It is LIST itself if nothing changed. */
function mapFrom(list: Value, skip: number, change: (item: Value) => Value): Value {
  let head: Cons | undefined;
  let last: Cons | undefined;
  let rest = list;
  for (let index = 0; rest instanceof Cons; rest = advance(rest), index++) {
    const original = rest.car;
    const item = index < skip ? original : change(original);
    if (last === undefined) {
      if (item === original) continue;
      head = last = new Cons(nil, nil);
      for (let kept = list; kept !== rest && kept instanceof Cons; kept = kept.cdr)
        last = last.cdr = new Cons(kept.car, nil);
    }
    last = last.cdr = new Cons(item, nil);
  }
  if (last === undefined) return list;
  last.cdr = rest;
  return head!.cdr;
}

const expandFrom = (list: Value, skip: number): Value => mapFrom(list, skip, expandAll);

/** Make NAME an ordinary variable for the rest of the current `scoped`. */
function shadow(name: Value): void {
  const environment = allEnvironment.value;
  if (symbolMacro(name, environment) === nil) return;
  const entry = listFrom([sym(':symbol-macros'), list(name)], symbolMacros(environment));
  allEnvironment.bind(new Cons(entry, environment));
}

const boundName = (binding: Value): Value => (binding instanceof Cons ? binding.car : binding);

/** Like `expandFrom`, where the variables of the list BINDINGS are in scope. */
function expandWithin(bindings: Value, forms: Value, skip: number): Value {
  if (symbolMacros(allEnvironment.value) === nil) return expandFrom(forms, skip);
  return scoped(() => {
    for (let rest = bindings; rest instanceof Cons; rest = advance(rest)) shadow(boundName(rest.car));
    return expandFrom(forms, skip);
  });
}

const expandLambda = (lambda: Cons): Value => expandWithin(lambda.cdr instanceof Cons && lambda.cdr.car, lambda, 2);

function expandFunction(form: Cons): Value {
  const named = form.cdr instanceof Cons && form.cdr.car;
  const local = named instanceof Sym && cdr(assq(named, allEnvironment.value));
  if (isForm(local, ':local-function')) return local.cdr;
  return isForm(named, 'lambda') ? functionForm(expandLambda(named)) : form;
}

function expandLet(head: Sym, bindings: Value, body: Value): Value {
  const expandBinding = (binding: Value): Value => {
    const expanded = expandFrom(binding, 1);
    if (head.name === 'let*') shadow(boundName(binding));
    return expanded;
  };
  return scoped(() => listFrom([head, mapFrom(bindings, 0, expandBinding)], expandWithin(bindings, body, 0)));
}

function assignsSymbolMacro(form: Cons): boolean {
  const environment = allEnvironment.value;
  if (symbolMacros(environment) === nil) return false;
  return toArray(form.cdr).some((item, i) => i % 2 === 0 && symbolMacro(item, environment) !== nil);
}

/** Whether the code FORM has SYMBOL in it, bare or quoted. Quoted data, which may be circular, is not entered. */
function mentions(form: Value, symbol: Value): boolean {
  if (form instanceof Cons && isNamed(form.car, 'quote')) return form.cdr instanceof Cons && form.cdr.car === symbol;
  let rest = form;
  for (; rest instanceof Cons; rest = advance(rest)) if (mentions(rest.car, symbol)) return true;
  return rest === symbol;
}

/** The expanded `catch` FORM, or just its body if it is a `cl-block` that nothing returns from. */
function withoutUnusedBlock(form: Value): Value {
  const tag = cdr(form) instanceof Cons && isForm(cadr(form), 'quote') && cadr(cadr(form));
  if (!(tag instanceof Sym && tag.name.startsWith('--cl-block-')) || mentions(cddr(form), tag)) return form;
  return cdr(cddr(form)) === nil ? car(cddr(form)) : new Cons(sym('progn'), cddr(form));
}

function compilerExpand(form: Cons, head: Sym): Value {
  const expander = head.get(compilerMacro());
  return expander === nil ? form : applyCompilerMacro(expander, form);
}

function applyCompilerMacro(expander: Value, form: Cons): Value {
  return handling(
    ['error'],
    () => toCallable(expander).apply([form, ...toArray(form.cdr)]),
    () => form,
  );
}

function expandAll(original: Value): Value {
  const environment = allEnvironment.value;
  if (environment === nil && rt.dialect === undefined) {
    // Most of a program is atoms and calls of functions.
    if (!(original instanceof Cons)) return original;
    if (original.car instanceof Sym && original.car.callee !== undefined) return expandCall(original, original.car);
  }
  const expansion = macroexpand(original, environment);
  const form = rt.dialect ? rt.dialect.walkable(expansion, allEnvironment.value) : expansion;
  if (!(form instanceof Cons)) return form;
  const head = form.car;
  if (isForm(head, 'lambda')) return new Cons(expandLambda(head), expandFrom(form.cdr, 0));
  if (!(head instanceof Sym)) return form;
  switch (isForm(form, head.name) ? head.name : '') {
    case 'quote':
      return form;
    case 'function':
      return expandFunction(form);
    case 'catch':
      return withoutUnusedBlock(expandFrom(form, 1));
    case 'setq':
      return assignsSymbolMacro(form) ? expandAll(new Cons(sym('setf'), form.cdr)) : expandFrom(form, 1);
    case 'cond':
      return mapFrom(form, 1, (clause) => expandFrom(clause, 0));
    case 'condition-case':
      if (!(form.cdr instanceof Cons && form.cdr.cdr instanceof Cons)) return form;
      return listFrom(
        [head, cadr(form), expandAll(car(cddr(form)))],
        mapFrom(cdr(cddr(form)), 0, (handler) => expandWithin(list(cadr(form)), handler, 1)),
      );
    case 'defvar':
    case 'defconst':
      return expandFrom(form, 2);
    case 'let':
    case 'let*':
      return form.cdr instanceof Cons ? expandLet(head, form.cdr.car, form.cdr.cdr) : form;
  }
  return expandCall(form, head);
}

function expandCall(form: Cons, head: Sym): Value {
  const optimized = compilerExpand(form, head);
  if (optimized !== form) return expandAll(optimized);
  const expanded = expandFrom(form, 1) as Cons;
  const retried = expanded === form ? form : compilerExpand(expanded, head);
  return retried === expanded ? expanded : expandAll(retried);
}

export function macroexpandAll(form: Value, environment: Value = nil): Value {
  return scoped(() => {
    allEnvironment.bind(environment);
    return expandAll(form);
  });
}

defun('macroexpand-1', [object, optionalObject], 'Expand FORM once if it is a macro call.', (form, environment) => {
  const head = form instanceof Cons && form.car;
  const isAlias = head instanceof Sym && head.fn instanceof Sym && !assq(head, environment) && expanderOf(head, nil);
  return isAlias === nil ? expandOnce(form, environment) : new Cons((head as Sym).fn, cdr(form));
});

defun(
  'macroexpand',
  [object, optionalObject],
  'Expand FORM until it is no macro call. ENVIRONMENT is an alist of expanders that override definitions.',
  macroexpand,
);

defun('macroexpand-all', [object, optionalObject], 'Expand every macro call in FORM, at any depth.', macroexpandAll);

defun('macroexp--mentions-p', [object, object], 'Whether the code FORM has SYMBOL in it.', mentions);
