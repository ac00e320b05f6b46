import { enterXemacs } from '../editing/xemacs/index';

/** What `boot` takes for each dialect. */
export const DIALECTS = { gnu: undefined, xemacs: enterXemacs };
