/** Unicode's normal forms. */
import { defun } from '../../core/declare';
import { str } from '../../core/strings';
import { string } from '../../core/types';

for (const form of ['NFC', 'NFD', 'NFKC', 'NFKD']) {
  defun(`ucs-normalize-${form}-string`, [string], `STRING in the Unicode normal form ${form}.`, (source) =>
    str(source.text.normalize(form), source.multibyte),
  );
}
