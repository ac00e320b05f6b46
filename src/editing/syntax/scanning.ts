/** Motion over lists, expressions and comments. */
import { Syntax } from '../../../editor/syntax-table';
import { BalancedScan, Outcome, type ScanRules } from '../../../editor/syntax/balanced';
import { passCommentBackward, passCommentForward, prefixStart } from '../../../editor/syntax/comment-motion';
import { atMargin } from '../../../editor/syntax/comment-start';
import { NONE } from '../../../editor/syntax/parser';
import { BOOLEAN, defun, defvar } from '../../core/declare';
import { signal, userError } from '../../core/errors';
import { funcall } from '../../core/eval/call';
import { fixnum, flag, optional } from '../../core/types';
import { handling } from '../../core/unwind';
import { nil, t, type Value } from '../../core/values';
import { currentBuffer } from '../buffer';
import { codeReader, stateAt } from './parsing';
import { bufferReader } from './readers';

const ignoreComments = defvar(
  'parse-sexp-ignore-comments',
  nil,
  'Whether motion over expressions treats comments as whitespace.',
  BOOLEAN,
);
const multibyteAsSymbol = defvar(
  'multibyte-syntax-as-symbol',
  nil,
  'Whether `scan-sexps` takes all characters beyond ASCII for parts of symbols.',
  BOOLEAN,
);
const marginStartsDefun = defvar(
  'open-paren-in-column-0-is-defun-start',
  t,
  'Whether an opening bracket at the start of a line is taken to start a definition.',
  BOOLEAN,
);
const usePpss = defvar(
  'comment-use-syntax-ppss',
  t,
  'Whether backward motion over comments settles doubts with `syntax-ppss`.',
  BOOLEAN,
);
const sexpFunction = defvar('forward-sexp-function', nil, 'A function that does the work of `forward-sexp`, or nil.');

class Rules implements ScanRules {
  readonly skipsComments = ignoreComments.isSet;

  constructor(readonly wideSymbols: boolean) {}

  get trustsMargin(): boolean {
    return !usePpss.isSet && marginStartsDefun.isSet;
  }

  safeBefore(position: number): number {
    if (usePpss.isSet) {
      const state = stateAt(position);
      return state.comment || state.terminator !== NONE ? state.literalStart : position;
    }
    const reader = bufferReader();
    let at = marginStartsDefun.isSet ? position : reader.begin;
    while (at > reader.begin && !(atMargin(reader, at) && reader.classAt(at) === Syntax.Open)) at--;
    return at;
  }
}

function scan(from: number, count: number, depth: number, atoms: boolean): number | false {
  const rules = new Rules(atoms && multibyteAsSymbol.isSet);
  const scanner = new BalancedScan(codeReader(), rules, currentBuffer().clamp(from), depth, atoms);
  // Until the scan finds a better place, an error names where it was told to start, even outside the text.
  scanner.lastGood = from;
  for (let left = Math.abs(count); left > 0; left--) {
    const outcome = count > 0 ? scanner.forward() : scanner.backward();
    if (outcome === Outcome.Exhausted) return nil;
    if (outcome === Outcome.Found) continue;
    const message = outcome === Outcome.Premature ? 'Containing expression ends prematurely' : 'Unbalanced parentheses';
    signal('scan-error', message, scanner.lastGood, scanner.at);
  }
  return scanner.at;
}

defun(
  'scan-lists',
  [fixnum, fixnum, fixnum],
  'The position COUNT lists from FROM, where the depth is DEPTH; nil if the text ends between lists.',
  (from, count, depth) => scan(from, count, depth, false),
);
defun(
  'scan-sexps',
  [fixnum, fixnum],
  'The position COUNT expressions from FROM; nil if the text ends between expressions.',
  (from, count) => scan(from, count, 0, true),
);

function skipPrefixes(): void {
  const buffer = currentBuffer();
  buffer.point = prefixStart(bufferReader(), buffer.point);
}

defun('backward-prefix-chars', [], 'Move back over any characters that are expression prefixes.', skipPrefixes);

defun(
  'forward-comment',
  [fixnum],
  'Move over COUNT comments and the whitespace before each. Returns nil if something else stopped it.',
  (count) => {
    const buffer = currentBuffer();
    const reader = codeReader();
    for (let left = Math.abs(count); left > 0; left--) {
      const { at, passed } =
        count > 0
          ? passCommentForward(reader, buffer.point)
          : passCommentBackward(reader, new Rules(false), buffer.point);
      buffer.point = at;
      if (!passed) return nil;
    }
    return t;
  },
);

function moveSexps(count: number): Value {
  if (sexpFunction.isSet) return funcall(sexpFunction.value, count);
  const buffer = currentBuffer();
  buffer.point = scan(buffer.point, count, 0, true) || (count > 0 ? buffer.zv : buffer.begv);
  if (count < 0) skipPrefixes();
  return nil;
}

function moveSexpsForUser(count: number): Value {
  const complain = (): never => userError(count > 0 ? 'No next sexp' : 'No previous sexp');
  return handling(['scan-error'], () => moveSexps(count), complain);
}

for (const [direction, sign] of [
  ['forward', 1],
  ['backward', -1],
] as const) {
  defun(
    `${direction}-sexp`,
    [optional(fixnum), flag],
    `Move ${direction} over N balanced expressions. With INTERACTIVE, a failure is a \`user-error\`.`,
    (count = 1, interactive) => (interactive ? moveSexpsForUser(sign * count) : moveSexps(sign * count)),
    { interactive: '^p\nd' },
  );
}
