import '../core/index';
import '../builtins/index';
import '../editing/index';
import { installDeclarations } from '../core/declare';
import type { Host } from '../core/host';
import { Library, type LibraryImage } from '../core/library';
import { Runtime, withRuntime } from '../core/runtime';
import { setBuffer } from '../editing/buffer';
import { getBufferCreate } from '../editing/buffers';
import { enterXemacs } from '../editing/xemacs/index';

/** A new editor, with an empty *scratch* buffer. */
export function boot(host: Host, image: LibraryImage, dialect: 'gnu' | 'xemacs' = 'gnu'): Runtime {
  const runtime = new Runtime(host, new Library(image), installDeclarations);
  withRuntime(runtime, () => {
    setBuffer(getBufferCreate('*scratch*'));
    if (dialect === 'xemacs') enterXemacs();
  });
  return runtime;
}
