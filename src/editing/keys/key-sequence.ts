/** Reading events until they make a complete key, with the three translation maps and the fall-back from Shift. */
import { defun, defvar } from '../../core/declare';
import { error } from '../../core/errors';
import { funcall, isFunction } from '../../core/eval/call';
import { knownSymbol, step } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { flag, optional, optionalObject, text } from '../../core/types';
import { type Cons, nil, type Sym, t, type Value } from '../../core/values';
import { findValue } from '../../core/variables';
import { activeMaps, mergeMaps } from './active-maps';
import { eventsOf, packEvents, unshifted } from './events';
import { answerEvent, checkInteractionAllowed, END_OF_KEYS, input, unreadEvent } from './input';
import { asKeymap, lookUpEvent, lookUpKeys } from './keymap';
import { describeKeys } from './notation';

export const shiftTranslated = defvar(
  'this-command-keys-shift-translated',
  nil,
  'Whether this command was found by dropping Shift from its key.',
);
const decodeMap = knownSymbol('input-decode-map');
const functionKeyMap = knownSymbol('local-function-key-map');
const translationMap = knownSymbol('key-translation-map');
const undefinedCommand = knownSymbol('undefined');

/** Reads one key sequence. Each translation map has dealt with the keys before its start. */
export class KeyReader {
  readonly keys: Value[] = [];
  readonly raw: Value[] = [];
  binding: Value = nil;
  private readonly starts = [0, 0, 0];

  constructor(
    private readonly map: Cons,
    private readonly prompt?: string,
  ) {}

  /** Apply the map in VARIABLE to the keys before END, once. True if that changed them. */
  private translate(stage: number, variable: Sym, end: number): boolean {
    const { keys, starts } = this;
    const root = starts[stage] < end && asKeymap(findValue(variable) ?? nil);
    for (; starts[stage] < end; starts[stage]++) {
      let map = root;
      for (let i = starts[stage]; map; i++) {
        if (i === end) return false;
        const found = lookUpEvent(map, keys[i], true);
        if (found === nil) break;
        map = asKeymap(found);
        if (!map && this.replace(stage, i + 1, found)) return true;
      }
    }
    return false;
  }

  private replace(stage: number, end: number, translation: Value): boolean {
    const { keys, starts } = this;
    const isComputed = isFunction(translation);
    const result = isComputed ? funcall(translation, this.prompt === undefined ? nil : str(this.prompt)) : translation;
    if (!Array.isArray(result) && !(result instanceof LispString)) {
      if (isComputed && result !== nil) error('Function in a translation map returns invalid key sequence');
      return false;
    }
    const events = eventsOf(result);
    const count = end - starts[stage];
    keys.splice(starts[stage], count, ...events);
    for (let earlier = 0; earlier < stage; earlier++) starts[earlier] += events.length - count;
    starts[stage] += events.length;
    return true;
  }

  /** Find the binding of the keys. If it is of fewer than all of them, return how many. */
  private lookUp(): number | undefined {
    const found = lookUpKeys(this.map, this.keys, true);
    this.binding = typeof found === 'number' ? lookUpKeys(this.map, this.keys.slice(0, found), true) : found;
    return typeof found === 'number' && this.binding !== nil ? found : undefined;
  }

  private settle(): void {
    const { keys, starts } = this;
    while (this.translate(0, decodeMap(), keys.length)) step();
    for (; ; step()) {
      const length = this.lookUp();
      if (length !== undefined) keys.splice(length).reverse().forEach(unreadEvent);
      const isBound = this.binding !== nil && this.binding !== undefinedCommand() && !asKeymap(this.binding);
      if (isBound) starts[1] = starts[0] = keys.length;
      else if (this.translate(1, functionKeyMap(), starts[0])) continue;
      if (!this.translate(2, translationMap(), starts[1])) return;
    }
  }

  /** Read events from NEXT until the key is complete. False if they run out first. */
  read(next: () => Value, keepsShift = false): boolean {
    const { keys, starts } = this;
    let shifted: [index: number, event: Value] | undefined;
    do {
      const event = next();
      if (event === END_OF_KEYS) return false;
      this.raw.push(event);
      const last = keys.push(event) - 1;
      this.settle();
      const plain = this.binding === nil && starts[2] >= keys.length ? unshifted(keys[last]) : undefined;
      if (plain === undefined) continue;
      shifted = [last, keys[last]];
      keys[last] = plain;
      if (typeof plain !== 'number') starts[1] = starts[2] = last;
      this.settle();
    } while (this.binding === nil ? starts[2] < keys.length : asKeymap(this.binding));
    if (shifted?.[0] === keys.length - 1 && (keepsShift || this.binding === nil)) keys[shifted[0]] = shifted[1];
    else if (shifted) shiftTranslated.value = t;
    return true;
  }
}

function readSequence(prompt: string | undefined, continues: boolean, keepsShift: boolean): Value[] {
  checkInteractionAllowed();
  const state = input();
  const reader = new KeyReader(mergeMaps(activeMaps()), prompt);
  const isComplete = reader.read(() => answerEvent(prompt ?? describeKeys(reader.keys)), keepsShift);
  const keys = isComplete ? reader.keys : [];
  state.sequenceStart = continues ? state.commandKeys.length : 0;
  state.commandKeys = continues ? [...state.commandKeys, ...keys] : keys.slice();
  state.rawKeys = reader.raw;
  return keys;
}

const SEQUENCE_ARGUMENTS = [optional(text), flag, flag, optionalObject, optionalObject] as const;

defun(
  'read-key-sequence',
  SEQUENCE_ARGUMENTS,
  'Read events until they make a complete key under the active keymaps. Returns a string or vector.',
  (prompt, continues, keepsShift) => packEvents(readSequence(prompt, continues, keepsShift)),
);
defun('read-key-sequence-vector', SEQUENCE_ARGUMENTS, 'Like `read-key-sequence`, but returns a vector.', readSequence);

/** A key sequence that is a single event once function keys are translated. */
defun('read-key', [optional(text), flag], 'Read one event, after translating function keys.', (prompt) => {
  checkInteractionAllowed();
  const state = input();
  const event = answerEvent(prompt);
  const translated = [decodeMap(), functionKeyMap(), translationMap()].reduce((key: Value, variable) => {
    const map = asKeymap(findValue(variable) ?? nil);
    const found = map && key !== END_OF_KEYS ? lookUpEvent(map, key) : nil;
    return Array.isArray(found) || found instanceof LispString ? (eventsOf(found).at(0) ?? key) : key;
  }, event);
  state.commandKeys = [translated];
  state.rawKeys = [event];
  state.sequenceStart = 0;
  return translated;
});
