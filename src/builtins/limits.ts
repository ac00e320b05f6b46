/** Sizes beyond which a request is refused before JavaScript runs out of memory on it. */
import { error } from '../core/errors';

const MAX_ELEMENTS = 2 ** 24;
const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** Signal unless a list or vector of LENGTH elements may be made in one go. */
export function checkAllocation(length: number): void {
  if (length > MAX_ELEMENTS) error(`Memory exhausted: ${length} elements is above the limit of ${MAX_ELEMENTS}`);
}

export function checkStringLength(length: number): void {
  if (length > MAX_STRING_LENGTH) error('Maximum string size exceeded');
}
