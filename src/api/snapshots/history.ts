/** Takes snapshots of one editor and goes back to them. The real objects stay here, out of the frozen state. */
import { freeze } from 'immer';
import { callNamed } from '../../core/eval/call';
import { sym } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { scoped } from '../../core/unwind';
import { printSettings } from '../../core/syntax/printer';
import { nil, t } from '../../core/values';
import { findDefault, setDefault } from '../../core/variables';
import { bufferTable, currentBuffer, type LispBuffer, setBuffer } from '../../editing/buffer';
import { terminalMap } from '../../editing/keys/active-maps';
import { standardSyntaxTable } from '../../editing/syntax-tables';
import { WindowConfiguration } from '../../editing/windows/configurations';
import { frame, selectedWindow } from '../../editing/windows/window';
import { SavedBuffer, SavedContents } from './saved-buffer';
import { SavedSyntax } from './saved-syntax';
import { itemsOf, SavedValue } from './saved-values';
import { EditorState, share } from './state';

/** The global variables that belong to the editing state. */
const GLOBALS = [
  'kill-ring',
  'kill-ring-yank-pointer',
  'last-command',
  'pending-undo-list',
  'prefix-arg',
  'temporary-goal-column',
];

class SavedEditor {
  private readonly texts = new Map(
    [...bufferTable().list].flatMap(({ base, contents }) =>
      base ? [] : [[contents, new SavedContents(contents)] as const],
    ),
  );
  readonly buffers = [...bufferTable().list].map((buffer) => new SavedBuffer(buffer, this.texts.get(buffer.contents)!));
  private readonly standardSyntax = new SavedSyntax(standardSyntaxTable());
  private readonly current = currentBuffer();
  private readonly globals = GLOBALS.map((name) => ({
    symbol: sym(name),
    saved: new SavedValue(findDefault(sym(name)) ?? nil),
  }));
  private readonly restoreWindows = new WindowConfiguration().pin();
  /** The selected window does not use this marker, but the undo list can show it. */
  private readonly idlePoint = selectedWindow().savedPoint.position;

  restore(): void {
    if (terminalMap.isSet) callNamed('internal--leave-transient-maps');
    // Leaving an indirect buffer later would overwrite its base's undo list.
    setBuffer(currentBuffer().base ?? currentBuffer());
    const table = bufferTable();
    for (const buffer of table.list) {
      for (const overlay of buffer.overlays.all()) overlay.delete();
      if (this.buffers.some((saved) => saved.buffer === buffer)) continue;
      buffer.name = undefined;
      buffer.release();
    }
    for (const [contents, saved] of this.texts) {
      saved.restoreText();
      contents.views.splice(
        0,
        Infinity,
        ...this.buffers.flatMap(({ buffer, shared }) => (shared === saved ? [buffer] : [])),
      );
    }
    this.standardSyntax.restore();
    for (const saved of this.buffers) saved.restore();
    for (const saved of this.texts.values()) saved.restoreMarkers();
    table.list = new Set(this.buffers.map(({ buffer }) => buffer));
    table.byName = new Map([...table.list].map((buffer) => [buffer.name!.text, buffer]));
    const points = [...table.list].map((buffer) => ({ buffer, point: buffer.point }));
    this.restoreWindows();
    selectedWindow().savedPoint.moveTo(selectedWindow().buffer, this.idlePoint);
    for (const { buffer, point } of points) buffer.point = point;
    for (const { symbol, saved } of this.globals) setDefault(symbol, saved.restore());
    setBuffer(this.current);
  }
}

export class History {
  private readonly saved = new WeakMap<EditorState, SavedEditor>();
  /** The order in which snapshots first saw each buffer. */
  private readonly ages = new WeakMap<LispBuffer, number>();
  private bufferCount = 0;
  private latest = freeze(new EditorState(), true);

  take(): EditorState {
    // This hands the undo list that an indirect buffer has borrowed back to its base.
    setBuffer(currentBuffer());
    const saved = new SavedEditor();
    // An unchanged state is still a new object, since it may stand for other Lisp objects that print the same.
    const state = freeze(Object.assign(new EditorState(), share(this.latest, this.describe(saved))), true);
    this.saved.set(state, saved);
    return (this.latest = state);
  }

  restore(state: EditorState): void {
    const saved = this.saved.get(state);
    if (saved === undefined) throw new TypeError('Only a snapshot that this editor took can be restored');
    saved.restore();
    this.latest = state;
  }

  private describe({ buffers }: SavedEditor): EditorState {
    for (const { buffer } of buffers) if (!this.ages.has(buffer)) this.ages.set(buffer, this.bufferCount++);
    const byAge = buffers.toSorted((a, b) => this.ages.get(a.buffer)! - this.ages.get(b.buffer)!);
    return scoped(() => {
      printSettings.circle.bind(t);
      printSettings.length.bind(nil);
      printSettings.level.bind(nil);
      return Object.assign(new EditorState(), {
        buffers: byAge.map((saved) => saved.describe()),
        currentBuffer: currentBuffer().name!.text,
        windows: frame()
          .root.leaves()
          .map((window) => ({
            buffer: window.buffer.name!.text,
            point: window.point,
            start: window.start.position,
            height: window.size[0],
            width: window.size[1],
            selected: window === selectedWindow(),
          })),
        killRing: itemsOf(findDefault(sym('kill-ring')) ?? nil).map((item) =>
          item instanceof LispString ? item.text : '',
        ),
      });
    });
  }
}
