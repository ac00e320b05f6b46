/** Compiles a pattern into a graph of steps for the backtracking matcher. */
import { foldChar } from '../case';
import { CharTest, oneCharTest } from './char-sets';
import type { Tables } from './context';
import {
  type Assertion,
  canBeEmpty,
  childrenOf,
  highestGroup,
  isOneChar,
  type OneChar,
  type Pattern,
  type Repeat,
} from './parse';

export const enum Op {
  /** One character: `value` itself, or one that passes `test`. */
  Char,
  Test,
  /** One character with (or, if `negated`, without) the syntax class `value` at its position. */
  SyntaxHere,
  /** From `min` to `max` characters that pass `test`, as many as possible. If `negated`, it gives none back. */
  Run,
  /** Try `next`, then `other`. */
  Split,
  /** Put the position in register `value`. */
  Mark,
  /** End group `value`, which started where register `min` says. */
  Close,
  BackReference,
  Assert,
  /** Go to `other` if the position is still that in register `value`, which ends a loop that matched nothing. */
  Progress,
  /** Zero the counter in register `value`. */
  Reset,
  /** Count one more round of `next`, or leave for `other`, within `min` and `max` rounds. */
  Count,
  Accept,
}

/** All steps have one shape, so the matcher's loop stays monomorphic. */
export class Step {
  next: Step = this;
  other: Step = this;
  value = 0;
  min = 0;
  max = 0;
  negated = false;
  test: CharTest | undefined = undefined;
  assertion: Assertion = 'point';

  constructor(
    readonly op: Op,
    readonly id: number,
  ) {}
}

export class Program {
  readonly steps: Step[] = [];
  readonly start: Step;
  readonly captureCount: number;
  registerCount: number;
  /** Passes every character that a match can start with. Undefined if it can be empty. */
  readonly first: CharTest | undefined;
  readonly startsLine: boolean;

  /** With SYNTAX_VARIES, syntax is looked up by position. */
  constructor(
    pattern: Pattern,
    readonly fold: boolean,
    private readonly tables: Tables,
    private readonly syntaxVaries: boolean,
  ) {
    this.registerCount = this.captureCount = 2 * highestGroup(pattern) + 2;
    this.start = this.compile(pattern, this.add(Op.Accept, {}));
    this.startsLine = this.start.op === Op.Assert && this.start.assertion === 'lineStart';
    const leaders = canBeEmpty(pattern) ? [] : leadersOf(pattern);
    const isKnown = leaders.length > 0;
    this.first = isKnown && leaders.every((leader) => this.isPlain(leader)) ? this.testOf(...leaders) : undefined;
  }

  private isPlain(pattern: Pattern): pattern is OneChar {
    return isOneChar(pattern) && !(this.syntaxVaries && pattern.kind === 'syntax');
  }

  private add(op: Op, fields: Partial<Step>): Step {
    const step = Object.assign(new Step(op, this.steps.length), fields);
    this.steps.push(step);
    return step;
  }

  /** Passes the characters that any of PATTERNS matches. */
  private testOf(...patterns: OneChar[]): CharTest {
    const tests = patterns.map((pattern) => oneCharTest(pattern, this.fold, this.tables));
    return new CharTest(tests.length === 1 ? tests[0] : (char) => tests.some((test) => test(char)));
  }

  /** The steps that match PATTERN and go on to NEXT. */
  private compile(pattern: Pattern, next: Step): Step {
    switch (pattern.kind) {
      case 'sequence':
        return pattern.items.reduceRight((rest, item) => this.compile(item, rest), next);
      case 'choice':
        return pattern.items
          .map((item) => this.compile(item, next))
          .reduceRight((other, first) => this.add(Op.Split, { next: first, other }));
      case 'group': {
        const register = this.registerCount++;
        const close = this.add(Op.Close, { value: pattern.index, min: register, next });
        return this.add(Op.Mark, { value: register, next: this.compile(pattern.body, close) });
      }
      case 'repeat':
        return this.repeat(pattern, next);
      case 'backReference':
        return this.add(Op.BackReference, { value: pattern.index, next });
      case 'assertion':
        return this.add(Op.Assert, { assertion: pattern.assertion, next });
      case 'char':
        return this.add(Op.Char, { value: this.fold ? foldChar(pattern.char) : pattern.char, next });
      default:
        return pattern.kind === 'syntax' && this.syntaxVaries
          ? this.add(Op.SyntaxHere, { value: pattern.syntax, negated: pattern.negated, next })
          : this.add(Op.Test, { test: this.testOf(pattern), next });
    }
  }

  private repeat({ body, min, max: bound, greedy, possessive }: Repeat, exit: Step): Step {
    const max = Math.min(bound, 0x3fffffff);
    // A choice among single characters is one set, which needs no stack entry for each round.
    const options = body.kind === 'choice' ? body.items : [body];
    if (greedy && options.every((option) => this.isPlain(option)))
      return this.add(Op.Run, {
        test: this.testOf(...options),
        min,
        max,
        next: exit,
        negated: possessive !== undefined,
      });
    const order = (again: Step): Partial<Step> =>
      greedy ? { next: again, other: exit } : { next: exit, other: again };
    if (bound === 1 && min === 0) return this.add(Op.Split, order(this.compile(body, exit)));
    const isCounted = bound !== Infinity || min > 1;
    const loop = isCounted
      ? this.add(Op.Count, { value: this.registerCount++, min, max, other: exit })
      : this.add(Op.Split, {});
    let round: Step;
    if (!canBeEmpty(body)) round = this.compile(body, loop);
    else {
      const value = this.registerCount++;
      round = this.add(Op.Mark, {
        value,
        next: this.compile(body, this.add(Op.Progress, { value, next: loop, other: exit })),
      });
    }
    Object.assign(loop, isCounted ? { next: round } : order(round));
    return isCounted ? this.add(Op.Reset, { value: loop.value, next: loop }) : min === 1 ? round : loop;
  }
}

/** The parts of PATTERN that can match its first character. */
function leadersOf(pattern: Pattern): Pattern[] {
  if (isOneChar(pattern) || pattern.kind === 'backReference') return [pattern];
  const children = childrenOf(pattern);
  const solid = pattern.kind === 'sequence' ? children.findIndex((child) => !canBeEmpty(child)) : -1;
  return (solid < 0 ? children : children.slice(0, solid + 1)).flatMap(leadersOf);
}
