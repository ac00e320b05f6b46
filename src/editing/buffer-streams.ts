/** Buffers and markers as streams for printing and reading, and the log of messages. */
import { countChars } from '../../editor/chars';
import { messageListeners, streamAdapters, type TextStream } from '../builtins/streams';
import { defvar } from '../core/declare';
import { error, signal } from '../core/errors';
import { Reader } from '../core/syntax/reader';
import { protect } from '../core/unwind';
import { t, type Value } from '../core/values';
import { LispBuffer, LispMarker } from './buffer';
import { getBufferCreate } from './buffers';
import { inhibitHooks, inhibitReadOnly, insertText, plainText } from './changes';
import { saveExcursion, withBuffer } from './excursions';

const logMax = defvar('message-log-max', 1000, 'Whether messages are kept in *Messages*; nil to keep none.');

/** A reader of a buffer's text. If NAMESPLACE, its complaints have the line and column. */
class BufferReader extends Reader {
  constructor(
    private readonly buffer: LispBuffer,
    private readonly start: number,
    private readonly namesPlace: boolean,
  ) {
    let fetched = start;
    super('', 0, () => buffer.text.slice(fetched, (fetched = Math.min(buffer.zv, 2 * fetched - start + 256))));
  }

  get position(): number {
    return this.start + countChars(this.text.slice(0, this.offset));
  }

  override invalid(what: string): never {
    if (!this.namesPlace) super.invalid(what);
    const lines = this.buffer.text.slice(this.buffer.begv, this.position).split('\n');
    signal('invalid-read-syntax', what, lines.length, countChars(lines.at(-1)!));
  }
}

function readAt(buffer: LispBuffer, start: number, moveTo: (at: number) => void, namesPlace = false): Value {
  const reader = new BufferReader(buffer, start, namesPlace);
  return protect(
    () => reader.read(),
    () => moveTo(reader.position),
  );
}

function bufferStream(buffer: LispBuffer): TextStream {
  if (!buffer.isLive) error('Selecting deleted buffer');
  return {
    writeText: (text) => withBuffer(buffer, () => insertText(plainText(text))),
    atLineStart: () => buffer.atLineStart(buffer.point),
    readForm: () => readAt(buffer, buffer.point, (at) => (buffer.point = at), true),
  };
}

function markerStream(marker: LispMarker): TextStream {
  const at = marker.toInteger();
  const buffer = marker.buffer!;
  return {
    writeText: (text) =>
      withBuffer(buffer, () => {
        if (buffer.clamp(at) !== at) error('Marker is outside the accessible part of the buffer', marker);
        const { point } = buffer;
        buffer.point = at;
        insertText(plainText(text));
        marker.moveTo(buffer, buffer.point);
        buffer.point = point >= at ? point + buffer.point - at : point;
      }),
    atLineStart: () => buffer.atLineStart(at),
    readForm: () => readAt(buffer, at, (end) => marker.moveTo(buffer, end)),
  };
}

streamAdapters.push((value) =>
  value instanceof LispBuffer ? bufferStream(value) : value instanceof LispMarker ? markerStream(value) : undefined,
);

messageListeners.push((text) => {
  if (!logMax.isSet) return;
  const log = getBufferCreate('*Messages*');
  withBuffer(log, () => {
    if (log.point < log.zv) saveExcursion();
    inhibitHooks.bind(t);
    inhibitReadOnly.bind(t);
    log.point = log.zv;
    insertText(plainText(`${text}\n`));
  });
});
