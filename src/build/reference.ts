/** The reference page, from the primitives' declarations and the library's docstrings. */
import { primitives, variables } from '../core/declare';
import { callNamed } from '../core/eval/call';
import { type LibraryImage, readAllBuckets } from '../core/library';
import { rt, sym } from '../core/runtime';
import { LispString } from '../core/strings';
import { Subr } from '../core/subr';
import { printToText } from '../core/syntax/printer';
import type { ArgType } from '../core/types';
import { Cons, nil, t, type Value } from '../core/values';
import { compileLibrary, runOnImage } from './compile-library';
import { addUnicodeTable } from './unicode-table';

const INTRODUCTION = `# Reference

Every public function, macro and variable, with the first sentence of its docstring. \`(documentation 'NAME)\` gives the
whole. \`npm run docs:reference\` writes this page, so change the docstrings instead of editing it.

A primitive is shown with the types of its arguments, optional ones in brackets. The rest are listed under the file of
\`lisp/\` that defines them, and need no \`require\` unless the heading says so.`;

const isPublic = (name: string): boolean => !/--|^internal-/.test(name);

function summary(doc: Value | string): string {
  const text = doc instanceof LispString ? doc.text : typeof doc === 'string' ? doc : '';
  const sentence = text.split(/(?<=\.)\s+(?=[A-Z])|\n\n/)[0].replace(/\s+/g, ' ');
  // Code spans are kept, and Markdown's markup outside them is escaped.
  return sentence.replace(/`([^`' ]+)'|`([^`]+)`|[*_<[\\`]/g, (all, quoted?: string, code?: string) =>
    (quoted ?? code) === undefined ? `\\${all}` : `\`${quoted ?? code}\``,
  );
}

function line(usage: string, kind: string, doc: Value | string): string {
  const code = usage.includes('`') ? `\`\` ${usage} \`\`` : `\`${usage}\``;
  return ['-', code, kind && `_${kind}_`, summary(doc)].filter(Boolean).join(' ');
}

const parameter = ({ name, presence }: ArgType<unknown>): string =>
  presence === 'rest' ? `${name}...` : presence === 'optional' ? `[${name}]` : name;

const kindOf = (name: string): string =>
  callNamed('macrop', sym(name)) !== nil ? 'macro' : callNamed('commandp', sym(name)) !== nil ? 'command' : '';

function primitiveLine(name: string): string {
  const primitive = primitives.get(name)!;
  if (!(primitive instanceof Subr)) return line(name, 'special form', callNamed('internal--built-in-doc', primitive));
  return line(`(${[name, ...primitive.types.map(parameter)].join(' ')})`, kindOf(name), primitive.doc);
}

function functionLine(name: string): string {
  const symbol = sym(name);
  if (callNamed('symbolp', symbol.fn) !== nil) return line(name, '', `Alias of \`${printToText(symbol.fn)}\`.`);
  if (callNamed('keymapp', symbol) !== nil) return line(name, 'prefix command', '');
  const usage = printToText(new Cons(symbol, callNamed('help-function-arglist', symbol, t)));
  return line(usage, kindOf(name), callNamed('documentation', symbol, t));
}

const variableLine = (name: string): string =>
  line(name, 'variable', callNamed('documentation-property', sym(name), sym('variable-documentation'), t));

/** For each of the image's units, what writes the line of each public name that it defines. */
function linesByUnit(image: LibraryImage): (() => string)[][] {
  const lines = image.units.map((): (() => string)[] => []);
  for (const row of readAllBuckets(image).split('\n').sort()) {
    const [name, ...entries] = row.split('\t');
    for (const entry of new Set(isPublic(name) ? entries.map((entry) => entry.split(' ', 2).join(' ')) : [])) {
      const [unit, kind] = entry.split(' ');
      if (!kind.startsWith(':'))
        lines[Number(unit)].push(() => (kind === 'variable' ? variableLine : functionLine)(name));
    }
  }
  return lines;
}

const section = (heading: string, lines: string[]): string[] => (lines.length > 0 ? [heading, lines.join('\n')] : []);
const publicNames = (table: Map<string, unknown>): string[] => [...table.keys()].filter(isPublic).sort();

/** The page, in Markdown, for the library under DIRECTORY. */
export function renderReference(directory: string): string {
  const builder = compileLibrary(directory);
  addUnicodeTable(builder);
  const lines = linesByUnit(builder.image());
  const builtIn = runOnImage(builder, () => [
    ...section('## Primitives', publicNames(primitives).map(primitiveLine)),
    ...section(
      '## Built-in variables',
      publicNames(variables).map((name) => line(name, '', variables.get(name)!.doc)),
    ),
  ]);
  // Each file gets an editor, since one that is loaded on request may redefine what others have.
  const library = builder.units.flatMap(({ name, onRequest }, unit) =>
    runOnImage(builder, () => {
      // The files of the dialect depend on each other, and on this one first.
      if (name.startsWith('xemacs-')) rt.library.load('xemacs-language');
      if (onRequest) rt.library.load(name);
      return section(
        `### ${name}${onRequest ? ' (once loaded)' : ''}`,
        lines[unit].map((write) => write()),
      );
    }),
  );
  const body = [
    '<!-- prettier-ignore-start -->',
    ...builtIn,
    '## The library',
    ...library,
    '<!-- prettier-ignore-end -->',
  ];
  return `${[INTRODUCTION, ...body].join('\n\n')}\n`;
}
