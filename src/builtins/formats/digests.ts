import { defun } from '../../core/declare';
import { error } from '../../core/errors';
import { bytesToString, str } from '../../core/strings';
import { flag, symbol, text } from '../../core/types';
import { encodeUtf8 } from '../utf8';

type Digest = (bytes: Uint8Array) => Uint8Array;

function digestNamed(name: string): Digest {
  /* eslint-disable @typescript-eslint/no-require-imports -- loaded on first use */
  if (name === 'md5' || name === 'sha1')
    return (require('@noble/hashes/legacy') as typeof import('@noble/hashes/legacy'))[name];
  if (name !== 'sha224' && name !== 'sha256' && name !== 'sha384' && name !== 'sha512')
    error(`Invalid algorithm arg: ${name}`);
  return (require('@noble/hashes/sha2') as typeof import('@noble/hashes/sha2'))[name];
  /* eslint-enable @typescript-eslint/no-require-imports */
}

defun(
  'internal--digest',
  [symbol, text, flag],
  "The ALGORITHM's hash of STRING in UTF-8, in hexadecimal unless BINARY.",
  ({ name }, source, binary) => {
    const hash = digestNamed(name)(encodeUtf8(source));
    return binary ? bytesToString(hash) : str(Array.from(hash, (byte) => byte.toString(16).padStart(2, '0')).join(''));
  },
);
