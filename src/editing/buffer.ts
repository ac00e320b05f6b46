/** Buffers, markers and overlays as Lisp objects, and the current buffer. */
import { Buffer, type BufferContents } from '../../editor/buffer';
import { Marker } from '../../editor/markers';
import { Overlay } from '../../editor/overlays';
import type { LispCharTable } from '../core/arrays';
import { error, outOfRange, wrongType } from '../core/errors';
import { knownSymbol, Locals, perEditor, rt } from '../core/runtime';
import { type LispString, str } from '../core/strings';
import { argType, checked, omissible, position, text } from '../core/types';
import { nil, type Opaque, type Printer, type Value } from '../core/values';
import { findValue, storeLocal } from '../core/variables';

export class LispMarker extends Marker implements Opaque {
  /** The buffer that it was last set in. */
  owner: LispBuffer | undefined = undefined;

  get typeName(): string {
    return 'marker';
  }

  /** Undefined when it points nowhere. */
  get buffer(): LispBuffer | undefined {
    return this.set !== undefined && this.owner!.isLive ? this.owner : undefined;
  }

  /** Point at POSITION in BUFFER, or at its nearer end. */
  moveTo(buffer: LispBuffer, at: number): this {
    if (this.owner !== buffer) this.detach();
    this.owner = buffer;
    buffer.contents.markers.place(this, Math.max(1, Math.min(at, buffer.end)));
    return this;
  }

  toInteger(): number {
    return this.buffer === undefined ? error('Marker does not point anywhere') : this.position;
  }

  equals(other: Opaque): boolean {
    const { buffer, position: at } = other as LispMarker;
    return buffer === this.buffer && (buffer === undefined || at === this.position);
  }

  print(printer: Printer): void {
    const where = this.buffer ? `at ${this.position} in ${this.buffer.name!.text}` : 'in no buffer';
    printer.write(`#<marker ${this.advances ? '(moves after insertion) ' : ''}${where}>`);
  }
}

/** Lisp sees the ends of an overlay only in the undo list, from where undoing moves them, even past each other. */
class OverlayEnd extends LispMarker {
  overlay: LispOverlay | undefined = undefined;

  override moveTo(buffer: LispBuffer, at: number): this {
    const { overlay } = this;
    if (overlay?.node === undefined) return super.moveTo(buffer, at);
    const { recency } = overlay;
    if (this === overlay.startMarker) overlay.place(buffer, at, overlay.end);
    else overlay.place(buffer, overlay.start, at);
    overlay.recency = recency;
    return this;
  }
}

export class LispOverlay extends Overlay implements Opaque {
  declare readonly startMarker: OverlayEnd;
  declare readonly endMarker: OverlayEnd;
  /** Undefined once it has been deleted. */
  buffer: LispBuffer | undefined = undefined;
  plist: Value = nil;

  constructor(frontAdvances: boolean, rearAdvances: boolean) {
    super(new OverlayEnd(frontAdvances), new OverlayEnd(rearAdvances));
    this.startMarker.overlay = this.endMarker.overlay = this;
  }

  get typeName(): string {
    return 'overlay';
  }

  place(buffer: LispBuffer, from: number, to: number): void {
    this.buffer?.overlays.remove(this);
    this.buffer = buffer;
    if (this.startMarker.advances !== this.frontAdvances) this.startMarker.advances = this.frontAdvances;
    this.startMarker.moveTo(buffer, from);
    this.endMarker.moveTo(buffer, to);
    buffer.overlays.add(this);
  }

  delete(): void {
    this.buffer?.overlays.remove(this);
    this.buffer = undefined;
    this.startMarker.detach();
    this.endMarker.detach();
  }

  equals(other: Opaque, equal: (a: Value, b: Value) => boolean): boolean {
    const { startMarker, endMarker, plist } = other as LispOverlay;
    return this.startMarker.equals(startMarker) && this.endMarker.equals(endMarker) && equal(this.plist, plist);
  }

  print(printer: Printer): void {
    const where = this.buffer ? `from ${this.start} to ${this.end} in ${this.buffer.name!.text}` : 'in no buffer';
    printer.write(`#<overlay ${where}>`);
  }
}

/** A labelled restriction, which `widen` and `narrow-to-region` stay inside. */
export interface Confinement {
  readonly label: Value;
  readonly start: LispMarker;
  readonly end: LispMarker;
  readonly outer: Confinement | undefined;
}

type ModeTables = [syntax: LispCharTable | undefined, map: Value];

