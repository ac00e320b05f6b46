/** Builds the command: its launcher, and each bundle with its code cache. */
import { writeFileSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { type BundleName, BUNDLES, loadBundle, MAX_BUNDLE_BYTES } from '../cli/bundle';
import { expandOperands } from './expand-operands';

const SCRATCH = '.build/warm-up.txt';
const WARM_UP = 'src/build/warm-up.el';

/** A cache holds the code that these arguments made the engine compile. The prompt starts soon enough without. */
const WARM_UPS: Record<BundleName, string[] | undefined> = {
  batch: ['-Q', '--batch', '-l', WARM_UP, '--eval', `(warm-up "${SCRATCH}")`],
  dialects: [
    '--batch',
    '--dialect',
    'xemacs',
    '--eval',
    '(progn (insert "a") (format "%S" (mapcar (quote 1+) (list 1))))',
  ],
  edit: ['--quiet', '-l', WARM_UP, '-k', 'M-d C-e x C-y', SCRATCH],
  repl: undefined,
};

/** A package that our code loads with `require` is wanted only on use, so it stays out of the bundles. */
const keepLazyPackagesOut: Plugin = {
  name: 'lazy-packages',
  setup(builder) {
    builder.onResolve({ filter: /^[^./#]/ }, ({ kind }) =>
      kind === 'import-statement' ? undefined : { external: true },
    );
  },
};

const FOR_NODE: BuildOptions = {
  bundle: true,
  plugins: [keepLazyPackagesOut, expandOperands],
  supported: { 'dynamic-import': false },
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  logLevel: 'warning',
};

function writeChecked(path: string, contents: string | Buffer): void {
  if (contents.length >= MAX_BUNDLE_BYTES) throw new Error(`${path} has outgrown MAX_BUNDLE_BYTES`);
  writeFileSync(path, contents);
}

async function writeBundle(directory: string, name: BundleName): Promise<void> {
  // Short names make start-up quicker. A profile wants the real ones.
  const isReadable = process.env.ELSED_READABLE !== undefined;
  const { outputFiles } = await build({
    ...FOR_NODE,
    stdin: { contents: `import { main } from './${BUNDLES[name]}'; exported.main = main;`, resolveDir: '.' },
    minifySyntax: true,
    minifyWhitespace: !isReadable,
    minifyIdentifiers: !isReadable,
    write: false,
  });
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const code = outputFiles[0].text.replace(/[^\0-\x7f]/g, escape);
  writeChecked(`${directory}/${name}.js`, `(function (exported, require) {'use strict';${code}})`);
  writeChecked(`${directory}/${name}.cache`, '');
  const args = WARM_UPS[name];
  if (args === undefined) return;
  const { script, main } = loadBundle(directory, name, require);
  await main(args, directory);
  if (process.exitCode !== 0) throw new Error(`The warm-up of ${name} failed`);
  writeChecked(`${directory}/${name}.cache`, script.createCachedData());
}

export async function writeCommand(directory: string): Promise<void> {
  await build({ ...FOR_NODE, entryPoints: { cli: 'src/cli/launch.ts' }, outdir: directory });
  // Node starts a CommonJS file sooner than a module.
  writeFileSync(`${directory}/package.json`, '{ "type": "commonjs" }\n');
  for (const name of Object.keys(BUNDLES) as BundleName[]) await writeBundle(directory, name);
}
