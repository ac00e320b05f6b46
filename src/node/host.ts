import { decodeUtf8, encodeUtf8 } from '../builtins/utf8';
import type { Converter, Host, Identity } from '../core/host';
import { readSome, writeAll } from './descriptors';
import { nodeFiles } from './files';
import { hasRoomFor } from './memory';
import { runProcess } from './processes';

function lineReader(): () => string | undefined {
  let pending: Buffer = Buffer.alloc(0);
  return () => {
    for (let count = 1; count > 0 && !pending.includes(10);) {
      const chunk = readSome(0);
      count = chunk.length;
      pending = Buffer.concat([pending, chunk]);
    }
    if (pending.length === 0) return undefined;
    const end = pending.includes(10) ? pending.indexOf(10) : pending.length;
    const line = decodeUtf8(pending.subarray(0, end));
    pending = pending.subarray(end + 1);
    return line;
  };
}

function identity(): Identity {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const os = require('node:os') as typeof import('node:os');
  let login = 'unknown';
  try {
    login = os.userInfo().username;
  } catch {
    // Containers often run as a user that has no entry in the password file.
  }
  return {
    uid: process.geteuid?.() ?? 0,
    gid: process.getegid?.() ?? 0,
    login,
    machine: os.hostname(),
    pid: process.pid,
  };
}

function converter(encoding: string): Converter {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const iconv = require('iconv-lite') as typeof import('iconv-lite');
  return {
    decode: (bytes) => iconv.decode(bytes, encoding, { stripBOM: false }),
    encode: (text) => iconv.encode(text, encoding),
  };
}

/** A host with this process's files, environment and standard streams, which can run programs. */
export function nodeHost(): Host {
  return {
    stdout: (text) => writeAll(1, encodeUtf8(text)),
    stderr: (text) => writeAll(2, encodeUtf8(text)),
    readLine: lineReader(),
    directory: process.cwd(),
    environment: process.env,
    files: nodeFiles,
    identity,
    run: runProcess,
    hasRoomFor,
    converter,
    latin1: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1'),
  };
}
