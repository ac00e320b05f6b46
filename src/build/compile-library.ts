/**
 * Turns `lisp/` into a library image, using the interpreter itself.
 *
 * A first image holds the plain `defun`, `defmacro` and `defvar` forms as written, so they work in any order. An
 * editor booted on it evaluates every other top-level form, then expands each file's macros for the real image.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { boot } from '../api/boot';
import { atPlace, readSource } from '../builtins/loading';
import { errorMessage } from '../builtins/signals';
import { primitives, variables } from '../core/declare';
import { error, Signal } from '../core/errors';
import { evaluate, isForm, lexicalBinding } from '../core/eval/analyse';
import { callNamed } from '../core/eval/call';
import { macroexpand, macroexpandAll } from '../core/eval/macroexpand';
import { Scope } from '../core/eval/scope';
import type { EntryKind } from '../core/library';
import { cadr, car, cddr, toArray } from '../core/lists';
import { rt, sym, withRuntime } from '../core/runtime';
import { printSettings, printToText } from '../core/syntax/printer';
import { Reader } from '../core/syntax/reader';
import { END } from '../core/syntax/scanner';
import { scoped, topLevel } from '../core/unwind';
import { Cons, nil, Sym, t, type Value } from '../core/values';
import { nodeHost } from '../node/host';
import { ImageBuilder } from './image-builder';

interface SourceFile {
  path: string;
  name: string;
  text: string;
  onRequest: boolean;
}

const PLAIN_DEFINERS: Record<string, EntryKind | undefined> = {
  defun: 'function',
  defsubst: 'function',
  defmacro: 'callable',
  defalias: 'callable',
  defvar: 'variable',
  defconst: 'variable',
  'defvar-local': 'variable',
  defcustom: 'variable',
  defvaralias: 'variable',
};
const VARIABLE_DEFINERS = [
  'defvar',
  'defconst',
  'defvaralias',
  'custom-declare-variable',
  'make-variable-buffer-local',
];
const PROPERTY_DEFINERS = ['define-error', 'make-obsolete', 'make-obsolete-variable'];

const DEFINES_NO_MACROS = /^(def(var|const|custom|face|group).*|define-.*-mode|define-key|add-hook|easy-menu-define)$/;

const headOf = (form: Value): string => (form instanceof Cons && form.car instanceof Sym ? form.car.name : '');
const quotedName = (form: Value): string | undefined =>
  isForm(form, 'quote') && cadr(form) instanceof Sym ? (cadr(form) as Sym).name : undefined;
const isDeclaration = (form: Value): boolean => isForm(form, 'defvar') && cddr(form) === nil;

function definedName(form: Value): string | undefined {
  const first = form instanceof Cons && form.cdr instanceof Cons && form.cdr.car;
  return first instanceof Sym && /^def(un|subst|macro|var|const|var-local|custom)$/.test(headOf(form))
    ? first.name
    : quotedName(first);
}

/** Under what the expanded FORM is filed, or undefined if it is setup. */
function kindOf(form: Value): EntryKind | undefined {
  const head = headOf(form);
  if (definedName(form) === undefined) return undefined;
  const second = car(cddr(form));
  if (head === 'defalias')
    return isForm(second, 'function') && isForm(cadr(second), 'lambda') ? 'function' : 'callable';
  if (head === 'put' || head === 'function-put') return `:${quotedName(second) ?? ''}`;
  return VARIABLE_DEFINERS.includes(head) ? 'variable' : PROPERTY_DEFINERS.includes(head) ? ':' : undefined;
}

/** What FORM expands to, as separate top-level forms. */
function expandTopLevel(original: Value): Value[] {
  const form = macroexpand(original, nil);
  if (isForm(form, 'progn') || isForm(form, 'prog1')) return toArray(form.cdr).flatMap(expandTopLevel);
  return form instanceof Cons && !isForm(form, 'quote') ? [macroexpandAll(form)] : [];
}

function printForm(form: Value): string {
  return scoped(() => {
    for (const setting of ['circle', 'gensym', 'multibyte', 'newlines'] as const) printSettings[setting].bind(t);
    const printed = printToText(form);
    if (/[^\0-\x7f]/.test(printed)) error('Symbols in the library must have ASCII names');
    new Reader(printed).read();
    return printed;
  });
}

function eachForm({ text, path }: SourceFile, visit: (form: Value) => void): void {
  for (const { form, place } of readSource(text, path)) atPlace(place, () => visit(form));
}

