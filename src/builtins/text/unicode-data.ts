/** The Unicode Character Database, edition 14 as in Emacs 28. Each general category is loaded when first needed. */
import { MAX_UNICODE } from '../../../editor/chars';

/** The fields of a line of `UnicodeData.txt`. Those that a character lacks are empty. */
export type CharRecord = Record<
  | 'name'
  | 'category'
  | 'class'
  | 'bidirectional_category'
  | 'mapping'
  | 'decimal_digit_value'
  | 'digit_value'
  | 'numeric_value'
  | 'mirrored'
  | 'unicode_name'
  | 'uppercase_mapping'
  | 'lowercase_mapping'
  | 'titlecase_mapping',
  string
>;

/** Roughly from the smallest file to the largest. */
const CATEGORIES = 'Zs Zl Zp Cc Cf Co Cs Lt Pc Pd Pi Pf Ps Pe Sc Sk Me Po Nl Nd Sm Lu Ll Lm No Mc Mn So Lo'.split(' ');

function recordsOf(category: string): Record<number, CharRecord | undefined> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('unicode/category/'.concat(category)) as Record<number, CharRecord>;
}

/** The file lists a long run of like characters by its first and last only. */
const isRunEdge = (record: CharRecord): boolean => /, (?:First|Last)>$/.test(record.name);
const runs = new Map<string, number[]>();

function findIn(category: string, char: number): CharRecord | undefined {
  const records = recordsOf(category);
  if (records[char] || !['Lo', 'Co', 'Cs'].includes(category)) return records[char];
  if (!runs.has(category))
    runs.set(
      category,
      Object.keys(records)
        .map(Number)
        .filter((code) => isRunEdge(records[code]!)),
    );
  const edges = runs.get(category)!;
  const next = edges.findIndex((edge) => edge > char);
  return next % 2 === 1 ? records[edges[next]] : undefined;
}

let categoryTests: RegExp[] | undefined;

export function recordOf(char: number): CharRecord | undefined {
  if (char > MAX_UNICODE) return undefined;
  // JavaScript knows a later edition, in which a few characters have moved.
  categoryTests ??= CATEGORIES.map((category) => new RegExp(`\\p{${category}}`, 'u'));
  const likely = CATEGORIES[categoryTests.findIndex((test) => test.test(String.fromCodePoint(char)))] as
    string | undefined;
  return likely === undefined
    ? undefined
    : [likely, ...CATEGORIES].reduce<CharRecord | undefined>(
        (found, category) => found ?? findIn(category, char),
        undefined,
      );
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
  for (const category of CATEGORIES) {
    for (const [code, record] of Object.entries(recordsOf(category)) as [string, CharRecord][]) {
      if (record.unicode_name !== '') oldNames.push([record.unicode_name, Number(code)]);
      else if (record.name.includes('LAMDA')) oldNames.push([record.name.replace('LAMDA', 'LAMBDA'), Number(code)]);
      if (!record.name.startsWith('<')) names.push([record.name, Number(code)]);
    }
  }
  for (let char = 0xac00; char <= 0xd7a3; char++) names.push([`HANGUL SYLLABLE ${hangulSyllable(char)}`, char]);
  return new Map([...oldNames, ...names]);
}

/** The character whose name or former name is NAME. */
export function charNamed(name: string): number | undefined {
  const code = parseInt(/-([\dA-F]{4,5})$/.exec(name)?.[1] ?? '', 16);
  return code >= 0 && nameOf(code) === name ? code : (charsByName ??= indexNames()).get(name);
}
