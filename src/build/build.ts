/** Builds `dist/`: the library image, the command's bundle and its code cache. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { loadBundle } from '../cli/bundle';
import { compileLibrary } from './compile-library';

const DIST = resolve('dist');

/** Runs what most commands run, so that the cache has it compiled. */
const WARM_UP = `(with-temp-buffer
  (defun warm-up (text &optional n) (dotimes (_ (or n 1)) (when text (insert (format "%s %S" text n)))))
  (warm-up "a b")
  (let ((start (point-min))) (save-excursion (goto-char start) (re-search-forward "\\\\(\\\\w+\\\\) " nil t)))
  (condition-case nil (replace-match "\\\\1") (error nil)))`;

function writeLibrary(): void {
  const builder = compileLibrary('lisp');
  const { units, buckets } = builder.image();
  writeFileSync(`${DIST}/library.json`, JSON.stringify({ units, buckets }));
  writeFileSync(`${DIST}/library.txt`, builder.text);
}

/** A package that our code loads with `require` is wanted only on use, so it stays out of the command's bundle. */
const keepLazyPackagesOut: Plugin = {
  name: 'lazy-packages',
  setup(builder) {
    builder.onResolve({ filter: /^[^./#]/ }, ({ kind }) =>
      kind === 'import-statement' ? undefined : { external: true },
    );
  },
};

async function writeCommand(): Promise<void> {
  const entryPoints = { cli: 'src/cli/launch.ts', main: 'src/cli/main.ts' };
  await build({
    entryPoints,
    outdir: DIST,
    bundle: true,
    plugins: [keepLazyPackagesOut],
    supported: { 'dynamic-import': false },
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    logLevel: 'warning',
  });
  // Node starts a CommonJS file sooner than a module.
  writeFileSync(`${DIST}/package.json`, '{ "type": "commonjs" }\n');
  const { script, exports } = loadBundle(DIST, require);
  await exports.main(['--batch', '--eval', WARM_UP], DIST);
  writeFileSync(`${DIST}/main.cache`, script.createCachedData());
}

rmSync(DIST, { recursive: true, force: true });
mkdirSync(DIST);
writeLibrary();
void writeCommand();
