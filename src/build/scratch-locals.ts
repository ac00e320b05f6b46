import { callNamed } from '../core/eval/call';
import { toArray } from '../core/lists';
import { sym } from '../core/runtime';
import { printToText } from '../core/syntax/printer';
import { Cons, listFrom } from '../core/values';
import { SCRATCH_LOCALS, SCRATCH_MODE } from '../cli/scratch-mode';
import { runOnImage } from './compile-library';
import type { ImageBuilder } from './image-builder';

/** Record the local variables that the mode of *scratch* sets. Its abbrev table cannot be printed, and is left out. */
export function addScratchLocals(builder: ImageBuilder): void {
  const printed = runOnImage(builder, () => {
    const locals = (): string[] => toArray(callNamed('buffer-local-variables')).map((entry) => printToText(entry));
    const before = locals();
    callNamed(SCRATCH_MODE);
    const entries = toArray(callNamed('buffer-local-variables')).filter(
      (entry) =>
        entry instanceof Cons && entry.car !== sym('local-abbrev-table') && !before.includes(printToText(entry)),
    );
    return printToText(listFrom(entries));
  });
  builder.define(SCRATCH_LOCALS, 'variable', `(defconst ${SCRATCH_LOCALS} '${printed})`);
  builder.finishUnit({ name: SCRATCH_LOCALS, onRequest: false, specials: [] }, '');
}
