/**
 * The script and the standard categories of each character, as GNU Emacs 28.2 reports them.
 *
 * A set of characters is recorded as the gaps between the edges of its ranges. Each gap is in base 26, with a small
 * letter for its last digit and capitals for the others.
 */
import recorded from './char-classes.json';

export type Ranges = [from: number, to: number][];

function decode(text: string): Ranges {
  const ranges: Ranges = [];
  let [edge, gap, start] = [0, 0, -1];
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    gap = 26 * gap + ((unit - 1) & 31);
    if (unit < 97) continue;
    edge += gap;
    gap = 0;
    if (start >= 0) ranges.push([start, edge - 1]);
    start = start < 0 ? edge : -1;
  }
  return ranges;
}

export const scriptRanges = (): [name: string, ranges: Ranges][] =>
  Object.entries(recorded.scripts).map(([name, text]) => [name, decode(text)]);

const decoded: Ranges[] = [];

export const standardCategoryRanges = (category: number): Ranges =>
  (decoded[category] ??= decode((recorded.categories as Record<string, string>)[String.fromCharCode(category)] ?? ''));

export function inRanges(ranges: Ranges, char: number): boolean {
  for (let low = 0, high = ranges.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (char < ranges[middle][0]) high = middle;
    else if (char > ranges[middle][1]) low = middle + 1;
    else return true;
  }
  return false;
}
