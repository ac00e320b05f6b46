import { rt } from '../../core/runtime';
import { fixnum, optional, string, symbol } from '../../core/types';
import { define } from './definitions';

export function declareBell(): void {
  define(
    'xemacs--ring',
    [symbol, fixnum, optional(string), optional(fixnum), optional(fixnum)],
    'Tell the host to play the sound NAME at VOLUME, with any DATA, PITCH and DURATION.',
    ({ name }, volume, sound, pitch, duration) =>
      rt.host.bell?.({ name, data: sound && Uint8Array.from(sound.elements()), volume, pitch, duration }),
  );
}
