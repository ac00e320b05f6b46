/** Changing the case of characters and texts. */
import {
  type CaseMap,
  specialLower,
  specialTitle,
  specialUpper,
  standardCases,
  titlecaseChar,
} from '../../../editor/case';
import { charToText, textToChars, unitAt } from '../../../editor/chars';

export type CaseAction = 'upcase' | 'downcase' | 'capitalize' | 'upcase-initials';

/** Whether CHAR is part of a word, given whether the character before it was. */
export type WordTest = (char: number, afterWord: boolean) => boolean;

const NON_ASCII = /[^\0-\x7f]/;
const CAPITAL_SIGMA = 0x3a3;

/** The one character that CHAR becomes at the start of a word. */
export function convertChar(char: number, action: CaseAction, cases: CaseMap): number {
  if (action === 'downcase') return cases.down(char);
  return (action === 'upcase' ? undefined : titlecaseChar(char)) ?? cases.up(char);
}

function convertOne(char: number, action: CaseAction, cases: CaseMap): string {
  const special = action === 'downcase' ? specialLower : action === 'upcase' ? specialUpper : specialTitle;
  return special(char) ?? charToText(convertChar(char, action, cases));
}

/** What each character of TEXT becomes under ACTION. A few become more than one, as "ß" does. */
export function convertEach(text: string, action: CaseAction, isWord: WordTest, cases = standardCases): string[] {
  let inWord = false;
  return textToChars(text).map((char, i, chars) => {
    const afterWord = inWord;
    inWord = isWord(char, afterWord);
    if (afterWord && action === 'upcase-initials') return charToText(char);
    const converted = convertOne(char, afterWord && action === 'capitalize' ? 'downcase' : action, cases);
    const isFinalSigma =
      char === CAPITAL_SIGMA && converted === 'σ' && afterWord && !(i + 1 < chars.length && isWord(chars[i + 1], true));
    return isFinalSigma ? 'ς' : converted;
  });
}

function raiseInitials(ascii: string, isWord: WordTest): string {
  let result = '';
  let copied = 0;
  for (let i = 0, inWord = false; i < ascii.length; i++) {
    const char = unitAt(ascii, i);
    if (!inWord && char >= 97 && char <= 122) {
      result += ascii.slice(copied, i) + String.fromCharCode(char - 32);
      copied = i + 1;
    }
    inWord = isWord(char, inWord);
  }
  return result + ascii.slice(copied);
}

/** TEXT under ACTION. It may grow longer. */
export function convertCase(text: string, action: CaseAction, isWord: WordTest, cases = standardCases): string {
  if (cases === standardCases && !NON_ASCII.test(text)) {
    if (action === 'upcase') return text.toUpperCase();
    if (action === 'downcase') return text.toLowerCase();
    return raiseInitials(action === 'capitalize' ? text.toLowerCase() : text, isWord);
  }
  return convertEach(text, action, isWord, cases).join('');
}
