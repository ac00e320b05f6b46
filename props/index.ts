/** The `elsed/props` entry point. */
export {};
