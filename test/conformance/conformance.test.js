import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { CLI } from '../command.js';
import { commandFor, evaluate, parseCases } from './run.mjs';

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

describe.each(readdirSync(new URL('cases', import.meta.url)))('%s', (file) => {
  const { cases } = parseCases(read(`cases/${file}`));
  let results;
  beforeAll(() => {
    const [, ...flags] = commandFor(file, 'elsed');
    results = evaluate(
      [process.execPath, CLI, ...flags],
      cases.map(({ form }) => form),
      60_000,
    );
  }, 300_000);
  cases.forEach(({ name, expected }, i) => {
    it(name, () => expect(results[i]).toBe(expected));
  });
});
