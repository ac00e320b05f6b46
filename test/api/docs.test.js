import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { expect, it } from 'vitest';
import { elsed } from '../command.js';
import { examples } from './doc-examples.js';

const FOLDER = '.build/doc-examples';
const hasEmacs = spawnSync('emacs', ['--version']).status === 0;

function run({ name, language, code }) {
  mkdirSync(FOLDER, { recursive: true });
  if (language === 'elisp') {
    writeFileSync(`${FOLDER}/${name}.el`, code);
    return elsed(['--batch', '-l', `${FOLDER}/${name}.el`, '-f', 'ert-run-tests-batch-and-exit']);
  }
  const asserting = code.replace(/^( *)(.*); \/\/ => (.*)$/gm, '$1deepStrictEqual($2, $3);');
  const { code: script } = transformSync(`import { deepStrictEqual } from 'node:assert';\n${asserting}`, {
    loader: 'ts',
  });
  writeFileSync(`${FOLDER}/${name}.mjs`, script);
  return spawnSync(process.execPath, [`${FOLDER}/${name}.mjs`], { encoding: 'utf8' });
}

const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

it.for(examples)('the example $name does what its page says', (example, { skip }) => {
  skip(example.code.includes('compareWithEmacs') && !hasEmacs);
  const { status, stdout, stderr } = run(example);
  if (example.output === undefined) expect(status, stderr).toBe(0);
  else expect(squeeze(stdout + stderr)).toContain(squeeze(example.output));
});
