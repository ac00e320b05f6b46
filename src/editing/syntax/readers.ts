/** Makes the scanners' view of a buffer or string: its table, overridden by `syntax-table` properties. */
import type { BufferContents } from '../../../editor/buffer';
import type { PropertyRuns } from '../../../editor/property-runs';
import type { Subject } from '../../../editor/regexp/context';
import type { ParseCache } from '../../../editor/syntax/parse-cache';
import { type Override, SyntaxReader } from '../../../editor/syntax/reader';
import { LispCharTable } from '../../core/arrays';
import { BOOLEAN, defvar } from '../../core/declare';
import { error } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { plistGet, plistLookUp } from '../../core/lists';
import { knownSymbol, perEditor } from '../../core/runtime';
import { Cons, nil, Sym, type Value } from '../../core/values';
import { currentBuffer, type LispBuffer } from '../buffer';
import { setLocal, valueIn } from '../buffer-variables';
import { codeOf, currentSyntax, syntaxViews } from '../syntax-tables';

export const lookupProperties = defvar(
  'parse-sexp-lookup-properties',
  nil,
  'Whether `syntax-table` text properties override the syntax table.',
  BOOLEAN,
);
const propertizeFunction = defvar(
  'syntax-propertize-function',
  nil,
  'A function that puts `syntax-table` properties on the text between its two arguments, or nil.',
);
const propertizedEnd = defvar(
  'syntax-propertize--done',
  -1,
  'The position up to which `syntax-table` properties are in place.',
  { local: 'when-set' },
);

/** Beyond any position, yet a small integer. */
const FAR = 2 ** 30 - 1;
const syntaxProperty = knownSymbol('syntax-table');
const categoryProperty = knownSymbol('category');

/** The `syntax-table` property in PLIST, or in its category. */
export function syntaxIn(plist: Value): Value {
  const own = plistLookUp(plist, syntaxProperty());
  if (own !== undefined) return own;
  const category = plistGet(plist, categoryProperty());
  return category instanceof Sym ? category.get(syntaxProperty()) : nil;
}

/** The first character of RUNS is at position ORIGIN. */
function overrideIn(runs: PropertyRuns<Value> | undefined, origin: number, position: number): Override {
  if (runs === undefined) return { from: origin, to: FAR, syntax: undefined };
  const { from, to, value } = runs.runAt(position - origin);
  const given = syntaxIn(value);
  const syntax =
    given instanceof Cons ? codeOf(given) : given instanceof LispCharTable ? syntaxViews().of(given) : undefined;
  return { from: from + origin, to: to + origin, syntax };
}

export const parseCaches = perEditor(() => new WeakMap<BufferContents<Value>, ParseCache[]>());

/** Drop what was worked out from text that has changed since the last call, or that lies after FROM. */
export function noticeChanges(from = FAR): void {
  const { contents } = currentBuffer();
  const intact = Math.min(from, contents.intactEnd);
  if (intact === FAR) return;
  contents.intactEnd = FAR;
  for (const cache of parseCaches().get(contents) ?? []) cache.flush(intact);
  for (const view of contents.views as LispBuffer[]) {
    // While the function runs, the end is too large to be a number, and stays so.
    const end = valueIn(propertizedEnd, view);
    if (typeof end === 'number' && end > intact) setLocal(propertizedEnd, view, intact);
  }
}

/** Where the current buffer's properties stop being up to date. */
export function pendingFrom(): number {
  if (!propertizeFunction.isSet) return FAR;
  noticeChanges();
  return Number(propertizedEnd.value);
}

function propertizeThrough(buffer: LispBuffer, position: number): void {
  const { charsTick } = buffer.contents;
  callNamed('syntax--apply-properties', Math.min(buffer.zv, position + 1));
  if (buffer.contents.charsTick !== charsTick) error('internal--syntax-propertize modified the buffer!');
}

function bufferOverride(position: number): Override {
  const buffer = currentBuffer();
  if (position >= pendingFrom()) propertizeThrough(buffer, position);
  const override = overrideIn(buffer.contents.properties, 1, position);
  override.to = Math.min(override.to, pendingFrom());
  return override;
}

const usesProperties = ({ contents }: LispBuffer): boolean =>
  lookupProperties.isSet && (contents.properties !== undefined || propertizeFunction.isSet);

/** Short motions come in long runs, and a reader that is kept still has the right piece at hand. */
const lastReader = perEditor((): { reader: SyntaxReader | undefined } => ({ reader: undefined }));

/** A reader for the current buffer. It is good until the text or the syntax changes. */
export function bufferReader(table = currentSyntax()): SyntaxReader {
  const buffer = currentBuffer();
  const { text, begv, zv } = buffer;
  if (usesProperties(buffer)) return new SyntaxReader(text, begv, zv, table, bufferOverride);
  const last = lastReader();
  const { reader } = last;
  if (reader?.text === text && reader.table === table && reader.begin === begv && reader.end === zv)
    return reader.revisit(buffer.point);
  return (last.reader = new SyntaxReader(text, begv, zv, table, undefined));
}

/** A reader for regexps, if the properties RUNS count. They see them as they are, with no propertizing. */
export function matchReader(subject: Subject, runs: PropertyRuns<Value>, origin: number): SyntaxReader | undefined {
  if (!lookupProperties.isSet) return undefined;
  const overrideAt = (position: number): Override => overrideIn(runs, origin, position);
  return new SyntaxReader(subject, origin, origin + runs.length, currentSyntax(), overrideAt);
}
