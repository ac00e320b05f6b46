/**
 * The Lisp library, read one definition at a time.
 *
 * The build expands the macros in `lisp/` and sorts each top-level form under the name that it defines. Interning a
 * name marks its definitions as pending, and the first use of one reads and evaluates it. So all of the library is
 * there from the start at no cost, and `require` has little left to do. A file's remaining forms, its setup, run
 * when it is required or one of its functions or variables is first used.
 */
import { recordDefinitions } from './definitions';
import { evaluate } from './eval/analyse';
import { Scope } from './eval/scope';
import { rt, sym, type SymbolSource } from './runtime';
import { END } from './syntax/scanner';
import { Reader } from './syntax/reader';
import { guarded, scoped } from './unwind';
import { type Pending, Sym, type Value } from './values';

/** One file of `lisp/`. */
export interface LibraryUnit {
  /** The name that loads it. */
  name: string;
  /** Whether its definitions stay out of sight until it is loaded. They then replace any others. */
  onRequest: boolean;
  /** The names that it declares with `(defvar NAME)`. */
  specials: string[];
  setup: [start: number, end: number];
}

export interface LibraryIndex {
  units: LibraryUnit[];
  /**
   * Where each bucket starts, and the last one ends. A bucket has a line for each of its names, with the name's entries
   * after tabs. An entry is "UNIT KIND START END".
   */
  bucketStarts: number[];
}

export interface LibraryImage extends LibraryIndex {
  read: (start: number, end: number) => string;
}

/** `function` is a plain function, `callable` a macro or alias; `:NAME` sets one property and `:` any. */
export type EntryKind = 'function' | 'callable' | 'variable' | `:${string}`;

interface Entry {
  unit: number;
  kind: EntryKind;
  start: number;
  end: number;
}

/** Asking for any other property leaves the variable unread, so that a walk over all symbols stays cheap. */
const SET_BY_DEFINING_A_VARIABLE =
  /^(variable-documentation|(standard|saved|theme|force)-value|custom-.*|(risky|safe)-local-variable|permanent-local)$/;

export const BUCKET_COUNT = 1021;

export function bucketOf(name: string): number {
  const { length } = name;
  const sample = name.charCodeAt(0) + 37 * name.charCodeAt(length >> 1) + 211 * name.charCodeAt(length - 1);
  return ((sample | 0) + 89 * length) % BUCKET_COUNT;
}

const readBucket = ({ bucketStarts, read }: LibraryImage, index: number): string =>
  read(bucketStarts[index], bucketStarts[index + 1]);

/** The lines of all buckets. */
export const readAllBuckets = ({ bucketStarts, read }: LibraryImage): string =>
  read(bucketStarts[0], bucketStarts[BUCKET_COUNT]);

/** Each pushes an unwinder for some state, such as the match data, that reading a definition must not disturb. */
export const preservedByLibrary: (() => void)[] = [];

export class Library {
  private readonly started = new Set<number>();
  private readonly buckets = new Array<string | undefined>(BUCKET_COUNT);
  private allBuckets: string | undefined = undefined;

  constructor(private readonly image: LibraryImage) {}

  readonly install: SymbolSource = (symbol) => {
    const entries = this.entriesOf(symbol.name);
    if (entries === undefined) return;
    const { units } = this.image;
    const visible = entries.filter(({ unit }) => !units[unit].onRequest);
    this.attach(symbol, visible);
    if (visible.length === entries.length) return;
    for (const unit of this.started) if (units[unit].onRequest) this.attachFrom(unit, symbol, entries);
  };

  private bucket(index: number): string {
    return (this.buckets[index] ??= readBucket(this.image, index));
  }

  private entriesOf(name: string): Entry[] | undefined {
    const bucket = this.bucket(bucketOf(name));
    const at = bucket.indexOf(`\n${name}\t`);
    if (at < 0) return undefined;
    const fields = bucket.slice(at + name.length + 2, bucket.indexOf('\n', at + 1)).split('\t');
    return fields.map((field) => {
      const parts = field.split(' ');
      return { unit: Number(parts[0]), kind: parts[1] as EntryKind, start: Number(parts[2]), end: Number(parts[3]) };
    });
  }

  defines(name: string): boolean {
    return this.entriesOf(name) !== undefined;
  }

  /** Every name that the library defines. */
  names(): string[] {
    return readAllBuckets(this.image).match(/(?<=\n)[^\t\n]+/g) ?? [];
  }

