import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { CLI } from '../command.js';
import { commandFor, evaluate, parseCases } from './run.mjs';

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

/** Lines of "FILE: NAME", or "FILE: *", for the cases that wait for a feature. The list may only shrink. */
const waiting = new Set(read('waiting.txt').split('\n'));

describe.each(readdirSync(new URL('cases', import.meta.url)).filter((file) => !waiting.has(`${file}: *`)))(
  '%s',
  (file) => {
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
      it.skipIf(waiting.has(`${file}: ${name}`))(name, () => expect(results[i]).toBe(expected));
    });
  },
);
