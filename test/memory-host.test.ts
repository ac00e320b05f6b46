import { describe, expect, it } from 'vitest';
import { memoryHost } from '../src/editing/files/memory-host';

const text = (bytes) => new TextDecoder().decode(bytes);
const data = (string) => [new TextEncoder().encode(string)];

describe('the in-memory file system', () => {
  it('starts with the given files, and shares none with another host', () => {
    const { files } = memoryHost({ 'a/b.txt': 'é' });
    expect(text(files.read('/home/user/a/b.txt'))).toBe('é');
    expect(memoryHost().files.list('/home/user')).toEqual([]);
  });

  it('replaces, appends and writes at an offset', () => {
    const { files } = memoryHost({ '/f': 'old contents' });
    files.write('/f', data('abc'));
    files.write('/f', data('def'), { at: 'end' });
    files.write('/f', data('X'), { at: 1 });
    expect([text(files.read('/f')), text(files.read('/f', 1, 3))]).toEqual(['aXcdef', 'Xc']);
  });

  it('follows symbolic links and shares hard ones', () => {
    const { files } = memoryHost({ '/d/e/f': '' });
    files.link('d/e', '/link', 'symbolic');
    files.link('/link/f', '/d/hard', 'hard');
    files.write('/link/../hard', data('new'));
    expect([text(files.read('/d/e/f')), files.status('/d/hard', true).links]).toEqual(['new', 2]);
    expect([files.status('/link', false).kind, files.status('/link', true).kind]).toEqual(['link', 'directory']);
  });

  it.each([
    ['ENOENT', (files) => files.write('/none/f', [])],
    ['ENOTDIR', (files) => files.read('/d/f/g')],
    ['EISDIR', (files) => files.read('/d')],
    ['EEXIST', (files) => files.write('/d/f', [], { exclusive: true })],
    ['ENOTEMPTY', (files) => files.remove('/d')],
    ['EINVAL', (files) => files.rename('/d', '/d/inner')],
    ['EACCES', (files) => (files.setMode('/d/f', 0o444), files.write('/d/f', []))],
    ['ELOOP', (files) => (files.link('loop', '/loop', 'symbolic'), files.read('/loop'))],
  ])('fails with %s', (code, call) => {
    expect(() => call(memoryHost({ '/d/f': '' }).files)).toThrow(expect.objectContaining({ code }));
  });
});
