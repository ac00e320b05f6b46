/** Puts the Unicode Character Database, edition 14 as in Emacs 28, into the library. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { type CharRecord, packTable, TABLE_VARIABLE } from '../builtins/text/unicode-packing';
import type { ImageBuilder } from './image-builder';

export function addUnicodeTable(builder: ImageBuilder): void {
  const categories = createRequire(resolve('package.json'))('unicode/category') as Record<
    string,
    Record<string, CharRecord>
  >;
  const records = Object.values(categories)
    .flatMap((category) => Object.entries(category))
    .map(([code, record]): [number, CharRecord] => [Number(code), record])
    .sort(([a], [b]) => a - b);
  builder.define(TABLE_VARIABLE, 'variable', `(defconst ${TABLE_VARIABLE} ${JSON.stringify(packTable(records))})`);
  builder.finishUnit({ name: TABLE_VARIABLE, onRequest: false, specials: [] }, '');
}
