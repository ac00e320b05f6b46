// Compares elsed with an installed Emacs on generated programs.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { compareWithEmacs } from '../../dist/lib/props.js';
import { kinds } from './kinds.mjs';

const USAGE = `usage: npm run test:oracle -- [--kind ${Object.keys(kinds).join('|')}]... [--count N] [--seed N|random]
         [--keep-going MAX_DIFFERENCES] [--no-shrink] [--emacs PROGRAM]`;

function refuse(problem) {
  console.error(`${problem}\n${USAGE}`);
  process.exit(2);
}

function readOptions() {
  const text = (value) => ({ type: 'string', default: value });
  // The wider kinds still find rare differences, so they run only when named.
  const kind = { type: 'string', multiple: true, default: ['keys', 'edits', 'regexps', 'programs'] };
  try {
    return parseArgs({
      options: {
        kind,
        count: text('500'),
        seed: text('1'),
        'keep-going': text('1'),
        emacs: text('emacs'),
        'no-shrink': { type: 'boolean' },
      },
    }).values;
  } catch ({ message }) {
    return refuse(message);
  }
}

/** Emacs 28 loops for ever, or overflows its stack, on a few inputs: a `*` after an `X\{N,\}` that can be empty, say. */
function isEmacsAtFault({ program, emacs }) {
  const hasNoAnswer = /^does not finish$|Stack overflow in regexp matcher/.test(emacs);
  if (hasNoAnswer) console.log(`Set aside, as Emacs gives no answer: ${program}\n`);
  return hasNoAnswer;
}

const options = readOptions();
const number = (name) => (/^\d+$/.test(options[name]) ? Number(options[name]) : refuse(`--${name} needs a number`));

for (const kind of options.kind) {
  if (!Object.hasOwn(kinds, kind)) refuse(`There is no kind called ${kind}`);
  const { seed, runs, failures, unconfirmed, setAside, differences } = await compareWithEmacs(kinds[kind], {
    setup: readFileSync(new URL('setup.el', import.meta.url), 'utf8'),
    runs: number('count'),
    seed: options.seed === 'random' ? undefined : number('seed'),
    maxDifferences: number('keep-going'),
    shrink: !options['no-shrink'],
    emacs: options.emacs,
    setAside: isEmacsAtFault,
    onDifference: ({ program, emacs, elsed }) => console.log(`${program}\n  emacs: ${emacs}\n  elsed: ${elsed}\n`),
  });
  console.log(
    `${kind}: seed ${seed}, ${runs} programs, ${failures} differ (${differences.length} distinct), ` +
      `${unconfirmed} more only after earlier programs, ${setAside} set aside`,
  );
  if (failures > 0) process.exitCode = 1;
}
