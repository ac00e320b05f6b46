/** Sizes beyond which a request is refused before JavaScript runs out of memory on it. */
import { error } from '../core/errors';
import { rt } from '../core/runtime';

/** V8 keeps a longer array as a dictionary. */
const MAX_ELEMENTS = 2 ** 25;
const MAX_STRING_LENGTH = 2 ** 29 - 24;
const BYTES_PER_ELEMENT = { vector: 8, list: 48 };

export function checkLength(length: number): void {
  if (length > MAX_ELEMENTS) error(`Memory exhausted: ${length} elements is above the limit of ${MAX_ELEMENTS}`);
}

/** Signal unless a KIND of LENGTH elements may be made in one go. */
export function checkAllocation(kind: 'list' | 'vector', length: number): void {
  checkLength(length);
  rt.useMemory(length * BYTES_PER_ELEMENT[kind]);
}

export function checkStringLength(length: number): void {
  if (length > MAX_STRING_LENGTH) error('Maximum string size exceeded');
  rt.useMemory(length);
}
