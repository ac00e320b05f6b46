/** The loop of `replace-string` and `replace-regexp` when nothing is asked, computed or filtered. */
import type { Captures } from '../../../editor/regexp/context';
import { currentCases } from '../../builtins/text/case-tables';
import { defun } from '../../core/declare';
import { toCallable } from '../../core/eval/call';
import { step, sym } from '../../core/runtime';
import { flag, optionalObject, position, string, text } from '../../core/types';
import { nil } from '../../core/values';
import { findValue } from '../../core/variables';
import { currentBuffer, type LispBuffer } from '../buffer';
import { plainText, replaceText } from '../changes';
import { compileRegexp, Flavor } from '../match-context';
import { setMatch } from '../match-data';
import { isRecording } from '../model/undo-log';
import { replacementFor } from '../replace-match';
import { bufferContext } from '../search';

/** The most text that one change rewrites. */
const RUN_LENGTH = 16_384;

/** Whether nothing but markers could tell many changes from one that spans them. */
const isUnobserved = (buffer: LispBuffer): boolean =>
  !isRecording() &&
  buffer.contents.properties === undefined &&
  buffer.contents.multibyte &&
  buffer.overlays.size === 0 &&
  ['before-change-functions', 'after-change-functions'].every((hook) => findValue(sym(hook)) === nil);

/** Replacements not yet made in the buffer, with the text between them. */
class Run {
  private start = 0;
  private end = 0;
  private horizon = -1;
  private parts: string[] = [];

  constructor(private readonly buffer: LispBuffer) {}

  /** Start at AT, to go as far as the next marker. */
  open(at: number): void {
    const { buffer } = this;
    this.start = this.end = at;
    this.horizon = Math.min(at + RUN_LENGTH, buffer.zv);
    for (const marker of buffer.contents.markers.between(at, this.horizon)) {
      this.horizon = Math.min(this.horizon, marker.position - 1);
    }
  }

  reaches(at: number): boolean {
    return at <= this.horizon;
  }

  add(from: number, to: number, replacement: string): void {
    this.parts.push(this.buffer.text.slice(this.end, from), replacement);
    this.end = to;
  }

  /** Make the change. Returns how far that moves the text after it. */
  close(): number {
    const { start, end, parts } = this;
    this.horizon = -1;
    this.parts = [];
    return parts.length === 0 ? 0 : replaceText(start, end, plainText(parts.join(''))) - end;
  }
}

const shifted = (captures: Captures, shift: number): Captures => captures.map((at) => (at < 0 ? at : at + shift));

defun(
  'replace--all-ahead',
  [text, flag, string, flag, flag, optionalObject],
  'Replace each PATTERN, a regexp if REGEXP, from point to the marker LIMIT, as `replace-match` does with NEWTEXT, FIXEDCASE and LITERAL. Return how many.',
  (pattern, isRegexp, template, fixedCase, literal, limit) => {
    const buffer = currentBuffer();
    const regexp = compileRegexp(pattern, isRegexp ? Flavor.Regexp : Flavor.Literal);
    const replaceMatch = toCallable(sym('replace-match'));
    const joinsChanges = isUnobserved(buffer) && template.properties === undefined;
    const cases = currentCases();
    // Text that starts with a small letter leaves the case of its replacement alone.
    const isSmallLetter = (char: number): boolean => cases.down(char) === char && cases.up(char) !== char;
    const run = new Run(buffer);
    /** The first match from FROM on, with point moved to its end. */
    const search = (from: number, touching?: Captures): Captures | undefined => {
      const end = limit === nil ? buffer.zv : buffer.clamp(position.convert(limit));
      if (from >= end) return undefined;
      const start = buffer.point;
      buffer.point = from;
      const found = touching ?? regexp.searchForward(bufferContext(buffer), from, end);
      buffer.point = found ? found[1] : start;
      return found;
    };
    let count = 0;
    for (let found = search(buffer.point); found !== undefined; count++) {
      step();
      const isEmpty: boolean = found[0] === found[1];
      const skip: number = isRegexp || isEmpty ? 1 : 0;
      // A match that touches this one is looked for first, as the replacement would change what it sees.
      const next: Captures | undefined =
        isRegexp && !isEmpty ? regexp.matchAt(bufferContext(buffer), found[1], buffer.zv) : undefined;
      const touching: Captures | undefined = next && next[0] < next[1] ? next : undefined;
      // The last match of a run, and so of all, is replaced in the ordinary way, which sets point and the match data.
      const ahead: Captures | undefined = run.reaches(found[1])
        ? search(found[1] + (touching ? 0 : skip), touching)
        : undefined;
      if (ahead) {
        const isVerbatim = literal && (fixedCase || (!isEmpty && isSmallLetter(buffer.text.charAt(found[0]))));
        run.add(found[0], found[1], (isVerbatim ? template : replacementFor(template, fixedCase, literal, found)).text);
        found = ahead;
        continue;
      }
      const moved = run.close();
      setMatch(moved === 0 ? found : shifted(found, moved), buffer);
      buffer.point = found[1] + moved;
      replaceMatch.call3(template, fixedCase, literal);
      const { point } = buffer;
      found = touching ? search(point, shifted(touching, point - found[1])) : search(point + skip);
      if (found && joinsChanges) run.open(found[0]);
    }
    return count;
  },
);
