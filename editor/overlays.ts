/**
 * Ranges whose ends are markers, found by position.
 *
 * Edits move the markers and cost nothing here. They never reorder markers of one insertion type, so overlays are
 * grouped by the types of their two ends. Each group is a treap, sorted by start, in which every node knows the overlay
 * below it that ends last; both facts stay true whatever happens to the text.
 */
import type { Marker } from './markers';

/** Edits keep the order of tied overlays only in sets this small, since that takes time for each of them. */
const MAX_TRACKED = 256;

export class Overlay {
  /** These belong to the set that holds the overlay. */
  node: Node | undefined = undefined;
  recency = 0;

  constructor(
    readonly startMarker: Marker,
    readonly endMarker: Marker,
    readonly frontAdvances = startMarker.advances,
  ) {}

  get start(): number {
    return this.startMarker.position;
  }

  get end(): number {
    return this.endMarker.position;
  }
}

class Node {
  parent: Node | undefined = undefined;
  left: Node | undefined = undefined;
  right: Node | undefined = undefined;
  /** The overlay that ends last, here or below. */
  farthest: Overlay;

  constructor(
    readonly overlay: Overlay,
    readonly tree: Tree,
    readonly priority: number,
  ) {
    this.farthest = overlay;
  }

  refresh(): void {
    const { left, right } = this;
    this.farthest = this.overlay;
    if (left && left.farthest.end > this.farthest.end) this.farthest = left.farthest;
    if (right && right.farthest.end > this.farthest.end) this.farthest = right.farthest;
  }
}

class Tree {
  root: Node | undefined = undefined;
  private seed = 1;

  add(overlay: Overlay): Node {
    const node = new Node(overlay, this, (this.seed = (this.seed * 48271) % 1073741789));
    const { start, end } = overlay;
    let goesLeft = false;
    for (let below = this.root; below; below = goesLeft ? below.left : below.right) {
      node.parent = below;
      goesLeft = start < below.overlay.start;
      if (end > below.farthest.end) below.farthest = overlay;
    }
    if (!node.parent) this.root = node;
    else if (goesLeft) node.parent.left = node;
    else node.parent.right = node;
    while (node.parent && node.priority > node.parent.priority) this.lift(node);
    return node;
  }

  remove(node: Node): void {
    while (node.left && node.right) this.lift(node.left.priority > node.right.priority ? node.left : node.right);
    this.substitute(node, node.left ?? node.right);
    for (let above = node.parent; above; above = above.parent) above.refresh();
  }

  private substitute(old: Node, node: Node | undefined): void {
    const { parent } = old;
    if (node) node.parent = parent;
    if (!parent) this.root = node;
    else if (parent.left === old) parent.left = node;
    else parent.right = node;
  }

  private lift(node: Node): void {
    const parent = node.parent!;
    const [near, far] = parent.left === node ? (['left', 'right'] as const) : (['right', 'left'] as const);
    const inner = node[far];
    this.substitute(parent, node);
    node[far] = parent;
    parent.parent = node;
    parent[near] = inner;
    if (inner) inner.parent = parent;
    parent.refresh();
    node.refresh();
  }
}

function collect(top: Node | undefined, from: number, to: number, found: Overlay[]): void {
  for (let node = top; node && node.farthest.end >= from; node = node.right) {
    collect(node.left, from, to, found);
    if (node.overlay.start > to) return;
    if (node.overlay.end >= from) found.push(node.overlay);
  }
}

/** The group whose start advances and whose end does not. */
const SHRINKING = 2;

/** The overlays of one buffer. */
export class OverlaySet<O extends Overlay = Overlay> {
  size = 0;
  /** Splits the order of `listed`, and follows edits. */
  centre = 1;
  private trees: Tree[] = [];
  private clock = 0;

