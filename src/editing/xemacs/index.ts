/** The XEmacs dialect: a layer over a GNU editor. See `definitions.ts` for how it replaces functions. */
import { callNamed } from '../../core/eval/call';
import { rt } from '../../core/runtime';
import { declareBell } from './bell';
import { declareBufferArguments } from './buffer-arguments';
import { declareCharacters } from './characters';
import { declareCollection } from './collection';
import { installDefinitions, standardOf } from './definitions';
import { declareDuplication } from './duplication';
import { declareErrors, installHierarchy } from './errors';
import { analyseUserForm, declareEvaluation, walkable } from './evaluation';
import { declareFormat } from './format';
import { declareHelpers } from './helpers';
import { declareKeymaps, installKeymaps } from './keymaps';
import { declareMultipleValues } from './multiple-values';
import { charOf } from './objects';
import { declarePlists } from './plists';
import { print } from './printing';
import { read } from './reading';
import { declareSequences } from './sequences';
import { declareVariables, installMirrors } from './variables';

/** The files of `lisp/` that the dialect brings into sight. */
const UNITS =
  'cl xemacs-helpers xemacs-language xemacs-cl xemacs-loading xemacs-editor xemacs-keys xemacs-tables xemacs-extents xemacs-specifiers xemacs-faces xemacs-sound xemacs-variables xemacs-file-variables xemacs-frames xemacs-commands xemacs-extent-text xemacs-diary';

let isDeclared = false;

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
