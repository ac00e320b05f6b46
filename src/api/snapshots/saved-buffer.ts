/** One buffer as it was: what a snapshot shows of it, and how to bring it back. */
import type { BufferContents } from '../../../editor/buffer';
import type { Marker } from '../../../editor/markers';
import type { Piece } from '../../../editor/piece-table';
import { PropertyRuns, type Run } from '../../../editor/property-runs';
import { callNamed } from '../../core/eval/call';
import { LispString } from '../../core/strings';
import { Cons, isList, nil, type Sym, t, type Value } from '../../core/values';
import { findValue, storeLocal } from '../../core/variables';
import { type LispBuffer, LispMarker } from '../../editing/buffer';
import { undoList, valueIn } from '../../editing/buffer-variables';
import { printSafely } from '../conversions';
import { SavedSyntax } from './saved-syntax';
import { itemsOf, SavedValue } from './saved-values';
import { BufferState } from './state';

/**
 * Markers that were made after a state that has since been restored. Lisp may still hold them, so they keep pointing
 * into the text, but they are no part of that state and snapshots do not list them.
 */
const latecomers = new WeakSet<Marker>();

const printedDeletions = new WeakMap<Cons, string>();

/** An entry for deleted text can be long, and never changes, so it is printed once. */
function printUndoEntry(entry: Value): string {
  if (!(entry instanceof Cons && entry.car instanceof LispString)) return printSafely(entry);
  if (!printedDeletions.has(entry)) printedDeletions.set(entry, printSafely(entry));
  return printedDeletions.get(entry)!;
}

/** The text, properties and markers that a buffer shares with its indirect buffers. */
export class SavedContents {
  readonly pieces: Piece[];
  readonly runs: Run<Value>[];
  readonly markers: {
    marker: LispMarker;
    buffer: LispBuffer;
    position: number;
    advances: boolean;
    serial: number;
    isListed: boolean;
  }[];
  private readonly multibyte: boolean;
  private readonly isModified: boolean;

  constructor(readonly contents: BufferContents<Value>) {
    this.pieces = contents.text.pieces();
    this.runs = contents.properties?.runs().filter(({ value }) => value !== nil) ?? [];
    this.multibyte = contents.multibyte;
    this.isModified = contents.savedTick < contents.tick;
    // Subclasses belong to overlays, windows and to excursions in progress.
    const isOrdinary = (marker: Marker): marker is LispMarker =>
      marker.constructor === LispMarker && (marker as LispMarker).buffer !== undefined;
    const markers = contents.markers
      .between(1, Infinity)
      .filter(isOrdinary)
      .sort((a, b) => a.serial - b.serial);
    this.markers = markers.map((marker) => ({
      marker,
      buffer: marker.buffer!,
      position: marker.position,
      advances: marker.advances,
      serial: marker.serial,
      isListed: !latecomers.has(marker),
    }));
  }

  /** Replace only the pieces that differ, so that markers made since keep their places in the rest. */
  restoreText(): void {
    const { contents, pieces } = this;
    const present = contents.text.pieces();
    const common = Math.min(present.length, pieces.length);
    let [head, tail] = [0, 0];
    while (head < common && present[head].text === pieces[head].text) head++;
    while (head + tail < common && present.at(-1 - tail)!.text === pieces.at(-1 - tail)!.text) tail++;
    const lengthOf = (some: Piece[]): number => some.reduce((sum, { length }) => sum + length, 0);
    const from = 1 + lengthOf(present.slice(0, head));
    const wanted = pieces.slice(head, pieces.length - tail);
    const [old, fresh] = [present.slice(head, present.length - tail), wanted].map((some) => [
      ...some.map(({ text }) => text).join(''),
    ]);
    let [same, sameEnd] = [0, 0];
    while (same < old.length && old[same] === fresh[same]) same++;
    while (same + sameEnd < Math.min(old.length, fresh.length) && old.at(-1 - sameEnd) === fresh.at(-1 - sameEnd))
      sameEnd++;
    const inserted = fresh.slice(same, fresh.length - sameEnd);
    const [start, end] = [from + same, from + old.length - sameEnd];
    if (start < end || inserted.length > 0) {
      contents.text.replace(start, end, inserted.join(''), inserted.length);
      contents.markers.replaced(start, end, inserted.length);
    }
    contents.properties = this.runs.length > 0 ? new PropertyRuns<Value>(contents.text.length, nil) : undefined;
    for (const run of this.runs) contents.properties!.set(run.from, run.to, run.value);
    contents.multibyte = this.multibyte;
    contents.charsTick = ++contents.tick;
    contents.savedTick = contents.tick - Number(this.isModified);
    contents.touch(1);
  }

