/** The command line of `elsed edit`. */
import { parseArgs } from 'node:util';
import type { StepSpec } from '../../api/steps';
import { findCodingSystem } from '../../builtins/coding/systems';
import { type CommonOptions, parseCommonFlags, UsageError } from '../options';

export interface EditOptions extends CommonOptions {
  steps: StepSpec[];
  loads: string[];
  loadDirectories: string[];
  eachLine: boolean;
  repeat: number | 'all';
  mode: string | undefined;
  trace: boolean;
  paths: string[];
  filesFrom: string[];
  nulSeparated: boolean;
  excludes: string[];
  stdinName: string | undefined;
  encoding: string | undefined;
  maxSize: number;
  jobs: number;
  write: boolean;
  backup: string | undefined;
  diff: boolean;
  check: boolean;
  json: boolean;
  quiet: boolean;
}

const valued = (short?: string) => ({ type: 'string', ...(short && { short }) }) as const;
const bare = (short?: string) => ({ type: 'boolean', ...(short && { short }) }) as const;

const FLAGS = {
  eval: valued('e'),
  keys: valued('k'),
  script: valued('s'),
  funcall: valued('f'),
  load: valued('l'),
  directory: valued('L'),
  'each-line': bare(),
  repeat: valued(),
  mode: valued(),
  'stdin-name': valued(),
  write: bare('w'),
  diff: bare(),
  check: bare(),
  json: bare(),
  quiet: bare('n'),
  trace: bare(),
  jobs: valued('j'),
  'files-from': valued(),
  null: bare('0'),
  exclude: valued(),
  backup: valued(),
  encoding: valued(),
  'max-size': valued(),
  dialect: valued(),
  init: valued(),
  timeout: valued(),
  help: bare('h'),
};
type Flag = keyof typeof FLAGS;

function usage(message: string): never {
  throw new UsageError(message);
}

function scan(args: string[]): { flags: [Flag, string][]; paths: string[] } {
  const flags: [Flag, string][] = [];
  const paths: string[] = [];
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') paths.push(token.value);
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(FLAGS, token.name)) usage(`unknown flag ${token.rawName}; see elsed edit --help`);
    const takesValue = FLAGS[token.name as Flag].type === 'string';
    if (takesValue !== (token.value !== undefined))
      usage(`${token.rawName} ${takesValue ? 'needs a' : 'takes no'} value`);
    flags.push([token.name as Flag, token.value ?? '']);
  }
  return { flags, paths };
}

function parseSize(size: string): number {
  const [, amount, unit] =
    /^(\d+(?:\.\d+)?) ?([kmg]?)(?:i?b)?$/i.exec(size) ??
    usage(`--max-size needs a size such as 100K, 20M or 1G, not "${size}"`);
  return Math.floor(Number(amount) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase()));
}

/** Emacs's name for an encoding, from the ways that people spell it. */
function parseEncoding(given: string): string {
  const name = given.toLowerCase();
  const spellings = [
    name,
    name.replace(/^(utf|latin|iso)_?(?=\d)/, '$1-'),
    name.replace('-', '_'),
    name.replace('-', ''),
  ];
  return (
    spellings.find(findCodingSystem) ??
    usage(`unknown --encoding "${given}"; try utf-8, utf-16le, latin-1, windows-1252 or shift_jis`)
  );
}

function checkCombination({ steps, write, check, backup, paths, filesFrom }: EditOptions): void {
  if (steps.length === 0) usage('nothing to do: give a step with -e, -k, -s or -f; see elsed edit --help');
  if (write && check) usage('--check writes nothing, so it cannot go with --write');
  if (write && (paths.includes('-') || paths.length + filesFrom.length === 0)) usage('--write needs files, not stdin');
  if (paths.includes('-') && filesFrom.includes('-')) usage('stdin cannot be both an input and --files-from');
  if (backup !== undefined && !write) usage('--backup needs --write');
  if (backup === '' || backup?.includes('/')) usage('--backup needs a suffix without a slash, such as .orig');
}

/** Undefined if ARGS ask for help. */
export function parseEditOptions(args: string[]): EditOptions | undefined {
  const { flags, paths } = scan(args);
  const all = (flag: Flag): string[] => flags.filter(([name]) => name === flag).map(([, value]) => value);
  const last = (flag: Flag): string | undefined => all(flag).at(-1);
  const has = (flag: Flag): boolean => last(flag) !== undefined;
  if (has('help')) return undefined;
  const [repeat = '1', jobs = '1', encoding] = [last('repeat'), last('jobs'), last('encoding')];
  if (!/^(\d+|all)$/.test(repeat)) usage(`--repeat needs a whole number or "all", not "${repeat}"`);
  if (!/^[1-9]\d*$/.test(jobs)) usage(`--jobs needs a whole number above 0, not "${jobs}"`);
  const options: EditOptions = {
    ...parseCommonFlags({ dialect: last('dialect'), init: last('init'), timeout: last('timeout') }),
    steps: flags.flatMap(([kind, value]) =>
      kind === 'eval' || kind === 'keys' || kind === 'script' || kind === 'funcall' ? { kind, value } : [],
    ),
    loads: all('load'),
    loadDirectories: all('directory'),
    eachLine: has('each-line'),
    repeat: repeat === 'all' ? repeat : Number(repeat),
    mode: last('mode'),
    trace: has('trace'),
    paths,
    filesFrom: all('files-from'),
    nulSeparated: has('null'),
    excludes: all('exclude').filter((glob) => glob !== ''),
    stdinName: last('stdin-name'),
    encoding: encoding === undefined ? undefined : parseEncoding(encoding),
    maxSize: parseSize(last('max-size') ?? '512M'),
    jobs: Number(jobs),
    write: has('write'),
    backup: last('backup'),
    diff: has('diff'),
    check: has('check'),
    json: has('json'),
    quiet: has('quiet'),
  };
  checkCombination(options);
  return options;
}
