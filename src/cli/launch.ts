#!/usr/bin/env node
/** The `elsed` command. It only starts the bundle, which it cannot import if V8's code cache is to be used. */
import { loadBundle } from './bundle';

void loadBundle(__dirname, require).exports.main(process.argv.slice(2), __dirname);
