/** How many columns characters take. */
import { charWidth, textWidth } from '../../../editor/width';
import { defun } from '../../core/declare';
import { knownSymbol } from '../../core/runtime';
import { character, optionalObject, string } from '../../core/types';
import { findValue } from '../../core/variables';
import { subrange } from '../strings';

const tabWidthSymbol = knownSymbol('tab-width');

function tabWidth(): number {
  const width = findValue(tabWidthSymbol());
  return typeof width === 'number' && width > 0 && width <= 1000 ? width : 8;
}

defun('char-width', [character], 'How many columns CHAR takes.', (char) => charWidth(char, tabWidth()));
defun(
  'string-width',
  [string, optionalObject, optionalObject],
  'How many columns STRING takes, from index FROM to TO.',
  (source, from, to) => textWidth(source.textBetween(...subrange(source, source.length, from, to)), tabWidth()),
);
