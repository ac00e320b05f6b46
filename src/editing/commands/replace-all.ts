/** The loop of `replace-string` and `replace-regexp` when nothing is asked, computed or filtered. */
import type { Captures } from '../../../editor/regexp/context';
import { currentCases } from '../../builtins/text/case-tables';
import { defun } from '../../core/declare';
import { toCallable } from '../../core/eval/call';
import { step, sym } from '../../core/runtime';
import { flag, optionalObject, position, string, text } from '../../core/types';
import { nil } from '../../core/values';
import { currentBuffer } from '../buffer';
import { replaceText } from '../changes';
import { compileRegexp, Flavor } from '../match-context';
import { setMatch } from '../match-data';
import { bufferContext } from '../search';

defun(
  'replace--all-ahead',
  [text, flag, string, flag, flag, optionalObject],
  'Replace each PATTERN, a regexp if REGEXP, from point to the marker LIMIT, as `replace-match` does with NEWTEXT, FIXEDCASE and LITERAL. Return how many.',
  (pattern, isRegexp, template, fixedCase, literal, limit) => {
    const buffer = currentBuffer();
    const regexp = compileRegexp(pattern, isRegexp ? Flavor.Regexp : Flavor.Literal);
    const replaceMatch = toCallable(sym('replace-match'));
    const cases = currentCases();
    // Text that starts with a small letter leaves the case of its replacement alone.
    const isSmallLetter = (char: number): boolean => cases.down(char) === char && cases.up(char) !== char;
    const isPlain = !isRegexp && literal;
    let touching: Captures | undefined;
    // How far from point the next search starts.
    let skip = 0;
    for (let count = 0; ; count++) {
      step();
      const end = limit === nil ? buffer.zv : buffer.clamp(position.convert(limit));
      const from = buffer.point + (touching ? 0 : skip);
      if (from >= end) return count;
      const start = buffer.point;
      buffer.point = from;
      const found = touching ?? regexp.searchForward(bufferContext(buffer), from, end);
      buffer.point = found ? found[1] : start;
      if (found === undefined) return count;
      const isEmpty = found[0] === found[1];
      // A match that touches this one is looked for first, as the replacement would change what it sees.
      const next = isRegexp && !isEmpty ? regexp.matchAt(bufferContext(buffer), found[1], buffer.zv) : undefined;
      skip = isRegexp || isEmpty ? 1 : 0;
      setMatch(found, buffer);
      if (isPlain && (fixedCase || (!isEmpty && isSmallLetter(buffer.text.charAt(found[0]))))) {
        buffer.point = buffer.clamp(replaceText(found[0], found[1], template));
        setMatch([found[0], buffer.point], buffer);
      } else replaceMatch.call3(template, fixedCase, literal);
      const shift = buffer.point - found[1];
      touching = next && next[0] < next[1] ? next.map((at) => (at < 0 ? at : at + shift)) : undefined;
    }
  },
);
