/** The edits that turn one sequence of characters into another. */
import { charsToText, NEWLINE } from '../../../editor/chars';

/** Replace the old characters from FROM to TO with the new ones from NEW_FROM to NEW_TO. */
export interface Edit {
  from: number;
  to: number;
  newFrom: number;
  newTo: number;
}

/** Comparing takes time in the square of the number of differences, so beyond this many a coarser result will do. */
const MAX_DIFFERENCES = 2000;

/** The edits within WHOLE, given the units A and B of its two sides and how many characters each has. */
function compare<T>(a: T[], b: T[], size: (unit: T) => number, whole: Edit): Edit[] | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { diffArrays } = require('diff') as typeof import('diff');
  const changes = diffArrays(a, b, { maxEditLength: MAX_DIFFERENCES });
  if (changes === undefined) return undefined;
  const edits: Edit[] = [];
  let { from, newFrom } = whole;
  for (const { value, added, removed } of changes) {
    const length = value.reduce((sum: number, unit) => sum + size(unit), 0);
    const [to, newTo] = [from + (added ? 0 : length), newFrom + (removed ? 0 : length)];
    const last = edits.at(-1);
    if ((added || removed) && last?.to === from && last.newTo === newFrom) Object.assign(last, { to, newTo });
    else if (added || removed) edits.push({ from, to, newFrom, newTo });
    [from, newFrom] = [to, newTo];
  }
  return edits;
}

function lines(chars: number[]): string[] {
  const found: string[] = [];
  for (let start = 0; start < chars.length;)
    found.push(charsToText(chars.slice(start, (start = chars.indexOf(NEWLINE, start) + 1 || chars.length))));
  return found;
}

/** The edits from OLD to WANTED in order, or undefined if the time DEADLINE passes first. */
export function differences(old: number[], wanted: number[], deadline: number): Edit[] | undefined {
  const whole = { from: 0, to: old.length, newFrom: 0, newTo: wanted.length };
  const isOpen = (): boolean => whole.from < whole.to && whole.newFrom < whole.newTo;
  while (isOpen() && old[whole.from] === wanted[whole.newFrom]) whole.newFrom = ++whole.from;
  for (; isOpen() && old[whole.to - 1] === wanted[whole.newTo - 1]; whole.to--) whole.newTo--;
  const sides = ({ from, to, newFrom, newTo }: Edit): [number[], number[]] => [
    old.slice(from, to),
    wanted.slice(newFrom, newTo),
  ];
  const byChars = (edit: Edit): Edit[] | undefined =>
    Date.now() > deadline ? undefined : compare(...sides(edit), () => 1, edit);
  const byLines = (): Edit[] => {
    const [a, b] = sides(whole).map(lines);
    return compare(a, b, (line) => [...line].length, whole)?.flatMap((edit) => byChars(edit) ?? [edit]) ?? [whole];
  };
  const edits = byChars(whole) ?? byLines();
  return Date.now() > deadline ? undefined : edits;
}
