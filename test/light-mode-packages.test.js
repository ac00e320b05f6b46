import { expect, it } from 'vitest';
import { createEditor } from '../dist/lib/index.js';

it("lets a package's autoload replace a light mode that Emacs lacks, and no other", () => {
  const editor = createEditor();
  const replaced = (mode) => editor.eval(`(autoload '${mode} "package") (autoloadp (symbol-function '${mode}))`);
  expect([replaced('go-mode'), replaced('c-mode')]).toEqual([true, null]);
});
