/** A file's bytes as a buffer's text and back, such that only the edit changes. */
import { countChars } from '../../../editor/chars';
import { Marker } from '../../../editor/markers';
import { startsWithBytes } from '../../builtins/coding/bytes';
import { declaredCoding, detectLineEnd, encode, normalizeLineEnds, unencodable } from '../../builtins/coding/convert';
import { decodeGuessing, isBinary } from '../../builtins/coding/guess';
import type { CodingSystem, LineEnd } from '../../builtins/coding/systems';
import { sym } from '../../core/runtime';
import type { LispBuffer } from '../../editing/buffer';
import { valueIn } from '../../editing/buffer-variables';
import { bufferCoding, coding } from '../../editing/files/coding-systems';
import { Refusal } from './outcome';

const UTF_32_MARKS = [
  [0xff, 0xfe, 0, 0],
  [0, 0, 0xfe, 0xff],
];

/** The position AT as `line:column`, both counted from 1. */
export const placeOf = ({ text }: LispBuffer, at: number): string =>
  `${text.newlinesBefore(at) + 1}:${at - text.lineStart(at, 1) + 1}`;

/** For each line of CHUNKS that has an end, whether that is CRLF. */
const carriageReturns = (chunks: readonly string[]): boolean[] =>
  chunks.flatMap((chunk) => Array.from(chunk.matchAll(/\r?\n/g), ([end]) => end.length === 2));

/** The line ends of a file that has both kinds. Steps see only newlines; each that survives gets its own end back. */
class MixedEnds {
  /** New lines get the commoner kind. */
  private readonly isMostlyCrlf: boolean;
  /** Two markers hold on to each newline of the rarer kind. */
  private readonly rare: [before: Marker, after: Marker][] = [];

  constructor(
    private readonly buffer: LispBuffer,
    private readonly original: readonly boolean[],
  ) {
    this.isMostlyCrlf = 2 * original.filter(Boolean).length > original.length;
    let at = 0;
    for (const isCrlf of original) {
      at = buffer.text.nextNewline(at + 1, buffer.end);
      if (isCrlf === this.isMostlyCrlf) continue;
      const [before, after] = [new Marker(true), new Marker(false)];
      buffer.contents.markers.place(before, at);
      buffer.contents.markers.place(after, at + 1);
      this.rare.push([before, after]);
    }
  }

  /** PARTS, the buffer's text, with carriage returns put back. */
  restore(parts: readonly string[]): string[] {
    const { text, end } = this.buffer;
    const isIntact = ([before, after]: [Marker, Marker]): boolean =>
      after.position === before.position + 1 && text.charAt(before.position) === 10;
    const rareLines = new Set(this.rare.filter(isIntact).map(([before]) => text.newlinesBefore(before.position)));
    // Steps that rewrite whole lines lose the markers. If the lines are as many as before, their numbers will do.
    const byNumber = rareLines.size < this.rare.length && text.newlinesBefore(end) === this.original.length;
    let line = -1;
    const isCrlf = (): boolean => (byNumber ? this.original[line] : rareLines.has(line) !== this.isMostlyCrlf);
    return parts.map((part) => part.replace(/\n/g, () => (line++, isCrlf() ? '\r\n' : '\n')));
  }
}

export class Document {
  private readonly system: CodingSystem;
  private readonly mixedEnds: MixedEnds | undefined;
  /** The odd byte at the end of damaged UTF-16. */
  private readonly tail: Uint8Array[] = [];
  private readonly tick: number;
  /** What to tell the user if the encoding that was guessed seems wrong. */
  readonly doubt: string | undefined;

  /** Fill BUFFER, which is new and current, from BYTES. ASKED is the encoding that the user gave. */
  constructor(
    private readonly buffer: LispBuffer,
    bytes: Uint8Array,
    asked: CodingSystem | undefined,
  ) {
    if (UTF_32_MARKS.some((mark) => startsWithBytes(bytes, mark)))
      throw new Refusal('UTF-32 is not supported; convert it with: iconv -f utf-32 -t utf-8');
    const { chunks, system } = decodeGuessing(bytes, asked);
    const foreignRun = system.encoding.type === 'charset' ? /[^\0-\x7f]{6}/ : /(?:[\udc80-\udcff][^\0-\x7f]?){4}/u;
    // Western text has no long runs beyond ASCII, and damaged UTF-8 has few of bad bytes.
    if (!asked && chunks.some((chunk) => foreignRun.test(chunk)) && !declaredCoding(bytes) && !isBinary(bytes))
      this.doubt = `read as ${system.base}, but it looks like another encoding; name that with --encoding`;
    const isWide = system.encoding.type === 'utf-16';
    if (isWide && bytes.length % 2 === 1) {
      chunks.push(chunks.pop()!.slice(0, -1));
      this.tail.push(Uint8Array.of(bytes.at(-1)!));
    }
    const keepsEnds = system.base === 'no-conversion' || (!isWide && isBinary(bytes));
    const lineEnd: LineEnd = keepsEnds ? 'unix' : (detectLineEnd(chunks) ?? 'unix');
    const isMixed = !keepsEnds && lineEnd === 'unix' && chunks.some((chunk) => chunk.includes('\r\n'));
    const ends = isMixed ? carriageReturns(chunks) : undefined;
    normalizeLineEnds(chunks, isMixed ? 'dos' : lineEnd);
    for (const chunk of chunks) buffer.insert(chunk, countChars(chunk));
    buffer.point = 1;
    this.tick = buffer.contents.savedTick = buffer.contents.tick;
    this.mixedEnds = ends && new MixedEnds(buffer, ends);
    // Mixed ends are left undecided, so that a script that chooses a kind can be told from one that does not.
    this.system = system.withLineEnd(isMixed ? undefined : lineEnd);
    bufferCoding.value = sym(this.system.name);
  }

  /** The bytes for the buffer as it is now, or undefined if nothing has touched it. They outlive the buffer. */
  result(): Iterable<Uint8Array> | undefined {
    const { buffer, tail } = this;
    const system = coding.convert(valueIn(bufferCoding, buffer));
    if (buffer.contents.charsTick <= this.tick && system.name === this.system.name) return undefined;
    let parts = [...buffer.text.chunks()];
    for (const [char, index] of unencodable(parts, system)) {
      const advice = `to convert the file, add -e "(set-buffer-file-coding-system 'utf-8)"`;
      throw new Refusal(`${system.base} cannot encode “${char}”; ${advice}`, placeOf(buffer, index + 1));
    }
    if (this.mixedEnds && system.lineEnd === undefined) parts = this.mixedEnds.restore(parts);
    return {
      *[Symbol.iterator]() {
        yield* encode(parts, system);
        yield* tail;
      },
    };
  }
}
