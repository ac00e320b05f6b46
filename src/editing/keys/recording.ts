/** Recording typed keys as a keyboard macro. */
import { defun, defvar } from '../../core/declare';
import { error } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { str } from '../../core/strings';
import { fixnum, flag, object, optional, optionalObject } from '../../core/types';
import { nil, t } from '../../core/values';
import { lastCommand, realThisCommand, thisCommand } from './command-state';
import { eventsOf, packEvents } from './events';
import { definingMacro, input } from './input';

const lastMacro = defvar('last-kbd-macro', nil, 'The keyboard macro that was recorded last, as a string or vector.');

defun(
  'start-kbd-macro',
  [object, flag],
  'Start recording typed keys. APPEND adds them to the last macro, which first runs unless NO-EXEC.',
  (append, skipsRun) => {
    if (definingMacro.isSet) error('Already defining kbd macro');
    const state = input();
    state.recorded = append === nil ? [] : eventsOf(lastMacro.value).slice();
    state.recordedEnd = state.recorded.length;
    callNamed('message', str(append === nil ? 'Defining kbd macro...' : 'Appending to kbd macro...'));
    if (append !== nil && !skipsRun) callNamed('execute-kbd-macro', lastMacro.value);
    definingMacro.value = t;
  },
  { interactive: 'P' },
);

defun(
  'end-kbd-macro',
  [optional(fixnum), optionalObject],
  'Stop recording. The macro runs until it has been typed or run REPEAT times; 0 means until an error.',
  (count = 1, beforeEach) => {
    if (!definingMacro.isSet) error('Not defining kbd macro');
    const { recorded, recordedEnd } = input();
    definingMacro.value = nil;
    lastMacro.value = packEvents(recorded.slice(0, recordedEnd));
    callNamed('message', str('Keyboard macro defined'));
    if (count === 0 || count > 1) callNamed('execute-kbd-macro', lastMacro.value, Math.max(count - 1, 0), beforeEach);
  },
  { interactive: 'p' },
);

defun(
  'call-last-kbd-macro',
  [optionalObject, optionalObject],
  'Run the last keyboard macro, with COUNT and LOOPFUNC as in `execute-kbd-macro`.',
  (count, beforeEach) => {
    thisCommand.value = lastCommand.value;
    realThisCommand.value = lastMacro.value;
    if (definingMacro.isSet) error('Can’t execute anonymous macro while defining one');
    if (!lastMacro.isSet) error('No kbd macro has been defined');
    callNamed('execute-kbd-macro', lastMacro.value, count, beforeEach);
    thisCommand.value = lastCommand.value;
  },
  { interactive: 'p' },
);

defun('store-kbd-macro-event', [object], 'Add EVENT to the macro being recorded.', (event) => {
  if (definingMacro.isSet) input().recorded.push(event);
});
defun('cancel-kbd-macro-events', [], 'Drop the keys of this command from the macro being recorded.', () => {
  input().recorded.splice(input().recordedEnd);
});
