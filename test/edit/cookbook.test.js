import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { sandbox } from './sandbox.js';

const page = readFileSync(new URL('../../docs/cookbook.md', import.meta.url), 'utf8');
const recipes = page
  .split(/^## /m)
  .slice(1)
  .map((section) => [section.split('\n')[0], section]);

// A block after a line "`NAME`:" is a file. In a console block, `$` starts a command and the rest is its output.
it.each(recipes)('%s', (_, section) => {
  const files = [...section.matchAll(/^`(\S+)`:\n\n```\w*\n([^]*?)^```/gm)].map(([, name, text]) => [name, text]);
  const box = sandbox(Object.fromEntries(files));
  const [, session] = /^```console\n([^]*?)^```/m.exec(section);
  for (const exchange of session.split(/^\$ /m).slice(1)) {
    const [, command, output] = /^((?:.*\\\n)*.*)\n([^]*)/.exec(exchange);
    expect(box.shell(`{ ${command}\n} 2>&1`).stdout, command).toBe(output);
  }
});
