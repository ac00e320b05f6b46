/** In XEmacs most editing primitives can be told which buffer to work in. */
import { primitives } from '../../core/declare';
import { callNamed } from '../../core/eval/call';
import { Subr } from '../../core/subr';
import { optionalObject, unchanged } from '../../core/types';
import { nil, type Value } from '../../core/values';
import { define, definitions, names } from './definitions';

/** By the number of arguments before it, the functions that take the buffer to work in as a further one. */
const TAKE_A_BUFFER = [
  `point point-min point-max point-min-marker point-max-marker bobp eobp bolp eolp following-char preceding-char widen
   erase-buffer syntax-table current-column current-indentation current-local-map backward-prefix-chars`,
  `goto-char char-after char-before forward-char backward-char forward-line forward-word beginning-of-line end-of-line
   looking-at set-syntax-table set-buffer-modified-p point-at-bol point-at-eol use-local-map forward-comment`,
  `delete-region narrow-to-region upcase-region downcase-region capitalize-region skip-chars-forward skip-chars-backward
   skip-syntax-forward skip-syntax-backward indent-to char-equal`,
  'insert-char',
  'search-forward search-backward re-search-forward re-search-backward',
];

export function declareBufferArguments(): void {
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
