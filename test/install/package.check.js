// Installs the package as its users do, in a folder outside the checkout. The git URL installs the last commit.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { examples } from '../api/doc-examples.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

function run(cwd, program, args, input = '') {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    input,
    encoding: 'utf8',
    timeout: 800_000,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stdout + stderr}`);
  return stdout;
}

const sources = {
  'npm pack'(folder) {
    run(ROOT, 'npm', ['pack', '--pack-destination', folder]);
    return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
  },
  'a git URL'(folder) {
    const [clone, commit] = [join(folder, 'clone'), run(ROOT, 'git', ['rev-parse', 'HEAD']).trim()];
    run(folder, 'git', ['clone', '--quiet', ROOT, clone]);
    run(clone, 'git', ['checkout', '--quiet', '-B', 'installed', commit]);
    return `git+${pathToFileURL(clone)}#installed`;
  },
};

/** Digests and `replace-buffer-contents` use libraries that are loaded late. */
const LATE = `(list (md5 "a") (with-temp-buffer (insert "ab") (replace-buffer-contents (get-buffer-create "e")) (buffer-size)))`;
const MD5 = '0cc175b9c0f1b6a831c399e269772661';

describe.each(Object.keys(sources))('installed from %s', (source) => {
  const folder = mkdtempSync(join(tmpdir(), 'elsed-install-'));
  const write = (name, text) => writeFileSync(join(folder, name), text);

  beforeAll(() => {
    write('package.json', '{ "name": "user", "private": true, "type": "module" }');
    run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', sources[source](folder)]);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it('has a working command', () => {
    const command = join(folder, 'node_modules/.bin/elsed');
    expect(run(folder, command, ['edit', '-k', 'M-c M-u'], 'hello world\n')).toBe('Hello WORLD\n');
    expect(run(folder, command, ['--batch', '--eval', `(princ ${LATE})`])).toBe(`(${MD5} 0)`);
    write('a.txt', 'a\n');
    expect(run(folder, command, ['edit', '-k', 'M-u', '--diff', '*.txt'])).toContain('-a\n+A\n');
  });

  it('has three entry points that work together', () => {
    write(
      'use.js',
      `import { createEditor } from 'elsed';
       import { nodeHost } from 'elsed/node';
       import { checkLaw, laws } from 'elsed/props';
       checkLaw({ steps: { keys: 'M-u' }, law: laws.respectsNarrowing, runs: 10, seed: 1, host: nodeHost() });
       const editor = createEditor({ host: nodeHost() });
       console.log(editor.eval('(shell-command-to-string "printf ok")'), ...editor.eval(${JSON.stringify(LATE)}));`,
    );
    expect(run(folder, process.execPath, ['use.js'])).toBe(`ok ${MD5} 0\n`);
  });

  it.each([
    ['nodenext', 'nodenext'],
    ['preserve', 'bundler'],
  ])("has types that check the docs' examples, with module %s", (module, moduleResolution) => {
    for (const { name, language, code } of examples) if (language === 'ts') write(`${name}.ts`, code);
    write('wrong.ts', "import { transform } from 'elsed';\n// @ts-expect-error\ntransform('', { keys: 1 });\n");
    const compilerOptions = { module, moduleResolution, target: 'es2022', strict: true, noEmit: true, types: [] };
    write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['*.ts'] }));
    expect(run(folder, process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')])).toBe('');
  });

  it('can be bundled, and runs a keyboard macro in Chromium', () => {
    write(
      'page.js',
      `import { createEditor } from 'elsed';
       const editor = createEditor({ text: 'a 1\\nb 2\\nc 3\\n', limits: { timeoutMs: 60000 } });
       editor.keys('C-x ( M-f M-t C-a M-f , C-a C-n C-x ) C-u 2 C-x e');
       document.body.textContent = JSON.stringify([editor.text, ...editor.eval(${JSON.stringify(LATE)})]);`,
    );
    // For a browser, esbuild refuses any import of Node's.
    buildSync({
      absWorkingDir: folder,
      entryPoints: ['page.js'],
      bundle: true,
      platform: 'browser',
      outfile: 'bundle.js',
    });
    write('page.html', '<!doctype html><meta charset="utf-8"><body><script src="bundle.js"></script>');
    const flags = [
      ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking'],
      ...['--disable-component-update', '--disable-sync', `--user-data-dir=${join(folder, 'profile')}`],
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ];
    const page = run(folder, process.env.CHROMIUM ?? 'chromium', [
      ...flags,
      '--dump-dom',
      `${pathToFileURL(folder)}/page.html`,
    ]);
    expect(page).toContain(JSON.stringify(['1, a\n2, b\n3, c\n', MD5, 0]));
  });
});
