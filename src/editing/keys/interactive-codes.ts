/** The code letters of `interactive` strings. Those that prompt are read by `interactive--read`, in Lisp. */
import { format } from '../../builtins/format';
import { error, signal } from '../../core/errors';
import { callNamed, indirectFunction } from '../../core/eval/call';
import { Closure } from '../../core/eval/closure';
import { knownSymbol, rt, sym } from '../../core/runtime';
import { str } from '../../core/strings';
import { Cons, nil, Sym, type Value } from '../../core/values';
import { findValue } from '../../core/variables';
import { currentBuffer } from '../buffer';
import { markActive } from '../buffer-variables';
import { checkWritable } from '../changes';
import { currentPrefixArg, numericPrefix } from './command-state';
import { input } from './input';
import { describeEvent, describeKeys } from './notation';

export interface Arguments {
  values: Value[];
  /** Whether the user was asked for any of them. */
  asked?: boolean;
  /** For the history: the function that gives each argument again, where there is one. */
  shown?: (string | undefined)[];
}

const PROMPTING_CODES = 'abBcCDfFGkKMnNsSvxXzZ';
export const transientMarkMode = knownSymbol('transient-mark-mode');
const isOn = (variable: Sym): boolean => (findValue(variable) ?? nil) !== nil;

function markPosition(missing: string): number {
  const { mark } = currentBuffer();
  if (!mark.buffer) error(missing);
  if (isOn(transientMarkMode()) && !isOn(sym('mark-even-if-inactive')) && !markActive.isSet) signal('mark-inactive');
  return mark.position;
}

function eventWithParameters(command: Value, keys: Value, skipped: number): Value {
  const events = (Array.isArray(keys) ? keys : input().commandKeys).filter((event) => event instanceof Cons);
  const name = command instanceof Sym ? command.name : 'command';
  return events.at(skipped) ?? error(`${name} must be bound to an event with parameters`);
}

function invalidCode(code: string): never {
  const char = code.codePointAt(0)!;
  const numbers = `#o${char.toString(8).padStart(3, '0')}, #x${char.toString(16).padStart(4, '0')}`;
  error(`Invalid control letter ‘${code}’ (${numbers}) in interactive calling string`);
}

/** How an earlier argument appears in a later prompt. */
function asPromptText(code: string, value: Value): Value {
  if (code === 'c') return str(describeEvent(value));
  return (code === 'k' || code === 'K') && Array.isArray(value) ? str(describeKeys(value)) : value;
}

/** Act on the flags at the start of SPEC, and return the rest. */
function obeyFlags(spec: string): string {
  let i = 0;
  for (; i < spec.length && (rt.dialect ? '*^@-_' : '*^@-').includes(spec[i]); i++) {
    if (spec[i] === '*') checkWritable(currentBuffer());
    else if (spec[i] === '^') callNamed('handle-shift-selection');
  }
  return i === 0 ? spec : spec.slice(i);
}

/** In a dialect, users' functions are plain lists. */
const isLibraryCommand = (command: Value): boolean => indirectFunction(command) instanceof Closure;

export function readCodedArguments(spec: string, command: Value, keys: Value): Arguments {
  const prefix = currentPrefixArg.value;
  const lines = obeyFlags(spec);
  if (lines === 'p' || lines === 'P') return { values: [lines === 'p' ? numericPrefix(prefix) : prefix] };
  const result: Required<Arguments> = { values: [], asked: false, shown: [] };
  const promptTexts: Value[] = [];
  let events = 0;
  for (const line of lines === '' ? [] : lines.replace(/\n$/, '').split('\n')) {
    const code = line === '' ? '\n' : line[0];
    const add = (value: Value, shown?: string): void => {
      const isBoxed = rt.dialect && code === 'c' && typeof value === 'number' && !isLibraryCommand(command);
      result.values.push(isBoxed ? rt.dialect!.character(value) : value);
      result.shown.push(shown);
      promptTexts.push(asPromptText(code, value));
    };
    if (code === 'p' || (code === 'N' && prefix !== nil)) add(numericPrefix(prefix));
    else if (code === 'P') add(prefix);
    else if (code === 'i' || code === 'U' || (code === 'Z' && prefix === nil)) add(nil);
    else if (code === 'd') add(currentBuffer().point, 'point');
    else if (code === 'm') add(markPosition('The mark is not set now'), 'mark');
    else if (code === 'e') add(eventWithParameters(command, keys, events++));
    else if (code === 'r') {
      const ends = [markPosition('The mark is not set now, so there is no region'), currentBuffer().point];
      add(Math.min(...ends), 'region-beginning');
      add(Math.max(...ends), 'region-end');
    } else if (PROMPTING_CODES.includes(code)) {
      add(callNamed('interactive--read', code.charCodeAt(0), format(str(line.slice(1)), promptTexts)));
      result.asked ||= !'ckK'.includes(code);
    } else invalidCode(code);
  }
  return result;
}
