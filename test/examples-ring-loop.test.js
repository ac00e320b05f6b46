import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { elsed } from './command.js';

it('runs the ring loop example as Emacs does', () => {
  const script = fileURLToPath(new URL('../docs/examples/ring-loop.el', import.meta.url));
  expect(elsed(['--script', script])).toMatchObject({
    status: 0,
    stdout: 'week: mon tue wed thu fri sat sun\nlong weekend: fri sat sun mon\nten days after wed: sat\n',
  });
});
