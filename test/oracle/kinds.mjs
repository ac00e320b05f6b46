// The kinds of generated program. They call the helpers in setup.el.
import fc from 'fast-check';
import { editorStates, edits, editsToLisp, keySequences, lispString, regexps } from '../../dist/lib/props.js';

export const kinds = {
  // An error ends a macro, so each program types several.
  keys: fc
    .tuple(fc.array(keySequences(), { minLength: 1, maxLength: 3 }), editorStates())
    .map(([macros, state]) => `(o-in-buffer ${state.toLisp()} (o-keys ${macros.map(lispString).join(' ')}))`),

  edits: fc
    .tuple(edits(), editorStates())
    .map(([forms, state]) => `(o-in-buffer ${state.toLisp()} (list ${editsToLisp(forms)} (o-state)))`),

  regexps: fc
    .tuple(regexps(), editorStates({ maxLength: 20, mark: false, narrowing: false, spans: false }), fc.boolean())
    .map(
      ([regexp, { text, point }, fold]) =>
        `(o-regexp ${lispString(regexp)} ${lispString(text)} ${point} ${fold ? 't' : 'nil'})`,
    ),
};
