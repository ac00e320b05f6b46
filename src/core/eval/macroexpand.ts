/** Macro expansion, of one form or of all the forms inside it. */
import { defun, defvar } from '../declare';
import { assq, cadr, car, cddr, cdr, memq, toArray } from '../lists';
import { sym } from '../runtime';
import { object, optionalObject } from '../types';
import { handling, scoped } from '../unwind';
import { Cons, list, listFrom, nil, Sym, t, type Value } from '../values';
import { isForm } from './analyse';
import { autoloadType, indirectFunction, isAutoload, isMacro, loadedFunction, toCallable } from './call';
import { functionForm } from './lambda';

const allEnvironment = defvar('macroexpand-all-environment', nil, 'The environment that `macroexpand-all` is using.');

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

function expandOnce(form: Value, environment: Value): Value {
  const expander = form instanceof Cons && expanderOf(form.car, environment);
  return expander === nil ? form : toCallable(expander).apply(toArray(cdr(form)));
}

// Recursive, so that a macro that expands forever overflows instead of hanging.
export function macroexpand(form: Value, environment: Value): Value {
  const expansion = expandOnce(form, environment);
  return expansion === form ? form : macroexpand(expansion, environment);
}

/** LIST with CHANGE applied to each element after the first SKIP. It is LIST itself if nothing changed. */
function mapFrom(list: Value, skip: number, change: (item: Value) => Value): Value {
  const items: Value[] = [];
  let changed = false;
  let rest = list;
  for (; rest instanceof Cons; rest = rest.cdr) {
    const item = items.length < skip ? rest.car : change(rest.car);
    changed ||= item !== rest.car;
    items.push(item);
  }
  return changed ? listFrom(items, rest) : list;
}

const expandFrom = (list: Value, skip: number): Value => mapFrom(list, skip, expandAll);

function compilerExpand(form: Cons, head: Sym): Value {
  const expander = head.get(sym('compiler-macro'));
  if (expander === nil) return form;
  return handling(
    ['error'],
    () => toCallable(expander).apply([form, ...toArray(form.cdr)]),
    () => form,
  );
}

function expandAll(original: Value): Value {
  const form = macroexpand(original, allEnvironment.value);
  if (!(form instanceof Cons)) return form;
  const head = form.car;
  if (isForm(head, 'lambda')) return new Cons(expandFrom(head, 2), expandFrom(form.cdr, 0));
  if (!(head instanceof Sym)) return form;
  switch (isForm(form, head.name) ? head.name : '') {
    case 'quote':
      return form;
    case 'function':
      return form.cdr instanceof Cons && isForm(form.cdr.car, 'lambda')
        ? functionForm(expandFrom(form.cdr.car, 2))
        : form;
    case 'cond':
      return mapFrom(form, 1, (clause) => expandFrom(clause, 0));
    case 'condition-case':
      if (!(form.cdr instanceof Cons && form.cdr.cdr instanceof Cons)) return form;
      return listFrom(
        [head, cadr(form), expandAll(car(cddr(form)))],
        mapFrom(cdr(cddr(form)), 0, (handler) => expandFrom(handler, 1)),
      );
    case 'defvar':
    case 'defconst':
      return expandFrom(form, 2);
    case 'let':
    case 'let*':
      if (!(form.cdr instanceof Cons)) return form;
      return listFrom([head, mapFrom(cadr(form), 0, (binding) => expandFrom(binding, 1))], expandFrom(cddr(form), 0));
  }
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