  restoreMarkers(): void {
    for (const marker of this.contents.markers.between(1, Infinity)) latecomers.add(marker);
    for (const { marker, buffer, position, advances, serial, isListed } of this.markers) {
      if (isListed) latecomers.delete(marker);
      marker.advances = advances;
      marker.moveTo(buffer, position).serial = serial;
    }
  }
}

export class SavedBuffer {
  private readonly fields;
  private readonly mark: number | null;
  private readonly locals: [Sym, SavedValue | undefined][];
  private readonly overlays;
  private readonly syntax: SavedSyntax | undefined;

  constructor(
    readonly buffer: LispBuffer,
    readonly shared: SavedContents,
  ) {
    const { name, point, begv, zv, syntaxTable, localMap, contents, text, locals, mark, overlays } = buffer;
    this.fields = { name, point, begv, zv, syntaxTable, localMap, contents, text, mark, overlays };
    this.mark = mark.buffer ? mark.position : null;
    this.syntax = syntaxTable && new SavedSyntax(syntaxTable);
    this.locals = locals.symbols.map((symbol) => {
      const value = findValue(symbol, locals);
      return [symbol, value === undefined ? undefined : new SavedValue(value)];
    });
    this.overlays = buffer.overlays
      .all()
      .map((overlay) => ({ overlay, from: overlay.start, to: overlay.end, plist: new SavedValue(overlay.plist) }));
  }

  /** Call after the text has been restored. */
  restore(): void {
    const { buffer, syntax } = this;
    const { locals } = buffer;
    Object.assign(buffer, this.fields);
    if (this.mark === null) buffer.mark.detach();
    syntax?.restore();
    locals.values.length = 0;
    locals.symbols = [];
    for (const [symbol, saved] of this.locals) storeLocal(symbol, locals, saved?.restore());
    for (const { overlay, from, to, plist } of this.overlays.toReversed()) {
      overlay.plist = plist.restore();
      callNamed('move-overlay', overlay, from, to, buffer);
    }
  }

  /** Call at once, while the buffer is as it was saved. */
  describe(): BufferState {
    const { buffer, shared, syntax } = this;
    const log = valueIn(undoList, buffer.base ?? buffer);
    const printLocal = ([symbol]: [Sym, unknown]): [string, string | null] => {
      const value = findValue(symbol, buffer.locals);
      return [symbol.name, value === undefined ? null : printSafely(value)];
    };
    const fields: Omit<BufferState, 'text'> = {
      name: buffer.name!.text,
      base: buffer.base?.name?.text ?? null,
      pieces: shared.pieces.map(({ text }) => text),
      point: buffer.point,
      mark: this.mark,
      pointMin: buffer.begv,
      pointMax: buffer.zv,
      modified: buffer.isModified,
      markers: shared.markers
        .filter(({ marker, isListed }) => isListed && marker.buffer === buffer && marker !== buffer.mark)
        .map(({ position, advances }) => ({ position, advances })),
      properties: shared.runs.map(({ from, to, value }) => ({
        from: from + 1,
        to: to + 1,
        properties: printSafely(value),
      })),
      overlays: this.overlays
        .map(({ overlay, from, to }) => ({ from, to, properties: printSafely(overlay.plist) }))
        .sort((a, b) => a.from - b.from || a.to - b.to || (a.properties < b.properties ? -1 : 1)),
      locals: Object.fromEntries(this.locals.filter(([symbol]) => symbol !== undoList.symbol()).map(printLocal)),
      syntaxTable: syntax?.describe() ?? null,
      undoList: log === t || !isList(log) ? null : itemsOf(log).map(printUndoEntry).reverse(),
    };
    return Object.assign(new BufferState(), fields);
  }
}
