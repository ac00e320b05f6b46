/** XEmacs's primitives that clash with nothing in GNU Emacs, and so are offered in both dialects. */
import { defun } from '../../core/declare';
import { callNamed } from '../../core/eval/call';
import { sym } from '../../core/runtime';
import { definitions, installPrimitive } from './definitions';
import { declarePlistHelpers } from './plists';
import { declareWeakLists } from './weak-lists';

let helpers: string[] | undefined;

/** Returns their names. */
export function declareHelpers(): string[] {
  if (helpers) return helpers;
  declarePlistHelpers();
  declareWeakLists();
  return (helpers = [...definitions.keys()]);
}

defun('internal--define-xemacs-helpers', [], "Define XEmacs's helpers for lists, unless the names are taken.", () => {
  for (const name of declareHelpers()) if (callNamed('fboundp', sym(name)) === false) installPrimitive(name);
});
