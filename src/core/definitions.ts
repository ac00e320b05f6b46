/** What the file being loaded has defined, for `load-history`. */
import { perEditor, sym } from './runtime';
import { onUnwind } from './unwind';
import { cons, type Value } from './values';

const recording = perEditor((): { entries: Value[] | undefined } => ({ entries: undefined }));

/** Note definitions in ENTRIES, or nowhere, until the enclosing `scoped` ends. */
export function recordDefinitions(entries: Value[] | undefined): void {
  const outer = recording().entries;
  recording().entries = entries;
  onUnwind(() => (recording().entries = outer));
}

/** KIND is left out for a variable. */
export function noteDefinition(name: Value, kind?: 'defun' | 'autoload' | 'provide' | 'require'): void {
  recording().entries?.push(kind === undefined ? name : cons(sym(kind), name));
}
