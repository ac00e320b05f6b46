/** The standard case mappings of single characters. */
import { MAX_UNICODE } from './chars';

/** Unicode maps these to or from ASCII letters, which Emacs's tables leave alone. */
const UNMAPPED = [0x130, 0x131, 0x17f, 0x212a];
const LAST_CASED = 0x1e943;

function mapped(char: number, map: (text: string) => string): number {
  if (char > MAX_UNICODE || UNMAPPED.includes(char)) return char;
  const [first, second] = map(String.fromCodePoint(char));
  return second === undefined ? first.codePointAt(0)! : char;
}

export function downcaseChar(char: number): number {
  if (char < 128) return char >= 65 && char <= 90 ? char + 32 : char;
  return mapped(char, (text) => text.toLowerCase());
}

export function upcaseChar(char: number): number {
  if (char < 128) return char >= 97 && char <= 122 ? char - 32 : char;
  return char === 0xdf ? 0x1e9e : mapped(char, (text) => text.toUpperCase());
}

export const isUpperCase = (char: number): boolean => downcaseChar(char) !== char;
export const isLowerCase = (char: number): boolean => !isUpperCase(char) && upcaseChar(char) !== char;

/** One character for all those that differ only in case. */
export const foldChar = (char: number): number => downcaseChar(char < 128 ? char : upcaseChar(char));

let foldGroups: Map<number, number[]> | undefined;

/** The groups of characters that fold together, by what they fold to. */
export function caseGroups(): Map<number, number[]> {
  if (foldGroups) return foldGroups;
  foldGroups = new Map();
  for (let char = 0; char <= LAST_CASED; char++) {
    if (char === 0x2e00) char = 0xa640;
    if (char === 0xac00) char = 0xff00;
    if (char === 0x11900) char = 0x16e00;
    if (char === 0x17000) char = 0x1e900;
    const folded = foldChar(char);
    if (folded !== char) foldGroups.set(folded, [...(foldGroups.get(folded) ?? [folded]), char]);
  }
  return foldGroups;
}

/** CHAR and the characters that differ from it only in case. */
export function caseVariants(char: number): number[] {
  if (char >= 128) return caseGroups().get(foldChar(char)) ?? [char];
  return upcaseChar(char) === downcaseChar(char) ? [char] : [downcaseChar(char), upcaseChar(char)];
}
