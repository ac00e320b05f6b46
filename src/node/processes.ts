/** Real subprocesses. Their streams are files without a name: Node has no way to give two streams one pipe. */
import { closeSync, constants, openSync, unlinkSync } from 'node:fs';
import type { ProcessRequest, ProcessResult } from '../core/host';
import { readRest, writeChunks } from './descriptors';

const NOTHING = new Uint8Array();

function scratchFile(flags: number): number {
  const name = `${process.env.TMPDIR || '/tmp'}/elsed-${process.pid}-${Math.random().toString(36).slice(2)}`;
  const descriptor = openSync(name, constants.O_RDWR | constants.O_CREAT | constants.O_EXCL | flags, 0o600);
  unlinkSync(name);
  return descriptor;
}

export function runProcess(request: ProcessRequest): ProcessResult {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { spawn, spawnSync } = require('node:child_process') as typeof import('node:child_process');
  const { program, args, directory: cwd, environment: env, output, timeoutMs } = request;
  const opened: number[] = [];
  const open = (flags: number): number => opened[opened.push(scratchFile(flags)) - 1];
  try {
    const stdin = open(0);
    writeChunks(stdin, request.input, 0);
    if (output === 'none') {
      spawn(program, args, { cwd, env, stdio: [stdin, 'ignore', 'ignore'] })
        .on('error', () => undefined)
        .unref();
      return { status: 0, stdout: NOTHING, stderr: NOTHING };
    }
    const stdout = open(constants.O_APPEND);
    const stderr = output === 'merged' ? stdout : open(constants.O_APPEND);
    const timeout = timeoutMs === undefined ? undefined : Math.max(1, Math.ceil(timeoutMs));
    const result = spawnSync(program, args, {
      cwd,
      env,
      stdio: [stdin, stdout, stderr],
      timeout,
      killSignal: 'SIGKILL',
    });
    if (result.error && result.signal === null) throw result.error;
    return {
      status: result.status ?? result.signal!,
      stdout: readRest(stdout, 0),
      stderr: stderr === stdout ? NOTHING : readRest(stderr, 0),
    };
  } finally {
    opened.forEach((descriptor) => closeSync(descriptor));
  }
}
