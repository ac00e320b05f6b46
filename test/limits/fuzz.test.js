import { expect, it } from 'vitest';
import { fuzz } from './fuzz.mjs';

it.each([
  ['reader', 2000],
  ['regexp', 2000],
  ['format', 2000],
  ['keys', 1000],
  ['primitives', 10_000],
])('fuzzing %s meets nothing worse than a Lisp signal', async (kind, count) => {
  const faults = [];
  for await (const fault of fuzz(kind, count)) faults.push(fault);
  expect(faults).toEqual([]);
});
