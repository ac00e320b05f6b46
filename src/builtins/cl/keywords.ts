/** Keyword arguments. */
import { defun } from '../../core/declare';
import { error } from '../../core/errors';
import { cadr, cddr, memq } from '../../core/lists';
import { sym } from '../../core/runtime';
import { printToText } from '../../core/syntax/printer';
import { anyList, object } from '../../core/types';
import { Cons, nil } from '../../core/values';

defun(
  'cl--check-keywords',
  [anyList, object],
  'Signal unless each keyword in ARGUMENTS is among KNOWN, or they allow other keys.',
  (args, known) => {
    for (let rest = args; rest instanceof Cons; rest = anyList.convert(cddr(rest))) {
      if (memq(rest.car, known)) continue;
      const escape = sym(':allow-other-keys');
      if (rest.car === escape || cadr(memq(escape, args)) !== nil) continue;
      error(`Keyword argument ${printToText(rest.car, false)} not one of ${printToText(known, false)}`);
    }
  },
);
