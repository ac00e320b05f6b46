import { error } from '../errors';
import { advance, cadr, cddr } from '../lists';
import { isKeyword, sym } from '../runtime';
import { Cons, list, listFrom, nil, Sym, type Value } from '../values';
import { isForm } from './analyse';
import { quoted } from './scope';

/** Code for part of a template. A constant part is the template itself; a splice gives a list of elements. */
interface Part {
  kind: 'constant' | 'value' | 'splice';
  code: Value;
}

const call = (name: string, args: Value[]): Value => new Cons(sym(name), listFrom(args));

function constantPart(value: Value): Part {
  const needsQuote = value instanceof Cons || (value instanceof Sym && !isKeyword(value)) || Array.isArray(value);
  return { kind: 'constant', code: needsQuote ? quoted(value) : value };
}

const isUnquote = (form: Value): form is Cons => isForm(form, ',') || isForm(form, ',@');

function translate(template: Value, level: number): Part {
  if (Array.isArray(template)) {
    const { kind, code } = translate(listFrom(template), level);
    if (kind === 'constant') return constantPart(template);
    if (isForm(code, 'list')) return { kind, code: new Cons(sym('vector'), code.cdr) };
    return { kind, code: isForm(code, 'append') ? new Cons(sym('vconcat'), code.cdr) : call('vconcat', [code]) };
  }
  if (!(template instanceof Cons)) return constantPart(template);
  if (isUnquote(template) && level === 0) {
    if (cddr(template) !== nil) error(`Multiple args to ${(template.car as Sym).name} are not supported`);
    return { kind: isForm(template, ',') ? 'value' : 'splice', code: cadr(template) };
  }
  if (!isUnquote(template) && !isForm(template, '`')) return translateList(template, level);
  const inner = translate(template.cdr, level + (isUnquote(template) ? -1 : 1));
  if (inner.kind === 'constant') return constantPart(template);
  return { kind: 'value', code: call('cons', [quoted(template.car), inner.code]) };
}

function translateList(template: Cons, level: number): Part {
  const cells: Cons[] = [];
  let rest: Value = template;
  do {
    cells.push(rest);
    rest = advance(rest);
  } while (rest instanceof Cons && !isForm(rest, ',') && !isForm(rest, '`'));
  let tail = translate(rest, level);
  // The function that the code for `tail` calls, if we built that call and may add arguments to it.
  let built: 'list' | 'append' | undefined;
  for (const cell of cells.reverse()) {
    const item = translate(cell.car, level);
    if (item.kind === 'constant' && tail.kind === 'constant') {
      tail = constantPart(cell);
      continue;
    }
    const isEmpty = tail.kind === 'constant' && tail.code === nil;
    const joiner = item.kind === 'splice' ? 'append' : 'list';
    let code: Value;
    if (built === joiner) code = listFrom([sym(joiner), item.code], (tail.code as Cons).cdr);
    else if (isEmpty) code = joiner === 'list' ? call('list', [item.code]) : item.code;
    else code = call(joiner === 'list' ? 'cons' : 'append', [item.code, tail.code]);
    if (built !== joiner) built = isEmpty === (joiner === 'list') ? joiner : undefined;
    // In a nested template, `,@,@x` leaves any number of forms where one is expected.
    if (isEmpty && joiner === 'append' && isForm(item.code, ',@')) code = call('append', [item.code]);
    else if (joiner === 'list' && built !== 'list' && isForm(item.code, ',@')) {
      code = call('append', [list(sym('list'), item.code), tail.code]);
    }
    tail = { kind: 'value', code };
  }
  return tail;
}

/** Code that builds TEMPLATE, with its unquoted parts evaluated. */
export function expandBackquote(template: Value): Value {
  return translate(template, 0).code;
}
