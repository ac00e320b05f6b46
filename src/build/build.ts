/** Builds `dist/`: the library image, the package's modules, and the command's bundle with its code cache. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { loadBundle } from '../cli/bundle';
import { INDEX_SEPARATOR } from '../cli/library-files';
import { addScratchLocals } from './scratch-locals';
import { compileLibrary } from './compile-library';
import { addUnicodeTable } from './unicode-table';

const DIST = resolve('dist');

/** Write the library for the command, and return it as a module for embedding. */
function writeLibrary(): string {
  const builder = compileLibrary('lisp');
  addUnicodeTable(builder);
  addScratchLocals(builder);
  const { units, buckets } = builder.image();
  writeFileSync(`${DIST}/library.index`, [JSON.stringify(units), ...buckets].join(INDEX_SEPARATOR));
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
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const code = readFileSync(`${DIST}/main.js`, 'utf8').replace(/[^\0-\x7f]/g, escape);
  writeFileSync(`${DIST}/main.js`, `(function (module, require) {${code}})`);
  // Node starts a CommonJS file sooner than a module.
  writeFileSync(`${DIST}/package.json`, '{ "type": "commonjs" }\n');
  const { script, exports } = loadBundle(DIST, require);
  await exports.main(['-Q', '--batch', '-l', 'src/build/warm-up.el', '--eval', '(warm-up ".build/warm-up.txt")'], DIST);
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
