/** Coding systems as Lisp sees them: symbols. */
import { type CodingSystem, encodings, findCodingSystem, LINE_ENDS } from '../../builtins/coding/systems';
import { BOOLEAN, defun, defvar } from '../../core/declare';
import { signal } from '../../core/errors';
import { callNamed } from '../../core/eval/call';
import { plistGet } from '../../core/lists';
import { perEditor, sym } from '../../core/runtime';
import { argType, flag, object, symbol } from '../../core/types';
import { cons, list, listFrom, nil, Sym, t, type Value } from '../../core/values';

export const codingForRead = defvar('coding-system-for-read', nil, 'If not nil, the coding system of all input.');
export const codingForWrite = defvar('coding-system-for-write', nil, 'If not nil, the coding system of all output.');
export const lastCodingUsed = defvar('last-coding-system-used', nil, 'The coding system of the last conversion.');
export const bufferCoding = defvar(
  'buffer-file-coding-system',
  () => sym('utf-8-unix'),
  'The coding system to save this buffer in.',
  {
    local: 'when-set',
    permanent: true,
  },
);
export const explicitCoding = defvar(
  'buffer-file-coding-system-explicit',
  nil,
  'The coding systems that the user chose for this buffer, as (READING . WRITING), or nil.',
  { local: 'when-set', permanent: true },
);
const inhibitLineEnds = defvar('inhibit-eol-conversion', nil, 'Whether line ends are left as they are.', BOOLEAN);

const userAliases = perEditor(() => new Map<string, CodingSystem>());

function lookUp(value: Value): CodingSystem | undefined {
  if (!(value instanceof Sym)) return undefined;
  const lineEnd = LINE_ENDS.find((end) => value.name.endsWith(`-${end}`));
  const aliased =
    lineEnd &&
    userAliases()
      .get(value.name.slice(0, -lineEnd.length - 1))
      ?.withLineEnd(lineEnd);
  return userAliases().get(value.name) ?? aliased ?? findCodingSystem(value.name);
}

/** A coding system's name. Nil stands for `no-conversion`. */
export const coding = argType('coding-system', (value) => {
  symbol.convert(value);
  return lookUp(value === nil ? sym('no-conversion') : value) ?? signal('coding-system-error', value);
});

/** The coding system NAME, as a conversion should apply it. */
export const effectiveCoding = (name: Value): CodingSystem =>
  inhibitLineEnds.isSet ? coding.convert(name).withLineEnd('unix') : coding.convert(name);

/** Record that a conversion with NAME used the coding system USED. The name stays if nothing was detected. */
export function noteCodingUsed(name: Value, used: CodingSystem): void {
  lastCodingUsed.value = name !== nil && effectiveCoding(name).name === used.name ? name : sym(used.name);
}

defun(
  'coding-system-p',
  [object],
  'Whether OBJECT is nil or names a coding system.',
  (value) => value === nil || lookUp(value) !== undefined,
);
defun(
  'check-coding-system',
  [object],
  'NAME, after signalling an error unless it is nil or a coding system.',
  (name) => {
    coding.convert(name);
    return name;
  },
);
defun('coding-system-base', [coding], 'The main name of CODING-SYSTEM, without a kind of line end.', (system) =>
  sym(system.base),
);
defun(
  'coding-system-eol-type',
  [object],
  '0, 1 or 2 for LF, CRLF or CR line ends. If CODING-SYSTEM detects them, a vector of its three variants.',
  (name) => {
    const system = lookUp(name === nil ? sym('no-conversion') : name);
    if (system === undefined) return nil;
    return system.lineEnd
      ? LINE_ENDS.indexOf(system.lineEnd)
      : LINE_ENDS.map((end) => sym(system.withLineEnd(end).name));
  },
);
defun('coding-system-aliases', [coding], 'All names of CODING-SYSTEM, the main one first.', (system) => {
  const added = [...userAliases()].filter(([, other]) => other.name === system.base).map(([name]) => name);
  return listFrom(
    [...system.encoding.names, ...added].map((name) => sym(name + system.name.slice(system.base.length))),
  );
});
defun('define-coding-system-alias', [symbol, coding], 'Make ALIAS another name for CODING-SYSTEM.', (alias, system) => {
  userAliases().set(alias.name, system);
});
defun('coding-system-list', [flag], 'The names of the coding systems. With BASE-ONLY, leave out aliases.', (baseOnly) =>
  listFrom([...encodings()].filter(([name, { names }]) => !baseOnly || name === names[0]).map(([name]) => sym(name))),
);

function mimeCharset({ base, encoding, mark }: CodingSystem): Value {
  if (encoding.type === 'utf-16') return sym(mark.length > 0 ? 'utf-16' : base);
  const hasNone =
    /^(bytes|cp932|cp949|tis620)$/.test(encoding.codec) || (encoding.codec === 'utf-8' && base !== 'utf-8');
  return hasNone ? nil : sym(encoding.codec);
}

const properties = perEditor(() => new Map<string, Value>());

function propertyList(system: CodingSystem): Value {
  const { base, encoding, mark } = system;
  if (!properties().has(base)) {
    const marks = (first: string, second: string): Value => cons(sym(first), sym(second));
    const bom =
      base === 'utf-8-auto'
        ? marks('utf-8-with-signature', 'utf-8')
        : base === 'utf-16'
          ? marks('utf-16le-with-signature', 'utf-16be-with-signature')
          : mark.length > 0;
    const entries: [string, Value][] = [
      [':ascii-compatible-p', encoding.type !== 'utf-16' && mark.length === 0],
      [':name', sym(base)],
      [':coding-type', sym(encoding.type)],
      [':mnemonic', encoding.mnemonic.charCodeAt(0)],
      [':charset-list', encoding.type.startsWith('utf') && list(sym(base === 'utf-8-emacs' ? 'emacs' : 'unicode'))],
      [':bom', bom],
      [':endian', encoding.type === 'utf-16' && sym(encoding.codec === 'utf-16le' ? 'little' : 'big')],
      [':mime-charset', mimeCharset(system)],
      [':for-unibyte', system.isRaw && t],
    ];
    properties().set(base, listFrom(entries.flatMap(([key, value]) => (value === nil ? [] : [sym(key), value]))));
  }
  return properties().get(base)!;
}

defun('coding-system-plist', [coding], 'The properties of CODING-SYSTEM.', propertyList);
defun(
  'coding-system-get',
  [coding, symbol],
  'The PROPERTY of CODING-SYSTEM. Its colon may be left out.',
  (system, key) => {
    const own = plistGet(propertyList(system), key);
    return own === nil ? plistGet(propertyList(system), sym(`:${key.name}`)) : own;
  },
);
defun(
  'coding-system-put',
  [coding, symbol, object],
  'Set the PROPERTY of CODING-SYSTEM to VALUE.',
  (system, key, value) => {
    properties().set(system.base, callNamed('plist-put', propertyList(system), key, value));
    return value;
  },
);
