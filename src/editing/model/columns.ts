/** Columns: where a character would be on a terminal, after tabs, wide characters and hidden text. */
import { NEWLINE } from '../../../editor/chars';
import { charWidth } from '../../../editor/width';
import { checkStringLength } from '../../builtins/limits';
import { LispCharTable } from '../../core/arrays';
import { BOOLEAN, defun, defvar } from '../../core/declare';
import { plistGet } from '../../core/lists';
import { isNamed, knownSymbol, sym } from '../../core/runtime';
import { fixnum, natural, optional, optionalObject } from '../../core/types';
import { Cons, Float, nil, t, type Value } from '../../core/values';
import { findValue } from '../../core/variables';
import { currentBuffer, type LispBuffer } from '../buffer';
import { tabWidth } from '../buffer-variables';
import { deleteText, insertText, plainText } from '../changes';
import { charPropertyAt, invisibilityAt, nextCharChange } from './char-properties';
import { Propertied } from './propertied';

const indentTabsMode = defvar('indent-tabs-mode', t, 'Whether indentation may use tabs.', {
  ...BOOLEAN,
  local: 'when-set',
});
const controlArrow = defvar(
  'ctl-arrow',
  t,
  'Whether a control character counts as ^X, two columns, and not as four of octal.',
  { local: 'when-set' },
);

const selectiveDisplay = defvar(
  'selective-display',
  nil,
  'If t, a carriage return ends a line when counting columns.',
  { local: 'when-set' },
);

const DISPLAY = knownSymbol('display');
const DISPLAY_TABLE = knownSymbol('buffer-display-table');
const TAB = 9;
const RETURN = 13;
const SPACE = 32;

/** The value of `tab-width`, or 8 if that is absurd. */
function tabSize(): number {
  const width = tabWidth.value;
  return typeof width === 'number' && width > 0 && width <= 1000 ? width : 8;
}

function columnAfter(char: number, column: number): number {
  if (char >= SPACE && char < 127) return column + 1;
  if (char === TAB) return column + tabSize() - (column % tabSize());
  return column + (char < 128 && !controlArrow.isSet ? 4 : charWidth(char));
}

/** The width at COLUMN of the `display` value SPEC, if it is a stretch of space. No other kind counts. */
function displayWidth(spec: Value, column: number, char: number): number | undefined {
  if (!(spec instanceof Cons) || !isNamed(spec.car, 'space')) return undefined;
  const amount = (key: string): number | undefined => {
    const value = plistGet(spec.cdr, sym(key));
    const size = value instanceof Float ? Math.round(value.value) : value;
    return typeof size === 'number' && size >= 0 ? size : undefined;
  };
  const [factor, goal] = [amount(':relative-width'), amount(':align-to')];
  if (factor !== undefined) return amount(':width') ?? factor * charWidth(char);
  return amount(':width') ?? (goal !== undefined && goal >= column ? goal - column : undefined);
}

/** Where the properties and overlays that hold at AT next may change. */
const stretchEnd = (buffer: LispBuffer, at: number): number =>
  Math.min(new Propertied(buffer).runAt(at).to, buffer.overlays.nextBoundary(at));

interface Stop {
  at: number;
  column: number;
  /** The column before the last thing passed. */
  previous: number;
}

