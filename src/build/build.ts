/** Builds `dist/`: the library image, the package's modules, and the command's bundle with its code cache. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { loadBundle } from '../cli/bundle';
import { compileLibrary } from './compile-library';
import { addUnicodeTable } from './unicode-table';

const DIST = resolve('dist');

/** Runs what most commands run, so that the cache has it compiled. */
const WARM_UP = `(with-temp-buffer
  (defun warm-up (text &optional n) (dotimes (_ (or n 1)) (when text (insert (format "%s %S" text n)))))
  (warm-up "a b")
  (let ((start (point-min))) (save-excursion (goto-char start) (re-search-forward "\\\\(\\\\w+\\\\) " nil t)))
  (condition-case nil (replace-match "\\\\1") (error nil)))`;

/** Write the library for the command, and return it as a module for embedding. */
function writeLibrary(): string {
  const builder = compileLibrary('lisp');
  addUnicodeTable(builder);
  const { units, buckets } = builder.image();
  writeFileSync(`${DIST}/library.json`, JSON.stringify({ units, buckets }));
  writeFileSync(`${DIST}/library.txt`, builder.text);
  return `const text = ${JSON.stringify(builder.text)};
export const image = { ...${JSON.stringify({ units, buckets })}, read: (start, end) => text.slice(start, end) };`;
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

/** Modules have no `require`. Code that runs only in Node gets Node's; elsewhere the package is bundled in. */
const useNodeRequire: Plugin = {
  name: 'node-require',
  setup(builder) {
    const header = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
    builder.onLoad({ filter: /[/\\]src[/\\]node[/\\][^/\\]+\.ts$/ }, ({ path }) => ({
      contents: header + readFileSync(path, 'utf8'),
      loader: 'ts',
    }));
  },
};

/** The package's three entry points, as modules that share their code. */
async function writeModules(librarySource: string): Promise<void> {
  const supplyLibrary: Plugin = {
    name: 'library',
    setup(builder) {
      builder.onResolve({ filter: /^#library$/ }, ({ path }) => ({ path, namespace: 'library' }));
      builder.onLoad({ filter: /^/, namespace: 'library' }, () => ({ contents: librarySource }));
    },
  };
  await build({
    entryPoints: { index: 'src/api/index.ts', node: 'src/node/index.ts', props: 'props/index.ts' },
    outdir: `${DIST}/lib`,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2023',
    external: ['node:*', 'immer', 'fast-check', 'piece-table'],
    plugins: [supplyLibrary, useNodeRequire],
    logLevel: 'warning',
  });
  writeFileSync(`${DIST}/lib/package.json`, '{ "type": "module" }\n');
}

rmSync(DIST, { recursive: true, force: true });
mkdirSync(DIST);
void writeModules(writeLibrary()).then(writeCommand);
