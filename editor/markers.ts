/**
 * Positions that follow edits.
 *
 * An edit never reorders markers of one insertion type, so each type is kept sorted, in blocks that move as a whole.
 * A marker that was just set waits in a short unsorted list instead, since most are dropped or moved again soon.
 */
const BLOCK_SIZE = 64;
const MAX_LOOSE = 12;

interface Block {
  /** Added to each member's `offset` to give its position. */
  shift: number;
  members: Marker[];
  owner: SortedMarkers;
  index: number;
}

export class Marker {
  /** These belong to the set that holds the marker. */
  offset = 0;
  block: Block | undefined = undefined;
  set: MarkerSet | undefined = undefined;
  /** Larger for markers that joined the set later. */
  serial = 0;

  /** ADVANCES is the insertion type: whether text inserted at the marker goes before it. */
  constructor(private advancing = false) {}

  get position(): number {
    return this.block === undefined ? this.offset : this.offset + this.block.owner.shiftOf(this.block);
  }

  get advances(): boolean {
    return this.advancing;
  }

  set advances(advances: boolean) {
    const { set, position, serial } = this;
    this.detach();
    this.advancing = advances;
    set?.place(this, position);
    this.serial = serial;
  }

  detach(): void {
    this.set?.remove(this);
  }
}

class SortedMarkers {
  private readonly blocks: Block[] = [];
  /** Blocks from `stepIndex` on have yet to be moved by `step`, so a run of nearby edits touches few blocks. */
  private stepIndex = 0;
  private step = 0;

  get isEmpty(): boolean {
    return this.blocks.length === 0;
  }

  shiftOf(block: Block): number {
    return block.index >= this.stepIndex ? block.shift + this.step : block.shift;
  }

  private moveStep(index: number): void {
    if (this.step !== 0) {
      for (let i = this.stepIndex; i < index; i++) this.blocks[i].shift += this.step;
      for (let i = index; i < this.stepIndex; i++) this.blocks[i].shift -= this.step;
    }
    this.stepIndex = index;
  }

  /** The index of the first block that has a marker at or after POSITION. */
  private search(position: number): number {
    let low = 0;
    for (let high = this.blocks.length; low < high;) {
      const middle = (low + high) >>> 1;
      const block = this.blocks[middle];
      if (block.members[block.members.length - 1].offset + this.shiftOf(block) < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private spliceBlocks(index: number, removed: number, ...added: Block[]): void {
    this.moveStep(index + removed);
    this.blocks.splice(index, removed, ...added);
    this.stepIndex = index + added.length;
    for (let i = index; i < this.blocks.length; i++) this.blocks[i].index = i;
  }

  add(marker: Marker, position: number): void {
    if (this.isEmpty) this.spliceBlocks(0, 0, { shift: 0, members: [], owner: this, index: 0 });
    const index = this.blocks.length === 1 ? 0 : Math.min(this.search(position + 1), this.blocks.length - 1);
    const block = this.blocks[index];
    const { members } = block;
    marker.block = block;
    marker.offset = position - this.shiftOf(block);
    let at = members.length;
    for (; at > 0 && members[at - 1].offset > marker.offset; at--) members[at] = members[at - 1];
    members[at] = marker;
    if (members.length < 2 * BLOCK_SIZE) return;
    const upper = { shift: this.shiftOf(block), members: members.splice(BLOCK_SIZE), owner: this, index };
    for (const member of upper.members) member.block = upper;
    this.spliceBlocks(index + 1, 0, upper);
  }

  remove(marker: Marker, block: Block): void {
    block.members.splice(block.members.indexOf(marker), 1);
    if (block.members.length === 0) this.spliceBlocks(block.index, 1);
  }

  /** Send markers from FIRST up to END to TARGET, and move those from END on by CHANGE. */
  adjust(first: number, end: number, target: number, change: number): void {
    let index = this.search(first);
    for (; index < this.blocks.length; index++) {
      const block = this.blocks[index];
      const { members } = block;
      const shift = this.shiftOf(block);
      const lowest = members[0].offset + shift;
      if (lowest >= end) break;
      if (lowest >= first && members[0].offset === members[members.length - 1].offset) {
        block.shift += target - lowest;
        continue;
      }
      for (let i = members.length - 1; i >= 0 && members[i].offset + shift >= first; i--) {
        const marker = members[i];
        marker.offset = marker.offset + shift >= end ? marker.offset + change : target - shift;
      }
    }
    this.moveStep(index);
    this.step += change;
  }

  collect(from: number, to: number, found: Marker[]): void {
    for (let index = this.search(from); index < this.blocks.length; index++) {
      const shift = this.shiftOf(this.blocks[index]);
      for (const marker of this.blocks[index].members) {
        if (marker.offset + shift > to) return;
        if (marker.offset + shift >= from) found.push(marker);
      }
    }
  }
}

/** The markers of one text. */
export class MarkerSet {
  private readonly loose: Marker[] = [];
  private readonly staying = new SortedMarkers();
  private readonly advancing = new SortedMarkers();
  private joined = 0;

  place(marker: Marker, position: number): void {
    if (marker.set !== this || marker.block !== undefined) {
      if (marker.set !== this) marker.serial = ++this.joined;
      marker.detach();
      if (this.loose.length >= MAX_LOOSE) this.sortLoose();
      marker.set = this;
      this.loose.push(marker);
    }
    marker.offset = position;
  }

  private sortLoose(): void {
    for (const marker of this.loose.splice(0, MAX_LOOSE >> 1)) {
      (marker.advances ? this.advancing : this.staying).add(marker, marker.offset);
    }
  }

  remove(marker: Marker): void {
    const { block } = marker;
    if (block === undefined) {
      const last = this.loose.pop()!;
      if (last !== marker) this.loose[this.loose.indexOf(marker)] = last;
    } else {
      marker.offset = marker.position;
      block.owner.remove(marker, block);
    }
    marker.block = marker.set = undefined;
  }

  /** Follow an insertion. With BEFORE_MARKERS, every marker at POSITION advances. */
  inserted(position: number, length: number, beforeMarkers: boolean): void {
    const firstStaying = beforeMarkers ? position : position + 1;
    for (const marker of this.loose) {
      if (marker.offset >= (marker.advances ? position : firstStaying)) marker.offset += length;
    }
    if (!this.staying.isEmpty) this.staying.adjust(firstStaying, firstStaying, 0, length);
    if (!this.advancing.isEmpty) this.advancing.adjust(position, position, 0, length);
  }

  /** Follow a replacement or deletion: markers inside go to FROM, and those from TO on keep to the text after. */
  replaced(from: number, to: number, length: number): void {
    const change = length - (to - from);
    for (const marker of this.loose) {
      if (marker.offset >= to) marker.offset += change;
      else if (marker.offset > from) marker.offset = from;
    }
    const first = Math.min(from + 1, to);
    if (!this.staying.isEmpty) this.staying.adjust(first, to, from, change);
    if (!this.advancing.isEmpty) this.advancing.adjust(first, to, from, change);
  }

  /** The markers from FROM to TO inclusive, in no particular order. */
  between(from: number, to: number): Marker[] {
    const found = this.loose.filter(({ offset }) => offset >= from && offset <= to);
    this.staying.collect(from, to, found);
    this.advancing.collect(from, to, found);
    return found;
  }
}