  /** The names that UNIT defines. */
  private namesFrom(unit: number): string[] {
    const found: string[] = [];
    const entry = `\t${unit} `;
    const lines = (this.allBuckets ??= readAllBuckets(this.image));
    for (let at = lines.indexOf(entry); at >= 0; at = lines.indexOf(entry, lines.indexOf('\n', at))) {
      const start = lines.lastIndexOf('\n', at) + 1;
      found.push(lines.slice(start, lines.indexOf('\t', start)));
    }
    return found;
  }

  private attachFrom(unit: number, symbol: Sym, entries: Entry[]): void {
    this.attach(
      symbol,
      entries.filter((entry) => entry.unit === unit),
    );
  }

  private attach(symbol: Sym, entries: Entry[]): void {
    const functions = entries.filter(({ kind }) => kind === 'function' || kind === 'callable');
    if (functions.length > 0) {
      symbol.callee = undefined;
      const { force } = this.pending('pendingFunction', functions);
      symbol.pendingFunction = { force, isPlainFunction: functions[0].kind === 'function' };
      if (functions.length === entries.length) return;
    }
    const values = entries.filter(({ kind }) => kind === 'variable');
    const properties = entries.filter(({ kind }) => kind.startsWith(':'));
    if (values.length > 0) {
      symbol.pendingValue = this.pending('pendingValue', values, symbol.pendingValue);
      symbol.value = undefined;
      symbol.special = true;
      symbol.plain = false;
    }
    if (properties.length > 0 || values.length > 0) {
      const earlier = symbol.pendingPlist;
      const { force } = this.pending('pendingPlist', properties, earlier);
      const covers = (property: Value): boolean =>
        earlier !== undefined ||
        (values.length > 0 && property instanceof Sym && SET_BY_DEFINING_A_VARIABLE.test(property.name)) ||
        properties.some(({ kind }) => kind === ':' || (property instanceof Sym && kind === `:${property.name}`));
      symbol.pendingPlist = {
        covers,
        force() {
          force(symbol);
          // A variable's definition gives it properties too.
          symbol.pendingValue?.force(symbol);
        },
      };
    }
  }

  private pending(
    cell: 'pendingFunction' | 'pendingValue' | 'pendingPlist',
    entries: Entry[],
    earlier?: Pending,
  ): Pending {
    const force = (symbol: Sym): void => {
      const self = symbol[cell];
      if (cell !== 'pendingPlist') this.start(entries[0].unit);
      if (symbol[cell] !== self) return;
      symbol[cell] = undefined;
      if (cell === 'pendingValue') symbol.plain = symbol.slot < 0 && symbol.watch === undefined;
      earlier?.force(symbol);
      const run = (): void => entries.forEach(({ unit, start, end }) => this.run(unit, start, end));
      this.undisturbed(run, () => {
        symbol[cell] = self;
        if (cell === 'pendingValue') symbol.plain = false;
      });
    };
    return { force };
  }

  /** Run BODY. If a limit or an overflow cuts it short, call UNDO, so that it can be tried again. */
  private undisturbed(body: () => void, undo: () => void): void {
    const retryLater = (exit: unknown): never => {
      undo();
      throw exit;
    };
    scoped(() => {
      recordDefinitions(undefined);
      for (const preserve of preservedByLibrary) preserve();
      guarded(undefined, body, retryLater, undefined);
    });
  }

  private run(unit: number, start: number, end: number): void {
    const scope = new Scope(true, true);
    for (const name of this.image.units[unit].specials) scope.declareSpecial(sym(name));
    const reader = new Reader(this.image.read(start, end)).forLibrary();
    while (reader.skipSpace() !== END) evaluate(reader.read(), scope);
  }

  private start(unit: number): void {
    if (this.started.has(unit)) return;
    this.started.add(unit);
    const { onRequest, setup } = this.image.units[unit];
    for (const name of onRequest ? this.namesFrom(unit) : []) {
      const symbol = rt.obarray.get(name);
      if (symbol) this.attachFrom(unit, symbol, this.entriesOf(name)!);
    }
    if (setup[0] < setup[1])
      this.undisturbed(
        () => this.run(unit, ...setup),
        () => this.started.delete(unit),
      );
  }

  has(name: string): boolean {
    return this.image.units.some((unit) => unit.name === name);
  }

  /** Run the setup of the file NAME, unless that has been done. */
  load(name: string): void {
    this.start(this.image.units.findIndex((unit) => unit.name === name));
  }
}
