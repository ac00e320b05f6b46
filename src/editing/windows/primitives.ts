/** The primitives on windows. The policies above them are in `lisp/windows`. */
import { Axis } from '../../../editor/window-tree';
import { predicate } from '../../builtins/predicates';
import { defun } from '../../core/declare';
import { error, wrongType } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { fixnum, flag, object, optionalObject, position } from '../../core/types';
import { listFrom, nil, type Value } from '../../core/values';
import { buffer, bufferTable } from '../buffer';
import { killListeners } from '../buffers';
import {
  anyWindow,
  frame,
  FRAME_HEIGHT,
  leaveBuffer,
  LispFrame,
  LispWindow,
  liveWindow,
  minibufferWindow,
  selectedWindow,
  selectWindow,
  showBuffer,
  validWindow,
} from './window';

const axisOf = (horizontal: boolean): Axis => (horizontal ? Axis.Horizontal : Axis.Vertical);

predicate('windowp', 'a window', (value) => value instanceof LispWindow);
predicate('window-live-p', 'a window that shows a buffer', (value) => value instanceof LispWindow && value.isLive);
predicate(
  'window-valid-p',
  'a window that has not been deleted',
  (value) => value instanceof LispWindow && value.isValid,
);
predicate('framep', 'a frame', (value) => value instanceof LispFrame);

defun('selected-frame', [], 'The frame. There is only one.', frame);
defun('selected-window', [], 'The selected window.', selectedWindow);
defun('minibuffer-window', [optionalObject], 'The window of the minibuffer.', minibufferWindow);
defun(
  'frame-root-window',
  [optionalObject],
  'The window that holds all others but the minibuffer.',
  () => frame().root,
);
defun('window-buffer', [anyWindow], 'The buffer that WINDOW shows, or nil.', (window) => window.shown ?? nil);
defun('window-parent', [validWindow], 'The window that WINDOW is part of, or nil.', (window) => window.parent ?? nil);
defun('window-point', [liveWindow], "WINDOW's point.", (window) => window.point);
defun('window-start', [liveWindow], 'The position at the top of WINDOW.', (window) => window.start.position);
defun(
  'window-use-time',
  [liveWindow],
  'A number that is highest for the most recently selected window.',
  (window) => window.useTime,
);
defun(
  'window-total-height',
  [validWindow, optionalObject],
  'How many lines WINDOW takes.',
  (window) => window.size[Axis.Vertical],
);
defun(
  'window-total-width',
  [validWindow, optionalObject],
  'How many columns WINDOW takes.',
  (window) => window.size[Axis.Horizontal],
);
defun('window-left-column', [validWindow], 'The column of the frame where WINDOW starts.', (window) =>
  window.offset(Axis.Horizontal),
);
defun('window-top-line', [validWindow], 'The line of the frame where WINDOW starts.', (window) =>
  window === frame().minibuffer ? FRAME_HEIGHT - 1 : window.offset(Axis.Vertical),
);

defun(
  'select-window',
  [object, flag],
  'Select WINDOW and make its buffer current. With NORECORD, leave the order of use alone.',
  (window, noRecord) => {
    selectWindow(window === nil ? wrongType('window-live-p', nil) : liveWindow.convert(window), !noRecord);
    return window;
  },
);

defun('set-window-point', [liveWindow, object], "Move WINDOW's point to POSITION.", (window, at) => {
  window.point = position.convert(at);
  return at;
});

defun('set-window-start', [liveWindow, object, optionalObject], 'Make POSITION the top of WINDOW.', (window, at) => {
  window.start.moveTo(window.buffer, window.buffer.clamp(position.convert(at)));
  return at;
});

for (const [name, field] of [
  ['window--parameters', 'parameters'],
  ['window--settings', 'settings'],
] as const) {
  defun(name, [anyWindow], `The alist of WINDOW's ${field}.`, (window) => window[field]);
  defun(
    `${name}-set`,
    [anyWindow, object],
    `Set the alist of WINDOW's ${field}.`,
    (window, alist) => (window[field] = alist),
  );
}

defun('window--children', [validWindow], 'The windows that WINDOW is divided into.', (window) =>
  listFrom(window.children),
);
defun('window--leaves', [validWindow], 'The live windows within WINDOW.', (window) => listFrom(window.leaves()));
defun(
  'window--side-by-side-p',
  [validWindow],
  "Whether WINDOW's children are side by side.",
  (window) => window.axis === Axis.Horizontal,
);
defun(
  'window--resize',
  [validWindow, flag, fixnum],
  "Set WINDOW's height, or width if HORIZONTAL, alone.",
  (window, horizontal, size) => window.resize(axisOf(horizontal), size),
);
defun('bury-buffer-internal', [buffer], 'Move BUFFER to the end of the buffer list.', (buried) => {
  if (bufferTable().list.delete(buried)) bufferTable().list.add(buried);
});

defun('window--balance', [validWindow], 'Share WINDOW evenly among the windows in it.', (window) => {
  for (const axis of [Axis.Vertical, Axis.Horizontal])
    window.resize(axis, window.size[axis], (child) => child.span(axis));
});

defun('window--show', [liveWindow, buffer], 'Make WINDOW show BUFFER.', (window, shown) => {
  if (!shown.isLive) error('Attempt to display deleted buffer');
  leaveBuffer(window);
  showBuffer(window, shown);
});

defun(
  'window--split',
  [validWindow, flag, fixnum, flag],
  'Give SIZE of WINDOW to a new window, and return that.',
  (window, horizontal, size, before): Value => {
    const model = window.isLive ? window : selectedWindow();
    const parent = window.parent?.axis === axisOf(horizontal) ? window.parent : frame().makeWindow();
    const added = frame().makeWindow();
    window.split(axisOf(horizontal), added, size, before, () => parent);
    showBuffer(added, model.buffer);
    added.point = model.point;
    added.start.moveTo(model.buffer, model.start.position);
    return added;
  },
);

defun('window--delete', [validWindow], 'Remove WINDOW, which is not the root, from the frame.', (window) => {
  if (!window.parent) error('Attempt to delete minibuffer or sole ordinary window');
  const doomed = window.leaves();
  frame().anchor = window.remove();
  if (doomed.includes(selectedWindow()))
    selectWindow(
      frame()
        .root.leaves()
        .reduce((a, b) => (b.useTime > a.useTime ? b : a)),
      true,
    );
  doomed.forEach(leaveBuffer);
});

killListeners.push((killed) => {
  if (
    frame()
      .root.leaves()
      .some(({ shown }) => shown === killed)
  )
    callNamed('replace-buffer-in-windows', killed);
});
