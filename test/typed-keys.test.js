import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

const type = (input, keys) =>
  spawnSync(process.execPath, ['dist/cli.js', 'edit', '-k', keys], { input, encoding: 'utf8', timeout: 20000 });

describe('keys typed as at a keyboard', () => {
  it.each([
    ['records with F3 and counts', 'a\nb\nc\n', '<f3> <f3> . C-a C-n <f4> <f4> <f4>', '0.a\n1.b\n2.c\n'],
    ['appends to a macro', 'a b c d', 'C-x ( M-u C-x ) C-u C-x ( ! C-x ) C-x e e', 'A B! C! D!'],
    ['answers a macro query', 'a b c d', 'C-x ( M-f C-x q ! C-x ) C-u 3 C-x e y n y', 'a! b! c d!'],
    ['names and binds a macro', '', 'C-x ( x C-x ) C-x C-k b 1 C-x C-k n foo RET C-x C-k 1 M-x foo RET', 'xxx'],
    ['answers y-or-n-p', '', 'M-: (if(y-or-n-p"Q")(insert"Y")) RET y', 'Y'],
    [
      'obeys a remapping added later',
      'ab',
      "C-f M-: (global-set-key[remap SPC forward-char]'delete-char) RET C-f",
      'a',
    ],
  ])('%s', (_name, input, keys, output) => expect(type(input, keys).stdout).toBe(output));

  it.each([
    ['x C-c z y', 'key 2 (C-c z): C-c z is undefined'],
    ['M-x f', 'key 1 (M-x f): The keys ran out at the prompt "M-x "'],
    ['C-x', 'The keys ran out after the prefix C-x'],
    ['M-x zzz RET', 'terminated by a command ringing the bell'],
    ['C-foo', 'Invalid key "C-foo"'],
  ])('refuses %s', (keys, message) => {
    const { status, stderr } = type('a', keys);
    expect(status).toBe(2);
    expect(stderr).toContain(message);
  });
});
