/** The inner loops of `sort-subr`. A record is (KEY START . END), and a key in the buffer is (START . END). */
import { textToChars } from '../../../editor/chars';
import { currentCases } from '../../builtins/text/case-tables';
import { defun } from '../../core/declare';
import { car, cdr, toArray } from '../../core/lists';
import { joinStrings, type LispString } from '../../core/strings';
import { anyList, flag } from '../../core/types';
import { cons, listFrom, type Value } from '../../core/values';
import { checkRegion, currentBuffer } from '../buffer';
import { deleteText, insertText } from '../changes';
import { bufferSubstring } from '../text';

const boundsOf = (span: Value): [from: number, to: number] => checkRegion(car(span), cdr(span));

/** A string that JavaScript orders as Emacs orders the characters of TEXT. */
function collationKey(text: string, fold: boolean): string {
  if (!fold && !/[\ud800-\uffff]/.test(text)) return text;
  const { down } = currentCases();
  let key = '';
  for (const original of textToChars(text)) {
    const char = fold ? down(original) : original;
    key += char < 0xd800 ? String.fromCharCode(char) : String.fromCharCode(0xd800 + (char >> 15), char & 0x7fff);
  }
  return key;
}

defun('sort--line-records', [], 'The lines of the accessible text, as records that are their own keys.', () => {
  const buffer = currentBuffer();
  const records: Value[] = [];
  for (let from = buffer.begv, to; from < buffer.zv; from = to + 1) {
    const span = cons(from, (to = buffer.lineEnd(from)));
    records.push(cons(span, span));
  }
  return listFrom(records);
});

defun(
  'sort--by-text',
  [anyList, flag],
  'RECORDS in the order of the text of their keys, ignoring case if FOLD.',
  (records, fold) => {
    const { text } = currentBuffer();
    const keyed = toArray(records).map((record) => ({
      record,
      key: collationKey(text.slice(...boundsOf(car(record))), fold),
    }));
    keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
    return listFrom(keyed.map(({ record }) => record));
  },
);

defun(
  'sort--rearrange',
  [anyList, anyList],
  'Put the records SORTED in the places of RECORDS, leaving the text between them.',
  (records, sorted) => {
    const buffer = currentBuffer();
    const { begv, zv } = buffer;
    const newcomers = toArray(sorted).map((record) => bufferSubstring(buffer, ...boundsOf(cdr(record))));
    const parts: LispString[] = [];
    let at = begv;
    toArray(records).forEach((record, i) => {
      const [from, to] = boundsOf(cdr(record));
      parts.push(bufferSubstring(buffer, Math.min(at, from), from), newcomers[i]);
      at = to;
    });
    parts.push(bufferSubstring(buffer, at, zv));
    // The last character goes last, so that markers at the end stay at the end.
    deleteText(begv, zv - 1);
    buffer.point = buffer.begv;
    // Joining reverses each property list, so a second joining keeps their order.
    const text = joinStrings(parts);
    insertText(text.properties ? joinStrings([text]) : text);
    deleteText(buffer.point, buffer.clamp(buffer.point + 1));
  },
);
