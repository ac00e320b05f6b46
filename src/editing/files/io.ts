/** Reading and writing files. */
import { expandFileName } from '../../builtins/file-paths';
import { decodeUtf8, encodeUtf8 } from '../../builtins/utf8';
import { defun } from '../../core/declare';
import { signal } from '../../core/errors';
import { rt } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { flag, object, optional, optionalObject, text } from '../../core/types';
import { list, nil } from '../../core/values';
import { checkRegion, currentBuffer } from '../buffer';
import { insertText, plainText } from '../changes';

export function insertFile(name: string): number {
  const path = expandFileName(name);
  if (rt.host.files.kind(path) !== 'file')
    signal('file-missing', 'Opening input file', 'No such file or directory', path);
  const contents = plainText(decodeUtf8(rt.host.files.read(path)));
  const { point } = currentBuffer();
  insertText(contents);
  currentBuffer().point = point;
  return contents.length;
}

defun('expand-file-name', [text, optional(text)], 'NAME made absolute from DIRECTORY.', (name, directory) =>
  str(expandFileName(name, directory)),
);
defun('insert-file-contents', [text], 'Insert the text of FILE after point.', (name) =>
  list(str(expandFileName(name)), insertFile(name)),
);
defun('make-directory', [text], 'Create the directory NAME.', (name) =>
  rt.host.files.makeDirectory(expandFileName(name)),
);

defun(
  'write-region',
  [object, object, text, flag, optionalObject],
  'Write the text between START and END, or the string START, to FILE.',
  (start, end, name, append) => {
    const buffer = currentBuffer();
    const range = (): [number, number] => (start === nil ? [1, buffer.end] : checkRegion(start, end));
    const contents = start instanceof LispString ? start.text : buffer.text.slice(...range());
    rt.host.files.write(expandFileName(name), encodeUtf8(contents), append);
  },
);
