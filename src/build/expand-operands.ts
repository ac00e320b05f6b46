import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

/**
 * Writes out the two usual cases of each call to the evaluator's `operand`. The engine then learns each place's own
 * habits, where it would otherwise pool those of all nodes, and arithmetic runs about a tenth faster.
 */
export const expandOperands: Plugin = {
  name: 'expand-operands',
  setup(builder) {
    builder.onLoad({ filter: /[/\\]src[/\\]core[/\\]eval[/\\]/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        /\boperand\((\w+), (\w+), (\w+)\)/g,
        '($2 > 0 ? $1[$2] : $2 === 0 ? $3($1) : $&)',
      ),
      loader: 'ts',
    }));
  },
};