/** Go along the line that holds POSITION until the column GOAL or the position END. */
function scanLine(buffer: LispBuffer, position: number, end: number, goal: number): Stop {
  const { text } = buffer;
  // Until some buffer has a value there is no need to read the variable's definition.
  const table = DISPLAY_TABLE().slot >= 0 && findValue(DISPLAY_TABLE());
  let at = buffer.lineStart(position);
  let column = 0;
  let previous = 0;
  let plainUntil = buffer.contents.properties === undefined && buffer.overlays.size === 0 ? end : at;
  // Measuring moves the overlays' centre in Emacs, and so changes the order in which their hooks run.
  if (goal < Infinity) buffer.overlays.recentre(at);
  while (at < end) {
    if (at >= plainUntil) buffer.overlays.recentre(at);
    if (at >= plainUntil && invisibilityAt(buffer, at) === t) {
      at = Math.min(end, stretchEnd(buffer, at));
      continue;
    }
    if (column >= goal) break;
    const char = text.charAt(at);
    previous = column;
    if (at >= plainUntil) {
      const width = displayWidth(charPropertyAt(buffer, at, DISPLAY()), column, char);
      if (width !== undefined) {
        column += width;
        at = nextCharChange(buffer, at, DISPLAY());
        continue;
      }
      plainUntil = stretchEnd(buffer, at);
    }
    const endsLine = char === NEWLINE || (char === RETURN && selectiveDisplay.value === t);
    if (endsLine && goal < Infinity) break;
    const glyphs = table instanceof LispCharTable && table.get(char);
    if (Array.isArray(glyphs))
      column = glyphs.reduce((sum: number, glyph) => (glyph === TAB ? columnAfter(TAB, sum) : sum + 1), column);
    else column = endsLine ? 0 : columnAfter(char, column);
    at++;
  }
  return { at, column, previous };
}

/** The column of AT, by default point. */
export const currentColumn = (at = currentBuffer().point): number => scanLine(currentBuffer(), at, at, Infinity).column;

/** The column where the blanks end at the start of the line that holds POSITION, by default point. */
function currentIndentation(position = currentBuffer().point): number {
  const buffer = currentBuffer();
  const mayHide = buffer.contents.properties !== undefined || buffer.overlays.size > 0;
  let column = 0;
  const start = buffer.lineStart(position);
  buffer.overlays.recentre(start);
  for (let at = start; at < buffer.zv; at++) {
    if (mayHide && invisibilityAt(buffer, at) === t) continue;
    const char = buffer.text.charAt(at);
    if (char !== SPACE && char !== TAB) break;
    column = columnAfter(char, column);
  }
  return column;
}

/** Insert blanks at point up to COLUMN, and at least MINIMUM columns of them. Returns the column aimed for. */
function indentTo(column: number, minimum = 0): number {
  let from = currentColumn();
  const goal = Math.max(column, from + minimum);
  const size = tabSize();
  const tabs = indentTabsMode.isSet ? Math.floor(goal / size) - Math.floor(from / size) : 0;
  checkStringLength(goal - from);
  if (tabs > 0) {
    insertText(plainText('\t'.repeat(tabs)), { inherit: true });
    from = goal - (goal % size);
  }
  if (goal > from) insertText(plainText(' '.repeat(goal - from)), { inherit: true });
  return goal;
}

/** Move to GOAL in this line, and return the column reached. FORCE splits a tab; if it is t it also pads a short line. */
function moveToColumn(goal: number, force: Value = nil): number {
  const buffer = currentBuffer();
  const { at, column, previous } = scanLine(buffer, buffer.point, buffer.zv, goal);
  buffer.point = at;
  if (force !== nil && column > goal && previous < goal && buffer.text.charAt(at - 1) === TAB) {
    // The spaces go in first, so that a marker after the tab stays after them.
    buffer.point--;
    insertText(plainText(' '.repeat(goal - previous)), { inherit: true });
    const reached = buffer.point;
    deleteText(reached, Math.min(reached + 1, buffer.zv));
    indentTo(column);
    buffer.point = buffer.clamp(reached);
    return goal;
  }
  return force === t && column < goal ? indentTo(goal) : column;
}

defun('current-column', [], 'The column of point, counting from 0.', () => currentColumn());
defun('current-indentation', [], 'The column of the first character on this line that is not a space or tab.', () =>
  currentIndentation(),
);
defun(
  'indent-to',
  [fixnum, optional(fixnum)],
  'Insert tabs and spaces up to COLUMN, and at least MINIMUM columns of them.',
  indentTo,
  {
    interactive: 'NIndent to column: ',
  },
);
defun(
  'move-to-column',
  [natural, optionalObject],
  'Move to COLUMN in this line and return the column reached. With FORCE, split a tab that is in the way; if FORCE is t, also pad a short line.',
  moveToColumn,
  { interactive: 'NMove to column: ' },
);
