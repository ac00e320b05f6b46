/** The one frame, its windows, and which of them is selected. */
import { Tile } from '../../../editor/window-tree';
import { defvar } from '../../core/declare';
import { wrongType } from '../../core/errors';
import { perEditor } from '../../core/runtime';
import { type ArgType, argType, omissible } from '../../core/types';
import { nil, type Opaque, type Printer, type Value } from '../../core/values';
import { bufferTable, type LispBuffer, LispMarker, setBuffer } from '../buffer';
import { getBufferCreate, otherBuffer } from '../buffers';

const pointInsertionType = defvar('window-point-insertion-type', nil, "The insertion type of a window's point.");

/** A marker that Lisp never sees. */
export class WindowMarker extends LispMarker {}

export class LispWindow extends Tile implements Opaque {
  /** Undefined if it has children or has been deleted. */
  shown: LispBuffer | undefined = undefined;
  /** Its point, while it is not selected. */
  readonly savedPoint = new WindowMarker();
  readonly start = new WindowMarker();
  /** An alist for Lisp, and another of what only a display would use: margins, scrolling, dedication, history. */
  parameters: Value = nil;
  settings: Value = nil;
  useTime = 0;

  constructor(readonly number: number) {
    super();
  }

  get typeName(): string {
    return 'window';
  }

  /** The buffer of a live window. */
  get buffer(): LispBuffer {
    return this.shown!;
  }

  get isLive(): boolean {
    return this.shown !== undefined;
  }

  get isValid(): boolean {
    return this.isLive || frame().root.descendants().includes(this);
  }

  get point(): number {
    return this === selectedWindow() ? this.buffer.point : this.savedPoint.position;
  }

  set point(at: number) {
    if (this === selectedWindow()) this.buffer.point = this.buffer.clamp(at);
    else this.savedPoint.moveTo(this.buffer, this.buffer.clamp(at));
  }

  print(printer: Printer): void {
    printer.write(`#<window ${this.number}${this.shown?.name ? ` on ${this.shown.name.text}` : ''}>`);
  }
}

export const FRAME_HEIGHT = 25;
const FRAME_WIDTH = 80;

export class LispFrame implements Opaque {
  readonly typeName = 'frame';
  private windowCount = 0;
  clock = 0;
  selected = this.makeWindow();
  /** Any window in the tree. */
  anchor = this.selected;
  readonly minibuffer = this.makeWindow();

  constructor() {
    this.selected.size = [FRAME_HEIGHT - 1, FRAME_WIDTH];
    this.minibuffer.size = [1, FRAME_WIDTH];
    showBuffer(this.selected, bufferTable().byName.get('*scratch*') ?? otherBuffer(nil));
  }

  get root(): LispWindow {
    let window = this.anchor;
    while (window.parent) window = window.parent;
    return window;
  }

  makeWindow(): LispWindow {
    return new LispWindow(++this.windowCount);
  }

  print(printer: Printer): void {
    printer.write('#<frame F1>');
  }
}

export const frame = perEditor(() => new LispFrame());
export const selectedWindow = (): LispWindow => frame().selected;

export function minibufferWindow(): LispWindow {
  const { minibuffer } = frame();
  if (!minibuffer.shown?.isLive) showBuffer(minibuffer, getBufferCreate(' *Minibuf-0*'));
  return minibuffer;
}

/** Make WINDOW show BUFFER, from its start, with the buffer's point. */
export function showBuffer(window: LispWindow, buffer: LispBuffer): void {
  window.shown = buffer;
  window.savedPoint.advances = pointInsertionType.isSet;
  window.savedPoint.moveTo(buffer, buffer.point);
  window.start.moveTo(buffer, buffer.begv);
}

/** Before WINDOW stops showing its buffer: the buffer takes the window's point, unless the selected window has it. */
export function leaveBuffer(window: LispWindow): void {
  const { shown } = window;
  if (shown?.isLive && shown !== selectedWindow().shown) shown.point = shown.clamp(window.savedPoint.position);
  window.savedPoint.detach();
  window.start.detach();
  window.shown = undefined;
}

/** Move BUFFER to the front of the buffer list. */
export function recordBuffer(buffer: LispBuffer): void {
  const table = bufferTable();
  if (table.list.values().next().value !== buffer) table.list = new Set([buffer, ...table.list]);
}

/** Select WINDOW and make its buffer current. With RECORD, both count as recently used. */
export function selectWindow(window: LispWindow, record = false): void {
  const { selected } = frame();
  const { buffer } = window;
  setBuffer(buffer);
  if (window !== selected) {
    if (selected.shown?.isLive) selected.savedPoint.moveTo(selected.shown, selected.shown.point);
    frame().selected = window;
    buffer.point = buffer.clamp(window.savedPoint.position);
  }
  if (!record) return;
  window.useTime = ++frame().clock;
  recordBuffer(buffer);
}

const windowType = (predicate: string, test: (window: LispWindow) => boolean): ArgType<LispWindow> =>
  omissible(
    argType('window', (value) =>
      value === nil
        ? selectedWindow()
        : value instanceof LispWindow && test(value)
          ? value
          : wrongType(predicate, value),
    ),
  );

/** These three default to the selected window. */
export const anyWindow = windowType('windowp', () => true);
export const validWindow = windowType('window-valid-p', (window) => window.isValid);
export const liveWindow = windowType('window-live-p', (window) => window.isLive);
