import { expect, it } from 'vitest';
import { fuzz } from './fuzz.mjs';

it.each([
  ['reader', 1000],
  ['regexp', 1000],
  ['format', 1000],
  ['keys', 1000],
  ['primitives', 4000],
])('fuzzing %s meets nothing worse than a Lisp signal', async (kind, count) => {
  const faults = [];
  for await (const fault of fuzz(kind, count)) faults.push(fault);
  expect(faults).toEqual([]);
});
