/**
 * The loops that Emacs 28 never backs out of. It holds that `\w*` and `\W*` cannot match where `\b` does, and likewise
 * for a few other classes and edges, which is not always so.
 */
import { Syntax } from '../syntax-table';
import type { Assertion, Pattern, Repeat } from './parse';

/** The assertion that PATTERN must start with, or that of FOLLOWER if it is empty. */
function firstAssertion(pattern: Pattern, follower: Assertion | undefined): Assertion | undefined {
  if (pattern.kind === 'assertion') return pattern.assertion;
  if (pattern.kind === 'group') return firstAssertion(pattern.body, follower);
  if (pattern.kind === 'sequence')
    return pattern.items.reduceRight((next, item) => firstAssertion(item, next), follower);
  const isDemanded = pattern.kind === 'repeat' && pattern.min > 0 && !pattern.isInterval;
  return isDemanded ? firstAssertion(pattern.body, undefined) : undefined;
}

function isHeldExclusive({ body }: Repeat, follower: Assertion | undefined): boolean {
  if (body.kind !== 'syntax') return false;
  if (follower === 'symbolStart') return body.negated && (body.syntax === Syntax.Word || body.syntax === Syntax.Symbol);
  return body.syntax === Syntax.Word && (follower === 'wordEdge' || (follower === 'wordEnd' && !body.negated));
}

/** Mark those loops in PATTERN, which the assertion FOLLOWER comes after. */
export function markPossessive(pattern: Pattern, follower?: Assertion): void {
  if (pattern.kind === 'group') markPossessive(pattern.body, follower);
  else if (pattern.kind === 'choice') for (const item of pattern.items) markPossessive(item, follower);
  else if (pattern.kind === 'sequence')
    pattern.items.reduceRight((next, item) => (markPossessive(item, next), firstAssertion(item, next)), follower);
  else if (pattern.kind === 'repeat') {
    markPossessive(pattern.body, pattern.max === 1 && pattern.min === 0 ? follower : undefined);
    if (!pattern.greedy || pattern.isInterval || pattern.max !== Infinity || !isHeldExclusive(pattern, follower))
      return;
    const mayStopAtEdge = follower === 'symbolStart' || (follower === 'wordEdge' && pattern.min === 0);
    pattern.possessive = mayStopAtEdge ? 'always' : 'between-scripts';
  }
}
