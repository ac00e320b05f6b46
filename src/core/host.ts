/** Everything that an editor can reach outside itself. Texts are in the encoding of `editor/chars.ts`. */
export interface Host {
  stdout(text: string): void;
  stderr(text: string): void;
  /** The next line of standard input without its newline, or undefined at the end. */
  readLine(): string | undefined;
  /** The absolute name of the directory that the editor starts in. */
  readonly directory: string;
  readonly environment: Readonly<Record<string, string | undefined>>;
  readonly files: FileSystem;
}

/** Names are absolute. A failure throws an `Error` with a POSIX `code`, such as `ENOENT`. */
export interface FileSystem {
  read(name: string): Uint8Array;
  write(name: string, bytes: Uint8Array, append: boolean): void;
  /** What NAME is after following links, or undefined if it does not exist. */
  kind(name: string): 'file' | 'directory' | undefined;
  makeDirectory(name: string): void;
}
