/** A compiled regexp. It searches forward natively, a piece at a time, where it can, and otherwise by backtracking. */
import {
  charAtOffset,
  indexToOffset,
  indexWide,
  NEWLINE,
  NO_WIDE,
  textToChars,
  type WideIndex,
  unitAt,
} from '../chars';
import { CLASS_MASK, Syntax } from '../syntax-table';
import { matchAt } from './backtrack';
import type { Captures, MatchContext, Subject, Tables } from './context';
import { choiceCount, hasAssertion, isTranslatable, matchesNewline, NativeRegexp } from './native';
import { contains, type Pattern } from './parse';
import { Program } from './program';
import { SearchGate } from './search-gate';

/** Compiling natively costs about as much as backtracking over this many characters. */
const NATIVE_THRESHOLD = 5000;
/** A native match cannot be stopped, so under a time limit it gets only short texts and few choices. */
const SAFE_WINDOW = 4096;
const SAFE_CHOICES = 100_000;
const MAX_WINDOW = 1 << 16;

/** A string as something to search. Its positions count from 0. */
export class StringSubject implements Subject {
  readonly pieceStart = 0;
  readonly pieceEnd: number;

  constructor(
    readonly text: string,
    readonly wide: WideIndex = indexWide(text),
  ) {
    this.pieceEnd = text.length - wide.length;
  }

  charAt(position: number): number {
    return charAtOffset(this.text, indexToOffset(this.wide, position));
  }

  seek(): this {
    return this;
  }

  slice(from: number, to: number): string {
    return this.text.slice(indexToOffset(this.wide, from), indexToOffset(this.wide, to));
  }
}

/** What a pattern compiles to under one set of tables. */
class Compiled {
  readonly programs: (Program | undefined)[] = [undefined, undefined];
  readonly natives: (NativeRegexp | undefined)[] = [undefined, undefined];
  /** How many characters have been searched by backtracking. */
  work = 0;
  staysInLine: boolean | undefined = undefined;
  /** Whether it takes the start of a string as it would a newline before it. */
  ignoresNewlineBefore: boolean | undefined = undefined;

  constructor(readonly tables: Tables) {}
}

const BEYOND_LATIN1 = /[^\0-\xff]+/gu;

function hasWordSplit(text: string, { tables, splitsWord }: MatchContext): boolean {
  const isWord = (char: number): boolean => (tables.syntax.code(char) & CLASS_MASK) === Syntax.Word;
  BEYOND_LATIN1.lastIndex = 0;
  for (let run = BEYOND_LATIN1.exec(text); run !== null; run = BEYOND_LATIN1.exec(text)) {
    const chars = textToChars(text.slice(Math.max(0, run.index - 1), BEYOND_LATIN1.lastIndex + 1));
    if (chars.some((char, i) => i > 0 && isWord(chars[i - 1]) && isWord(char) && splitsWord(chars[i - 1], char)))
      return true;
  }
  return false;
}

/** Go from START towards LAST, within one piece, to where a match of PROGRAM might start. */
function skipHopeless({ subject, begin }: MatchContext, program: Program, start: number, last: number): number {
  const { text, wide } = subject.seek(start);
  if (wide !== NO_WIDE) return start;
  const base = subject.pieceStart;
  const leader = program.first!;
  const direction = last < start ? -1 : 1;
  const stop = Math.max(base, Math.min(last, subject.pieceEnd - 1)) - base;
  const edge = Math.max(begin - base, 0);
  let offset = start - base;
  if (program.startsLine) {
    if (offset <= edge) return start;
    if (direction < 0) return base + Math.max(text.lastIndexOf('\n', offset - 1) + 1, edge, stop);
    const newline = text.indexOf('\n', offset - 1);
    return base + (newline < 0 ? stop : Math.min(newline + 1, stop));
  }
  for (; offset !== stop; offset += direction) {
    const unit = unitAt(text, offset);
    if (unit > 255 || leader.matches(unit)) break;
  }
  return base + offset;
}

export class Regexp {
  private readonly byTables = new WeakMap<Tables, Compiled>();
  private latest: Compiled | undefined = undefined;
  private readonly usesTables: boolean;
  private readonly usesWordEdges: boolean;
  private readonly looksBeyondLimit: boolean;
  private readonly isSafe: boolean;
  private readonly gate: SearchGate | undefined;
  private translatable: boolean;

  /** With LONGEST it matches as POSIX does. NATIVE_THRESHOLD is for tests, to force one path or the other. */
  constructor(
    private readonly pattern: Pattern,
    private readonly fold: boolean,
    private readonly longest = false,
    private readonly nativeThreshold = NATIVE_THRESHOLD,
  ) {
    this.usesWordEdges = hasAssertion(pattern, 'wordEdge', 'notWordEdge', 'wordStart', 'wordEnd');
    this.usesTables =
      this.usesWordEdges ||
      hasAssertion(pattern, 'symbolStart', 'symbolEnd') ||
      contains(
        pattern,
        (part) =>
          part.kind === 'syntax' || part.kind === 'category' || (part.kind === 'set' && part.classes.length > 0),
      );
    this.looksBeyondLimit = hasAssertion(pattern, 'wordStart', 'symbolStart');
    this.isSafe = choiceCount(pattern, SAFE_WINDOW) <= SAFE_CHOICES;
    this.gate = SearchGate.of(pattern, fold);
    this.translatable = !longest && this.gate === undefined && isTranslatable(pattern);
  }

  private compiled({ tables }: MatchContext): Compiled {
    if (this.latest !== undefined && (this.latest.tables === tables || !this.usesTables)) return this.latest;
    this.latest = this.byTables.get(tables) ?? new Compiled(tables);
    this.byTables.set(tables, this.latest);
    return this.latest;
  }