function indexAsWritten(files: SourceFile[]): ImageBuilder {
  const builder = new ImageBuilder();
  for (const file of files) {
    const specials: string[] = [];
    // This reports a syntax error with its place.
    eachForm(file, () => undefined);
    for (const reader = new Reader(file.text); reader.skipSpace() !== END;) {
      const start = reader.offset;
      const form = reader.read();
      const [kind, name, source] = [
        PLAIN_DEFINERS[headOf(form)],
        definedName(form),
        file.text.slice(start, reader.offset),
      ];
      const isHidden = file.onRequest && (headOf(form) !== 'defmacro' || primitives.has(name ?? ''));
      if (isDeclaration(form)) specials.push(name!);
      else if (kind && name !== undefined && !isHidden) builder.define(name, kind, source);
    }
    builder.finishUnit({ name: file.name, onRequest: file.onRequest, specials }, '');
  }
  return builder;
}

/** Evaluate what the first image left out, loading a file before any that requires it. */
function evaluateRest(files: SourceFile[]): void {
  const started = new Set<SourceFile>();
  const visit = (file: SourceFile | undefined): void => {
    if (file === undefined || file.onRequest || started.has(file)) return;
    started.add(file);
    const scope = new Scope(true, true);
    eachForm(file, (form) => {
      const isRequire = isForm(form, 'require');
      if (isRequire) visit(files.find(({ name }) => name === quotedName(cadr(form))));
      else if (isDeclaration(form) || !DEFINES_NO_MACROS.test(headOf(form))) evaluate(form, scope);
    });
  };
  // Places come first, since any file's top level may use `setf`.
  for (const file of [files.find(({ name }) => name === 'gv'), ...files]) visit(file);
}

function expandFiles(files: SourceFile[]): ImageBuilder {
  const builder = new ImageBuilder();
  const owners = new Map<string, string>();
  const claim = (name: string, form: Value, { path }: SourceFile): void => {
    if (isForm(form, 'make-variable-buffer-local')) return;
    const [what, builtIn] = isForm(form, 'defalias') ? ['function', primitives] : ['variable', variables];
    const owner = builtIn.has(name) ? 'TypeScript' : owners.get(`${what} ${name}`);
    // Within a file, `define-derived-mode` may repeat a `defvar`.
    if (owner !== undefined && (owner !== path || what === 'function'))
      error(`The ${what} ${name} is already defined in ${owner}`);
    owners.set(`${what} ${name}`, path);
  };
  for (const file of files.toSorted((a, b) => Number(a.onRequest) - Number(b.onRequest))) {
    const specials: string[] = [];
    const setup: string[] = [];
    if (file.onRequest) rt.library.load(file.name);
    eachForm(file, (original) => {
      for (const form of expandTopLevel(original)) {
        const kind = kindOf(form);
        if (isDeclaration(form)) specials.push(definedName(form)!);
        else if (kind !== undefined) {
          if (!kind.startsWith(':') && !file.onRequest) claim(definedName(form)!, form, file);
          builder.define(definedName(form)!, kind, printForm(form));
        } else if (!isForm(form, 'provide') || quotedName(cadr(form)) !== file.name) setup.push(printForm(form));
      }
    });
    builder.finishUnit({ name: file.name, onRequest: file.onRequest, specials }, setup.join(' '));
  }
  return builder;
}

export function runOnImage<T>(image: ImageBuilder, body: () => T): T {
  const fail = (exit: unknown): never => {
    if (!(exit instanceof Signal)) throw exit;
    throw new Error(`${exit.place}: ${errorMessage(exit.object)} (in ${exit.backtrace.slice(0, 12).join(' < ')})`);
  };
  const lexically = (): T => {
    lexicalBinding.bind(t);
    callNamed('provide', sym('elsed-build'));
    return body();
  };
  return withRuntime(boot(nodeHost(), image.image()), () => topLevel(lexically, fail));
}

/** Compile the Lisp files under DIRECTORY. A file whose first line says `on-request: t` is hidden until it is loaded. */
export function compileLibrary(directory: string): ImageBuilder {
  const paths = readdirSync(directory, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.el'));
  const files = paths.sort().map((relative): SourceFile => {
    const path = join(directory, relative);
    const text = readFileSync(path, 'utf8');
    return { path, name: basename(path, '.el'), text, onRequest: /^.*on-request: t/.test(text) };
  });
  const asWritten = runOnImage(new ImageBuilder(), () => indexAsWritten(files));
  return runOnImage(asWritten, () => (evaluateRest(files), expandFiles(files)));
}
