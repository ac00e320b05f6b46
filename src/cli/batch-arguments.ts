/** Sorts Emacs's command line into what applies at once and what is handled in order. */
import { COMMON_FLAGS, type CommonFlags, type CommonOptions, parseCommonFlags, UsageError } from './options';

const SHORT: Record<string, string | undefined> = { '-l': 'load', '-f': 'funcall', '-e': 'funcall', '-L': 'directory' };
const SYNONYMS: Record<string, string | undefined> = { execute: 'eval', 'find-file': 'file', visit: 'file' };
const ORDERED = ['load', 'eval', 'execute', 'funcall', 'directory', 'insert', 'script', 'file', 'find-file', 'visit'];
/** These ask for what elsed does anyway. */
const IGNORED =
  /^--?(Q|q|quick|batch|kill|nw|nsl|no-(site-file|site-lisp|init-file|splash|window-system|x-resources|desktop|loadup|build-details)|debug-init)$/;

/** The option that ARGUMENT spells, if it is one of NAMES. A long one may be cut short after two dashes. */
export function optionNamed(
  argument: string,
  names: readonly string[] = ORDERED,
): { name: string; value?: string } | undefined {
  const short = SHORT[argument];
  if (short !== undefined) return names.includes(short) ? { name: short } : undefined;
  const [, dashes, given, value] = /^(--?)([a-z-]+)(?:=([^]*))?$/.exec(argument) ?? [];
  const matches = names.filter(
    (name) => name === given || (dashes === '--' && names === ORDERED && name.startsWith(given)),
  );
  const name = matches.includes(given) ? given : matches.length === 1 ? matches[0] : undefined;
  return name === undefined ? undefined : { name: SYNONYMS[name] ?? name, value };
}

export interface BatchCommand extends CommonOptions {
  /** The arguments of `--chdir`. */
  directories: string[];
  /** The files that `--load`, `--script` and `--init` name. */
  scripts: string[];
  rest: string[];
}

export function parseBatchArguments(args: string[]): BatchCommand {
  const flags: CommonFlags = {};
  const [directories, scripts, rest]: string[][] = [[], [], []];
  // What follows a script is the script's own.
  let early: readonly string[] = ['chdir', ...COMMON_FLAGS];
  for (let i = 0; i < args.length; i++) {
    const argument = args[i];
    if (argument === '--') {
      rest.push(...args.slice(i));
      break;
    }
    const setting = optionNamed(argument, early);
    const option = setting ?? optionNamed(argument);
    if (option === undefined) {
      if (!IGNORED.test(argument)) rest.push(argument);
      continue;
    }
    const value = option.value ?? args[++i];
    if (['load', 'script', 'init'].includes(option.name) && value !== undefined) scripts.push(value);
    if (option.name === 'script') early = [];
    if (!setting) rest.push(argument, ...(option.value === undefined && value !== undefined ? [value] : []));
    else if (value === undefined) throw new UsageError(`Option ‘${argument}’ requires an argument`);
    else if (setting.name === 'chdir') directories.push(value);
    else flags[setting.name as keyof CommonFlags] = value;
  }
  return { ...parseCommonFlags(flags), directories, scripts, rest };
}
