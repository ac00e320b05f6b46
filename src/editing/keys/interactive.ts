/** Commands: their `interactive` forms, and calling them with the arguments that those describe. */
import { defun, defvar } from '../../core/declare';
import { wrongType } from '../../core/errors';
import { analyse, evaluate, isForm } from '../../core/eval/analyse';
import { callNamed, indirectFunction, isAutoload, loadedFunction, toCallable } from '../../core/eval/call';
import { Closure, type Lambda } from '../../core/eval/closure';
import { sourceOf } from '../../core/eval/lambda';
import { type Frame, makeFrame, NO_FRAME, quoted, Scope } from '../../core/eval/scope';
import { advance, cadr, cddr, toArray } from '../../core/lists';
import { perEditor, rt, sym } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { Subr } from '../../core/subr';
import { readText } from '../../core/syntax/reader';
import { flag, object, optionalObject, rest } from '../../core/types';
import { unwindTo } from '../../core/unwind';
import { Cons, list, listFrom, nil, Sym, t, type Value } from '../../core/values';
import { currentPrefixArg, lastCommand, originalCommand, realThisCommand, thisCommand } from './command-state';
import { type Arguments, readCodedArguments } from './interactive-codes';
import { executingMacro, input } from './input';

defvar('command-history', nil, 'Recent commands that read arguments in the minibuffer, as forms, newest first.');

export const isKeyMacro = (value: Value): value is LispString | Value[] =>
  value instanceof LispString || Array.isArray(value);

class CommandCalls {
  /** The `interactive` form of each primitive or function body that has been asked about. */
  readonly forms = new WeakMap<Subr | Lambda, Value>();
  /** Each function body's argument form, analysed. */
  readonly readers = new WeakMap<Subr | Lambda, (frame: Frame) => Value>();
  /** The innermost function that was called as a command, and the depth of its frame. */
  command: Value = nil;
  depth = -1;
}

const calls = perEditor(() => new CommandCalls());

function formInSource(source: Value | undefined): Value {
  for (let tail = source instanceof Cons && source.cdr; tail instanceof Cons; tail = advance(tail)) {
    if (isForm(tail.car, 'interactive')) return tail.car;
  }
  return nil;
}

function formOfPrimitive({ options }: Subr): Value {
  const spec = options?.interactive;
  return spec !== undefined && list(sym('interactive'), spec.startsWith('(') ? readText(spec) : str(spec));
}

function formOfDefinition(definition: Value): Value {
  const code = definition instanceof Closure ? definition.lambda : definition instanceof Subr && definition;
  if (!code) return formInSource(sourceOf(definition));
  const { forms } = calls();
  let form = forms.get(code);
  if (form === undefined)
    forms.set(code, (form = code instanceof Subr ? formOfPrimitive(code) : formInSource(code.source)));
  return form;
}

function formInProperty(command: Value): Value {
  for (let name = command; name instanceof Sym; name = name.fn) {
    const form = name.get(sym('interactive-form'));
    if (form !== nil) return form;
  }
  return nil;
}

function interactiveForm(command: Value): Value {
  const definition = loadedFunction(command);
  const declared = definition !== nil && formInProperty(command);
  return declared === nil ? formOfDefinition(definition) : declared;
}

function isCommand(command: Value, needsFunction = false): boolean {
  const definition = indirectFunction(command);
  if (isKeyMacro(definition)) return !needsFunction;
  if (isAutoload(definition)) return cadr(cddr(definition)) !== nil;
  return interactiveForm(command) !== nil;
}

defun('interactive-form', [object], 'The `interactive` form of COMMAND, or nil.', (command) => {
  const form = interactiveForm(command);
  return form instanceof Cons && cddr(form) !== nil ? list(form.car, cadr(form)) : form;
});
defun(
  'commandp',
  [object, flag],
  'Whether FUNCTION can run from a key. Keyboard macros count unless FOR-CALL-INTERACTIVELY.',
  isCommand,
);
defun('command-modes', [object], 'The modes that COMMAND is meant for, or nil.', (command) => {
  const declared = command instanceof Sym && command.get(sym('command-modes'));
  return declared === nil ? cddr(interactiveForm(command)) : declared;
});

