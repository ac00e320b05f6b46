/** The standard case mappings of single characters. */

/** Unicode maps these to or from ASCII letters, which Emacs's tables leave alone. */
const UNMAPPED = [0x130, 0x131, 0x17f, 0x212a];
const LAST_CASED = 0x1e943;

/** Letters that got their case after Unicode 14, the edition that Emacs 28 follows. */
const CASED_LATER =
  /[\u019b\u0264\u1c89\u1c8a\ua7cb-\ua7cf\ua7d2-\ua7d5\ua7da-\ua7dc\u{10d40}-\u{10d8f}\u{16ea0}-\u{16edf}]/u;

function mapped(char: number, map: (text: string) => string): number {
  if (char > LAST_CASED || UNMAPPED.includes(char) || CASED_LATER.test(String.fromCodePoint(char))) return char;
  const [first, second] = map(String.fromCodePoint(char));
  return second === undefined ? first.codePointAt(0)! : char;
}

/** The Greek letters with a subscript iota that have a capital form of one character. */
const isIotaLetter = (char: number): boolean =>
  (char >= 0x1f80 && char <= 0x1faf) || [0x1fb3, 0x1fbc, 0x1fc3, 0x1fcc, 0x1ff3, 0x1ffc].includes(char);

export function downcaseChar(char: number): number {
  if (char < 128) return char >= 65 && char <= 90 ? char + 32 : char;
  return mapped(char, (text) => text.toLowerCase());
}

export function upcaseChar(char: number): number {
  if (char < 128) return char >= 97 && char <= 122 ? char - 32 : char;
  if (isIotaLetter(char)) return char < 0x1fb0 ? char | 8 : (char & ~0xf) | 0xc;
  return char === 0xdf ? 0x1e9e : mapped(char, (text) => text.toUpperCase());
}

/** The mappings of one case table. */
export interface CaseMap {
  up(char: number): number;
  down(char: number): number;
}

export const standardCases: CaseMap = { up: upcaseChar, down: downcaseChar };

/** The form of CHAR that starts a word, where Unicode gives one that `upcaseChar` does not. */
export function titlecaseChar(char: number): number | undefined {
  if (char < 0x131) return char >= 97 && char <= 122 ? char - 32 : undefined;
  if (char === 0x131 || char === 0x17f) return char === 0x131 ? 0x49 : 0x53;
  if (char >= 0x1c4 && char <= 0x1cc) return char - ((char - 0x1c4) % 3) + 1;
  if (char >= 0x1f1 && char <= 0x1f3) return 0x1f2;
  const isGeorgian = char >= 0x10d0 && char <= 0x10ff;
  return isGeorgian ? char : undefined;
}

/** The upper case of CHAR if that is several characters. */
export function specialUpper(char: number): string | undefined {
  if (char < 0xdf || char > 0xfb17) return undefined;
  const upper = String.fromCharCode(char).toUpperCase();
  return upper.length > 1 ? upper : undefined;
}

export const specialLower = (char: number): string | undefined => (char === 0x130 ? 'i\u0307' : undefined);

/** The title case of CHAR if that is several characters. */
export function specialTitle(char: number): string | undefined {
  const upper = specialUpper(char);
  if (upper === undefined || char === 0x149) return upper;
  const hasIota = String.fromCharCode(char).normalize('NFD').endsWith('\u0345');
  if (!hasIota) return upper[0] + upper.slice(1).toLowerCase();
  return isIotaLetter(char) ? undefined : `${upper.slice(0, -1)}\u0345`;
}

export const isUpperCase = (char: number): boolean => downcaseChar(char) !== char;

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
  // In Latin-1 only the micro sign folds with more than its one partner, and å with the Ångström sign.
  if (char >= 256 || char === 0xb5 || (char | 0x20) === 0xe5) return caseGroups().get(foldChar(char)) ?? [char];
  return upcaseChar(char) === downcaseChar(char) ? [char] : [downcaseChar(char), upcaseChar(char)];
}
