/** Builds `dist/`: the library image, the package's modules, and the command's bundle with its code cache. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { writeCommand } from './command';
import { addScratchLocals } from './scratch-locals';
import { compileLibrary } from './compile-library';
import { expandOperands } from './expand-operands';
import { addUnicodeTable } from './unicode-table';

const DIST = resolve('dist');

/** Write the library for the command, and return it as a module for embedding. */
function writeLibrary(): string {
  const builder = compileLibrary('lisp');
  addUnicodeTable(builder);
  addScratchLocals(builder);
  const { text, index } = builder.finish();
  writeFileSync(`${DIST}/library.json`, JSON.stringify(index));
  writeFileSync(`${DIST}/library.txt`, text);
  return `const text = ${JSON.stringify(text)};
export const image = { ...${JSON.stringify(index)}, read: (start, end) => text.slice(start, end) };`;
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
    plugins: [supplyLibrary, useNodeRequire, expandOperands],
    minifySyntax: true,
    logLevel: 'warning',
  });
  writeFileSync(`${DIST}/lib/package.json`, '{ "type": "module" }\n');
}

rmSync(DIST, { recursive: true, force: true });
mkdirSync(DIST);
void writeModules(writeLibrary()).then(() => writeCommand(DIST));
