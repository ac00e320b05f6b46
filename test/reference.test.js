import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

it('writes a reference with one line for each public name', () => {
  const [outfile, page] = ['.build/reference-test.cjs', '.build/reference-test.md'];
  const entryPoints = ['src/build/write-reference.ts'];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', format: 'cjs', packages: 'external' });
  execFileSync(process.execPath, [outfile, page]);
  const lines = readFileSync(page, 'utf8').split('\n');
  const starting = (start) => lines.filter((line) => line.startsWith(`- \`${start}`));
  expect(starting('(make-list ')).toEqual([expect.stringMatching(/^- `\(make-list natural object\)` \w.*\.$/)]);
  expect(starting('if` _special form_ ')).toHaveLength(1);
  expect(starting('(kill-line &optional ')).toEqual([expect.stringMatching(/_command_ \w/)]);
  expect(starting('(pcase ')).toEqual([expect.stringMatching(/_macro_ \w/)]);
  expect(starting('kill-ring` _variable_ ')).toHaveLength(1);
  expect(starting('(startup--')).toEqual([]);
});
