/** Evaluates generated forms, each in a new editor that has only in-memory files. `fuzz.mjs` bundles and watches it. */
import { openSync, writeSync } from 'node:fs';
import { boot } from '../../src/api/boot';
import { withLimits } from '../../src/builtins/run-limits';
import { errorMessage } from '../../src/builtins/signals';
import { readLibrary } from '../../src/cli/library-files';
import { primitives } from '../../src/core/declare';
import { Abort, Signal } from '../../src/core/errors';
import { evaluate } from '../../src/core/eval/analyse';
import { Scope } from '../../src/core/eval/scope';
import { withRuntime } from '../../src/core/runtime';
import { printToText } from '../../src/core/syntax/printer';
import { readText } from '../../src/core/syntax/reader';
import { topLevel } from '../../src/core/unwind';
import { memoryHost } from '../../src/editing/files/memory-host';
import { callOf, chooser, SETUP, TEXT_KINDS, VALUES } from './inputs.js';

const { kind, from, to, only, progressFile } = JSON.parse(process.argv[2]);
const library = readLibrary('dist');
const LIMITS = { steps: 20_000, timeoutMs: 200 };
/** What the engine says, when its exception has only been dressed as a Lisp error. */
const ENGINE_MESSAGE = /^Invalid (array|typed|count|code point|time value)|must be between|allocation failed|cannot be converted/;
/** The editor must still work afterwards. */
const AFTERMATH = '(progn (insert "x") (forward-line -1) (buffer-string) (match-data) (overlays-in (point-min) (point-max)))';

const run = (source) => evaluate(readText(source), new Scope(true));
const inNewEditor = (body) => withRuntime(boot(memoryHost(), library), () => (run(SETUP), body()));

function faultOf(body) {
  const judge = (exit) => {
    if (exit instanceof Abort) return undefined;
    if (!(exit instanceof Signal)) return String(exit?.stack ?? exit).split('\n', 3).join('');
    const message = topLevel(() => errorMessage(exit.object), (inner) => judge(inner) ?? '');
    return ENGINE_MESSAGE.test(message) || /^\w+Error: /.test(message) ? message : undefined;
  };
  return topLevel(() => withLimits(LIMITS, body), judge);
}

function checkValue(value) {
  if (value === null || (typeof value === 'number' && (!Number.isSafeInteger(value) || Object.is(value, -0))))
    return `${value} is not a Lisp value`;
  printToText(value);
}

const accepted = new Map();
function valuesOf({ name, convert }) {
  const fits = (source) => topLevel(() => (convert(run(source)), true), () => false);
  if (!accepted.has(name)) accepted.set(name, inNewEditor(() => VALUES.filter(fits)));
  return accepted.get(name).length > 0 ? accepted.get(name) : VALUES;
}

const names = [...primitives.keys()].filter((name) => new RegExp(only ?? '').test(name)).sort();

function primitiveCall(seed) {
  const name = names[seed % names.length];
  const [choose, { types }] = [chooser(seed), primitives.get(name)];
  const symbol = `(intern ${JSON.stringify(name)})`;
  if (types === undefined) return `(eval (list ${symbol} ${choose.some(VALUES, 4).join(' ')}) ${choose.pick(['t', 'nil'])})`;
  const parameters = types.map((type) => ({ presence: type.presence, values: valuesOf(type) }));
  return callOf(choose, name.replace(/[`,]/g, '\\$&'), parameters);
}

const progress = openSync(progressFile, 'w');
for (let seed = from; seed < to; seed++) {
  const form = kind === 'primitives' ? primitiveCall(seed) : TEXT_KINDS[kind](chooser(seed));
  writeSync(progress, `${JSON.stringify({ seed, form })}\n`, 0);
  const fault = inNewEditor(() => faultOf(() => checkValue(run(form))) ?? faultOf(() => void run(AFTERMATH)));
  if (fault !== undefined) writeSync(1, `${JSON.stringify({ seed, form, fault })}\n`);
}
