// The processor time, in milliseconds, of calls into the built library once it is warm.
import { createEditor, transform } from '../../dist/lib/index.js';

const large = createEditor({ text: 'some words on a line\n'.repeat(500_000) });
const jobs = {
  'createEditor()': () => createEditor(),
  "transform('a b', { keys: 'M-u' })": () => transform('a b', { keys: 'M-u' }),
  'an insertion and a snapshot, with 10 MB of text': () => (large.eval('(insert "x")'), large.snapshot()),
};

const ROUNDS = 200;
for (const [name, job] of Object.entries(jobs)) {
  for (let round = 0; round < 50; round++) job();
  const start = process.cpuUsage();
  for (let round = 0; round < ROUNDS; round++) job();
  const { user, system } = process.cpuUsage(start);
  console.log(`${((user + system) / ROUNDS / 1000).toFixed(2)} ms  ${name}`);
}
