/** Unified diffs. They are made of the files' own bytes, so that `git apply` gives exactly what `--write` would. */
import { encodeUtf8 } from '../../builtins/utf8';
import { diffLibrary } from './libraries';

const CONTEXT = 3;
/** Finding the shortest diff takes the square of its length. Beyond this, a longer one will do. */
const MAX_EDITS = 2000;

/** The old lines from OLD_FROM to OLD_TO become the new ones from NEW_FROM to NEW_TO. */
interface Change {
  oldFrom: number;
  oldTo: number;
  newFrom: number;
  newTo: number;
}

const latin1 = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
const linesOf = (bytes: Uint8Array): string[] => latin1(bytes).match(/[^\n]*\n|[^\n]+/g) ?? [];

/** The indexes of the LINES that OTHERS have too. The rest cannot match, and leaving them out keeps a rename linear. */
function shared(lines: string[], others: string[]): number[] {
  const known = new Set(others);
  return [...lines.keys()].filter((index) => known.has(lines[index]));
}

/** Pairs of indexes of equal lines, ascending. */
function* matches(old: string[], now: string[]): Generator<[number, number]> {
  const [left, right] = [shared(old, now), shared(now, old)];
  const [a, b] = [left.map((index) => old[index]), right.map((index) => now[index])];
  const runs = diffLibrary().diffArrays(a, b, { maxEditLength: MAX_EDITS });
  let [i, j] = [0, 0];
  for (const { added, removed, count } of runs ?? []) {
    for (let k = 0; k < count && !added && !removed; k++) yield [left[i + k], right[j + k]];
    if (!added) i += count;
    if (!removed) j += count;
  }
  if (runs) return;
  for (let line = 0; line < Math.min(old.length, now.length); line++) if (old[line] === now[line]) yield [line, line];
}

/** The changes, in groups that are near enough to share their context. */
function hunksOf(old: string[], now: string[]): Change[][] {
  const hunks: Change[][] = [];
  let [oldFrom, newFrom] = [0, 0];
  for (const [oldTo, newTo] of [...matches(old, now), [old.length, now.length]]) {
    if (oldTo > oldFrom || newTo > newFrom) {
      if (oldFrom - (hunks.at(-1)?.at(-1)?.oldTo ?? -Infinity) > 2 * CONTEXT) hunks.push([]);
      hunks.at(-1)!.push({ oldFrom, oldTo, newFrom, newTo });
    }
    [oldFrom, newFrom] = [oldTo + 1, newTo + 1];
  }
  return hunks;
}

/** PATH as git writes it in a header. */
function quoted(path: string): string {
  const bytes = latin1(encodeUtf8(path));
  const escaped = bytes.replace(/[\0-\x1f"\\]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped !== bytes ? `"${escaped}"` : bytes.includes(' ') ? `${bytes}\t` : bytes;
}

const range = (from: number, to: number): string =>
  to - from === 1 ? `${to}` : `${from === to ? from : from + 1},${to - from}`;

export function unifiedDiff(path: string, before: Uint8Array, after: Uint8Array, isColoured: boolean): Uint8Array {
  const [old, now] = [linesOf(before), linesOf(after)];
  const output: string[] = [];
  const put = (line: string, colour: number): void => {
    output.push(isColoured && colour ? `\x1b[${colour}m${line}\x1b[m\n` : `${line}\n`);
  };
  const putLines = (sign: string, lines: string[], colour: number): void => {
    for (const line of lines) {
      put(sign + line.replace(/\n$/, ''), colour);
      if (!line.endsWith('\n')) put('\\ No newline at end of file', 0);
    }
  };
  put(`--- ${quoted(`a/${path}`)}`, 1);
  put(`+++ ${quoted(`b/${path}`)}`, 1);
  for (const hunk of hunksOf(old, now)) {
    const [first, last] = [hunk[0], hunk.at(-1)!];
    const [lead, trail] = [Math.min(CONTEXT, first.oldFrom), Math.min(CONTEXT, old.length - last.oldTo)];
    put(
      `@@ -${range(first.oldFrom - lead, last.oldTo + trail)} +${range(first.newFrom - lead, last.newTo + trail)} @@`,
      36,
    );
    let at = first.oldFrom - lead;
    for (const { oldFrom, oldTo, newFrom, newTo } of hunk) {
      putLines(' ', old.slice(at, oldFrom), 0);
      putLines('-', old.slice(oldFrom, (at = oldTo)), 31);
      putLines('+', now.slice(newFrom, newTo), 32);
    }
    putLines(' ', old.slice(at, at + trail), 0);
  }
  return Buffer.from(output.join(''), 'latin1');
}