  /** Add OVERLAY, whose markers are in place. It must be removed before anything but an edit moves them. */
  add(overlay: O): void {
    if (this.trees.length === 0) this.trees = [new Tree(), new Tree(), new Tree(), new Tree()];
    overlay.node =
      this.trees[2 * Number(overlay.startMarker.advances) + Number(overlay.endMarker.advances)].add(overlay);
    overlay.recency = ++this.clock;
    this.size++;
  }

  remove(overlay: O): void {
    overlay.node!.tree.remove(overlay.node!);
    overlay.node = undefined;
    this.size--;
  }

  /** The overlays that start no later than TO and end no earlier than FROM, in no particular order. */
  touching(from: number, to: number): O[] {
    const found: O[] = [];
    for (const tree of this.trees) collect(tree.root, from, to, found);
    return found;
  }

  /** The overlays that cover the character after POSITION. */
  covering(position: number): O[] {
    return this.touching(position + 1, position);
  }

  all(): O[] {
    return this.listed(this.touching(0, Infinity));
  }

  /** Sort OVERLAYS as Emacs 28 lists them: back from the centre by their ends, then on from it by their starts. */
  listed(overlays: O[]): O[] {
    const rank = (overlay: O): number => (overlay.end <= this.centre ? -overlay.end : overlay.start);
    return overlays.sort((a, b) => rank(a) - rank(b) || b.recency - a.recency);
  }

  /** The first start or end after POSITION, or Infinity. */
  nextBoundary(position: number): number {
    let next = Infinity;
    for (const { root } of this.trees) {
      for (let node = root; node; node = node.overlay.start > position ? node.left : node.right) {
        if (node.overlay.start > position) next = Math.min(next, node.overlay.start);
      }
    }
    return this.covering(position).reduce((first, { end }) => Math.min(first, end), next);
  }

  /** The last start or end before POSITION, or 0. */
  previousBoundary(position: number): number {
    let previous = 0;
    for (const { root } of this.trees) {
      for (let node = root; node; node = node.overlay.start < position ? node.right : node.left) {
        if (node.overlay.start < position) previous = Math.max(previous, node.overlay.start);
      }
    }
    const candidates = this.touching(previous + 1, previous);
    return candidates.reduce((last, { end }) => (end < position ? Math.max(last, end) : last), previous);
  }

  /** Move the centre. The overlays that it passes count as newly placed. */
  recentre(position: number): void {
    const [low, high] = [Math.min(position, this.centre), Math.max(position, this.centre)];
    if (low < high && this.size > 0 && this.size <= MAX_TRACKED) {
      for (const overlay of this.listed(this.touching(low + 1, high))) {
        if (overlay.end <= high) overlay.recency = ++this.clock;
      }
    }
    this.centre = position;
  }

  /** Call before the markers follow an insertion at POSITION, which would turn some empty overlays inside out. */
  beforeInsertion(position: number): void {
    const empty: O[] = [];
    collect(this.trees[SHRINKING].root, position, position, empty);
    for (const overlay of empty) {
      if (overlay.start !== overlay.end) continue;
      // No edit can fill it again, so its start may as well behave like its end.
      this.remove(overlay);
      overlay.startMarker.advances = false;
      this.add(overlay);
    }
  }

  /** Call before the markers follow a deletion, so that the overlays it brings together keep their order. */
  beforeDeletion(from: number, to: number): void {
    if (this.size > MAX_TRACKED) return;
    const { centre } = this;
    const affected = this.listed(this.touching(from, to));
    for (const overlay of affected.toReversed()) {
      const key = overlay.end <= centre ? overlay.end : overlay.start;
      if (key >= from && key <= to) overlay.recency = ++this.clock;
    }
    if (centre < from) return;
    for (const overlay of affected) if (overlay.end > centre && overlay.end <= to) overlay.recency = ++this.clock;
  }

  /** Keep the centre in step when LENGTH characters replace those from FROM to TO. */
  followEdit(from: number, to: number, length: number): void {
    if (this.centre >= from) this.centre = Math.max(this.centre, to) - (to - from) + length;
  }
}
