/** The prompt on a terminal: line editing, history, completion and C-c. */
import { constants, openSync, readFileSync, readSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { createInterface } from 'node:readline';
import { signal } from '../../core/errors';
import type { Runtime } from '../../core/runtime';
import type { Session } from './session';

const HISTORY_SIZE = 1000;
const CHECK_INTERVAL_MS = 50;

/** The result of ACTION, or undefined if the system refuses it. The prompt works without any of these. */
function ifPossible<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Run READ with the terminal in its own line mode, for Lisp that asks a question. */
export function withLineMode<T>(read: () => T): T {
  if (!process.stdin.isRaw) return read();
  process.stdin.setRawMode(false);
  try {
    return read();
  } finally {
    process.stdin.setRawMode(true);
  }
}

/** No event arrives while Lisp runs, so its polls look at the keyboard. Keys other than C-c go to TYPE-AHEAD. */
function quitOnInterrupt(runtime: Runtime, typeAhead: (keys: Buffer) => void): void {
  const keyboard = ifPossible(() => openSync('/dev/tty', constants.O_RDONLY | constants.O_NONBLOCK));
  if (keyboard === undefined) return;
  let checked = Date.now();
  runtime.onPoll = () => {
    if (Date.now() - checked < CHECK_INTERVAL_MS) return;
    checked = Date.now();
    const space = Buffer.alloc(4096);
    const keys = space.subarray(0, ifPossible(() => readSync(keyboard, space)) ?? 0);
    if (keys.includes(3)) signal('quit');
    if (keys.length > 0) typeAhead(keys);
  };
}

/** Feed SESSION what is typed, until it or the input ends. */
export function converse(session: Session, runtime: Runtime): Promise<void> {
  const historyFile = process.env.ELSED_HISTORY ?? `${homedir()}/.elsed_history`;
  const saved = ifPossible(() => readFileSync(historyFile, 'utf8')) ?? '';
  const lines = createInterface({
    input: process.stdin,
    output: process.stdout,
    history: saved.split('\n').filter(Boolean).reverse(),
    historySize: HISTORY_SIZE,
    removeHistoryDuplicates: true,
    completer: (line: string) => session.complete(line),
  });
  const prompt = (): void => {
    lines.setPrompt(session.isInsideForm ? '  ...> ' : 'elsed> ');
    lines.prompt();
  };
  quitOnInterrupt(runtime, (keys) => setImmediate(() => process.stdin.emit('data', keys)));
  lines.on('history', (history) =>
    ifPossible(() => writeFileSync(historyFile, `${history.toReversed().join('\n')}\n`, { mode: 0o600 })),
  );
  lines.on('line', (line) => {
    if (session.status !== undefined) return;
    session.feed(line);
    if (session.status === undefined) prompt();
    else lines.close();
  });
  lines.on('SIGINT', () => {
    session.abandonForm();
    lines.write('', { ctrl: true, name: 'e' });
    lines.write('', { ctrl: true, name: 'u' });
    prompt();
  });
  prompt();
  return new Promise((resolve) => lines.on('close', resolve));
}
