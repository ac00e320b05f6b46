import { checkBufferSize } from '../builtins/run-limits';
import { error } from '../core/errors';
import { callNamed } from '../core/eval/call';
import { str } from '../core/strings';
import { symbol, text as asText } from '../core/types';
import type { Value } from '../core/values';
import type { LispBuffer } from '../editing/buffer';
import { majorMode, valueIn } from '../editing/buffer-variables';
import { withBuffer } from '../editing/excursions';
import { wellFormed } from './conversions';
import type { Gateway } from './gateway';

/** A live view of one of an editor's buffers. Positions count characters from 1, as in Lisp. */
export interface BufferView {
  /** Its name, or null once it has been killed. */
  readonly name: string | null;
  /** All of its text, whatever the narrowing. Setting it widens, and leaves point at the start. */
  text: string;
  point: number;
  /** The position of the mark, or null if it is not set. Setting a position activates it. */
  mark: number | null;
  /** The ends of the accessible text. */
  readonly pointMin: number;
  readonly pointMax: number;
  readonly modified: boolean;
  /** The name of its major mode, such as "fundamental-mode". */
  readonly mode: string;
  /** Insert TEXT at point. */
  insert(text: string): void;
  /** The text between two positions. */
  slice(from: number, to: number): string;
  /** Delete the text between two positions. */
  delete(from: number, to: number): void;
}

export class LiveBufferView implements BufferView {
  readonly #gateway: Gateway;
  readonly #buffer: LispBuffer;

  constructor(gateway: Gateway, buffer: LispBuffer) {
    this.#gateway = gateway;
    this.#buffer = buffer;
  }

  #call(name: string, ...args: unknown[]): Value {
    return this.#gateway.run(() => {
      if (!this.#buffer.isLive) error('Selecting deleted buffer');
      return withBuffer(this.#buffer, () => callNamed(name, ...args.map((arg) => this.#gateway.toLisp(arg))));
    });
  }

  get name(): string | null {
    return this.#buffer.name?.text ?? null;
  }

  get text(): string {
    return this.#buffer.text.slice(1, this.#buffer.end);
  }

  set text(text: string) {
    const checked = wellFormed(text);
    this.#gateway.run(() => checkBufferSize(0, str(checked).length));
    this.#call('erase-buffer');
    this.insert(checked);
    this.point = 1;
  }

  get point(): number {
    return this.#buffer.point;
  }

  set point(position: number) {
    this.#call('goto-char', position);
  }

  get mark(): number | null {
    return this.#buffer.mark.buffer ? this.#buffer.mark.position : null;
  }

  set mark(position: number | null) {
    this.#call('set-mark', position);
  }

  get pointMin(): number {
    return this.#buffer.begv;
  }

  get pointMax(): number {
    return this.#buffer.zv;
  }

  get modified(): boolean {
    return this.#buffer.isModified;
  }

  get mode(): string {
    return this.#gateway.inspect(() => symbol.convert(valueIn(majorMode, this.#buffer)).name);
  }

  insert(text: string): void {
    this.#call('insert', text);
  }

  slice(from: number, to: number): string {
    return asText.convert(this.#call('buffer-substring-no-properties', from, to));
  }

  delete(from: number, to: number): void {
    this.#call('delete-region', from, to);
  }
}
