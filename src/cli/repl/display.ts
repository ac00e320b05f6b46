/** Draws the text around point, for the prompt. */
import type { LispBuffer } from '../../editing/buffer';

const POINT = '▮';
/** How much is drawn on each side of point. */
const LINES = 3;
const CHARACTERS = 240;

const stateOf = (buffer: LispBuffer): unknown[] => [buffer, buffer.contents.tick, buffer.point, buffer.begv, buffer.zv];

/** Control characters would act on the terminal. */
const visible = (text: string): string =>
  text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, (char) => {
    const code = char.charCodeAt(0);
    return code < 128 ? `^${String.fromCharCode(code ^ 64)}` : `\\${code.toString(8)}`;
  });

function draw({ name, text, point, begv, zv, end }: LispBuffer): string {
  const [from, to] = [Math.max(begv, point - CHARACTERS), Math.min(zv, point + CHARACTERS)];
  const [before, after] = [text.slice(from, point).split('\n'), text.slice(point, to).split('\n')];
  const shown = [
    from > begv || before.length > LINES + 1 ? '…' : '',
    before.slice(-LINES - 1).join('\n'),
    POINT,
    after.slice(0, LINES + 1).join('\n'),
    to < zv || after.length > LINES + 1 ? '…' : '',
  ];
  const narrowing = begv > 1 || zv < end ? `, narrowed to ${begv}-${zv}` : '';
  const heading = `${name?.text}, point ${point} of ${end}${narrowing}`;
  return visible(`;; ${heading}\n${shown.join('').replace(/^/gm, ';; | ')}`);
}

export class BufferDisplay {
  private state: unknown[];

  constructor(buffer: LispBuffer) {
    this.state = stateOf(buffer);
  }

  /** A picture of BUFFER, unless it is the same buffer as last time with the same text, point and narrowing. */
  update(buffer: LispBuffer): string | undefined {
    const previous = this.state;
    this.state = stateOf(buffer);
    return this.state.every((part, i) => part === previous[i]) ? undefined : draw(buffer);
  }
}
