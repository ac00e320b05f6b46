import { beforeAll, describe, expect, it } from 'vitest';
import { CLI } from '../command.js';
import { describeMissing, packageNames, readSuite, runSuite } from './harness.mjs';

describe.each(packageNames())('%s', (name) => {
  const suite = readSuite(name);
  if (suite.missing.length > 0 && !process.env.CI) {
    console.warn(`Skipping the cases for ${name}: ${describeMissing(suite)}`);
    it.skip(`needs Debian packages: ${describeMissing(suite)}`);
    return;
  }
  let results;
  beforeAll(() => {
    results = runSuite([process.execPath, CLI], suite);
  }, 300_000);
  suite.cases.forEach(({ name: title, expected }, i) => it(title, () => expect(results[i]).toBe(expected)));
});
