/** Modules that most runs do not need, each loaded on first use. */
/* eslint-disable @typescript-eslint/no-require-imports, @typescript-eslint/explicit-function-return-type */
export const diffLibrary = () => require('diff') as typeof import('diff');
export const ignoreLibrary = () => require('ignore') as typeof import('ignore');
export const globLibrary = () => require('picomatch') as typeof import('picomatch');
export const poolLibrary = () => require('workerpool') as typeof import('workerpool');
export const progressLibrary = () => require('cli-progress') as typeof import('cli-progress');
export const terminalLibrary = () => require('node:tty') as typeof import('node:tty');
export const threadLibrary = () => require('node:worker_threads') as typeof import('node:worker_threads');
