/** Syntax tables as Lisp sees them, and the syntax of the current buffer as scanners and regexps see it. */
import { MAX_CHAR } from '../../editor/chars';
import { visitStandardSyntax } from '../../editor/standard-syntax';
import { Syntax, type SyntaxTable, SyntaxTables } from '../../editor/syntax-table';
import { LispCharTable } from '../core/arrays';
import { perEditor, sym } from '../core/runtime';
import { cons, Cons, nil, type Value } from '../core/values';
import { currentBuffer } from './buffer';

export const standardSyntaxTable = perEditor(() => {
  const table = new LispCharTable(sym('syntax-table'));
  table.setRange(0, MAX_CHAR, cons(Syntax.Word, nil));
  const shared: Cons[] = [];
  visitStandardSyntax((from, to, syntax, match) =>
    table.setRange(from, to, match === undefined ? (shared[syntax] ??= cons(syntax, nil)) : cons(syntax, match)),
  );
  return table;
});

/** The code of a raw syntax descriptor. */
export const codeOf = (entry: Value): number =>
  entry instanceof Cons && typeof entry.car === 'number' ? entry.car : Syntax.Whitespace;

export const syntaxViews = perEditor(() => new SyntaxTables<Value>(codeOf));

export const currentSyntaxTable = (): LispCharTable => currentBuffer().syntaxTable ?? standardSyntaxTable();
export const currentSyntax = (): SyntaxTable => syntaxViews().of(currentSyntaxTable());
