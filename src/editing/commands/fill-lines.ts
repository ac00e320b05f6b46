/**
 * The inner loop of filling, for text where a character is a column and lines break only at spaces. It makes the very
 * edits that `fill-newline` would, and leaves the rest of a paragraph to Lisp at the first line that needs more.
 */
import { defun } from '../../core/declare';
import { callNamed } from '../../core/eval/call';
import { fixnum, flag, optional, position, string } from '../../core/types';
import { nil } from '../../core/values';
import { currentBuffer, marker } from '../buffer';
import { deleteText, insertText, plainText } from '../changes';
import { currentColumn } from '../model/columns';

const NEWLINE_TEXT = plainText('\n');
/** Anything but printable ASCII and the Latin, Greek and Cyrillic letters. */
const AWKWARD = /[^ -~\u00c0-\u024f\u0391-\u03c9\u0400-\u045f]/;
/** How far past the fill column to look, which is enough for the spaces at a break and the character after them. */
const LOOKAHEAD = 4;

/** The spaces at the last place in LINE, up to the index LAST, where it may break. LINE starts at START. */
function lastBreak(line: string, last: number, start: number, asksAlways: boolean): [number, number] | undefined {
  for (let space = line.lastIndexOf(' ', last); space > 0;) {
    let [from, to] = [space, space + 1];
    while (line[from - 1] === ' ') from--;
    while (line[to] === ' ') to++;
    if (from === 0 || to === line.length) return undefined;
    currentBuffer().point = start + space + 1;
    if (!(asksAlways || line[from - 1] === '.') || callNamed('fill-nobreak-p') === nil)
      return [start + from, start + to];
    space = line.lastIndexOf(' ', from - 1);
  }
  return undefined;
}

defun(
  'fill--break-plain-lines',
  [marker, fixnum, optional(string), flag],
  'Break what plain lines there are from point to END at COLUMN, adding PREFIX. ASK means consult `fill-nobreak-p` at every break.',
  (end, column, prefix, asksAlways) => {
    const buffer = currentBuffer();
    while (buffer.contents.properties === undefined && buffer.overlays.size === 0) {
      const start = buffer.point;
      const room = column - currentColumn();
      if (room <= 0 || start + room >= end.position) return;
      const line = buffer.text.slice(start, Math.min(end.position, buffer.zv, start + room + LOOKAHEAD));
      const spaces = AWKWARD.test(line) ? undefined : lastBreak(line, room, start, asksAlways);
      buffer.point = spaces?.[0] ?? start;
      if (spaces === undefined) return;
      insertText(NEWLINE_TEXT);
      deleteText(buffer.point, buffer.clamp(buffer.point + spaces[1] - spaces[0]));
      if (prefix) insertText(prefix, { beforeMarkers: true, inherit: true });
    }
  },
);

defun(
  'fill--join-plain-lines',
  [position, marker],
  'Join the lines from FROM to END and go to FROM, if they are plain and singly spaced. Returns whether they were.',
  (from, end) => {
    const buffer = currentBuffer();
    if (buffer.contents.properties !== undefined || from >= end.position) return false;
    const text = buffer.text.slice(from, end.position);
    const joined = text.replaceAll('\n', ' ');
    if (AWKWARD.test(joined) || /^ | {2}| $/.test(joined)) return false;
    let added = 0;
    for (const ending of text.matchAll(/[.?!][\]"')}]*(?=\n)/g)) {
      buffer.point = buffer.clamp(from + ending.index + ending[0].length + added++);
      insertText(plainText(' '));
    }
    callNamed('subst-char-in-region', from, end, 10, 32);
    buffer.point = buffer.clamp(from);
    return true;
  },
);
