/** The tiling of a frame. A tile is a leaf, or is divided among two or more children along one axis. */

/** Indexes a tile's `size`. */
export const enum Axis {
  Vertical,
  Horizontal,
}

export class Tile {
  parent: this | undefined = undefined;
  children: this[] = [];
  /** The axis along which the children follow one another. */
  axis = Axis.Vertical;
  /** Height and width. */
  size: [number, number] = [0, 0];

  /** How far it is from the top, or the left, of the root. */
  offset(axis: Axis): number {
    const { parent } = this;
    if (parent === undefined) return 0;
    const before = parent.axis === axis ? parent.children.slice(0, parent.children.indexOf(this)) : [];
    return before.reduce((sum, sibling) => sum + sibling.size[axis], parent.offset(axis));
  }

  /** The tiles below and including this one, parents first. */
  descendants(): this[] {
    return [this, ...this.children.flatMap((child) => child.descendants())];
  }

  leaves(): this[] {
    return this.descendants().filter(({ children }) => children.length === 0);
  }

  /** Take the size SIZE, sharing it among children in proportion to WEIGH, by default their present sizes. */
  resize(axis: Axis, size: number, weigh = (child: Tile): number => child.size[axis]): void {
    this.size[axis] = size;
    const weights = this.children.map(weigh);
    const total = weights.reduce((a, b) => a + b, 0);
    let passed = 0;
    this.children.forEach((child, i) => {
      const start = Math.ceil((size * passed) / total);
      child.resize(axis, this.axis === axis ? Math.ceil((size * (passed += weights[i])) / total) - start : size, weigh);
    });
  }

  /** How many leaves lie side by side along AXIS, at most. */
  span(axis: Axis): number {
    const spans = this.children.map((child) => child.span(axis));
    return Math.max(1, this.axis === axis ? spans.reduce((a, b) => a + b, 0) : Math.max(...spans));
  }

  /** Put OTHER where this tile is. */
  yieldPlace(other: this): void {
    other.parent = this.parent;
    this.parent?.children.splice(this.parent.children.indexOf(this), 1, other);
    this.parent = undefined;
  }

  /** Give SIZE of this tile to ADDED, which goes BEFORE or after it. MAKE_PARENT is called if they need a new parent. */
  split(axis: Axis, added: this, size: number, before: boolean, makeParent: () => this): void {
    if (this.parent?.axis !== axis) {
      const parent = Object.assign(makeParent(), { axis, size: [...this.size], children: [this] });
      this.yieldPlace(parent);
      this.parent = parent;
    }
    added.parent = this.parent;
    added.size = [...this.size];
    added.size[axis] = size;
    this.parent.children.splice(this.parent.children.indexOf(this) + (before ? 0 : 1), 0, added);
    this.resize(axis, this.size[axis] - size);
  }

  /** Leave the tree, giving the space to a neighbour, which is returned. A parent left with one child goes too. */
  remove(): this {
    const parent = this.parent!;
    const index = parent.children.indexOf(this);
    parent.children.splice(index, 1);
    this.parent = undefined;
    const heir = parent.children[Math.max(0, index - 1)];
    heir.resize(parent.axis, heir.size[parent.axis] + this.size[parent.axis]);
    if (parent.children.length > 1) return heir;
    parent.yieldPlace(heir);
    const outer = heir.parent;
    if (outer === undefined || heir.children.length === 0 || outer.axis !== heir.axis) return heir;
    outer.children.splice(outer.children.indexOf(heir), 1, ...heir.children);
    for (const child of heir.children) child.parent = outer;
    return heir.children[0];
  }
}
