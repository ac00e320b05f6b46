/** Dynamic binding of symbols that are known only at run time. */
import { defun } from '../../core/declare';
import { funcall } from '../../core/eval/call';
import { toArray } from '../../core/lists';
import { object, symbol } from '../../core/types';
import { scoped } from '../../core/unwind';
import { nil } from '../../core/values';
import { bind } from '../../core/variables';

defun('cl--progv', [object, object, object], 'Call BODY with SYMBOLS bound to VALUES.', (symbols, values, body) =>
  scoped(() => {
    const given = toArray(values);
    toArray(symbols).forEach((name, i) => bind(symbol.convert(name), given[i] ?? nil));
    return funcall(body);
  }),
);
