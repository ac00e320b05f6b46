/** The `elsed/props` entry point. Everything exported here is a promise to its users. */
export { type EditKind, type EditOptions, edits, editsToLisp } from './generators/edits';
export { type KeyKind, type KeyOptions, keySequences } from './generators/keys';
export { regexps } from './generators/regexps';
export { editorStates, type Span, type StartState, type StateOptions } from './generators/states';
export { type TextOptions, texts } from './generators/texts';
export { lispValues } from './generators/values';
export { lispString } from './lisp-text';
export { type CompareOptions, compareWithEmacs, type Comparison, type Difference } from './oracle/compare';
export { checkLaw, type Law, LawBroken, type LawCheck, type Step, type Trial } from './check-law';
export { laws } from './laws';
export { modelCommands, type ModelEdit } from './model/commands';
export { type ModelMarker, ReferenceModel } from './model/reference-model';
