import { CharTable } from './char-table';

export const enum Syntax {
  Whitespace,
  Punctuation,
  Word,
  Symbol,
  Open,
  Close,
  Prefix,
  String,
  Math,
  Escape,
  CharQuote,
  CommentStart,
  CommentEnd,
  Inherit,
  CommentFence,
  StringFence,
}

/** The character that names each class. `-` also names whitespace. */
export const SYNTAX_DESIGNATORS = ' .w_()\'"$\\/<>@!|';

/** The class that DESIGNATOR names, or -1. */
export const syntaxNamed = (designator: string): number =>
  designator === '-' ? 0 : SYNTAX_DESIGNATORS.indexOf(designator);

/** A syntax code holds the class in these bits, and flags above them. */
export const CLASS_MASK = 0xff;

export const enum Flag {
  /** The first and second characters of a two-character comment opener, then of a closer. */
  OpensFirst = 1 << 16,
  OpensSecond = 1 << 17,
  ClosesFirst = 1 << 18,
  ClosesSecond = 1 << 19,
  Prefix = 1 << 20,
  StyleB = 1 << 21,
  Nests = 1 << 22,
  StyleC = 1 << 23,
}

/** The character that names each flag, from the lowest. */
export const FLAG_DESIGNATORS = '1234pbnc';

/** Fast, read-only access to the syntax codes in one state of a char-table. */
export interface SyntaxTable {
  /** The codes of the first 256 characters; -1 until `code` has been asked. */
  readonly low: Int32Array;
  code(char: number): number;
  /** The inclusive ranges of the characters in a class. */
  rangesOf(syntax: Syntax): [number, number][];
}

/** Gives the `SyntaxTable` for the present state of char-tables whose entries DECODE turns into codes. */
export class SyntaxTables<V> {
  private readonly cache = new WeakMap<CharTable<V>, { version: number; view: SyntaxTable }>();
  private last: { source: CharTable<V>; epoch: number; view: SyntaxTable } | undefined = undefined;

  constructor(private readonly decode: (entry: V) => number) {}

  of(source: CharTable<V>): SyntaxTable {
    if (this.last?.source === source && this.last.epoch === CharTable.epoch) return this.last.view;
    let entry = this.cache.get(source);
    if (entry?.version !== source.version) {
      this.cache.set(source, (entry = { version: source.version, view: new SyntaxView(source, this.decode) }));
    }
    this.last = { source, epoch: CharTable.epoch, view: entry.view };
    return entry.view;
  }
}

class SyntaxView<V> implements SyntaxTable {
  readonly low = new Int32Array(256).fill(-1);

  constructor(
    private readonly source: CharTable<V>,
    private readonly decode: (entry: V) => number,
  ) {}

  code(char: number): number {
    const known = char < 256 ? this.low[char] : -1;
    return known >= 0 ? known : this.lookUp(char);
  }

  private lookUp(char: number): number {
    const code = this.decode(this.source.get(char));
    if (char < 256) this.low[char] = code;
    return code;
  }

  rangesOf(syntax: Syntax): [number, number][] {
    const ranges: [number, number][] = [];
    for (const { from, to, value } of this.source.ranges()) {
      if ((this.decode(value) & CLASS_MASK) !== syntax) continue;
      const last = ranges.at(-1);
      if (last?.[1] === from - 1) last[1] = to;
      else ranges.push([from, to]);
    }
    return ranges;
  }
}
