/** Writes the package's type declarations to `dist/lib/types`. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';

const ENTRY_POINTS = [
  'src/api/index.ts',
  'src/api/library-image.d.ts',
  'src/node/index.ts',
  'props/index.ts',
  'props/model/piece-table.d.ts',
];

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile) as { config: unknown };
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const emitting = {
  noEmit: false,
  incremental: false,
  declaration: true,
  emitDeclarationOnly: true,
  stripInternal: true,
};
const program = ts.createProgram(ENTRY_POINTS, { ...options, ...emitting, rootDir: '.', outDir: 'dist/lib/types' });

const { diagnostics } = program.emit(undefined, (path, text) => {
  mkdirSync(dirname(path), { recursive: true });
  // Node's own module resolution needs extensions. Imports that are only for their effects say nothing about types.
  writeFileSync(
    path,
    text.replace(/^import '.*\n/gm, '').replace(/(from |import\()(['"])(\.[^'"]*)\2/g, '$1$2$3.js$2'),
  );
});
for (const { file, messageText } of diagnostics)
  console.error(`${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
process.exitCode = diagnostics.length > 0 ? 1 : 0;
