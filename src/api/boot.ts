import '../core/index';
import '../builtins/index';
import '../editing/index';
import { installDeclarations } from '../core/declare';
import type { Host } from '../core/host';
import { Library, type LibraryImage } from '../core/library';
import { Runtime, withRuntime } from '../core/runtime';
import { setBuffer } from '../editing/buffer';
import { getBufferCreate } from '../editing/buffers';

/** A new editor, with an empty *scratch* buffer. ENTER_DIALECT turns it into something other than GNU Emacs. */
export function boot(host: Host, image: LibraryImage, enterDialect?: () => void): Runtime {
  const runtime = new Runtime(host, new Library(image), installDeclarations);
  withRuntime(runtime, () => {
    setBuffer(getBufferCreate('*scratch*'));
    enterDialect?.();
  });
  return runtime;
}
