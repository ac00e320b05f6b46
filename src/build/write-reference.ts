/** Writes the reference page, to the file that is named or else to `docs/reference.md`. */
import { writeFileSync } from 'node:fs';
import { renderReference } from './reference';

writeFileSync(process.argv[2] ?? 'docs/reference.md', renderReference('lisp'));
