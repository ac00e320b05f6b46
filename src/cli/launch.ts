#!/usr/bin/env node
/** The `elsed` command. It only starts a bundle, which it cannot import if V8's code cache is to be used. */
import { loadBundle } from './bundle';

const args = process.argv.slice(2);
const name = args[0] === 'edit' || args[0] === 'repl' ? args[0] : 'batch';
const { main } = loadBundle(__dirname, name, require);
// A batch run has written everything by its end, and leaving at once skips the engine's housekeeping.
if (name === 'batch') void main(args, __dirname).then(() => process.exit());
else void main(args.slice(1), __dirname);
