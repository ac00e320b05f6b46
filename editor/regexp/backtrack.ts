/** The matcher that defines what a regexp means. It keeps its own stack, so a match may be of any length. */
import { foldChar } from '../case';
import { NEWLINE } from '../chars';
import { CLASS_MASK, Syntax } from '../syntax-table';
import type { Captures, MatchContext } from './context';
import type { Assertion } from './parse';
import { Op, type Program, type Step } from './program';

function classAt({ subject, syntaxAt, tables }: MatchContext, position: number): Syntax {
  return (syntaxAt === undefined ? tables.syntax.code(subject.charAt(position)) : syntaxAt(position)) & CLASS_MASK;
}

function isSymbolAt(context: MatchContext, position: number): boolean {
  const syntax = position >= context.begin && position < context.end ? classAt(context, position) : undefined;
  return syntax === Syntax.Word || syntax === Syntax.Symbol;
}

const isWordAt = (context: MatchContext, position: number): boolean =>
  position >= context.begin && position < context.end && classAt(context, position) === Syntax.Word;

function isInsideWord(context: MatchContext, position: number): boolean {
  if (!isWordAt(context, position - 1) || !isWordAt(context, position)) return false;
  const before = context.subject.charAt(position - 1);
  const after = context.subject.charAt(position);
  return (before < 256 && after < 256) || !context.splitsWord(before, after);
}

function isWordEdge(context: MatchContext, position: number): boolean {
  if (position === context.begin || position === context.end) return true;
  return (isWordAt(context, position - 1) || isWordAt(context, position)) && !isInsideWord(context, position);
}

function holds(assertion: Assertion, context: MatchContext, position: number, limit: number): boolean {
  const { subject, begin, end } = context;
  switch (assertion) {
    case 'lineStart':
      return position === begin || subject.charAt(position - 1) === NEWLINE;
    case 'lineEnd':
      return position === end || subject.charAt(position) === NEWLINE;
    case 'textStart':
      return position === begin;
    case 'textEnd':
      return position === end;
    case 'point':
      return position === context.point;
    case 'wordEdge':
      return isWordEdge(context, position);
    case 'notWordEdge':
      return !isWordEdge(context, position);
    case 'wordStart':
      return position < limit && isWordAt(context, position) && !isInsideWord(context, position);
    case 'wordEnd':
      return isWordAt(context, position - 1) && !isInsideWord(context, position);
    case 'symbolStart':
      return position < limit && isSymbolAt(context, position) && !isSymbolAt(context, position - 1);
    case 'symbolEnd':
      return isSymbolAt(context, position - 1) && !isSymbolAt(context, position);
  }
}

const INITIAL_STACK = 3 * 1024;
const MAX_STACK = 2 ** 27;
const POLL_INTERVAL = 256;

/**
 * Entries of three numbers. A choice is a step's id, a position and the lowest position to retry it at. A saved
 * register is the complement of its index, and its old value. Matches never nest, so they share this.
 */
let stack = new Int32Array(INITIAL_STACK);
let top = 0;
let registers = new Int32Array(64);
let failures = 0;

function push(code: number, value: number, lowest: number): void {
  if (top === stack.length) {
    if (top > MAX_STACK) throw new RangeError('Stack overflow in regexp matcher');
    const larger = new Int32Array(2 * top);
    larger.set(stack);
    stack = larger;
  }
  stack[top] = code;
  stack[top + 1] = value;
  stack[top + 2] = lowest;
  top += 3;
}

function setRegister(index: number, value: number): void {
  push(~index, registers[index], 0);
  registers[index] = value;
}

/** The position after the text of group INDEX again at POSITION, or -1. */
function repeatGroup(index: number, fold: boolean, { subject }: MatchContext, position: number, limit: number): number {
  const from = registers[2 * index];
  const length = registers[2 * index + 1] - from;
  if (from < 0 || position + length > limit) return -1;
  for (let i = 0; i < length; i++) {
    const expected = subject.charAt(from + i);
    const char = subject.charAt(position + i);
    if (char !== expected && !(fold && foldChar(char) === foldChar(expected))) return -1;
  }
  return position + length;
}

function capturesOf(count: number, start: number, end: number): Captures {
  const captures = [start, end];
  for (let i = 2; i < count; i++) captures.push(registers[i]);
  return captures;
}

/** Match PROGRAM at START, using no text beyond LIMIT. With LONGEST, try every way and keep the longest. */
export function matchAt(
  program: Program,
  context: MatchContext,
  start: number,
  limit: number,
  longest: boolean,
): Captures | undefined {
  const { subject } = context;
  const { fold, captureCount } = program;
  if (registers.length < program.registerCount) registers = new Int32Array(program.registerCount);
  if (stack.length > 1024 * INITIAL_STACK) stack = new Int32Array(INITIAL_STACK);
  for (let i = 2; i < captureCount; i++) registers[i] = -1;
  top = 0;
  let best: Captures | undefined;
  let position = start;
  for (let step: Step = program.start; ;) {
    let next = step.next;
    let passed = true;
    switch (step.op) {
      case Op.Char: {
        const char = position < limit ? subject.charAt(position++) : -1;
        passed = char === step.value || (fold && foldChar(char) === step.value);
        break;
      }
      case Op.Test:
        passed = position < limit && step.test!.matches(subject.charAt(position++));
        break;
      case Op.SyntaxHere:
        passed = position < limit && (classAt(context, position++) === step.value) !== step.negated;
        break;
      case Op.Run: {
        const lowest = position + step.min;
        const highest = Math.min(limit, position + step.max);
        while (position < highest && step.test!.matches(subject.charAt(position))) position++;
        passed = position >= lowest;
        if (position > lowest && !step.negated) push(next.id, position - 1, lowest);
        break;
      }
      case Op.Split:
        push(step.other.id, position, position);
        break;
      case Op.Mark:
        setRegister(step.value, position);
        break;
      case Op.Close:
        setRegister(2 * step.value, registers[step.min]);
        setRegister(2 * step.value + 1, position);
        break;
      case Op.BackReference:
        passed = (position = repeatGroup(step.value, fold, context, position, limit)) >= 0;
        break;
      case Op.Assert:
        passed = holds(step.assertion, context, position, limit);
        break;
      case Op.Progress:
        // The rounds that a count demands may all be empty.
        if (registers[step.value] === position && (next.op !== Op.Count || registers[next.value] > next.min))
          next = step.other;
        break;
      case Op.Reset:
        setRegister(step.value, 0);
        break;
      case Op.Count: {
        const rounds = registers[step.value];
        // Counted rounds may all be empty, and so go on for long without a failure.
        if ((rounds & 0xf) === 0xf) context.poll();
        if (rounds >= step.max) next = step.other;
        else {
          if (rounds >= step.min) push(step.other.id, position, position);
          setRegister(step.value, rounds + 1);
        }
        break;
      }
      case Op.Accept:
        if (best === undefined || position > best[1]) best = capturesOf(captureCount, start, position);
        if (!longest || position === limit) return best;
        passed = false;
    }
    if (passed) {
      step = next;
      continue;
    }
    if (++failures === POLL_INTERVAL) {
      failures = 0;
      context.poll();
    }
    for (; top > 0 && stack[top - 3] < 0; top -= 3) registers[~stack[top - 3]] = stack[top - 2];
    if (top === 0) return best;
    step = program.steps[stack[top - 3]];
    position = stack[top - 2];
    if (position > stack[top - 1]) stack[top - 2]--;
    else top -= 3;
  }
}
