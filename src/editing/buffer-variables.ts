/** The variables that describe a buffer, and the primitives on buffer-local values. */
import { runHook } from '../builtins/hooks';
import { defun, defvar, type Variable, type VariableOptions, variables } from '../core/declare';
import { signal, wrongType } from '../core/errors';
import { toArray } from '../core/lists';
import { isNamed, sym, symbolValue } from '../core/runtime';
import { str } from '../core/strings';
import { symbol } from '../core/types';
import { cons, Cons, isFixnum, listFrom, nil, Sym, t, type Value } from '../core/values';
import { findValue, isLocal, killLocal, localize, resolveVariable, storeLocal } from '../core/variables';
import { buffer, bufferOrCurrent, currentBuffer, type LispBuffer } from './buffer';

const ALWAYS: VariableOptions = { local: 'always' };
const PERMANENT: VariableOptions = { local: 'always', permanent: true };
const WHEN_SET: VariableOptions = { local: 'when-set' };
const INTEGER: VariableOptions = {
  local: 'when-set',
  guard: (value) => (value === nil || isFixnum(value) ? value : wrongType('integerp', value)),
};

export const majorMode = defvar('major-mode', () => sym('fundamental-mode'), "The buffer's major mode.", ALWAYS);
defvar('mode-name', () => str('Fundamental'), "The display name of the buffer's major mode.", ALWAYS);
defvar('local-minor-modes', nil, 'The minor modes that are on in this buffer.', ALWAYS);
export const invisibilitySpec = defvar(
  'buffer-invisibility-spec',
  t,
  'Which values of the `invisible` property hide text.',
  ALWAYS,
);
export const bufferReadOnly = defvar('buffer-read-only', nil, 'Whether the buffer refuses changes.', PERMANENT);
export const bufferFileName = defvar('buffer-file-name', nil, 'The file that the buffer visits, or nil.', PERMANENT);
defvar('buffer-file-truename', nil, 'The visited file after following links, or nil.', PERMANENT);
export const undoList = defvar(
  'buffer-undo-list',
  nil,
  'The changes that can be undone, newest first, or t to keep none.',
  PERMANENT,
);
export const markActive = defvar('mark-active', nil, 'Whether the region is active.', PERMANENT);
export const multibyteFlag = defvar(
  'enable-multibyte-characters',
  t,
  'Whether the buffer holds characters and not bytes. `set-buffer-multibyte` changes it.',
  { ...PERMANENT, constant: true },
);
export const caseFoldSearch = defvar('case-fold-search', t, 'Whether searches ignore case.', WHEN_SET);
export const tabWidth = defvar('tab-width', 8, 'The distance between tab stops, in columns.', INTEGER);
defvar('fill-column', 70, 'The column beyond which filling breaks lines.', INTEGER);
defvar('left-margin', 0, 'The column that lines are indented to by default.', INTEGER);
defvar('change-major-mode-hook', nil, 'Functions to call before a major mode discards local variables.');

let alwaysLocalVariables: Variable[] | undefined;
const alwaysLocal = (): Variable[] =>
  (alwaysLocalVariables ??= [...variables.values()].filter(({ options }) => options.local === 'always'));
const isAlwaysLocal = (variable: Sym): boolean => variables.get(variable.name)?.options.local === 'always';

function resetLocal(variable: Variable, owner: LispBuffer): void {
  const { initial } = variable;
  storeLocal(resolveVariable(variable.symbol()), owner.locals, typeof initial === 'function' ? initial() : initial);
}

/** Give a new buffer the variables that every buffer has. */
export function initializeLocals(owner: LispBuffer): void {
  for (const variable of alwaysLocal()) resetLocal(variable, owner);
}

/** Set VARIABLE in OWNER, without checks or watchers. */
export function setLocal(variable: Variable, owner: LispBuffer, value: Value): void {
  storeLocal(resolveVariable(variable.symbol()), owner.locals, value);
}

