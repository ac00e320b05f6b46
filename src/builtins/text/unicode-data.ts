/** Looking characters up in the Unicode Character Database, which is unpacked when first needed. */
import { sym } from '../../core/runtime';
import { text } from '../../core/types';
import { getValue } from '../../core/variables';
import { type CharRecord, TABLE_VARIABLE, unpackTable } from './unicode-packing';

let unpacked: Map<number, CharRecord> | undefined;
const records = (): Map<number, CharRecord> => (unpacked ??= unpackTable(text.convert(getValue(sym(TABLE_VARIABLE)))));

/** The database lists a long run of like characters by its first and last only. */
let runEdges: number[] | undefined;

export function recordOf(char: number): CharRecord | undefined {
  if (records().has(char)) return records().get(char);
  runEdges ??= [...records()].filter(([, { name }]) => /, (?:First|Last)>$/.test(name)).map(([code]) => code);
  const next = runEdges.findIndex((edge) => edge > char);
  return next % 2 === 1 ? records().get(runEdges[next]) : undefined;
}

/** The letters of the Hangul syllable CHAR, by their places among the initials, vowels and finals. */
function hangulSyllable(char: number): string {
  const index = char - 0xac00;
  const initials = 'G GG N D DD R M B BB S SS  J JJ C K T P H'.split(' ');
  const vowels = 'A AE YA YAE EO E YEO YE O WA WAE OE YO U WEO WE WI YU EU YI I'.split(' ');
  const finals = ' G GG GS N NJ NH D L LG LM LB LS LT LP LH M B BS S SS NG J C K T P H'.split(' ');
  return initials[Math.floor(index / 588)] + vowels[Math.floor(index / 28) % 21] + finals[index % 28];
}

export function nameOf(char: number): string | undefined {
  const name = recordOf(char)?.name;
  if (!name?.startsWith('<')) return name;
  if (name.startsWith('<Hangul')) return `HANGUL SYLLABLE ${hangulSyllable(char)}`;
  const kind = /\w+ Ideograph|\w+ Surrogate/.exec(name)?.[0];
  return kind && `${kind}-${char.toString(16)}`.toUpperCase();
}

let charsByName: Map<string, number> | undefined;

function indexNames(): Map<string, number> {
  const oldNames: [string, number][] = [];
  const names: [string, number][] = [['BELL (BEL)', 7]];
  for (const [char, { name, unicode_name: oldName }] of records()) {
    if (oldName !== '') oldNames.push([oldName, char]);
    else if (name.includes('LAMDA')) oldNames.push([name.replace('LAMDA', 'LAMBDA'), char]);
    if (!name.startsWith('<')) names.push([name, char]);
  }
  for (let char = 0xac00; char <= 0xd7a3; char++) names.push([`HANGUL SYLLABLE ${hangulSyllable(char)}`, char]);
  return new Map([...oldNames, ...names]);
}

/** The characters by their names and former names, without the numbered ideographs. */
export const charNames = (): ReadonlyMap<string, number> => (charsByName ??= indexNames());

/** The character whose name or former name is NAME. */
export function charNamed(name: string): number | undefined {
  const code = parseInt(/-([\dA-F]{4,5})$/.exec(name)?.[1] ?? '', 16);
  return code >= 0 && nameOf(code) === name ? code : charNames().get(name);
}
