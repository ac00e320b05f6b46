/**
 * Declares nodes for the commonest primitives. Each handles the usual case itself and leaves the rest to the primitive.
 * They are written out one by one because the engine optimizes a function once, for all its closures.
 */
import type { Value } from '../values';
import { type CallSite, inliners } from './analyse';
import type { Frame, Node } from './scope';

/** A call site with its first three operands, whose slots are `i`, `j` and `k`. */
export interface Site extends CallSite {
  a: Node;
  b: Node;
  c: Node;
  i: number;
  j: number;
  k: number;
  /** The slot for `store`, or 0. */
  to: number;
}

export const siteOf = (
  { 0: a, 1: b, 2: c }: (Node | undefined)[],
  { cell, subr, otherwise, exit }: CallSite,
  to = 0,
): Site => ({ cell, subr, otherwise, exit, a, b, c, i: a?.slot ?? 0, j: b?.slot ?? 0, k: c?.slot ?? 0, to }) as Site;

function declare(names: string, count: number, make: (args: Node[], site: CallSite) => Node): void {
  for (const name of names.split(' ')) {
    const other = inliners.get(name);
    inliners.set(name, (args, site) => (args.length === count ? make(args, site) : other?.(args, site)));
  }
}

/** Have MAKE give the nodes for calls of NAMES with COUNT arguments. */
export function inline(names: string, count: number, make: (site: Site) => Node): void {
  declare(names, count, (args, site) => make(siteOf(args, site)));
}

/** Like `inline`, for nodes that pass their value through `store`, and so can do the work of a `setq` too. */
export function inlineStoring(names: string, count: number, make: (site: Site) => Node): void {
  declare(names, count, (args, site) => {
    const node = make(siteOf(args, site));
    node.into = (slot) => make(siteOf(args, site, slot));
    return node;
  });
}

export const store = (frame: Frame, to: number, value: Value): Value => (to > 0 ? (frame[to] = value) : value);
