import { fstatSync } from 'node:fs';
import type { Host } from '../core/host';

const FLUSH_SIZE = 1 << 14;

/** Run BODY on a host like HOST that gathers standard output, since scripts print it in many small pieces. */
export function withBufferedOutput<T>(host: Host, body: (buffered: Host) => T): T {
  let pending = '';
  const flush = (): void => {
    const text = pending;
    pending = '';
    if (text !== '') host.stdout(text);
  };
  const isTerminal = fstatSync(1).isCharacterDevice();
  const buffered: Partial<Host> = {
    stdout(text) {
      pending += text;
      if (isTerminal || pending.length > FLUSH_SIZE) flush();
    },
    stderr: (text) => (flush(), host.stderr(text)),
    readLine: () => (flush(), host.readLine()),
  };
  try {
    return body({ ...host, ...buffered });
  } finally {
    flush();
  }
}
