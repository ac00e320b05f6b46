import { eastAsianWidth } from 'get-east-asian-width';
import { isRawByte, MAX_UNICODE, textToChars } from './chars';

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** How many columns CHAR takes on a terminal. A control character shows as ^X, and a raw byte in octal. */
export function charWidth(char: number, tabWidth = 8): number {
  if (char < 0x80) return char === 9 ? tabWidth : char === 10 ? 0 : char < 32 || char === 127 ? 2 : 1;
  if (char < 0xa0 || isRawByte(char)) return 4;
  if (char < 0x300 || char > MAX_UNICODE) return 1;
  return ZERO_WIDTH.test(String.fromCodePoint(char)) ? 0 : eastAsianWidth(char);
}

export function textWidth(text: string, tabWidth = 8): number {
  if (!/[^ -~]/.test(text)) return text.length;
  return textToChars(text).reduce((sum, char) => sum + charWidth(char, tabWidth), 0);
}
