/**
 * The compact form in which the build stores `UnicodeData.txt` in the library.
 *
 * Rows end in "!" and fields in ";". A field is empty if it is as in the row before. Otherwise a letter says how much
 * of that it starts with, and the rest follows. In a name, "#" stands for the character's own code.
 */
export const TABLE_VARIABLE = 'unicode--table';

/** Those that change most often come first, since unchanged ones at the end of a row are left out. */
const FIELDS = [
  'name',
  'category',
  'mapping',
  'bidirectional_category',
  'unicode_name',
  'numeric_value',
  'uppercase_mapping',
  'titlecase_mapping',
  'lowercase_mapping',
  'class',
  'digit_value',
  'decimal_digit_value',
  'mirrored',
] as const;

/** The fields that a character lacks are empty. */
export type CharRecord = Record<(typeof FIELDS)[number], string>;

const FIRST_LETTER = 65;
const MOST_SHARED = 61;
const hexCode = (char: number): string => char.toString(16).toUpperCase().padStart(4, '0');

function packField(value: string, previous = ''): string {
  if (value === previous) return '';
  let shared = 0;
  while (shared < MOST_SHARED && value[shared] === previous[shared]) shared++;
  return String.fromCharCode(FIRST_LETTER + shared) + value.slice(shared);
}

/** RECORDS must be in ascending order. A row that follows a gap starts with its size and a colon. */
export function packTable(records: [char: number, record: CharRecord][]): string {
  let previous: string[] = [];
  const rows = records.map(([char, record], i) => {
    const fields = FIELDS.map((field) => (field === 'name' ? record.name.replace(hexCode(char), '#') : record[field]));
    const row = fields.map((value, j) => packField(value, previous[j])).join(';');
    const gap = i === 0 ? char : char - records[i - 1][0] - 1;
    previous = fields;
    return (gap > 0 ? `${gap}:` : '') + row.replace(/;+$/, '');
  });
  return rows.join('!');
}

export function unpackTable(table: string): Map<number, CharRecord> {
  const records = new Map<number, CharRecord>();
  const current = Object.fromEntries(FIELDS.map((field) => [field, ''])) as CharRecord;
  let char = -1;
  for (const row of table.split('!')) {
    const start = row.indexOf(':') + 1;
    char += 1 + (start > 0 ? parseInt(row) : 0);
    row
      .slice(start)
      .split(';')
      .forEach((packed, i) => {
        if (packed !== '')
          current[FIELDS[i]] = current[FIELDS[i]].slice(0, packed.charCodeAt(0) - FIRST_LETTER) + packed.slice(1);
      });
    records.set(char, { ...current, name: current.name.replace('#', () => hexCode(char)) });
  }
  return records;
}
