/** Duplicable extents go along with copies of their text. Until an editor has one, this costs a look at a variable. */
import { callNamed } from '../../core/eval/call';
import { knownSymbol } from '../../core/runtime';
import { LispString } from '../../core/strings';
import { listFrom, nil, type Value } from '../../core/values';
import { getValue } from '../../core/variables';
import { adapt } from './definitions';

export function declareDuplication(): void {
  const flag = knownSymbol('xemacs--duplicating');
  const isWanted = (): boolean => getValue(flag()) !== nil;
  const copying = (result: Value, name: string, ...args: Value[]): Value => {
    if (result instanceof LispString && isWanted()) callNamed(name, result, ...args);
    return result;
  };
  adapt('concat copy-sequence', (args, call) => copying(call(args), 'xemacs--duplicate-joined', listFrom(args)));
  adapt('substring', (args, call) => copying(call(args), 'xemacs--duplicate-part', args[0], args[1]));
  adapt('insert insert-before-markers', (args, call) => {
    call(args);
    return isWanted() && callNamed('xemacs--duplicate-inserted', listFrom(args));
  });
}
