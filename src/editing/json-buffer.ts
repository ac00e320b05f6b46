/** Reading JSON at point. */
import { countChars } from '../../editor/chars';
import { libraryReading, strictReading } from '../builtins/formats/json';
import { JsonParser, type JsonReading } from '../builtins/formats/json-parser';
import { defun } from '../core/declare';
import { object, rest } from '../core/types';
import type { Value } from '../core/values';
import { currentBuffer } from './buffer';

function readAtPoint(reading: JsonReading): Value {
  const buffer = currentBuffer();
  const start = buffer.point;
  let fetched = start;
  const more = (): string => buffer.text.slice(fetched, (fetched = Math.min(buffer.zv, 2 * fetched - start + 256)));
  const parser = new JsonParser('', reading, more);
  const value = parser.value();
  buffer.point = start + countChars(parser.text.slice(0, parser.offset));
  return value;
}

defun(
  'json-parse-buffer',
  [rest(object)],
  'Like `json-parse-string`, for the JSON value at point. Moves past it.',
  (args) => readAtPoint(strictReading(args, '<callback>')),
);
defun('json--read-at-point', [], 'What `json-read` does when no function watches the elements.', () =>
  readAtPoint(libraryReading()),
);
