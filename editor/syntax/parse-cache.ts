/** Remembers parser states along a text, so that the state at any position costs one short parse. */
import { parse, ParseState } from './parser';
import type { SyntaxReader } from './reader';

const SPACING = 1000;

interface Checkpoint {
  readonly at: number;
  readonly state: ParseState;
}

export class ParseCache {
  /** Ascending, from the start of the text. */
  private readonly checkpoints: Checkpoint[];
  /** The last answer, since questions tend to move forward in small steps. */
  private recent: Checkpoint;

  constructor(readonly begin: number) {
    this.recent = { at: begin, state: new ParseState() };
    this.checkpoints = [this.recent];
  }

  /** Forget what depended on the text after POSITION. */
  flush(position: number): void {
    const { checkpoints } = this;
    checkpoints.length = Math.min(checkpoints.length, this.indexAt(position) + 1);
    if (this.recent.at > position) this.recent = checkpoints[0];
  }

  private indexAt(position: number): number {
    return Math.max(0, Math.floor((position - this.begin) / SPACING));
  }

  /** The state at POSITION, which the caller must not change. */
  stateAt(reader: SyntaxReader, position: number): ParseState {
    const { checkpoints } = this;
    const index = this.indexAt(position);
    while (checkpoints.length <= index) checkpoints.push(advance(reader, checkpoints.at(-1)!, SPACING));
    // Starting well back gives the last complete expression a chance to be seen.
    const base = checkpoints[Math.max(0, index - 1)];
    const from = this.recent.at <= position && this.recent.at > base.at && index > 1 ? this.recent : base;
    this.recent = advance(reader, from, position - from.at);
    return this.recent.state;
  }
}

function advance(reader: SyntaxReader, from: Checkpoint, distance: number): Checkpoint {
  const state = from.state.resumed();
  parse(reader, state, from.at, from.at + distance);
  return { at: from.at + distance, state };
}
