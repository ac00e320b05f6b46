/** The `elsed/node` entry point. */
export { nodeHost } from './host';
