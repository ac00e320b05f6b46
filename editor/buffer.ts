import { NEWLINE } from './chars';
import { MarkerSet } from './markers';
import { type Overlay, OverlaySet } from './overlays';
import { PieceTable } from './piece-table';
import type { PropertyRuns } from './property-runs';

/** What a buffer shares with its indirect buffers. P is the type of a character's properties. */
export class BufferContents<P> {
  readonly text = new PieceTable();
  readonly markers = new MarkerSet();
  readonly views: Buffer<P>[] = [];
  /** Absent until some character has a property. Offsets in it are positions less one. */
  properties: PropertyRuns<P> | undefined = undefined;
  multibyte = true;
  /** Counts every change; `charsTick` is its value at the last change to characters, `savedTick` at the last save. */
  tick = 1;
  charsTick = 1;
  savedTick = 1;
  /** Nothing before this has changed since the syntax caches last looked. They raise it again. */
  intactEnd = 1;

  touch(position: number): void {
    if (position < this.intactEnd) this.intactEnd = position;
  }
}

/** A view of some text, with its own point, narrowing and overlays. Callers pass positions that they have checked. */
export class Buffer<P, O extends Overlay = Overlay> {
  point = 1;
  /** The ends of the accessible region. */
  begv = 1;
  zv: number;
  text: PieceTable;
  overlays = new OverlaySet<O>();

  constructor(public contents: BufferContents<P> = new BufferContents()) {
    this.text = contents.text;
    this.zv = this.end;
    contents.views.push(this);
  }

  /** The position after the last character, whatever the narrowing. */
  get end(): number {
    return this.text.length + 1;
  }

  get isNarrowed(): boolean {
    return this.begv > 1 || this.zv < this.end;
  }

  /** Let go of the text, leaving this buffer empty. */
  release(): void {
    const { views } = this.contents;
    views.splice(views.indexOf(this), 1);
    this.contents = new BufferContents();
    this.text = this.contents.text;
    this.widen();
  }

  clamp(position: number): number {
    return position < this.begv ? this.begv : position > this.zv ? this.zv : position;
  }

  narrow(from: number, to: number): void {
    this.begv = from;
    this.zv = to;
    this.point = this.clamp(this.point);
  }

  widen(): void {
    this.narrow(1, this.end);
  }

  lineStart(position: number): number {
    return this.text.lineStart(position, this.begv);
  }

  lineEnd(position: number): number {
    return this.text.nextNewline(position, this.zv);
  }

  atLineStart(position: number): boolean {
    return position <= this.begv || this.text.charAt(position - 1) === NEWLINE;
  }

  atLineEnd(position: number): boolean {
    return position >= this.zv || this.text.charAt(position) === NEWLINE;
  }

  /** Insert TEXT, of LENGTH characters, at point, and leave point after it. */
  insert(text: string, length: number, beforeMarkers = false): void {
    const at = this.point;
    this.changeText(at, at, text, length);
    for (const view of this.contents.views) {
      if (view.overlays.size > 0 && !beforeMarkers) view.overlays.beforeInsertion(at);
      if (view.begv > at || (beforeMarkers && view.begv === at && view !== this)) view.begv += length;
      if (view.zv >= at) view.zv += length;
      if (view.point > at || (view.point === at && (beforeMarkers || view === this))) view.point += length;
    }
    this.contents.markers.inserted(at, length, beforeMarkers);
  }

  /** Put TEXT, of LENGTH characters, in place of a range. Point inside the range ends up after the new text. */
  replace(from: number, to: number, text: string, length: number): void {
    const change = length - (to - from);
    if (this.overlays.size > 1) this.overlays.beforeDeletion(from, to);
    this.changeText(from, to, text, length);
    this.contents.markers.replaced(from, to, length);
    for (const view of this.contents.views) {
      if (view !== this) view.point = follow(view.point, from, to, change);
      else if (view.point > from) view.point = Math.max(view.point, to) + change;
      if (view !== this) view.begv = follow(view.begv, from, to, change);
      view.zv = follow(view.zv, from, to, change);
    }
  }

  /** Put TEXT, of LENGTH characters, over no more than that many. No marker moves, and the caller counts the change. */
  overwrite(from: number, to: number, text: string, length: number): void {
    const growth = length - (to - from);
    this.text.replace(from, to, text, length);
    for (const view of this.contents.views) if (view.zv >= to) view.zv += growth;
    if (this.point >= to) this.point += growth;
    this.contents.touch(from);
    this.contents.charsTick = this.contents.tick;
  }

  private changeText(from: number, to: number, text: string, length: number): void {
    this.overlays.followEdit(from, to, length);
    this.text.replace(from, to, text, length);
    this.contents.touch(from);
    this.contents.charsTick = ++this.contents.tick;
  }
}

const follow = (position: number, from: number, to: number, change: number): number =>
  position >= to ? position + change : Math.min(position, from);
