/** Reading from and printing to Lisp's streams, and messages. */
import { charToText, countChars, textToChars } from '../../editor/chars';
import { BOOLEAN, defun, defvar } from '../core/declare';
import { error } from '../core/errors';
import { callNamed, funcall } from '../core/eval/call';
import { perEditor, rt } from '../core/runtime';
import { LispString, str } from '../core/strings';
import { printToText } from '../core/syntax/printer';
import { Reader, readText } from '../core/syntax/reader';
import { character, flag, object, optionalObject, rest, string } from '../core/types';
import { cons, nil, t, type Value } from '../core/values';
import { formatMessage } from './format';
import { subrange } from './strings';

/** What buffers and markers provide in order to be streams. */
export interface TextStream {
  writeText(text: string): void;
  atLineStart(): boolean;
  readForm(): Value;
}

/** Each gives the stream for a value of its type, and otherwise undefined. */
export const streamAdapters: ((value: Value) => TextStream | undefined)[] = [];

const asTextStream = (value: Value): TextStream | undefined =>
  streamAdapters.reduce((found: TextStream | undefined, adapt) => found ?? adapt(value), undefined);

const standardOutput = defvar('standard-output', t, 'Where printing goes by default: a buffer, marker, function or t.');
const standardInput = defvar('standard-input', t, 'Where `read` reads by default.');
const inhibitMessage = defvar('inhibit-message', nil, 'Whether `message` keeps off standard error.', BOOLEAN);

const terminal = perEditor(() => ({ atLineStart: true }));
const outputOf = (stream: Value): Value =>
  stream !== nil ? stream : standardOutput.value !== nil ? standardOutput.value : t;

function write(text: string, stream: Value): void {
  const output = outputOf(stream);
  if (text === '') return;
  const target = asTextStream(output);
  if (target) target.writeText(text);
  else if (output !== t) for (const char of textToChars(text)) funcall(output, rt.dialect?.character(char) ?? char);
  else {
    rt.host.stdout(text);
    terminal().atLineStart = text.endsWith('\n');
  }
}

defun(
  'prin1',
  [object, optionalObject],
  'Print OBJECT to STREAM so that it can be read back.',
  (value, stream) => (write(printToText(value), stream), value),
);
defun(
  'princ',
  [object, optionalObject],
  'Print OBJECT to STREAM without quoting.',
  (value, stream) => (write(printToText(value, false, !asTextStream(outputOf(stream))), stream), value),
);
defun(
  'print',
  [object, optionalObject],
  'Like `prin1`, between two newlines.',
  (value, stream) => (write(`\n${printToText(value)}\n`, stream), value),
);
defun(
  'write-char',
  [character, optionalObject],
  'Print CHAR to STREAM.',
  (char, stream) => (write(charToText(char), stream), char),
);
defun('prin1-to-string', [object, flag], 'What `prin1` would print, or `princ` if NOESCAPE.', (value, plain) =>
  str(printToText(value, !plain)),
);
defun(
  'external-debugging-output',
  [character],
  'Write CHAR to standard error. This is a stream.',
  (char) => (rt.host.stderr(charToText(char)), char),
);

defun(
  'terpri',
  [optionalObject, flag],
  'Print a newline to STREAM; with ENSURE, only in the middle of a line.',
  (stream, ensure) => {
    const output = outputOf(stream);
    if (ensure) {
      const atLineStart = output === t ? terminal().atLineStart : asTextStream(output)?.atLineStart();
      if (atLineStart ?? error('Unsupported function argument', output)) return nil;
    }
    write('\n', output);
    return t;
  },
);

/** Called with the text of every message, to keep the log. */
export const messageListeners: ((text: string) => void)[] = [];

export function showMessage(text: string): void {
  if (text !== '') for (const listener of messageListeners) listener(text);
  if (!inhibitMessage.isSet) rt.host.stderr(`${text}\n`);
}

defun(
  'message',
  [object, rest(object)],
  'Write a line made by `format-message` to standard error, and return it.',
  (template, args) => {
    const message = template === nil ? nil : formatMessage(string.convert(template), args);
    showMessage(message === nil ? '' : message.text);
    return message;
  },
);

function readFromFunction(source: Value): Value {
  const reader = new Reader('', 0, () => {
    const char = funcall(source);
    return char === nil || char === -1 ? undefined : charToText(character.convert(char));
  });
  const form = reader.read();
  for (const char of textToChars(reader.text.slice(reader.offset)).reverse()) funcall(source, char);
  return form;
}

defun('read', [optionalObject], 'Read one object from STREAM: a string, buffer, marker, function or t.', (stream) => {
  const input = stream === nil ? standardInput.value : stream;
  if (input === t) return callNamed('read-minibuffer', str('Lisp expression: '));
  if (input instanceof LispString) return readText(input.text);
  return asTextStream(input)?.readForm() ?? readFromFunction(input);
});

defun(
  'read-from-string',
  [string, optionalObject, optionalObject],
  'Read from STRING between START and END. Returns (OBJECT . NEXT-INDEX).',
  (source, from, to) => {
    const [start, end] = subrange(source, source.length, from, to);
    const reader = new Reader(source.textBetween(start, end));
    return cons(reader.read(), start + countChars(reader.text.slice(0, reader.offset)));
  },
);
