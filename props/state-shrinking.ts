/** Shrinks a buffer's state as a whole, so that its positions stay beside the characters that matter. */
import fc, { type Arbitrary, type Random, type Stream, type Value } from 'fast-check';

interface Span {
  readonly from: number;
  readonly to: number;
}

interface Fields {
  readonly text: string;
  readonly point: number;
  readonly mark: number | null;
  readonly narrowing: readonly [from: number, to: number] | null;
  readonly properties: readonly Span[];
  readonly overlays: readonly Span[];
}

/** STATE without the characters from FROM up to TO. */
function without(state: Fields, from: number, to: number): Fields {
  const move = (at: number): number => (at <= from ? at : Math.max(from, at - (to - from)));
  const moveSpan = (span: Span): Span => ({ ...span, from: move(span.from), to: move(span.to) });
  const { text, point, mark, narrowing, properties, overlays } = state;
  return {
    text: [...text].toSpliced(from - 1, to - from).join(''),
    point: move(point),
    mark: mark && move(mark),
    narrowing: narrowing && [move(narrowing[0]), move(narrowing[1])],
    properties: properties.map(moveSpan),
    overlays: overlays.map(moveSpan),
  };
}

function* simplerStates(state: Fields, plainest: string): Generator<Partial<Fields>> {
  const chars = [...state.text];
  for (const key of ['properties', 'overlays'] as const)
    for (const index of state[key].keys()) yield { [key]: state[key].toSpliced(index, 1) };
  if (state.mark !== null) yield { mark: null };
  if (state.narrowing) yield { narrowing: null };
  for (let size = chars.length; size > 0; size >>= 1)
    for (let from = 1; from + size <= chars.length + 1; from += size) yield without(state, from, from + size);
  for (const [index, char] of chars.entries())
    if (char !== plainest) yield { text: chars.with(index, plainest).join('') };
  const start = state.narrowing?.[0] ?? 1;
  if (state.point > start) yield* [{ point: start }, { point: state.point - 1 }];
  if (state.mark !== null && state.mark > start) yield* [{ mark: start }, { mark: state.mark - 1 }];
}

class ShrunkAsText<State extends Fields> extends fc.Arbitrary<State> {
  constructor(
    private readonly states: Arbitrary<State>,
    private readonly plainest: string,
  ) {
    super();
  }

  generate(random: Random, bias: number | undefined): Value<State> {
    return new fc.Value(this.states.generate(random, bias).value, undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is State {
    return false;
  }

  shrink(state: State): Stream<Value<State>> {
    const blank = (): State => Object.create(Object.getPrototypeOf(state));
    return fc
      .stream(simplerStates(state, this.plainest))
      .map((changes) => new fc.Value(Object.assign(blank(), state, changes), undefined));
  }
}

/** STATES, shrunk by deleting characters, unless that could leave ALPHABET. */
export const shrunkAsText = <State extends Fields>(
  states: Arbitrary<State>,
  alphabet: readonly string[] = ['a'],
): Arbitrary<State> =>
  alphabet.every((part) => [...part].length === 1) ? new ShrunkAsText(states, alphabet[0]) : states;
