import {
  BUCKET_COUNT,
  bucketOf,
  type EntryKind,
  type LibraryImage,
  type LibraryIndex,
  type LibraryUnit,
} from '../core/library';

/** Collects definitions into the form that `Library` reads. */
export class ImageBuilder {
  text = '';
  readonly units: LibraryUnit[] = [];
  private readonly entries = new Map<string, string[]>();

  private store(source: string): [number, number] {
    return [this.text.length, (this.text += `${source}\n`).length - 1];
  }

  /** Add a definition of NAME to the unit that `finishUnit` will next close. */
  define(name: string, kind: EntryKind, source: string): void {
    this.entries.set(name, [
      ...(this.entries.get(name) ?? []),
      [this.units.length, kind, ...this.store(source)].join(' '),
    ]);
  }

  finishUnit(unit: Omit<LibraryUnit, 'setup'>, setup: string): void {
    this.units.push({ ...unit, setup: this.store(setup) });
  }

  /** The definitions so far with their buckets after them, and the index to that text. */
  finish(): { text: string; index: LibraryIndex } {
    const buckets = new Array<string>(BUCKET_COUNT).fill('\n');
    for (const [name, entries] of this.entries) buckets[bucketOf(name)] += `${[name, ...entries].join('\t')}\n`;
    const bucketStarts = [this.text.length];
    for (const bucket of buckets) bucketStarts.push(bucketStarts.at(-1)! + bucket.length);
    return { text: this.text + buckets.join(''), index: { units: this.units, bucketStarts } };
  }

  image(): LibraryImage {
    const { text, index } = this.finish();
    return { ...index, read: (start, end) => text.slice(start, end) };
  }
}
