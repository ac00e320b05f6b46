/**
 * On the command line *scratch* is in Lisp Interaction mode, as in Emacs. Running the mode would take a fifth of
 * start-up, so the build runs it and records the local variables that it leaves, and its tables are found on use.
 */
import { LispCharTable } from '../core/arrays';
import { toArray } from '../core/lists';
import { sym } from '../core/runtime';
import { consCell, symbol } from '../core/types';
import { getValue, storeLocal } from '../core/variables';
import { currentBuffer } from '../editing/buffer';

export const SCRATCH_MODE = 'lisp-interaction-mode';
export const SCRATCH_LOCALS = 'startup--scratch-locals';

export function enterScratchMode(): void {
  const buffer = currentBuffer();
  for (const { car, cdr } of toArray(getValue(sym(SCRATCH_LOCALS))).map(consCell.convert)) {
    storeLocal(symbol.convert(car), buffer.locals, cdr);
  }
  buffer.deferTables(() => {
    const [table, map] = ['emacs-lisp-mode-syntax-table', `${SCRATCH_MODE}-map`].map((name) => getValue(sym(name)));
    return [table instanceof LispCharTable ? table : undefined, map];
  });
}
