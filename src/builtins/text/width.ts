/** How many columns characters take. */
import { charWidth } from '../../../editor/width';
import { defun } from '../../core/declare';
import { knownSymbol } from '../../core/runtime';
import { character, optionalObject, string } from '../../core/types';
import { nil } from '../../core/values';
import { findValue } from '../../core/variables';
import { subrange } from '../strings';

const tabWidthSymbol = knownSymbol('tab-width');
const ctlArrowSymbol = knownSymbol('ctl-arrow');

function tabWidth(): number {
  const width = findValue(tabWidthSymbol());
  return typeof width === 'number' && width > 0 && width <= 1000 ? width : 8;
}

function widthOf(char: number): number {
  const width = charWidth(char, tabWidth());
  const isControl = char < 0x80 && char !== 9 && width === 2;
  return isControl && findValue(ctlArrowSymbol()) === nil ? 4 : width;
}

defun('char-width', [character], 'How many columns CHAR takes.', widthOf);
defun(
  'string-width',
  [string, optionalObject, optionalObject],
  'How many columns STRING takes, from index FROM to TO.',
  (source, from, to) => {
    const [start, end] = subrange(source, source.length, from, to);
    if (!/[^ -~]/.test(source.text)) return end - start;
    return source
      .elements()
      .slice(start, end)
      .reduce((total, char) => total + widthOf(char), 0);
  },
);
