// The kinds of generated program. They call the helpers in setup.el.
import fc from 'fast-check';
import { editorStates, edits, editsToLisp, keySequences, lispString, regexps } from '../../dist/lib/props.js';
import { commandKeys, commandSettings, layouts } from './commands.mjs';
import { primitives, watchers } from './primitives.mjs';
import { programs } from './programs.mjs';

const KEY_KINDS = `typing motion mark killing changing comments searching replacing rectangles registers narrowing undo
  disabled`.split(/\s+/);
const modes = fc.constantFrom('', '(text-mode) ', '(emacs-lisp-mode) ', '(o-c-like-mode) ', '(o-script-mode) ');
const settings = fc.oneof(
  { weight: 2, arbitrary: fc.constant('') },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      '(setq indent-tabs-mode nil) ',
      '(setq fill-column 10) ',
      '(setq fill-column 10) (auto-fill-mode) ',
      '(setq tab-width 4) ',
      '(setq transient-mark-mode nil) ',
      '(setq-local kill-whole-line t) ',
      '(setq case-fold-search nil) ',
    ),
  },
);

export const kinds = {
  // An error ends a macro, so each program types several.
  keys: fc
    .tuple(
      fc.array(keySequences({ kinds: KEY_KINDS }), { minLength: 1, maxLength: 3 }),
      editorStates(),
      modes,
      settings,
    )
    .map(
      ([macros, state, mode, setting]) =>
        `(o-in-buffer ${mode}${setting}${state.toLisp()} (o-keys ${macros.map(lispString).join(' ')}))`,
    ),

  edits: fc
    .tuple(edits(), editorStates())
    .map(([forms, state]) => `(o-in-buffer ${state.toLisp()} (list ${editsToLisp(forms)} (o-state)))`),

  regexps: fc
    .tuple(regexps(), editorStates({ maxLength: 20, mark: false, narrowing: false, spans: false }), fc.boolean())
    .map(
      ([regexp, { text, point }, fold]) =>
        `(o-regexp ${lispString(regexp)} ${lispString(text)} ${point} ${fold ? 't' : 'nil'})`,
    ),

  programs: programs(),

  commands: fc
    .tuple(
      fc.array(commandKeys(keySequences({ kinds: KEY_KINDS, maxLength: 1 })), { minLength: 1, maxLength: 3 }),
      fc.oneof(editorStates(), ...layouts.map((alphabet) => editorStates({ alphabet, maxLength: 70 }))),
      modes,
      settings,
      commandSettings,
    )
    .map(
      ([macros, state, mode, setting, options]) =>
        `(o-in-buffer ${mode}${setting}${state.toLisp()} (let (${options}) (o-commands ${macros.map(lispString).join(' ')})))`,
    ),

  primitives: fc
    .tuple(primitives(edits({ maxLength: 1 })), editorStates(), modes, watchers)
    .map(
      ([forms, state, mode, watcher]) =>
        `(o-in-buffer ${mode}${state.toLisp()} (o-watching '${watcher} (lambda () ${editsToLisp(forms)})))`,
    ),
};