  private program(context: MatchContext): Program {
    const varies = context.syntaxAt !== undefined;
    return (this.compiled(context).programs[varies ? 1 : 0] ??= new Program(
      this.pattern,
      this.fold,
      context.tables,
      varies,
    ));
  }

  /** The match that starts at START and ends by LIMIT. */
  matchAt(context: MatchContext, start: number, limit: number): Captures | undefined {
    return matchAt(this.program(context), context, start, limit, this.longest);
  }

  /** The last match that starts from BOUND to FROM and ends by FROM. */
  searchBackward(context: MatchContext, from: number, bound: number): Captures | undefined {
    return this.scan(context, from, bound, -1, from);
  }

  /** The first match that lies between FROM and BOUND. */
  searchForward(context: MatchContext, from: number, bound: number): Captures | undefined {
    const compiled = this.compiled(context);
    const mayBeNative =
      this.translatable &&
      (context.syntaxAt === undefined || !this.usesTables) &&
      (this.isSafe || !context.interruptible);
    const trial = mayBeNative ? Math.min(bound, from + this.nativeThreshold - compiled.work - 1) : bound;
    if (trial < from) return this.searchNatively(compiled, context, from, bound);
    const found = this.scan(context, from, trial, 1, bound);
    compiled.work += (found ? found[1] : trial) - from + 10;
    return found ?? (trial < bound ? this.searchNatively(compiled, context, trial + 1, bound) : undefined);
  }

  /** Try each start from FIRST to LAST. */
  private scan(
    context: MatchContext,
    first: number,
    last: number,
    direction: 1 | -1,
    limit: number,
  ): Captures | undefined {
    const program = this.program(context);
    const leader = program.first;
    for (let start = first; direction > 0 ? start <= last : start >= last; start += direction) {
      if (leader !== undefined) {
        if (start >= limit) continue;
        start = skipHopeless(context, program, start, direction > 0 ? Math.min(last, limit - 1) : last);
        if (!leader.matches(context.subject.charAt(start))) continue;
      }
      const found = matchAt(program, context, start, limit, this.longest);
      if (found !== undefined && (this.gate?.tries(context, start, first, last) ?? true)) return found;
    }
    return undefined;
  }

  private searchNatively(compiled: Compiled, context: MatchContext, from: number, bound: number): Captures | undefined {
    const { subject, begin, end } = context;
    const staysInLine = (compiled.staysInLine ??= !matchesNewline(this.pattern, compiled.tables));
    // Assertions see one character beyond each side of what is matched.
    const horizon = Math.min(end, bound + 1);
    for (let start = from, reach = 0; start <= bound;) {
      let { text, wide } = subject.seek(start);
      const lacksContext =
        subject.pieceStart === start && start > begin && this.looksBackFrom(compiled, subject, start);
      const windowEnd = Math.min(horizon, Math.max(subject.pieceEnd, reach));
      let base = subject.pieceStart;
      if (base < begin || lacksContext || windowEnd !== subject.pieceEnd) {
        const isPlain = wide === NO_WIDE && start > base && windowEnd <= subject.pieceEnd;
        text = subject.slice((base = Math.max(begin, start - 1)), windowEnd);
        wide = isPlain ? NO_WIDE : indexWide(text);
      }
      const isLast = windowEnd === horizon;
      const partial = !isLast && !(staysInLine && unitAt(text, text.length - 1) === NEWLINE);
      const tooLong = text.length > (context.interruptible ? SAFE_WINDOW : partial ? MAX_WINDOW : Infinity);
      const unsuitable = tooLong || (this.usesWordEdges && (text.length > SAFE_WINDOW || hasWordSplit(text, context)));
      const found = unsuitable ? false : this.execute(compiled, partial, text, wide, base, start);
      if (found === false) {
        const scanned = this.scan(context, start, isLast ? bound : windowEnd - 1, 1, bound);
        if (scanned || isLast) return scanned;
      } else if (found !== undefined) {
        if (found[1] < bound ? found[1] < windowEnd : isLast && found[1] === bound && !this.looksBeyondLimit)
          return found;
        if (isLast) return this.scan(context, found[0], bound, 1, bound);
        if (found[0] < windowEnd) {
          start = found[0];
          reach = 2 * windowEnd - start + 64;
          continue;
        }
      } else if (isLast) return undefined;
      start = windowEnd;
      context.poll();
    }
    return undefined;
  }

  /** Whether a match at START could depend on the character before it. The piece that holds START stays current. */
  private looksBackFrom(compiled: Compiled, subject: Subject, start: number): boolean {
    const newline = compiled.tables.syntax.code(NEWLINE) & CLASS_MASK;
    compiled.ignoresNewlineBefore ??=
      !hasAssertion(this.pattern, 'textStart', 'wordEdge', 'notWordEdge') &&
      (!this.usesTables || (newline !== Syntax.Word && newline !== Syntax.Symbol));
    const followsNewline = subject.charAt(start - 1) === NEWLINE;
    subject.seek(start);
    return !(followsNewline && compiled.ignoresNewlineBefore);
  }

  /** Search TEXT, which starts at position BASE, from position START. False if the engine could not. */
  private execute(
    compiled: Compiled,
    partial: boolean,
    text: string,
    wide: WideIndex,
    base: number,
    start: number,
  ): Captures | undefined | false {
    try {
      const native = (compiled.natives[partial ? 1 : 0] ??= new NativeRegexp(
        this.pattern,
        this.fold,
        compiled.tables,
        partial,
      ));
      return native.search(text, wide, base, start);
    } catch {
      // The pattern or its match was too large for the engine.
      return (this.translatable = false);
    }
  }
}
