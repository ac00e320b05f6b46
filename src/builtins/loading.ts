/** Loading files, features and autoloads. */
import { BOOLEAN, defun, defvar } from '../core/declare';
import { noteDefinition, recordDefinitions } from '../core/definitions';
import { equal } from '../core/equality';
import { error, Signal, signal } from '../core/errors';
import { evaluate, isForm, lexicalBinding } from '../core/eval/analyse';
import { autoloadType, callNamed, funcall, indirectFunction, isAutoload } from '../core/eval/call';
import { macroexpand, macroexpandAll } from '../core/eval/macroexpand';
import { Scope } from '../core/eval/scope';
import { assq, cadr, car, cdr, findTail, memq, toArray } from '../core/lists';
import { intern, isNamed, perEditor, rt, sym, symbolValue } from '../core/runtime';
import { LispString, str } from '../core/strings';
import { Reader } from '../core/syntax/reader';
import { END } from '../core/syntax/scanner';
import { anyList, flag, object, omissible, optional, optionalObject, string, symbol, text } from '../core/types';
import { guarded, handling, onUnwind, scoped } from '../core/unwind';
import { cons, list, listFrom, nil, type Sym, t, type Value } from '../core/values';
import { decodeSource } from './coding/source';
import { expandFileName, fileKind } from './file-paths';
import { runHook } from './hooks';
import { showMessage } from './streams';

/** The features that `emacs -Q` starts with, as far as we have them. */
const PRELOADED = `emacs regexp-opt eldoc paren electric elisp-mode tabulated-list replace newcomment text-mode lisp-mode prog-mode
  register page isearch easymenu timer jit-lock font-lock syntax font-core frame minibuffer cl-generic case-table help simple
  abbrev obarray cl-preloaded nadvice button faces macroexp files window text-properties overlay sha1 md5 base64 format env
  mule custom widget hashtable-print-readable backquote`;

export const loadPath = defvar('load-path', nil, 'The directories that `load` searches before the built-in library.');
const features = defvar(
  'features',
  () => listFrom(PRELOADED.split(/\s+/).map(intern)),
  'The features that have been provided.',
  { lexical: true },
);
const loadFileName = defvar('load-file-name', nil, 'The full name of the file that is being loaded.');
const loadTrueFileName = defvar('load-true-file-name', nil, 'The same as `load-file-name`.');
const loadInProgress = defvar('load-in-progress', nil, 'Whether a file is being loaded.', BOOLEAN);
const afterLoadAlist = defvar('after-load-alist', nil, 'Entries (FEATURE-OR-FILE FUNCTION...) to call after loading.');
defvar('after-load-functions', nil, 'Functions called with the name of each file after it is loaded.');
export const loadHistory = defvar('load-history', nil, 'An alist with an entry for each file that has been loaded.');

const requiring = perEditor((): Sym[] => []);

