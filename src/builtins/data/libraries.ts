/** What the Lisp side of loading needs to know about the built-in library. */
import { defun } from '../../core/declare';
import { rt } from '../../core/runtime';
import { symbol } from '../../core/types';

defun('hook-library--built-in-p', [symbol], 'Whether FEATURE is part of the built-in library.', ({ name }) =>
  rt.library.has(name),
);
