/** Like `batch-main.ts`, with the dialects that it leaves out to start sooner. */
import { DIALECTS } from '../api/dialects';
import { mainWith } from './batch-main';

export const main = mainWith(DIALECTS);
