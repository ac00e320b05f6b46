/** What a snapshot shows: frozen, plain data, in which Lisp values appear as they print. */
import { type Draft, enablePatches, immerable, type Patch, produce, produceWithPatches } from 'immer';
import { describeChanges } from './describe';

/** Text from `from` up to `to`, and its property list. */
export interface PropertySpan {
  readonly from: number;
  readonly to: number;
  readonly properties: string;
}

export class BufferState {
  /** @internal */
  static readonly [immerable] = true;
  readonly name: string = '';
  /** The name of the buffer whose text an indirect buffer shares. */
  readonly base: string | null = null;
  /** The text in short parts, which snapshots share. */
  readonly pieces: readonly string[] = [];
  readonly point: number = 1;
  readonly mark: number | null = null;
  /** The ends of the accessible text. */
  readonly pointMin: number = 1;
  readonly pointMax: number = 1;
  readonly modified: boolean = false;
  /** The markers that Lisp has made, oldest first, apart from those made after a state that was then restored. */
  readonly markers: readonly { readonly position: number; readonly advances: boolean }[] = [];
  readonly properties: readonly PropertySpan[] = [];
  readonly overlays: readonly PropertySpan[] = [];
  /** The buffer-local variables, apart from the undo list. A void one is null. */
  readonly locals: Readonly<Record<string, string | null>> = {};
  /** The entries of its own syntax table, not those that it inherits; null for the standard table. */
  readonly syntaxTable: readonly { readonly from: number; readonly to: number; readonly syntax: string }[] | null =
    null;
  /** The entries of `buffer-undo-list`, oldest first, or null if undo is off. */
  readonly undoList: readonly string[] | null = null;

  /** The whole text. */
  get text(): string {
    return this.pieces.join('');
  }
}

export interface WindowState {
  /** The name of the buffer that it shows. */
  readonly buffer: string;
  readonly point: number;
  readonly start: number;
  readonly height: number;
  readonly width: number;
  readonly selected: boolean;
}

export class EditorState {
  /** @internal */
  static readonly [immerable] = true;
  /** The live buffers, oldest first. */
  readonly buffers: readonly BufferState[] = [];
  /** The name of the current buffer. */
  readonly currentBuffer: string = '';
  readonly windows: readonly WindowState[] = [];
  readonly killRing: readonly string[] = [];

  /** The immer patches that turn this state into LATER. */
  patchesTo(later: EditorState): Patch[] {
    enablePatches();
    return produceWithPatches(this as EditorState, (draft) => assignChanges(draft, this, later))[1];
  }

  /** What differs in LATER, a line for each thing. Empty if nothing does. */
  diff(later: EditorState): string {
    return describeChanges(this, later);
  }
}

type Fields = Record<string, unknown>;

const isContainer = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

function isSame(a: unknown, b: unknown): boolean {
  if (a === b || !isContainer(a) || !isContainer(b)) return a === b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]));
}

/** Make DRAFT, a draft of BASE, equal to TARGET, touching only what differs. */
function assignChanges(draft: object, base: object, target: object): void {
  const [out, before, after] = [draft, base, target] as Fields[];
  for (const key of Object.keys(after)) {
    const [old, value] = [before[key], after[key]];
    if (isSame(old, value)) continue;
    // One piece more or less shifts all later ones, which is better told as one change than as thousands.
    const isShifted = key === 'pieces' && (old as string[]).length !== (value as string[]).length;
    if (isContainer(old) && isContainer(value) && !isShifted) assignChanges(out[key] as Fields, old, value);
    else out[key] = value;
  }
  if (Array.isArray(draft)) draft.length = (target as unknown[]).length;
  else for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) delete out[key];
}

/** A frozen state equal to FRESH that shares with PREVIOUS whatever is the same in both. */
export const share = (previous: EditorState, fresh: EditorState): EditorState =>
  produce(previous, (draft: Draft<EditorState>) => assignChanges(draft, previous, fresh));
