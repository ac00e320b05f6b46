/**
 * The nodes that many forms are built from.
 *
 * A call to a node costs more than most nodes' work, so each of these has variants that save some.
 */
import { step } from '../runtime';
import { nil, type Value } from '../values';
import { CONSTANT, EXITING } from './marks';
import { type Node, operand } from './scope';

export function constant(value: Value): Node {
  const node: Node = () => value;
  node.slot = CONSTANT;
  node.constant = value;
  return node;
}

/** Run NODES in order and give the last one's value. */
export function sequence(nodes: Node[]): Node {
  if (nodes.length <= 1) return nodes[0] ?? constant(nil);
  const { 0: a, 1: b, 2: c, 3: d } = nodes;
  const last = nodes.length - 1;
  const { slot = 0 } = nodes[last];
  if (last === 1) return (frame) => (a(frame) === EXITING ? EXITING : operand(frame, slot, b));
  if (last === 2) return (frame) => (a(frame) === EXITING || b(frame) === EXITING ? EXITING : operand(frame, slot, c));
  if (last === 3)
    return (frame) => (a(frame) === EXITING || b(frame) === EXITING || c(frame) === EXITING ? EXITING : d(frame));
  return (frame) => {
    let result: Value = nil;
    for (let i = 0; i <= last && result !== EXITING; i++) {
      const node = nodes[i];
      result = node(frame);
    }
    return result;
  };
}

export function choice(test: Node, then: Node, otherwise: Node): Node {
  if (test.constant !== undefined) return test.constant === nil ? otherwise : then;
  const { slot: i = 0 } = test;
  const { slot: j = 0 } = then;
  const { slot: k = 0 } = otherwise;
  if (otherwise.constant === nil) return (frame) => (i > 0 ? frame[i] : test(frame)) !== nil && then(frame);
  if (j === 0 && k === 0) return (frame) => ((i > 0 ? frame[i] : test(frame)) !== nil ? then(frame) : otherwise(frame));
  return (frame) => ((i > 0 ? frame[i] : test(frame)) !== nil ? operand(frame, j, then) : operand(frame, k, otherwise));
}

/** The value of FIRST unless that is nil. */
export function either(first: Node, otherwise: Node): Node {
  const { slot = 0 } = first;
  return (frame) => {
    const value = slot > 0 ? frame[slot] : first(frame);
    return value !== nil ? value : otherwise(frame);
  };
}

export function loop(test: Node, body: Node[]): Node {
  const { slot = 0 } = test;
  const first = body[0] ?? constant(nil);
  const second = body.at(1);
  const others = body.length > 2 ? sequence(body.slice(2)) : undefined;
  return (frame) => {
    for (;;) {
      const going = slot > 0 ? frame[slot] : test(frame);
      if (going === nil) return nil;
      if (going === EXITING || first(frame) === EXITING) return EXITING;
      if (second !== undefined && second(frame) === EXITING) return EXITING;
      if (others !== undefined && others(frame) === EXITING) return EXITING;
      step();
    }
  };
}

/** A node that stores the value of VALUE in SLOT of its frame. */
export function storing(slot: number, value: Node): Node {
  const { slot: from = 0 } = value;
  return value.into?.(slot) ?? ((frame) => (frame[slot] = operand(frame, from, value)));
}
