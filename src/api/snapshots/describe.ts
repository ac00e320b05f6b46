/** A readable account of how two states differ. */
import type { BufferState, EditorState } from './state';

const CONTEXT = 20;
const MAX_SHOWN = 200;

const shorten = (text: string): string =>
  text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN / 2)}…${text.slice(-MAX_SHOWN / 2)}` : text;
const show = (value: unknown): string => shorten(JSON.stringify(value) ?? 'absent');

function changedText(before: string, after: string): string[] {
  if (before === after) return [];
  const [a, b] = [[...before], [...after]];
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let kept = 0;
  while (kept < Math.min(a.length, b.length) - start && a.at(-1 - kept) === b.at(-1 - kept)) kept++;
  const excerpt = (chars: string[]): string =>
    show(chars.slice(Math.max(0, start - CONTEXT), chars.length - kept + CONTEXT).join(''));
  const line = a.slice(0, start).filter((char) => char === '\n').length + 1;
  return [`text at ${start + 1} (line ${line}):`, `  - ${excerpt(a)}`, `  + ${excerpt(b)}`];
}

function changedFields(before: object, after: object, prefix = ''): string[] {
  const [a, b] = [new Map<string, unknown>(Object.entries(before)), new Map<string, unknown>(Object.entries(after))];
  return [...new Set([...a.keys(), ...b.keys()])]
    .filter((key) => a.get(key) !== b.get(key) && JSON.stringify(a.get(key)) !== JSON.stringify(b.get(key)))
    .map((key) => `${prefix}${key}: ${show(a.get(key))} -> ${show(b.get(key))}`);
}

function changedBuffer(before: BufferState | undefined, after: BufferState | undefined): string[] {
  if (before === undefined) return [`new buffer ${after!.name}: ${show(after!.text)}`];
  if (after === undefined) return [`buffer ${before.name} is gone`];
  const rest = (state: BufferState): object => ({ ...state, pieces: null, locals: null });
  const lines = [
    ...(before.pieces === after.pieces ? [] : changedText(before.text, after.text)),
    ...changedFields(rest(before), rest(after)),
    ...changedFields(before.locals, after.locals, 'local '),
  ];
  return lines.length === 0 ? [] : [`buffer ${before.name}`, ...lines.map((line) => `  ${line}`)];
}

export function describeChanges(before: EditorState, after: EditorState): string {
  const named = ({ buffers }: EditorState, name: string): BufferState | undefined =>
    buffers.find((buffer) => buffer.name === name);
  const names = new Set([...before.buffers, ...after.buffers].map(({ name }) => name));
  const buffers = [...names].flatMap((name) => changedBuffer(named(before, name), named(after, name)));
  return [...buffers, ...changedFields({ ...before, buffers: null }, { ...after, buffers: null })].join('\n');
}
