/** Pseudo-random integers, from a small fast counting generator. A seed repeats our sequence, which is not Emacs's. */
import { bitLength } from '../../core/arithmetic';
import { defun } from '../../core/declare';
import { wrongType } from '../../core/errors';
import { perEditor } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { optionalObject } from '../../core/types';
import { type Integer, isInteger, MOST_POSITIVE_FIXNUM, normalize, t } from '../../core/values';

const WORD = 2 ** 32;
const unpredictable = (): Uint32Array => Uint32Array.from({ length: 4 }, () => Math.random() * WORD);
const generator = perEditor(unpredictable);

function nextWord(): number {
  const state = generator();
  const word = (state[0] + state[1] + state[3]++) >>> 0;
  state[0] = state[1] ^ (state[1] >>> 9);
  state[1] = state[2] + (state[2] << 3);
  state[2] = ((state[2] << 21) | (state[2] >>> 11)) + word;
  return word;
}

function seed(source: string): void {
  const state = generator().fill(1);
  for (let i = 0; i < source.length + 16; i++) {
    state[0] ^= source.charCodeAt(i);
    nextWord();
  }
}

function randomBits(count: number): bigint {
  let bits = 0n;
  for (let have = 0; have < count; have += 32) bits = (bits << 32n) | BigInt(nextWord());
  return BigInt.asUintN(count, bits);
}

/** Draws that would favour some results are thrown away. */
function below(limit: Integer): Integer {
  if (typeof limit === 'number' && limit <= WORD) {
    for (;;) {
      const word = nextWord();
      if (word < WORD - (WORD % limit)) return word % limit;
    }
  }
  for (;;) {
    const bits = randomBits(bitLength(BigInt(limit)));
    if (bits < limit) return normalize(bits);
  }
}

defun(
  'random',
  [optionalObject],
  'A pseudo-random integer from 0 up to LIMIT if that is positive, otherwise any fixnum. A string as LIMIT seeds the sequence, and t seeds it unpredictably.',
  (limit) => {
    if (limit === t) generator().set(unpredictable());
    else if (limit instanceof LispString) seed(limit.text);
    if (typeof limit === 'bigint' && limit < -MOST_POSITIVE_FIXNUM - 1n) wrongType('natnump', limit);
    return isInteger(limit) && limit > 0 ? below(limit) : normalize(BigInt.asIntN(62, randomBits(62)));
  },
);
