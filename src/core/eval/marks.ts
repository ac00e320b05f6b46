/** Special values of nodes. This file imports no code, so that the bundler can put them in line. */
import type { Value } from '../values';

/** What a node returns on its way to an `ExitSite`. It is no Lisp value, and quicker to test for than an object. */
export const EXITING = null as unknown as Value;

/** The `slot` of a constant. */
export const CONSTANT = -0x20000000;
