#!/usr/bin/env node
/** The `elsed` command. It only starts a bundle, which it cannot import if V8's code cache is to be used. */
import { loadBundle } from './bundle';
import { adjustEngine } from './engine-settings';

const args = process.argv.slice(2);
const [command] = args;
if (command === 'edit' || command === 'repl') {
  void loadBundle(__dirname, command, require).main(args.slice(1), __dirname, adjustEngine);
} else {
  const { main } = loadBundle(__dirname, args.some((arg) => arg.endsWith('xemacs')) ? 'dialects' : 'batch', require);
  // A batch run has written everything by its end, and leaving at once skips the engine's housekeeping.
  void main(args, __dirname, adjustEngine).then(() => process.exit());
}
