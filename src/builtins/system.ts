/** What program this is, and leaving it. */
import { version } from '../../package.json';
import { BOOLEAN, defun, defvar } from '../core/declare';
import { Exit } from '../core/errors';
import { perEditor } from '../core/runtime';
import { str } from '../core/strings';
import { optionalObject } from '../core/types';
import { nil, t } from '../core/values';
import { runHook } from './hooks';

defvar('emacs-version', () => str('28.2'), 'The version of GNU Emacs that this behaves as.');
defvar('emacs-major-version', 28, 'The first number of `emacs-version`.');
defvar('emacs-minor-version', 2, 'The second number of `emacs-version`.');
defvar('elsed-version', () => str(version), 'The version of elsed.');
defvar('noninteractive', t, 'Whether there is no terminal to interact with, which is always so.', BOOLEAN);
defvar('kill-emacs-hook', nil, 'Functions to call before exiting.');

const exiting = perEditor(() => ({ started: false }));

defun(
  'kill-emacs',
  [optionalObject],
  'Run `kill-emacs-hook` and exit, with STATUS if that is an integer.',
  (status) => {
    if (!exiting().started) {
      exiting().started = true;
      try {
        runHook('kill-emacs-hook');
      } finally {
        exiting().started = false;
      }
    }
    throw new Exit(typeof status === 'number' ? status & 0xff : 0);
  },
  { interactive: 'P' },
);
