import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bytes, RENAME, sandbox } from './sandbox.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SHOW = ['-n', '-e', '(princ (buffer-string))'];

describe('only the edit changes', () => {
  /** Each gives the bytes of a file that holds a WORD. */
  const FILES = {
    'utf-8': (word) => `é😀 ${word}\n`,
    bom: (word) => `\ufeff${word}\n`,
    crlf: (word) => `a\r\n${word}\r\n`,
    cr: (word) => `a\r${word}\r`,
    mixed: (word) => `${word}\r\n${word}\n${word}\r\nx\ry\r\r\n${word}`,
    'no final newline': (word) => word,
    'utf-16le': (word) => utf16(`\ufeff😀${word}\r\n`),
    'utf-16be': (word) => utf16(`\ufeff😀${word}\n`).swap16(),
    'utf-16 without a mark': (word) => utf16(`${word} text\n`),
    'damaged utf-16': (word) => Buffer.concat([utf16(`\ufeff\udc80${word}\ud800`), bytes('x')]),
    'latin-1': (word) => bytes(`caf\xe9 ${word}\n`),
    'windows-1252': (word) => bytes(`\x93\x80\x81\x94 ${word}\n`),
    'invalid bytes': (word) => bytes(`\xc3\xa9\xff\xed\xa0\x80\xc0\x80 ${word}\xe2\x82`),
    'unassigned planes': (word) => `\u{c0001}\u{d0000}${word}`,
    'shift_jis by cookie': (word) => bytes(`-*- coding: shift_jis -*-\n\x93\xfa\x96\x7b\xff\xed\x40 ${word}\x93`),
    'named binary': (word) => bytes(`\0\r\n\xff${word}\n`),
    'across chunks': (word) => `x${'é\r\n😀'.repeat(40_000)}${word}\r\n`,
  };

  it('keeps every encoding, mark, line end and invalid byte, in any locale', () => {
    const names = Object.keys(FILES);
    const box = sandbox(Object.fromEntries(names.map((name) => [name, FILES[name]('old')])));
    expect(box.edit([...RENAME, '-w', ...names], { env: { LC_ALL: 'C' } })).toMatchObject({ status: 0 });
    for (const name of names) expect(box.read(name, 'hex'), name).toBe(Buffer.from(FILES[name]('new')).toString('hex'));
  });

  it('gives back any bytes after an edit that is taken back', () => {
    const pieces = fc.constantFrom(
      'a',
      '\r',
      '\n',
      '\r\n',
      '\0',
      '\xff\xfe',
      '\xef\xbb\xbf',
      '\xc3\xa9',
      '\x81',
      '\xd8',
      '\xdc',
      '\xf0\x9f',
    );
    const samples = fc
      .sample(fc.array(pieces, { maxLength: 12 }), { seed: 5, numRuns: 400 })
      .map((parts) => parts.join(''));
    const box = sandbox(
      Object.fromEntries(
        samples.filter((text) => !text.startsWith('\xff\xfe\0\0')).map((text, i) => [`f${i}`, bytes(text)]),
      ),
    );
    expect(box.edit(['-e', '(insert "x") (delete-char -1)', '--check', ...box.list()])).toMatchObject({
      status: 0,
      stdout: '',
    });
  });

  it('shows the script the same text whatever the encoding', () => {
    const text = '“é”\nb\n';
    const box = sandbox({
      a: `\ufeff${text}`,
      b: text.replaceAll('\n', '\r\n'),
      c: utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
      d: bytes('\x93\xe9\x94\nb\n'),
      e: '“é”\r\nb\n',
    });
    expect(box.edit([...SHOW, '.']).stdout).toBe(text.repeat(5));
  });

  it('reads scripts in those encodings too', () => {
    const script = ';; -*- lexical-binding: t -*-\r\n(insert "é\r\n")\r\n';
    const box = sandbox({ a: `\ufeff${script}`, b: utf16(`\ufeff${script}`), c: bytes(script) });
    expect(box.edit(['-s', 'a', '-s', 'b', '-s', 'c']).stdout).toBe('é\né\né\n');
  });

  it('gives each line of a mixed file its own end, and new lines the commoner one', () => {
    const edit = (...args) => sandbox().edit(args, { input: 'a\r\nb\nc\r\n' }).stdout;
    expect(edit('--each-line', '-k', 'C-e ;')).toBe('a;\r\nb;\nc;\r\n');
    expect(edit('-e', '(insert "x\\n")')).toBe('x\r\na\r\nb\nc\r\n');
    expect(edit('-e', '(insert (upcase (delete-and-extract-region 1 (point-max))))')).toBe('A\r\nB\nC\r\n');
    expect(edit('-e', "(set-buffer-file-coding-system 'unix)")).toBe('a\nb\nc\n');
  });

  it('takes the encoding from --encoding', () => {
    const box = sandbox({ f: bytes('\xc4\xc1\n') });
    expect(box.edit(['--encoding', 'KOI8-R', '-k', 'M-u', '-w', 'f']).status).toBe(0);
    expect(box.read('f', 'latin1')).toBe('\xe4\xe1\n');
  });

  it('warns when the guess looks wrong', () => {
    const box = sandbox({ f: bytes('\xf0\xd2\xc9\xd7\xc5\xd4\n') });
    expect(box.edit(['-k', 'x', 'f']).stderr).toMatch(/^f: warning: read as iso-latin-1, .* --encoding\n$/);
  });

  it('refuses text that the encoding cannot hold, and says how to convert', () => {
    const box = sandbox({ f: bytes('caf\xe9\r\n') });
    const steps = ['-e', '(end-of-line) (insert "€")', '-w', 'f'];
    const { status, stderr } = box.edit(steps);
    expect([status, box.read('f', 'latin1')]).toEqual([2, 'caf\xe9\r\n']);
    const [, advice] = /^f:1:5: iso-latin-1 cannot encode “€”; to convert the file, add -e "(.*)"\n$/.exec(stderr);
    box.edit([...steps, '-e', advice]);
    expect(box.read('f')).toBe('café€\r\n');
  });

  it('adds no final newline for a mode that asks for one', () => {
    expect(sandbox({ 'f.txt': 'old' }).edit([...RENAME, '-f', 'save-buffer', 'f.txt']).stdout).toBe('new');
  });
});