/** A character's properties are a property list, which is replaced and never changed. */
export class LispBuffer extends Buffer<Value, LispOverlay> implements Opaque {
  readonly locals: Locals = new Locals(this);
  readonly mark = new LispMarker();
  private tables: ModeTables = [undefined, nil];
  private findTables: (() => ModeTables) | undefined = undefined;
  confinement: Confinement | undefined = undefined;
  /** Whether creating and killing it runs no hooks. */
  inhibitsHooks = false;

  /** NAME is undefined once it has been killed. BASE is the buffer whose text an indirect buffer shares. */
  constructor(
    public name: LispString | undefined,
    readonly base?: LispBuffer,
    contents: BufferContents<Value> | undefined = base?.contents,
  ) {
    super(contents);
  }

  get typeName(): string {
    return 'buffer';
  }

  /** Have FIND give the syntax table and the local map when either is first wanted. */
  deferTables(find: () => ModeTables): void {
    this.findTables = find;
  }

  private get modeTables(): ModeTables {
    const find = this.findTables;
    if (find === undefined) return this.tables;
    this.findTables = undefined;
    return (this.tables = find());
  }

  /** Undefined for the standard table. */
  get syntaxTable(): LispCharTable | undefined {
    return this.modeTables[0];
  }

  set syntaxTable(table: LispCharTable | undefined) {
    this.modeTables[0] = table;
  }

  get localMap(): Value {
    return this.modeTables[1];
  }

  set localMap(map: Value) {
    this.modeTables[1] = map;
  }

  get isLive(): boolean {
    return this.name !== undefined;
  }

  get isModified(): boolean {
    return this.contents.savedTick < this.contents.tick;
  }

  print(printer: Printer): void {
    printer.write(!this.name ? '#<killed buffer>' : printer.escape ? `#<buffer ${this.name.text}>` : this.name.text);
  }
}

/** The live buffers in the order of `buffer-list`, and by name. */
export const bufferTable = perEditor(() => ({ list: new Set<LispBuffer>(), byName: new Map<string, LispBuffer>() }));

export const currentBuffer = (): LispBuffer => rt.locals.owner as LispBuffer;

const undoListSymbol = knownSymbol('buffer-undo-list');

function copyUndoList(from: LispBuffer, to: LispBuffer): void {
  storeLocal(undoListSymbol(), to.locals, findValue(undoListSymbol(), from.locals));
}

export function setBuffer(buffer: LispBuffer): void {
  // An indirect buffer borrows its base's undo list for as long as it is current.
  const old = rt.locals.owner as LispBuffer | false;
  if (old !== nil && old.base !== undefined) copyUndoList(old, old.base);
  if (buffer.base !== undefined) copyUndoList(buffer.base, buffer);
  rt.locals = buffer.locals;
}

export const markerAt = (at: number, advances = false, buffer = currentBuffer()): LispMarker =>
  new LispMarker(advances).moveTo(buffer, at);

export const findBuffer = (bufferOrName: Value): LispBuffer | undefined =>
  bufferOrName instanceof LispBuffer ? bufferOrName : bufferTable().byName.get(text.convert(bufferOrName));

export const marker = checked('marker', 'markerp', (value) => value instanceof LispMarker);
export const buffer = checked('buffer', 'bufferp', (value) => value instanceof LispBuffer);
/** A buffer, by default the current one. */
export const bufferOrCurrent = omissible(
  argType('buffer', (value) =>
    value === nil ? currentBuffer() : value instanceof LispBuffer ? value : wrongType('bufferp', value),
  ),
);
/** A buffer, or the name of one that exists. */
export const bufferOrName = argType(
  'buffer-or-name',
  (value) => findBuffer(value) ?? error(`No buffer named ${text.convert(value)}`),
);

/** START and END in order, after checking that they are in the accessible part of SOURCE or the current buffer. */
export function checkRegion(start: Value, end: Value, source?: LispBuffer): [from: number, to: number] {
  const inBuffer = source ?? currentBuffer();
  const a = position.convert(start);
  const b = position.convert(end);
  if (Math.min(a, b) < inBuffer.begv || Math.max(a, b) > inBuffer.zv)
    outOfRange(...(source ? [] : [inBuffer]), start, end);
  return a <= b ? [a, b] : [b, a];
}

export function bufferSubstring(source: LispBuffer, from: number, to: number, withProperties = true): LispString {
  const { multibyte, properties } = source.contents;
  const result = str(source.text.slice(from, to), multibyte).withLength(Math.max(0, to - from));
  if (withProperties && properties && from < to && properties.runs(from - 1, to - 1).some(({ value }) => value !== nil))
    result.properties = properties.slice(from - 1, to - 1);
  return result;
}
