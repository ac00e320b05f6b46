import { detectLineEnd } from './convert';
import { decodeGuessing } from './guess';

/** The text of a Lisp file, whatever its encoding and line ends. */
export function decodeSource(bytes: Uint8Array): string {
  const { chunks } = decodeGuessing(bytes);
  return chunks.join('').replaceAll(detectLineEnd(chunks) === 'mac' ? '\r' : '\r\n', '\n');
}
