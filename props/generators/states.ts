/** Starting states for a buffer. */
import fc, { type Arbitrary } from 'fast-check';
import { lispString } from '../lisp-text';
import { shrunkAsText } from '../state-shrinking';
import { type TextOptions, texts } from './texts';

/** A stretch of text with one property, whose name and value are Lisp source. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly property: string;
  readonly value: string;
}

/** A generated state of a buffer. Positions count characters from 1. */
export class StartState {
  /** @internal */
  constructor(
    readonly text: string,
    readonly point: number,
    /** The position of the mark, which is active, or null. */
    readonly mark: number | null,
    /** The ends of the accessible text, or null if all of it is. */
    readonly narrowing: readonly [from: number, to: number] | null,
    readonly properties: readonly Span[],
    readonly overlays: readonly Span[],
  ) {}

  /** A Lisp form that puts the current buffer, which must be empty, into this state. It works in Emacs too. */
  toLisp(): string {
    const { text, point, mark, narrowing, properties, overlays } = this;
    const forms = [
      `(insert ${lispString(text)})`,
      ...properties.map(({ from, to, property, value }) => `(put-text-property ${from} ${to} '${property} ${value})`),
      ...overlays.map(
        ({ from, to, property, value }) => `(overlay-put (make-overlay ${from} ${to}) '${property} ${value})`,
      ),
      ...(mark === null ? [] : [`(set-mark ${mark})`]),
      ...(narrowing ? [`(narrow-to-region ${narrowing.join(' ')})`] : []),
      `(goto-char ${point})`,
    ];
    return `(progn ${forms.join(' ')} (set-buffer-modified-p nil) (setq buffer-undo-list nil))`;
  }

  /** The text with `|` at point, `^` at the mark, and `⟦ ⟧` around the narrowing, followed by its spans. */
  toString(): string {
    const list = (kind: string, spans: readonly Span[]): string[] =>
      spans.map(({ from, to, property, value }) => `${kind} ${from}-${to} ${property} ${value}`);
    return [drawText(this), ...list('property', this.properties), ...list('overlay', this.overlays)].join(', ');
  }

  /** @internal */
  [fc.toStringMethod](): string {
    return this.toString();
  }
}

export function drawText({
  text,
  point,
  mark,
  narrowing,
}: Pick<StartState, 'text' | 'point' | 'mark' | 'narrowing'>): string {
  const signs = [
    [narrowing?.[0], '⟦'],
    [mark, '^'],
    [point, '|'],
    [narrowing?.[1], '⟧'],
  ] as const;
  const signsAt = (at: number): string => signs.map(([position, sign]) => (position === at ? sign : '')).join('');
  return lispString([...text, ''].map((char, index) => signsAt(index + 1) + char).join(''));
}

export interface StateOptions extends TextOptions {
  /** Whether some states have a mark. The default is true. */
  mark?: boolean;
  /** Whether some are narrowed. The default is true. */
  narrowing?: boolean;
  /** Whether some have text properties and overlays. The default is true. */
  spans?: boolean;
}

/** States of a buffer: text, point, mark, narrowing, properties and overlays. They shrink towards an empty one. */
export function editorStates({
  mark = true,
  narrowing = true,
  spans = true,
  ...text
}: StateOptions = {}): Arbitrary<StartState> {
  // A position is an offset that wraps round, so that it stays valid while the text shrinks.
  const offset = fc.nat(text.maxLength ?? 40);
  const range = fc.tuple(offset, offset);
  const sometimes = <T>(isWanted: boolean, value: Arbitrary<T>, freq: number): Arbitrary<T | null> =>
    isWanted ? fc.option(value, { freq }) : fc.constant(null);
  const someSpans = fc.array(fc.tuple(range, fc.constantFrom('p', 'q'), fc.constantFrom('1', '2')), {
    maxLength: spans ? 2 : 0,
  });
  const states = fc
    .tuple(texts(text), offset, sometimes(mark, offset, 3), sometimes(narrowing, range, 2), someSpans, someSpans)
    .map(([text, point, mark, narrowing, properties, overlays]) => {
      const end = [...text].length + 1;
      const fit = (at: number, from = 1, to = end): number => from + (at % (to - from + 1));
      const fitRange = ([a, b]: [number, number]): [number, number] => [
        Math.min(fit(a), fit(b)),
        Math.max(fit(a), fit(b)),
      ];
      const toSpan = ([range, property, value]: (typeof properties)[number]): Span => {
        const [from, to] = fitRange(range);
        return { from, to, property, value };
      };
      const bounds = narrowing && fitRange(narrowing);
      return new StartState(
        text,
        fit(point, bounds?.[0], bounds?.[1]),
        mark === null ? null : fit(mark, bounds?.[0], bounds?.[1]),
        bounds,
        properties.map(toSpan),
        overlays.map(toSpan),
      );
    });
  return shrunkAsText(states, text.alphabet);
}
