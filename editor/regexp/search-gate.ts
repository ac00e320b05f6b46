/**
 * The places that Emacs 28 overlooks when it searches. It tries only those where a match can start, and wrongly holds
 * that `X\{N,\}` must start as X does even if X can be empty. `looking-at` is not affected.
 */
import { foldChar } from '../case';
import { oneCharTest } from './char-sets';
import type { MatchContext } from './context';
import { ANY, canBeEmpty, childrenOf, contains, isOneChar, type OneChar, type Pattern } from './parse';

const isMisjudged = (part: Pattern): boolean =>
  part.kind === 'repeat' && part.isInterval && part.min > 0 && part.max === Infinity && canBeEmpty(part.body);

/** Add to LEADERS what PATTERN is held to start with. True if it is held that it can be empty. */
function collect(pattern: Pattern, leaders: OneChar[]): boolean {
  if (isOneChar(pattern)) return (leaders.push(pattern), false);
  if (pattern.kind === 'choice') return pattern.items.map((item) => collect(item, leaders)).includes(true);
  if (pattern.kind === 'repeat' && pattern.max === 0) return true;
  const passes = childrenOf(pattern).every((child) => collect(child, leaders));
  return pattern.kind === 'repeat' ? pattern.min === 0 || (passes && !isMisjudged(pattern)) : passes;
}

/** Beyond ASCII, Emacs tells characters apart only by the first byte of their encoding. This keeps that order. */
const firstByte = (char: number): number =>
  char < 0x80 ? char : char < 0x800 ? 0xc0 | (char >> 6) : char < 0x10000 ? 0xe0 | (char >> 12) : 0xf0 | (char >> 18);

export class SearchGate {
  private constructor(
    private readonly leaders: OneChar[],
    private readonly fold: boolean,
  ) {}

  /** Undefined if a search for PATTERN overlooks nothing. */
  static of(pattern: Pattern, fold: boolean): SearchGate | undefined {
    const leaders: OneChar[] = [];
    if (!contains(pattern, isMisjudged) || collect(pattern, leaders)) return undefined;
    const isOpen = leaders.some((leader) => leader === ANY || leader.kind === 'syntax');
    return isOpen ? undefined : new SearchGate(leaders, fold);
  }

  private passes({ subject, tables }: MatchContext, position: number): boolean {
    const char = this.fold ? foldChar(subject.charAt(position)) : subject.charAt(position);
    const byte = firstByte(char);
    return this.leaders.some((leader) => {
      if (oneCharTest(leader, this.fold, tables)(char)) return true;
      if (char < 0x80) return false;
      if (leader.kind === 'char') return firstByte(leader.char) === byte;
      if (leader.kind !== 'set' || leader.negated) return true;
      if (leader.classes.some((name) => !['ascii', 'digit', 'xdigit', 'cntrl', 'unibyte'].includes(name))) return true;
      return leader.ranges.some(([from, to]) => firstByte(from) <= byte && byte <= firstByte(to));
    });
  }

  /** Whether a search from FIRST to LAST tries START. It tries LAST if it has skipped its way there. */
  tries(context: MatchContext, start: number, first: number, last: number): boolean {
    if (start === context.end) return last < start;
    return this.passes(context, start) || (start === last && first < last && !this.passes(context, start - 1));
  }
}
