import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countChars } from '../../editor/chars';
import { PieceTable } from '../../editor/piece-table';
import { parseRegexp, RegexpError } from '../../editor/regexp/parse';
import { Regexp } from '../../editor/regexp/regexp';
import { CharTable } from '../../editor/char-table';
import { Syntax, SyntaxTables } from '../../editor/syntax-table';

const classes = new CharTable(-1, Syntax.Word);
classes.setRange(0, 47, Syntax.Whitespace);
classes.setRange(45, 45, Syntax.Symbol);
const tables = { syntax: new SyntaxTables((code) => code).of(classes), categoryRanges: () => [[0x3b1, 0x3c9]] };

function contextFor(text, pieceSize, [from, to] = [0, Infinity], interruptible = false) {
  const subject = new PieceTable(pieceSize);
  subject.replace(1, 1, text, countChars(text));
  const [begin, end] = [from, to].map((edge) => 1 + Math.min(edge, subject.length));
  const splitsWord = (before, after) => before > 255 !== after > 255;
  return { subject, begin, end, point: begin, tables, syntaxAt: undefined, splitsWord, poll() {}, interruptible };
}

const words = (text) => fc.constantFrom(...text.split(' '));
const joined = (item, maxLength) => fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(''));
const single = fc.oneof(
  words(String.raw`a a b B é 😀 . [ab] [^a] \w \W \s- \S_ \cg [[:upper:]] [[:alpha:]-] [[:space:]] [à-ÿ] [^😀]`),
  fc.constantFrom(' ', '\n', 'a'),
);
const postfix = fc.oneof(fc.constant(''), words(String.raw`* + ? *? +? ?? \{2\} \{1,2\} \{,2\}`));
const anchor = words(String.raw`^ $ \b \B \< \> \_< \_> \' \| \|` + ' \\`');

function regexps(depth) {
  const group = () =>
    fc.tuple(words(String.raw`\( \( \(?:`), regexps(depth - 1)).map(([open, body]) => `${open}${body}\\)`);
  const atom = depth === 0 ? single : fc.oneof(single, single, group());
  const piece = fc.tuple(atom, postfix).map((parts) => parts.join(''));
  return joined(fc.oneof(piece, piece, piece, anchor), 3);
}

const texts = joined(fc.constantFrom('a', 'a', 'b', 'ab', 'A', 'B', ' ', '\n', '\n', '-', 'é', 'É', 'λ', '😀'), 16);
const ascending = (count) =>
  fc.array(fc.nat(20), { minLength: count, maxLength: count }).map((edges) => edges.sort((a, b) => a - b));

describe('the native path', () => {
  it('finds what the backtracker finds, whatever the pieces, narrowing, bounds and folding', () => {
    const agree = (source, text, pieceSize, [begin, from, bound, end], whole, fold, interruptible) => {
      const context = contextFor(text, pieceSize, whole ? undefined : [begin, end], interruptible);
      const [start, limit] = [from, whole ? Infinity : bound].map((at) => Math.min(1 + at, context.end));
      const search = (threshold) =>
        new Regexp(parseRegexp(source), fold, false, threshold).searchForward(context, start, limit);
      expect(search(0)).toEqual(search(Infinity));
    };
    const sizes = fc.constantFrom(1, 2, 3, 512);
    const property = fc.property(
      regexps(2),
      texts,
      sizes,
      ascending(4),
      fc.boolean(),
      fc.boolean(),
      fc.boolean(),
      agree,
    );
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 3000) });
  }, 120_000);
});

describe('the matcher', () => {
  it.each([0, Infinity])(
    'matches a loop over a choice across 10 MB (native threshold %d)',
    (threshold) => {
      const context = contextFor('123456789\n'.repeat(1_000_000), 512);
      const regexp = new Regexp(parseRegexp('\\(?:.\\|\n\\)*'), false, false, threshold);
      expect(regexp.searchForward(context, 1, context.end)).toEqual([1, 10_000_001]);
    },
    60_000,
  );

  it('names the fault in a malformed pattern', () => {
    expect(() => parseRegexp('\\(a')).toThrow(new RegexpError('Unmatched ( or \\('));
  });
});
