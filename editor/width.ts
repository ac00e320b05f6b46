import { isRawByte, MAX_UNICODE, textToChars } from './chars';
import { DOUBLE_WIDTH, ZERO_WIDTH } from './width-ranges';

let widths: Uint8Array | undefined;

function buildWidths(): Uint8Array {
  const table = new Uint8Array(MAX_UNICODE + 1).fill(1);
  for (const [ranges, width] of [
    [ZERO_WIDTH, 0],
    [DOUBLE_WIDTH, 2],
  ] as const) {
    for (const range of ranges.trim().split(/\s+/)) {
      const [from, to = from] = range.split('-').map((code) => parseInt(code, 16));
      table.fill(width, from, to + 1);
    }
  }
  return table;
}

/** How many columns CHAR takes on a terminal. A control character shows as ^X, and a raw byte in octal. */
export function charWidth(char: number, tabWidth = 8): number {
  if (char < 0x80) return char === 9 ? tabWidth : char === 10 ? 0 : char < 32 || char === 127 ? 2 : 1;
  if (char < 0xa0 || isRawByte(char)) return 4;
  if (char < 0x300 || char > MAX_UNICODE) return 1;
  return (widths ??= buildWidths())[char];
}

export function textWidth(text: string, tabWidth = 8): number {
  if (!/[^ -~]/.test(text)) return text.length;
  return textToChars(text).reduce((sum, char) => sum + charWidth(char, tabWidth), 0);
}
