/** Small combinators for generators of source text. */
import fc, { type Arbitrary } from 'fast-check';

/** One of the space-separated WORDS. It shrinks towards the first. */
export const wordOf = (words: string): Arbitrary<string> => fc.constantFrom(...words.trim().split(/\s+/));

/** One of several weighted alternatives. It shrinks towards the first. */
export const weighted = <T>(...choices: [weight: number, arbitrary: Arbitrary<T>][]): Arbitrary<T> =>
  fc.oneof({ withCrossShrink: true }, ...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** A template whose holes are generators: source`(forward-char ${fc.nat()})`. */
export const source = (parts: TemplateStringsArray, ...holes: Arbitrary<string | number>[]): Arbitrary<string> =>
  fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

/** From MIN to MAX items, with SEPARATOR between them. */
export const joined = (item: Arbitrary<string>, separator: string, min: number, max: number): Arbitrary<string> =>
  fc.array(item, { minLength: min, maxLength: max, size: 'max' }).map((items) => items.join(separator));

/** True when generated, so that only shrinking makes it false. */
class UntilShrunk extends fc.Arbitrary<boolean> {
  generate(): fc.Value<boolean> {
    return new fc.Value(true, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is boolean {
    return typeof value === 'boolean';
  }

  shrink(value: boolean): fc.Stream<fc.Value<boolean>> {
    return value ? fc.Stream.of(new fc.Value(false, undefined)) : fc.Stream.nil();
  }
}

/** INNER inside a wrapper, where `@@` stands for it. Shrinking tries INNER alone, which fast-check would not. */
export const wrapped = (wrapper: Arbitrary<string>, inner: Arbitrary<string>): Arbitrary<string> =>
  fc
    .tuple(new UntilShrunk(), inner, wrapper)
    .map(([isKept, body, around]) => (isKept ? around.replace('@@', () => body) : body));