export const valueIn = (variable: Variable, owner: LispBuffer): Value =>
  findValue(variable.symbol(), owner.locals) ?? nil;

function localizable(cells: Sym): Sym {
  const base = resolveVariable(cells);
  return base.constant ? signal('setting-constant', symbolValue(cells)) : base;
}

defun(
  'make-local-variable',
  [symbol],
  'Give VARIABLE a value of its own in this buffer, at first the one it has.',
  (cells) => {
    const base = localizable(cells);
    if (!isLocal(base)) storeLocal(base, currentBuffer().locals, base.value);
    return cells;
  },
  { interactive: 'vMake Local Variable: ' },
);

defun(
  'make-variable-buffer-local',
  [symbol],
  'Make VARIABLE become local to any buffer in which it is set.',
  (cells) => {
    const base = localizable(cells);
    base.value ??= nil;
    base.autoLocal = true;
    localize(base);
    return cells;
  },
  { interactive: 'vMake Variable Buffer Local: ' },
);

defun(
  'kill-local-variable',
  [symbol],
  "Remove this buffer's own value of VARIABLE.",
  (cells) => {
    const base = resolveVariable(cells);
    if (!isAlwaysLocal(base)) killLocal(base, currentBuffer().locals);
    return symbolValue(cells);
  },
  { interactive: 'vKill Local Variable: ' },
);

defun(
  'local-variable-p',
  [symbol, bufferOrCurrent],
  'Whether VARIABLE has a value of its own in BUFFER.',
  (cells, { locals }) => isLocal(cells, locals),
);

defun(
  'local-variable-if-set-p',
  [symbol, bufferOrCurrent],
  'Whether setting VARIABLE in BUFFER would set a local value.',
  (cells, { locals }) => resolveVariable(cells).autoLocal || isLocal(cells, locals),
);

defun(
  'variable-binding-locus',
  [symbol],
  'The current buffer if VARIABLE is local to it, otherwise nil.',
  (cells) => isLocal(cells) && currentBuffer(),
);

defun(
  'buffer-local-value',
  [symbol, buffer],
  "VARIABLE's value in BUFFER.",
  (cells, { locals }) => findValue(cells, locals) ?? signal('void-variable', cells),
);

defun(
  'buffer-local-variables',
  [bufferOrCurrent],
  "An alist of BUFFER's local variables. A void one is a bare symbol.",
  ({ locals }) =>
    listFrom(
      locals.symbols.map((variable) => {
        const value = findValue(variable, locals);
        return value === undefined ? variable : cons(variable, value);
      }),
    ),
);

const isPermanentHookFunction = (fn: Value): boolean =>
  fn === t || (fn instanceof Sym && fn.get(sym('permanent-local-hook')) !== nil);

/** Drop OWNER's local variables: all that can go, or only those that are not permanent. */
export function resetLocals(owner: LispBuffer, keepPermanent: boolean): void {
  const { locals } = owner;
  for (const variable of locals.symbols.toReversed()) {
    const declared = variables.get(variable.name);
    const permanence = keepPermanent && (declared?.options.permanent ?? variable.get(sym('permanent-local')));
    const value = findValue(variable, locals);
    if (isAlwaysLocal(variable)) {
      if (!declared!.options.permanent) resetLocal(declared!, owner);
    } else if (permanence === nil) killLocal(variable, locals);
    else if (isNamed(permanence, 'permanent-local-hook') && value instanceof Cons) {
      storeLocal(variable, locals, listFrom(toArray(value).filter(isPermanentHookFunction)));
    }
  }
  owner.syntaxTable = undefined;
  owner.localMap = nil;
}

defun(
  'kill-all-local-variables',
  [],
  'Return the buffer to Fundamental mode, keeping only its permanent local variables.',
  () => {
    runHook('change-major-mode-hook');
    resetLocals(currentBuffer(), true);
  },
);
