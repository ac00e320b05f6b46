/** In XEmacs most editing primitives can be told which buffer to work in. */
import { primitives } from '../../core/declare';
import { outOfRange } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { Subr } from '../../core/subr';
import { optionalObject, unchanged } from '../../core/types';
import { handling } from '../../core/unwind';
import { nil, type Value } from '../../core/values';
import { adapt, define, definitions, names } from './definitions';

/** By the number of arguments before it, the functions that take the buffer to work in as a further one. */
const TAKE_A_BUFFER = [
  `point point-min point-max point-min-marker point-max-marker bobp eobp bolp eolp following-char preceding-char widen
   erase-buffer syntax-table current-column current-indentation current-local-map backward-prefix-chars region-beginning
   region-end current-case-table`,
  `goto-char char-after char-before forward-char backward-char forward-line forward-word beginning-of-line end-of-line
   looking-at set-syntax-table set-buffer-modified-p point-at-bol point-at-eol use-local-map upcase-word
   downcase-word capitalize-word posix-looking-at`,
  `delete-region narrow-to-region upcase-region downcase-region capitalize-region skip-chars-forward skip-chars-backward
   skip-syntax-forward skip-syntax-backward indent-to char-equal move-to-column`,
  'insert-char',
  'search-forward search-backward re-search-forward re-search-backward posix-search-forward posix-search-backward',
];

export function declareBufferArguments(): void {
  adapt('goto-char', (args, call) => (call(args), callNamed('point')));
  adapt('narrow-to-region', (args, call) =>
    handling(
      ['args-out-of-range'],
      () => call(args),
      () => outOfRange(callNamed('current-buffer'), ...args),
    ),
  );
  TAKE_A_BUFFER.forEach((list, count) => {
    for (const name of names(list)) {
      const model = definitions.get(name) ?? primitives.get(name);
      if (!(model instanceof Subr) || model.max !== count) continue;
      const types = [...model.types.map((type) => ({ ...type, convert: unchanged })), optionalObject];
      const run = (...args: Value[]): Value => {
        const [buffer] = args.splice(count);
        return buffer === nil ? model.apply(args) : callNamed('xemacs--in-buffer', buffer, model, ...args);
      };
      define(name, types, `${model.doc} It works in BUFFER if that is given.`, run, model.options);
    }
  });
}
