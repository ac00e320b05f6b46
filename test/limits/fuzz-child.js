/** Evaluates generated forms, in editors that have only in-memory files. `fuzz.mjs` bundles and watches it. */
import { openSync, writeSync } from 'node:fs';
import { boot } from '../../src/api/boot';
import { withLimits } from '../../src/builtins/run-limits';
import { errorMessage } from '../../src/builtins/signals';
import { readLibrary } from '../../src/cli/library-files';
import { primitives } from '../../src/core/declare';
import { Abort, Signal } from '../../src/core/errors';
import { evaluate } from '../../src/core/eval/analyse';
import { Scope } from '../../src/core/eval/scope';
import { rt, withRuntime } from '../../src/core/runtime';
import { printSettings, printToText } from '../../src/core/syntax/printer';
import { readText } from '../../src/core/syntax/reader';
import { topLevel } from '../../src/core/unwind';
import { memoryHost } from '../../src/editing/files/memory-host';
import { callOf, chooser, SETUP, TEXT_KINDS, VALUES } from './inputs.js';

const { kind, from, to, only, progressFile } = JSON.parse(process.argv[2]);
const library = readLibrary('dist');
const LIMITS = { steps: 5000, timeoutMs: 50 };
/** What the engine says, when its exception has only been dressed as a Lisp error. */
const ENGINE_MESSAGE =
  /^Invalid (array|typed|count|code point|time value)|must be between|allocation failed|cannot be converted/;
/** The editor must still work afterwards. */
const AFTERMATH =
  '(progn (insert "x") (forward-line -1) (buffer-string) (match-data) (overlays-in (point-min) (point-max)))';

const run = (source) => evaluate(readText(source), new Scope(true));
const inNewEditor = (body) => withRuntime(boot(memoryHost(), library), () => (run(SETUP), body()));

function faultOf(body) {
  const judge = (exit) => {
    if (exit instanceof Abort) return undefined;
    if (!(exit instanceof Signal))
      return String(exit?.stack ?? exit)
        .split('\n', 3)
        .join('');
    const message = topLevel(
      () => errorMessage(exit.object),
      (inner) => judge(inner) ?? '',
    );
    return ENGINE_MESSAGE.test(message) || /^\w+Error: /.test(message) ? message : undefined;
  };
  return topLevel(() => withLimits(LIMITS, body), judge);
}

function checkValue(value) {
  if (value === null || (typeof value === 'number' && (!Number.isSafeInteger(value) || Object.is(value, -0))))
    return `${value} is not a Lisp value`;
  printSettings.length.bind(50);
  if (!((value.bits ?? value.text)?.length > 1000)) printToText(value);
}

const accepted = new Map();
let samples;

/** Those of `VALUES` that are of TYPE. */
function valuesOf({ name, convert }) {
  if (accepted.has(name)) return accepted.get(name);
  samples ??= inNewEditor(() => ({ editor: rt, values: VALUES.map(run) }));
  const fits = (_, i) =>
    topLevel(
      () => (withLimits(LIMITS, () => convert(samples.values[i])), true),
      () => false,
    );
  const found = withRuntime(samples.editor, () => VALUES.filter(fits));
  return accepted.set(name, found.length > 0 ? found : VALUES).get(name);
}

const names = [...primitives.keys()].filter((name) => new RegExp(only ?? '').test(name)).sort();

function primitiveCall(seed) {
  const name = names[seed % names.length];
  const [choose, { types }] = [chooser(seed), primitives.get(name)];
  const symbol = `(intern ${JSON.stringify(name)})`;
  if (types === undefined)
    return `(eval (list ${symbol} ${choose.some(VALUES, 4).join(' ')}) ${choose.pick(['t', 'nil'])})`;
  const parameters = types.map((type) => ({ presence: type.presence, values: valuesOf(type) }));
  return callOf(choose, name.replace(/[`,]/g, '\\$&'), parameters);
}

/** Making an editor takes longer than most forms do, so a few share one, if it can still be set up for them. */
const FORMS_PER_EDITOR = 25;
const setUp = () =>
  topLevel(
    () => (withLimits(LIMITS, () => run(SETUP)), true),
    () => false,
  );

const progress = openSync(progressFile, 'w');
for (let seed = from, editor; seed < to; seed++) {
  const form = kind === 'primitives' ? primitiveCall(seed) : TEXT_KINDS[kind](chooser(seed));
  if (!editor || seed % FORMS_PER_EDITOR === 0 || !withRuntime(editor, setUp)) editor = inNewEditor(() => rt);
  writeSync(progress, `${JSON.stringify({ seed, form })}\n`, 0);
  const fault = withRuntime(editor, () => faultOf(() => checkValue(run(form))) ?? faultOf(() => void run(AFTERMATH)));
  if (fault === undefined) continue;
  writeSync(1, `${JSON.stringify({ seed, form, fault })}\n`);
  editor = undefined;
}
