/** The editor that a program embeds. */
import type { Limits } from '../builtins/run-limits';
import { callNamed, funcall } from '../core/eval/call';
import type { Host } from '../core/host';
import type { LibraryImage } from '../core/library';
import { intern } from '../core/runtime';
import { t } from '../core/values';
import { bufferTable, currentBuffer } from '../editing/buffer';
import { plainText } from '../editing/changes';
import { memoryHost } from '../editing/files/memory-host';
import { transientMarkMode } from '../editing/markers';
import { boot } from './boot';
import { DIALECTS } from './dialects';
import { type BufferView, LiveBufferView } from './buffer-view';
import { type LispObject, type LispValue, toJavaScript, wellFormed } from './conversions';
import { Gateway } from './gateway';
import { History } from './snapshots/history';
import type { EditorState } from './snapshots/state';
import { keysStep, prepareStep } from './steps';

export interface EditorOptions {
  /** The text of the first buffer. Point is at its start, and the buffer is unmodified. */
  text?: string;
  /** What Lisp can reach outside the editor. The default has files in memory, no processes, and discards output. */
  host?: Host;
  /** Limits on each call into the editor. Lisp cannot catch them, and the editor stays usable. */
  limits?: Limits;
  dialect?: 'gnu' | 'xemacs';
}

/** An Emacs without a screen. Each method is synchronous, and throws `LispError` when Lisp fails. */
export interface Editor {
  /** Evaluate the forms in SOURCE with lexical binding, and return the last value. Nothing runs unless all parse. */
  eval(source: string): LispValue;
  /**
   * Call a Lisp function. Arguments are converted: `null`, `undefined` and `false` to nil, arrays to lists, plain
   * objects to property lists with keywords, symbols to symbols, maps to hash tables, and functions to functions.
   */
  call(fn: string | LispObject, ...args: unknown[]): LispValue;
  /** Type keys, in `kbd` notation, into the selected window. State such as a macro being recorded carries over. */
  keys(notation: string): void;
  /** Define the Lisp function NAME. What FN throws becomes a Lisp `error`. An `interactive` spec makes it a command. */
  defun(name: string, fn: (...args: never[]) => unknown, options?: { interactive?: string }): void;
  /** The whole text of the current buffer. */
  text: string;
  /** Point in the current buffer. */
  point: number;
  readonly currentBuffer: BufferView;
  /** The live buffers, in the order of `buffer-list`. */
  readonly buffers: BufferView[];
  /** The buffer called NAME, if there is one. */
  buffer(name: string): BufferView | undefined;
  /** The buffers, windows and kill ring as they are now. It shares what has not changed with the last snapshot. */
  snapshot(): EditorState;
  /** Go back to a snapshot of this editor. No change hooks run. Markers, overlays and buffers that Lisp holds stay valid. */
  restore(state: EditorState): void;
}

const LIMITS = ['timeoutMs', 'steps', 'bufferSize'];

/** A misspelt limit would otherwise be no limit at all. */
function checkLimits(limits: Limits): void {
  for (const [name, value] of Object.entries(limits)) {
    if (!LIMITS.includes(name)) throw new TypeError(`There is no limit called ${name}, only ${LIMITS.join(', ')}`);
    if (value !== undefined && !(typeof value === 'number' && value >= 0))
      throw new TypeError(`The limit ${name} must be a number that is not negative, not ${String(value)}`);
  }
}

export function openGateway(
  image: LibraryImage,
  { host = memoryHost(), limits = {}, dialect = 'gnu' }: EditorOptions,
): Gateway {
  if (dialect !== 'gnu' && dialect !== 'xemacs')
    throw new TypeError(`The dialect must be "gnu" or "xemacs", not "${dialect}"`);
  checkLimits(limits);
  const gateway = new Gateway(boot(host, image, DIALECTS[dialect]), { ...limits });
  gateway.inspect(() => (transientMarkMode.value = t));
  return gateway;
}

/** Give the current buffer TEXT, as if it had been read from a file. */
export function fillBuffer(text: string): void {
  const buffer = currentBuffer();
  const contents = plainText(wellFormed(text));
  buffer.insert(contents.text, contents.length);
  buffer.point = 1;
  buffer.contents.savedTick = buffer.contents.tick;
}

export class EmbeddedEditor implements Editor {
  readonly #gateway: Gateway;
  readonly #history = new History();

  constructor(image: LibraryImage, options: EditorOptions) {
    this.#gateway = openGateway(image, options);
    const { text } = options;
    if (text !== undefined) this.#gateway.inspect(() => fillBuffer(text));
  }

  eval(source: string): LispValue {
    return this.#gateway.run(() => toJavaScript(prepareStep({ kind: 'eval', value: wellFormed(source) }).run()));
  }

  call(fn: string | LispObject, ...args: unknown[]): LispValue {
    const gateway = this.#gateway;
    return gateway.run(() =>
      toJavaScript(
        funcall(typeof fn === 'string' ? intern(fn) : gateway.toLisp(fn), ...args.map((arg) => gateway.toLisp(arg))),
      ),
    );
  }

  keys(notation: string): void {
    this.#gateway.run(() => keysStep(wellFormed(notation), true).run());
  }

  defun(name: string, fn: (...args: never[]) => unknown, { interactive }: { interactive?: string } = {}): void {
    if (typeof fn !== 'function') throw new TypeError(`The definition of ${name} must be a function`);
    this.#gateway.run(() => callNamed('defalias', intern(name), this.#gateway.wrap(name, fn, interactive)));
  }

  get currentBuffer(): BufferView {
    return new LiveBufferView(this.#gateway, this.#gateway.inspect(currentBuffer));
  }

  get buffers(): BufferView[] {
    return [...this.#gateway.inspect(bufferTable).list].map((buffer) => new LiveBufferView(this.#gateway, buffer));
  }

  buffer(name: string): BufferView | undefined {
    const buffer = this.#gateway.inspect(bufferTable).byName.get(name);
    return buffer && new LiveBufferView(this.#gateway, buffer);
  }

  get text(): string {
    return this.currentBuffer.text;
  }

  set text(text: string) {
    this.currentBuffer.text = text;
  }

  get point(): number {
    return this.currentBuffer.point;
  }

  set point(position: number) {
    this.currentBuffer.point = position;
  }

  snapshot(): EditorState {
    return this.#gateway.inspect(() => this.#history.take());
  }

  restore(state: EditorState): void {
    this.#gateway.inspect(() => this.#history.restore(state));
  }
}
