/** The XEmacs dialect: a layer over a GNU editor. See `definitions.ts` for how it replaces functions. */
import { defun } from '../../core/declare';
import { callNamed } from '../../core/eval/call';
import { rt, sym } from '../../core/runtime';
import { declareBell } from './bell';
import { declareBufferArguments } from './buffer-arguments';
import { declareCharacters } from './characters';
import { declareCollection } from './collection';
import { definitions, installDefinitions, installPrimitive, standardOf } from './definitions';
import { declareDuplication } from './duplication';
import { declareErrors, installHierarchy } from './errors';
import { analyseUserForm, declareEvaluation, walkable } from './evaluation';
import { declareFormat } from './format';
import { declareKeymaps, installKeymaps } from './keymaps';
import { declareMultipleValues } from './multiple-values';
import { charOf } from './objects';
import { declarePlistHelpers, declarePlists } from './plists';
import { print } from './printing';
import { read } from './reading';
import { declareSequences } from './sequences';
import { declareVariables, installMirrors } from './variables';
import { declareWeakLists } from './weak-lists';

/** The files of `lisp/` that the dialect brings into sight. */
const UNITS =
  'cl xemacs-helpers xemacs-language xemacs-cl xemacs-loading xemacs-editor xemacs-keys xemacs-tables xemacs-extents xemacs-specifiers xemacs-faces xemacs-sound xemacs-variables xemacs-file-variables xemacs-frames xemacs-commands xemacs-extent-text xemacs-diary';

let helpers: string[] | undefined;
let isDeclared = false;

/** The names of the primitives that clash with nothing in GNU Emacs. */
function declareHelpers(): string[] {
  if (helpers) return helpers;
  declarePlistHelpers();
  declareWeakLists();
  return (helpers = [...definitions.keys()]);
}

function declareAll(): void {
  if (isDeclared) return;
  isDeclared = true;
  declareHelpers();
  declareCharacters();
  declareSequences();
  declarePlists();
  declareErrors();
  declareEvaluation();
  declareVariables();
  declareMultipleValues();
  declareKeymaps();
  declareBell();
  declareFormat();
  declareCollection();
  declareDuplication();
  declareBufferArguments();
}

/** Turn the running editor, which must be new, into an XEmacs. */
export function enterXemacs(): void {
  declareAll();
  for (const unit of UNITS.split(' ')) rt.library.load(unit);
  installHierarchy();
  installDefinitions();
  rt.dialect = { standard: standardOf, analyse: analyseUserForm, walkable, character: charOf, read, print };
  installKeymaps();
  installMirrors();
  callNamed('xemacs--start');
}

defun('internal--define-xemacs-helpers', [], "Define XEmacs's helpers for lists, unless the names are taken.", () => {
  for (const name of declareHelpers()) if (callNamed('fboundp', sym(name)) === false) installPrimitive(name);
});
