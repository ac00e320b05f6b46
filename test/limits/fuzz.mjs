/**
 * Looks for input that ends in anything but a value or a Lisp signal. The forms run in another process, so that a hang
 * or a crash is a finding too. For a long run, after a build:
 *
 *   node test/limits/fuzz.mjs reader|regexp|format|keys|primitives COUNT [FIRST-SEED] [REGEXP-OF-PRIMITIVES]
 */
import { spawn } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** Yields the failures in JOB, and returns the seed to go on from. */
async function* runChild(script, job, patienceMs) {
  writeFileSync(job.progressFile, '');
  const child = spawn(process.execPath, ['--max-old-space-size=700', script, JSON.stringify(job)]);
  const current = () => readFileSync(job.progressFile, 'utf8').split('\n')[0];
  let [errors, last] = ['', ''];
  child.stderr.on('data', (data) => (errors += data));
  const watch = setInterval(
    () => (last !== '' && last === current() ? child.kill('SIGKILL') : (last = current())),
    patienceMs,
  );
  const closed = new Promise((resolve) => child.on('close', resolve));
  for await (const line of createInterface({ input: child.stdout })) yield JSON.parse(line);
  const status = await closed;
  clearInterval(watch);
  if (status === 0) return job.to;
  if (current() === '') throw new Error(errors);
  const fatal = {
    ...JSON.parse(current()),
    fault: child.killed ? 'hang' : `crash: ${/.*(error|invalid).*/i.exec(errors)?.[0]}`,
  };
  yield fatal;
  return fatal.seed + 1;
}

/** Yields the seed, form and fault of each failure among COUNT forms of KIND. */
export async function* fuzz(kind, count, { from = 0, only, patienceMs = 15_000 } = {}) {
  const [outfile, progressFile] = ['cjs', 'json'].map((suffix) => `.build/fuzz-${process.pid}-${kind}.${suffix}`);
  const entryPoints = ['test/limits/fuzz-child.js'];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', format: 'cjs', packages: 'external' });
  try {
    for (const job = { kind, from, to: from + count, only, progressFile }; job.from < job.to;) {
      job.from = yield* runChild(outfile, job, patienceMs);
    }
  } finally {
    for (const file of [outfile, progressFile]) rmSync(file, { force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [kind, count, from = 0, only] = process.argv.slice(2);
  for await (const { form, fault } of fuzz(kind, Number(count), { from: Number(from), only, patienceMs: 2000 })) {
    console.log(`${form.replaceAll('\n', '\\n')}\t${fault}`);
    process.exitCode = 1;
  }
}
