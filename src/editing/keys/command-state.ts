/** The variables through which one command knows of the last. */
import { defun, defvar } from '../../core/declare';
import { isNamed } from '../../core/runtime';
import { object } from '../../core/types';
import { Cons, nil, type Value } from '../../core/values';

export const thisCommand = defvar('this-command', nil, 'The running command. It may set this to pass for another.');
export const realThisCommand = defvar('real-this-command', nil, 'The running command, whatever it passes for.');
export const originalCommand = defvar('this-original-command', nil, 'The binding of the key, before remapping.');
export const lastCommand = defvar('last-command', nil, 'What `this-command` was when the previous command ended.');
export const realLastCommand = defvar('real-last-command', nil, 'The previous command, whatever it passed for.');
export const repeatableCommand = defvar('last-repeatable-command', nil, 'The command that `repeat` runs again.');
export const lastCommandEvent = defvar('last-command-event', nil, 'The last event of the key that ran this command.');
export const lastNonmenuEvent = defvar('last-nonmenu-event', nil, 'The last event of a key sequence.');
export const prefixArg = defvar('prefix-arg', nil, 'The raw prefix argument for the next command.');
export const currentPrefixArg = defvar('current-prefix-arg', nil, 'The raw prefix argument of this command.');
export const lastPrefixArg = defvar('last-prefix-arg', nil, 'The raw prefix argument of the previous command.');

export function numericPrefix(raw: Value): number {
  const value = raw instanceof Cons ? raw.car : raw;
  return typeof value === 'number' ? value : isNamed(raw, '-') ? -1 : 1;
}

defun('prefix-numeric-value', [object], 'The number that the raw prefix argument RAW stands for.', numericPrefix);