/** Evaluate the argument form of DEFINITION where the function was made. */
function evaluateOwnSpec(definition: Value, spec: Value): Value {
  const isClosure = definition instanceof Closure;
  if (!isClosure && !(definition instanceof Subr)) {
    return evaluate(spec, Scope.from(isForm(definition, 'closure') && cadr(definition)));
  }
  const code = isClosure ? definition.lambda : definition;
  let reader = calls().readers.get(code);
  if (!reader) {
    const scope = (isClosure ? definition.lambda.scope : new Scope(true, true)).withFrame();
    const node = analyse(spec, scope);
    reader = (outer) => node(makeFrame(scope.layout.size, outer, nil, nil, nil));
    calls().readers.set(code, reader);
  }
  return reader(isClosure ? definition.frame : NO_FRAME);
}

const asForm = (value: Value): Value => (value instanceof Cons || value instanceof Sym ? quoted(value) : value);

function readArguments(command: Value, form: Value, keys: Value): Arguments {
  const spec = cadr(form);
  if (spec instanceof LispString) return readCodedArguments(spec.text, command, keys);
  if (spec === nil) return { values: [] };
  const definition = indirectFunction(command);
  const reads = input().eventCount;
  const isOwn = form === formOfDefinition(definition);
  const values = toArray(isOwn ? evaluateOwnSpec(definition, spec) : evaluate(spec, new Scope(false)));
  return { values, asked: input().eventCount !== reads };
}

function callAsCommand(command: Value, args: Value[]): Value {
  const state = calls();
  const { command: outer, depth } = state;
  const callee = toCallable(command);
  const mark = rt.unwinders.length;
  rt.unwinders.push({
    unwind() {
      state.command = outer;
      state.depth = depth;
    },
  });
  state.command = command;
  state.depth = rt.depth;
  const result = callee.apply(args);
  unwindTo(mark);
  return result;
}

/** Reading arguments runs other commands in the minibuffer, which must leave no trace in these. */
const KEPT_VARIABLES = [thisCommand, realThisCommand, originalCommand, lastCommand, currentPrefixArg];

function callInteractively(command: Value, records: boolean, keys: Value): Value {
  const form = interactiveForm(command);
  if (form === nil) wrongType('commandp', command);
  if (keys !== nil && !Array.isArray(keys)) wrongType('vectorp', keys);
  const spec = cadr(form);
  if (!records && spec instanceof LispString && /^[*^]*[pP]?$/.test(spec.text)) {
    return callAsCommand(command, readCodedArguments(spec.text, command, keys).values);
  }
  const kept = KEPT_VARIABLES.map((variable) => variable.value);
  const { values, asked, shown } = readArguments(command, form, keys);
  if (asked === true || records) {
    const forms = values.map((value, i) => (shown?.[i] === undefined ? asForm(value) : list(sym(shown[i]))));
    callNamed('add-to-history', sym('command-history'), new Cons(command, listFrom(forms)), nil, t);
  }
  for (let i = 0; i < kept.length; i++) if (KEPT_VARIABLES[i].value !== kept[i]) KEPT_VARIABLES[i].value = kept[i];
  return callAsCommand(command, values);
}

defun(
  'call-interactively',
  [object, flag, optionalObject],
  'Call the command FUNCTION with the arguments that its `interactive` form asks for. RECORD puts it in the history.',
  callInteractively,
);

defun(
  'funcall-interactively',
  [object, rest(object)],
  'Call FUNCTION with ARGUMENTS, so that `called-interactively-p` is true in it.',
  callAsCommand,
);

/** Whether the running function was called as a command, directly or through its advice. */
function isCalledAsCommand(): boolean {
  const { command, depth } = calls();
  if (depth < 0 || rt.depth <= depth) return false;
  if (rt.depth === depth + 1) return true;
  const running = rt.calls[rt.depth - 1];
  if (rt.calls.indexOf(running, depth) < rt.depth - 1) return false;
  const isRunning = (fn: Value): boolean => fn !== nil && (toCallable(fn) as Partial<Closure>).lambda === running;
  let layer = indirectFunction(command);
  if (callNamed('advice--p', layer) === nil) return false;
  for (; callNamed('advice--p', layer) !== nil; layer = callNamed('advice--cdr', layer)) {
    if (isRunning(callNamed('advice--car', layer))) return true;
  }
  return isRunning(layer);
}

const isCalledByUser = (): boolean => input().keyboard !== undefined && !executingMacro.isSet && isCalledAsCommand();

defun(
  'called-interactively-p',
  [optionalObject],
  'Whether the calling function was run as a command. With KIND `interactive`, it must be from a typed key.',
  (kind) => (kind === sym('interactive') ? isCalledByUser() : isCalledAsCommand()),
);
defun('interactive-p', [], 'Whether the calling function was run from a typed key.', isCalledByUser);
