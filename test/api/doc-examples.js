import { readFileSync } from 'node:fs';

/** The TypeScript and Lisp examples of the pages. A `text` block after one is something that it prints. */
export const examples = ['embedding', 'property-testing'].flatMap((page) => {
  const markdown = readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8');
  const blocks = [...markdown.matchAll(/^```(\w+)\n([^]*?)^```/gm)];
  return blocks
    .map(({ 1: language, 2: code, index }, i) => ({
      name: `${page}-line-${markdown.slice(0, index).split('\n').length}`,
      language,
      code,
      output: blocks[i + 1]?.[1] === 'text' ? blocks[i + 1][2] : undefined,
    }))
    .filter(({ language }) => language === 'ts' || language === 'elisp');
});
