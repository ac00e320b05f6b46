/** Parser states as Lisp sees them, their cache, and keeping `syntax-table` properties up to date. */
import type { BufferContents } from '../../../editor/buffer';
import { Flag, type SyntaxTable } from '../../../editor/syntax-table';
import { FENCED, OpenComment } from '../../../editor/syntax/comments';
import { ParseCache } from '../../../editor/syntax/parse-cache';
import { NONE, parse, ParseState, STRING_FENCE } from '../../../editor/syntax/parser';
import type { SyntaxReader } from '../../../editor/syntax/reader';
import { LispCharTable } from '../../core/arrays';
import { BOOLEAN, defun, defvar } from '../../core/declare';
import { error, outOfRange } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { toArray } from '../../core/lists';
import { isNamed, perEditor, sym } from '../../core/runtime';
import { fixnum, flag, isCharacter, object, optional, optionalObject, position, rest } from '../../core/types';
import { listFrom, nil, t, type Value } from '../../core/values';
import { checkRegion, currentBuffer } from '../buffer';
import { currentSyntax, syntaxViews } from '../syntax-tables';
import { bufferReader, lookupProperties, noticeChanges, parseCaches, pendingFrom } from './readers';

const escapesCommentEnd = defvar(
  'comment-end-can-be-escaped',
  nil,
  'Whether an escape character stops a comment closer from ending its comment.',
  { ...BOOLEAN, local: 'when-set' },
);
const ppssTable = defvar('syntax-ppss-table', nil, 'The syntax table for `syntax-ppss`, or nil for the current one.', {
  local: 'when-set',
});

/** A reader of the current buffer for the scanners that know about comments. */
export function codeReader(table?: SyntaxTable): SyntaxReader {
  const reader = bufferReader(table);
  reader.escapesCommentEnd = escapesCommentEnd.isSet;
  return reader;
}

function styleToLisp(kind: number): Value {
  return kind === FENCED ? sym('syntax-table') : (kind & Flag.StyleB ? 1 : 0) | (kind & Flag.StyleC ? 2 : 0) || nil;
}

function stateToLisp(state: ParseState): Value {
  const { comment, terminator, opens } = state;
  return listFrom([
    state.depth,
    opens.length > 0 && opens[opens.length - 1],
    state.lastComplete !== NONE && state.lastComplete,
    terminator === STRING_FENCE || (terminator !== NONE && terminator),
    comment !== undefined && (comment.kind & Flag.Nests ? comment.depth : t),
    state.quoted,
    state.minDepth,
    comment !== undefined && styleToLisp(comment.kind),
    (comment !== undefined || terminator !== NONE) && state.literalStart,
    listFrom(opens),
    state.pending || nil,
  ]);
}

function stateFromLisp(given: Value): ParseState {
  const state = new ParseState();
  if (given === nil) return state;
  const [depth, , , quote = nil, nesting = nil, quoted = nil, , style = nil, start, opens = nil, pending] =
    toArray(given);
  if (typeof depth === 'number') state.depth = depth;
  if (quote !== nil) state.terminator = isCharacter(quote) ? quote : STRING_FENCE;
  if (nesting !== nil && nesting !== 0) {
    const nests = typeof nesting === 'number' && nesting > 0;
    const styles = typeof style === 'number' ? (style & 1 ? Flag.StyleB : 0) | (style & 2 ? Flag.StyleC : 0) : 0;
    const isFenced = style !== nil && typeof style !== 'number';
    state.comment = new OpenComment(isFenced ? FENCED : styles | (nests ? Flag.Nests : 0));
    if (nests) state.comment.depth = nesting;
  }
  state.quoted = quoted !== nil;
  if (typeof start === 'number') state.literalStart = start;
  state.opens = toArray(opens).map((open) => (typeof open === 'number' ? open : NONE));
  if (typeof pending === 'number') state.pending = pending;
  return state;
}

defun(
  'parse-partial-sexp',
  [object, object, optional(fixnum), flag, optionalObject, optionalObject],
  `Parse from FROM to TO, starting in OLDSTATE, move there and return the state. Stop early at TARGETDEPTH; with \
STOPBEFORE, before an expression; with COMMENTSTOP, inside a comment, or if it is \`syntax-table' after each edge of a \
string or comment. The state is (DEPTH INNERMOST-OPEN LAST-COMPLETE STRING-TERMINATOR COMMENT-DEPTH QUOTED MIN-DEPTH \
COMMENT-STYLE STRING-OR-COMMENT-START OPENS PENDING-SYNTAX).`,
  (start, end, atDepth, beforeExpression, oldState, commentStop) => {
    if (position.convert(end) < position.convert(start)) error('End position is smaller than start position');
    const [from, to] = checkRegion(start, end);
    const state = stateFromLisp(oldState);
    const atLiteralEdges = isNamed(commentStop, 'syntax-table');
    const stops = { atDepth, beforeExpression, inComment: commentStop !== nil, atLiteralEdges };
    currentBuffer().point = parse(codeReader(), state, from, to, stops);
    return stateToLisp(state);
  },
);

/** What a cache's states depend on beside the text. */
const cacheKeys = perEditor(() => new WeakMap<ParseCache, { table: SyntaxTable; options: number }>());
const CACHES_PER_TEXT = 4;

function cacheFor(contents: BufferContents<Value>, reader: SyntaxReader): ParseCache {
  const options = Number(reader.escapesCommentEnd) + 2 * Number(lookupProperties.isSet);
  const caches = parseCaches().get(contents) ?? [];
  let cache = caches.find((known) => {
    const key = cacheKeys().get(known)!;
    return known.begin === reader.begin && key.table === reader.table && key.options === options;
  });
  if (cache === undefined) {
    cacheKeys().set((cache = new ParseCache(reader.begin)), { table: reader.table, options });
    // The cache of the whole text is the dearest to rebuild, so it stays at the front.
    const kept = caches.slice(0, CACHES_PER_TEXT - 1);
    parseCaches().set(contents, reader.begin === 1 ? [cache, ...kept] : [...kept, cache]);
  }
  return cache;
}

function propertize(upTo: number): void {
  if (pendingFrom() < upTo) callNamed('syntax--apply-properties', upTo);
}

/** The state at AT of a parse from the start of the accessible text. */
export function stateAt(at: number): ParseState {
  const buffer = currentBuffer();
  if (at !== buffer.clamp(at)) outOfRange(buffer.begv, at);
  propertize(at);
  noticeChanges();
  const table = ppssTable.value;
  const reader = codeReader(table instanceof LispCharTable ? syntaxViews().of(table) : currentSyntax());
  return cacheFor(buffer.contents, reader).stateAt(reader, at);
}

defun(
  'syntax-ppss',
  [optional(position)],
  'Move to POS and return the state of `parse-partial-sexp` there, from a cache. Do not rely on elements 2 and 6.',
  (at = currentBuffer().point) => {
    const state = stateAt(at);
    currentBuffer().point = at;
    return stateToLisp(state);
  },
);

defun(
  'syntax-ppss-flush-cache',
  [position, rest(object)],
  'Forget the parser states and `syntax-table` properties after BEG. Edits do this by themselves.',
  (from) => noticeChanges(from),
);

defun(
  'syntax-propertize',
  [position],
  'Have `syntax-propertize-function` put its properties on the text up to POS.',
  propertize,
);
