/** One editor behind a prompt: gathers lines into forms, evaluates them and says what they did. */
import { describeExit } from '../../api/failures';
import { type Limits, withLimits } from '../../builtins/run-limits';
import { declaredNames } from '../../core/declare';
import { Exit, Signal } from '../../core/errors';
import { evaluate, lexicalBinding } from '../../core/eval/analyse';
import { callNamed } from '../../core/eval/call';
import { Scope } from '../../core/eval/scope';
import { isNamed, rt, type Runtime, withRuntime } from '../../core/runtime';
import { printToText } from '../../core/syntax/printer';
import { Reader } from '../../core/syntax/reader';
import { END } from '../../core/syntax/scanner';
import { topLevel } from '../../core/unwind';
import { nil, t, type Value } from '../../core/values';
import { currentBuffer } from '../../editing/buffer';
import { BufferDisplay } from './display';

/** The symbol that ends a line, and the `(` or `#'` before it if it stands where a function does. */
const LAST_SYMBOL = /(\(|#')?([^\s()[\]'`,"#;]*)$/;

export class Session {
  /** The exit status, once the session is over. */
  status: number | undefined = undefined;
  /** The start of a form that has not been closed yet. */
  private unfinished = '';
  private readonly scope: Scope;
  private readonly display: BufferDisplay;

  /** SHOW prints a value or a buffer, on lines of its own. */
  constructor(
    private readonly runtime: Runtime,
    private readonly limits: Limits,
    private readonly show: (text: string) => void,
  ) {
    [this.scope, this.display] = withRuntime(runtime, () => {
      lexicalBinding.value = t;
      return [new Scope(true, true), new BufferDisplay(currentBuffer())];
    });
  }

  get isInsideForm(): boolean {
    return this.unfinished !== '';
  }

  abandonForm(): void {
    this.unfinished = '';
  }

  /** Run BODY within the limits, and report whatever ends it early. True if nothing did. */
  attempt(body: () => void): boolean {
    const report = (exit: unknown): false => {
      if (exit instanceof Exit) this.status = exit.status;
      else rt.host.stderr(`Error: ${describeExit(exit)}\n`);
      return false;
    };
    return withRuntime(this.runtime, () => topLevel(() => (withLimits(this.limits, body), true), report));
  }

  /** Evaluate the forms that LINE completes. An error drops the rest of the line. */
  feed(line: string): void {
    const reader = withRuntime(this.runtime, () => new Reader(`${this.unfinished}${line}\n`));
    this.unfinished = '';
    const next = (): void => {
      const form = this.read(reader);
      if (form !== undefined) this.show(printToText(evaluate(form, this.scope)));
    };
    for (let isFine = true; isFine && !this.isInsideForm && reader.skipSpace() !== END;) {
      isFine = this.attempt(next);
      if (this.status === undefined) this.showBuffer();
    }
  }

  private read(reader: Reader): Value | undefined {
    const start = reader.offset;
    return topLevel<Value | undefined>(
      () => reader.read(),
      (exit) => {
        if (!(exit instanceof Signal && isNamed(exit.symbol, 'end-of-file'))) throw exit;
        this.unfinished = reader.text.slice(start);
        return undefined;
      },
    );
  }

  private showBuffer(): void {
    const picture = withRuntime(this.runtime, () => this.display.update(currentBuffer()));
    if (picture !== undefined) this.show(picture);
  }

  /** End the input, and give the exit status. */
  finish(): number {
    if (this.isInsideForm) this.runtime.host.stderr('Error: End of file during parsing\n');
    if (this.status === undefined) this.attempt(() => callNamed('kill-emacs', this.isInsideForm ? 255 : 0));
    return this.status ?? 255;
  }

  /** The names that could finish the symbol at the end of LINE, and that symbol. */
  complete(line: string): [string[], string] {
    const [, opener, prefix] = LAST_SYMBOL.exec(line)!;
    const fits = (name: string): boolean => {
      if (!name.startsWith(prefix) || (name.includes('--') && !prefix.includes('--'))) return false;
      // Asking for a definition that is still pending would read it.
      const symbol = rt.symbol(name);
      const isFunction = symbol.pendingFunction !== undefined || symbol.fn !== nil;
      return isFunction || (opener === undefined && (symbol.special || symbol.value !== undefined));
    };
    const known = (): Set<string> => new Set([...rt.obarray.keys(), ...declaredNames(), ...rt.library.names()]);
    return [prefix === '' ? [] : withRuntime(this.runtime, () => [...known()].filter(fits).sort()), prefix];
  }
}
