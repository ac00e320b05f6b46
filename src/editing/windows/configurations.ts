/** Saving and restoring the arrangement of windows. */
import { predicate } from '../../builtins/predicates';
import { defun } from '../../core/declare';
import { checked, optionalObject } from '../../core/types';
import { nil, type Opaque, type Printer, t } from '../../core/values';
import { currentBuffer, setBuffer } from '../buffer';
import { otherBuffer } from '../buffers';
import { frame, leaveBuffer, type LispWindow, selectedWindow, showBuffer, WindowMarker } from './window';

class SavedWindow {
  readonly layout;
  readonly view;

  constructor(readonly window: LispWindow) {
    const { parent, children, axis, size, shown, settings } = window;
    this.layout = { parent, children: [...children], axis, size: [...size], settings };
    this.view = shown && {
      shown,
      point: new WindowMarker().moveTo(shown, window.point),
      start: new WindowMarker().moveTo(shown, window.start.position),
    };
  }

  restore(): void {
    const { window, layout, view } = this;
    Object.assign(window, layout, { children: [...layout.children], size: [...layout.size] });
    if (view === undefined) return;
    showBuffer(window, view.shown.isLive ? view.shown : otherBuffer(nil));
    if (!view.shown.isLive) return;
    window.savedPoint.moveTo(view.shown, view.point.position);
    window.start.moveTo(view.shown, view.start.position);
  }
}

export class WindowConfiguration implements Opaque {
  readonly typeName = 'window-configuration';
  private readonly current = currentBuffer();
  private readonly selected = selectedWindow();
  private readonly windows = frame()
    .root.descendants()
    .map((window) => new SavedWindow(window));

  /** Point in the buffer that was current is not restored. */
  restore(): void {
    const { current, selected } = this;
    const { point } = current;
    frame().root.leaves().forEach(leaveBuffer);
    for (const saved of this.windows) saved.restore();
    frame().anchor = this.windows[0].window;
    frame().selected = selected;
    if (selected !== frame().minibuffer) selected.point = selected.savedPoint.position;
    if (current.isLive) current.point = point;
    setBuffer(current.isLive ? current : selected.buffer);
  }

  /** A function that restores this with the positions that it has now, whatever edits come between. */
  pin(): () => void {
    const markers = this.windows.flatMap(({ view }) => (view ? [view.point, view.start] : []));
    const places = markers.map((marker) => ({ marker, buffer: marker.buffer!, at: marker.position }));
    markers.forEach((marker) => marker.detach());
    return () => {
      for (const { marker, buffer, at } of places) marker.moveTo(buffer, at);
      this.restore();
      markers.forEach((marker) => marker.detach());
    };
  }

  /** Whether the two differ in nothing but points and scrolling. */
  matches(other: WindowConfiguration): boolean {
    const same = ({ window, layout, view }: SavedWindow, i: number): boolean => {
      const partner = other.windows[i];
      return (
        window === partner.window &&
        view?.shown === partner.view?.shown &&
        String(layout.size) === String(partner.layout.size)
      );
    };
    return (
      this.current === other.current &&
      this.selected === other.selected &&
      this.windows.length === other.windows.length &&
      this.windows.every(same)
    );
  }

  print(printer: Printer): void {
    printer.write('#<window-configuration>');
  }
}

const configuration = checked(
  'window-configuration',
  'window-configuration-p',
  (value) => value instanceof WindowConfiguration,
);

predicate('window-configuration-p', 'a window configuration', (value) => value instanceof WindowConfiguration);
defun(
  'current-window-configuration',
  [optionalObject],
  'A record of the windows, their buffers and the current buffer.',
  () => new WindowConfiguration(),
);
defun(
  'set-window-configuration',
  [configuration, optionalObject, optionalObject],
  'Go back to CONFIGURATION.',
  (saved) => (saved.restore(), t),
);
defun(
  'compare-window-configurations',
  [configuration, configuration],
  'Whether the two differ only in points and scrolling.',
  (a, b) => a.matches(b),
);
