/** The docstrings of declarations, for `documentation` and `documentation-property`. */
import { defun, variables } from '../../core/declare';
import { SpecialForm } from '../../core/eval/analyse';
import { str } from '../../core/strings';
import { Subr } from '../../core/subr';
import { object } from '../../core/types';
import { Sym } from '../../core/values';

defun('internal--built-in-doc', [object], 'The docstring of a primitive, or of a built-in variable.', (subject) => {
  const isPrimitive = subject instanceof Subr || subject instanceof SpecialForm;
  const doc = isPrimitive ? subject.doc : subject instanceof Sym ? variables.get(subject.name)?.doc : undefined;
  return doc !== undefined && str(doc.replace(/`([^`]*)`/g, "`$1'"));
});