export const hasLexicalCookie = (source: string): boolean =>
  /^(?:#!.*\n)?;.*?-\*-(?:.*[ \t;])?lexical-binding:(?![ \t]*nil\b).*-\*-/.test(source);

const tolerantly = (form: Value, expand: (form: Value, environment: Value) => Value): Value =>
  handling(
    ['error'],
    () => expand(form, nil),
    () => form,
  );

/** Evaluate a top-level form of a file. Its macros are expanded first; one that fails is left to fail when it runs. */
export function evaluateLoaded(original: Value, scope: Scope): Value {
  if (rt.dialect) return evaluate(original, scope);
  const form = tolerantly(original, macroexpand);
  if (!isForm(form, 'progn')) return evaluate(tolerantly(form, macroexpandAll), scope);
  return toArray(form.cdr).reduce((_: Value, inner) => evaluateLoaded(inner, scope), nil);
}

/** Run BODY. A signal that nothing catches learns the PLACE it came from, unless it knows a nearer one. */
export function atPlace<T>(place: () => string, body: () => T): T {
  const note = (exit: unknown): never => {
    if (exit instanceof Signal) exit.place ??= place();
    throw exit;
  };
  return guarded(undefined, body, note, undefined);
}

/** A form of a file, and where it starts as `file:line`. */
export interface PlacedForm {
  form: Value;
  place: () => string;
}

/** The forms of SOURCE, each read when it is asked for. */
export function* readSource(source: string, name: string): Generator<PlacedForm> {
  const reader = new Reader(source);
  reader.fileName = str(name);
  while (reader.skipSpace() !== END) {
    const start = reader.offset;
    const place = (): string => `${name}:${source.slice(0, start).split('\n').length}`;
    yield { form: atPlace(place, () => reader.read()), place };
  }
}

/** Run BODY with the variables that tell code which file it is loaded from. */
export function whileLoading<T>(path: string, isLexical: boolean, body: () => T): T {
  return scoped(() => {
    loadFileName.bind(str(path));
    loadTrueFileName.bind(loadFileName.value);
    loadInProgress.bind(t);
    lexicalBinding.bind(isLexical);
    return body();
  });
}

export function readSourceFile(path: string): string {
  if (fileKind(path) !== 'file') signal('file-missing', 'Cannot open load file', 'No such file or directory', path);
  try {
    return decodeSource(rt.host.files.read(path));
  } catch (thrown) {
    if (!(thrown instanceof Error && 'code' in thrown)) throw thrown;
    signal(
      'file-error',
      'Cannot open load file',
      thrown.code === 'EACCES' ? 'Permission denied' : thrown.message,
      path,
    );
  }
}

function loadFile(path: string, parseFirst: boolean): void {
  const source = readSourceFile(path);
  const definitions: Value[] = [str(path)];
  const scope = new Scope(hasLexicalCookie(source));
  whileLoading(path, scope.isLexical, () => {
    recordDefinitions(definitions);
    const forms = readSource(source, path);
    for (const { form, place } of parseFirst ? [...forms] : forms) atPlace(place, () => evaluateLoaded(form, scope));
  });
  loadHistory.value = listFrom([
    listFrom(definitions),
    ...toArray(loadHistory.value).filter((entry) => !equal(car(entry), definitions[0])),
  ]);
  for (const entry of toArray(afterLoadAlist.value)) {
    const [name, ...functions] = toArray(entry);
    const stem = name instanceof LispString && `/${name.text.replace(/^\/|\.elc?$/g, '')}`;
    if (stem && path.replace(/\.el$/, '').endsWith(stem)) functions.forEach((fn) => funcall(fn));
  }
  runHook('after-load-functions', str(path));
}

export interface LoadOptions {
  noError?: boolean;
  announce?: boolean;
  suffixes?: string[];
  /** Read the whole file before running any of it. */
  parseFirst?: boolean;
}

function locate(name: string, suffixes: string[]): string | undefined {
  const directories = /^[/~]/.test(name) ? [nil] : toArray(loadPath.value);
  for (const directory of directories) {
    const base = expandFileName(name, directory === nil ? undefined : text.convert(directory));
    const suffix = suffixes.find((candidate) => fileKind(base + candidate) === 'file');
    if (suffix !== undefined) return base + suffix;
  }
  return undefined;
}

/** Load the file or built-in library NAME. Returns what was loaded, or undefined if there is none and that is allowed. */
export function load(
  name: string,
  { noError, announce, suffixes = ['.el', ''], parseFirst = false }: LoadOptions = {},
): string | undefined {
  const path = locate(name.replace(/\.elc$/, '.el'), suffixes);
  if (path !== undefined) {
    if (announce) showMessage(`Loading ${path}${path.endsWith('.el') ? ' (source)' : ''}...`);
    loadFile(path, parseFirst);
    return path;
  }
  const unit = name.replace(/\.elc?$/, '');
  if (rt.library.has(unit)) {
    rt.library.load(unit);
    provide(sym(unit));
    return unit;
  }
  const compiled = locate(`${unit}.elc`, ['']);
  if (compiled !== undefined) signal('file-error', 'Cannot load byte-code; its .el source is needed', compiled);
  return noError ? undefined : signal('file-missing', 'Cannot open load file', 'No such file or directory', name);
}

defun(
  'load',
  [text, flag, flag, flag, flag],
  'Evaluate the Lisp file FILE, found on `load-path`. The flags are NOERROR, NOMESSAGE, NOSUFFIX and MUST-SUFFIX.',
  (name, noError, quiet, noSuffix, mustSuffix) => {
    const suffixes = noSuffix ? [''] : mustSuffix && !/\/|\.elc?$/.test(name) ? ['.el'] : undefined;
    return load(name, { noError, announce: !quiet, suffixes }) !== undefined;
  },
);

const isProvided = (feature: Sym): boolean => memq(symbolValue(feature), features.value) !== nil;

function provide(feature: Sym, subfeatures: Value = nil): Value {
  if (!isProvided(feature)) features.value = cons(symbolValue(feature), features.value);
  noteDefinition(feature, 'provide');
  if (subfeatures !== nil) feature.put(sym('subfeatures'), subfeatures);
  for (const fn of toArray(cdr(assq(feature, afterLoadAlist.value)))) funcall(fn);
  return symbolValue(feature);
}

defun('provide', [symbol, omissible(anyList)], 'Announce that FEATURE is loaded.', provide);

defun(
  'featurep',
  [symbol, optionalObject],
  'Whether FEATURE, and SUBFEATURE if given, has been provided.',
  (feature, subfeature) =>
    isProvided(feature) &&
    (subfeature === nil || findTail(feature.get(sym('subfeatures')), (other) => equal(other, subfeature)) !== nil),
);

defun(
  'require',
  [symbol, optional(text), flag],
  'Load FILE, by default named after FEATURE, unless FEATURE is provided.',
  (feature, file, noError) => {
    noteDefinition(feature, 'require');
    if (isProvided(feature)) return symbolValue(feature);
    if (requiring().filter((other) => other === feature).length > 3)
      error(`Recursive ‘require’ for feature ‘${feature.name}’`);
    const path = scoped(() => {
      requiring().push(feature);
      onUnwind(() => requiring().pop());
      return load(file ?? feature.name, { noError, suffixes: file === undefined ? ['.el'] : undefined });
    });
    if (path === undefined) return nil;
    return isProvided(feature) ? feature : error(`Loading file ${path} failed to provide feature ‘${feature.name}’`);
  },
);

defun(
  'autoload',
  [symbol, string, optionalObject, optionalObject, optionalObject],
  'Unless FUNCTION is defined, have its first use load FILE. The rest is its DOCSTRING, INTERACTIVE and TYPE.',
  (name, file, doc, interactive, type) => {
    const isDefined = name.pendingFunction
      ? callNamed('get', name, sym('yields-to-autoload')) === nil
      : name.fn !== nil && !isAutoload(name.fn);
    if (isDefined) return nil;
    noteDefinition(name, 'autoload');
    name.fn = list(sym('autoload'), file, doc, interactive, type);
    return name;
  },
);

defun(
  'autoload-do-load',
  [object, optionalObject, optionalObject],
  'Load the file of the autoload DEFINITION, and return what NAME then is.',
  (definition, name, macroOnly) => {
    if (!isAutoload(definition)) return definition;
    const type = autoloadType(definition);
    if (isNamed(macroOnly, 'macro') && type !== t && !isNamed(type, 'macro')) return definition;
    const path = load(text.convert(cadr(definition)));
    if (name === nil) return nil;
    const loaded = indirectFunction(name);
    return equal(loaded, definition)
      ? error(`Autoloading file ${path} failed to define function ${symbol.convert(name).name}`)
      : loaded;
  },
);
