/** A buffer, written to be plainly right and not to be fast. It shares no code with the editor that it checks. */
import PieceTable from 'piece-table';

export interface ModelMarker {
  position: number;
  /** Whether text inserted at the marker goes before it. */
  advances: boolean;
}

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

/** Text, point, markers and narrowing. Positions count characters from 1. A bad range throws a `RangeError`. */
export class ReferenceModel {
  #table: PieceTable;
  #point = 1;
  #min = 1;
  #max: number;
  readonly #markers: ModelMarker[] = [];
  /** The markers of the excursions in progress. */
  readonly #saved: ModelMarker[] = [];

  constructor(text = '') {
    this.#table = new PieceTable(text);
    this.#max = this.end;
  }

  /** All of the text, whatever the narrowing. */
  get text(): string {
    return this.#table.getSequence();
  }

  /** The position after all of the text. */
  get end(): number {
    return [...this.text].length + 1;
  }

  get point(): number {
    return this.#point;
  }

  /** Setting it stops at the ends of the accessible text. */
  set point(position: number) {
    this.#point = clamp(position, this.#min, this.#max);
  }

  get pointMin(): number {
    return this.#min;
  }

  get pointMax(): number {
    return this.#max;
  }

  /** The markers, oldest first. */
  get markers(): readonly ModelMarker[] {
    return this.#markers;
  }

  /** The table counts UTF-16 units. */
  #offset(position: number): number {
    return [...this.text].slice(0, position - 1).join('').length;
  }

  #ordered(a: number, b: number, low: number, high: number): [number, number] {
    if (Math.min(a, b) < low || Math.max(a, b) > high)
      throw new RangeError(`The range from ${a} to ${b} is not within ${low} to ${high}`);
    return a < b ? [a, b] : [b, a];
  }

  addMarker(position: number, advances = false): ModelMarker {
    const marker = { position: clamp(position, 1, this.end), advances };
    this.#markers.push(marker);
    return marker;
  }

  /** Insert TEXT at point. With BEFOREMARKERS, every marker at point ends up after it. */
  insert(text: string, beforeMarkers = false): void {
    const { length } = [...text];
    this.#table.insert(text, this.#offset(this.#point));
    for (const marker of [...this.#markers, ...this.#saved]) {
      const isPushed = marker.position === this.#point && (marker.advances || beforeMarkers);
      if (marker.position > this.#point || isPushed) marker.position += length;
    }
    this.#point += length;
    this.#max += length;
  }

  /** Delete the accessible text between two positions. */
  delete(start: number, end: number): void {
    const [from, to] = this.#ordered(start, end, this.#min, this.#max);
    this.#table.delete(this.#offset(from), this.#offset(to) - this.#offset(from));
    // A table that has been emptied can have no piece left to insert into.
    if (this.text === '') this.#table = new PieceTable();
    const move = (position: number): number => position - (clamp(position, from, to) - from);
    for (const marker of [...this.#markers, ...this.#saved]) marker.position = move(marker.position);
    this.#point = move(this.#point);
    this.#max = move(this.#max);
  }

  narrow(start: number, end: number): void {
    [this.#min, this.#max] = this.#ordered(start, end, 1, this.end);
    this.#point = clamp(this.#point, this.#min, this.#max);
  }

  widen(): void {
    this.narrow(1, this.end);
  }

  #saving<T>(markers: ModelMarker[], body: () => T, restore: () => void): T {
    this.#saved.push(...markers);
    try {
      return body();
    } finally {
      this.#saved.length -= markers.length;
      restore();
    }
  }

  /** Run BODY and put point back, as `save-excursion` does. */
  saveExcursion<T>(body: () => T): T {
    const saved = { position: this.#point, advances: false };
    return this.#saving([saved], body, () => (this.point = saved.position));
  }

  /** Run BODY and put the narrowing back, as `save-restriction` does. */
  saveRestriction<T>(body: () => T): T {
    if (this.#min === 1 && this.#max === this.end) return this.#saving([], body, () => this.widen());
    const from = { position: this.#min, advances: false };
    const to = { position: this.#max, advances: true };
    return this.#saving([from, to], body, () => this.narrow(from.position, to.position));
  }
}
