/**
 * Everything that an editor can reach outside itself.
 *
 * In all texts and names, a byte that is not valid UTF-8 is the lone surrogate U+DC00 plus that byte.
 */
export interface Host {
  stdout(text: string): void;
  stderr(text: string): void;
  /** The next line of standard input without its newline, or undefined at the end. */
  readLine(): string | undefined;
  /** The absolute name of the directory that the editor starts in. */
  readonly directory: string;
  readonly environment: Readonly<Record<string, string | undefined>>;
  readonly files: FileSystem;
  /** Who is running the editor, and where. */
  identity(): Identity;
  /** Run a program. Without this, starting a process is a Lisp error. Failures are thrown as by `FileSystem`. */
  run?(request: ProcessRequest): ProcessResult;
  /** Whether BYTES more of memory can safely be used. Without this, only single requests are held to a size. */
  hasRoomFor?(bytes: number): boolean;
  /** The converter for a legacy ENCODING, such as `shift_jis`. UTF-8, UTF-16, Latin-1 and Windows-1252 need none. */
  converter?(encoding: string): Converter;
  /** BYTES as the characters with the same codes. With it, large files are read more quickly. */
  latin1?: (bytes: Uint8Array) => string;
  /** Hears the XEmacs dialect's `ding` and `play-sound`. Without this they are silent. */
  bell?(event: BellEvent): void;
}

/** What `sound-alist` and `bell-volume` make of a sound's name. */
export interface BellEvent {
  /** The name that was asked for, such as `ready`. */
  readonly name: string;
  /** The contents of a sound file, or undefined for the plain beep. */
  readonly data: Uint8Array | undefined;
  /** From 0 to 100. */
  readonly volume: number;
  /** In hertz and milliseconds, if given. */
  readonly pitch: number | undefined;
  readonly duration: number | undefined;
}

/** Neither direction fails: bad bytes decode to U+FFFD, and a character that does not fit encodes as any other. */
export interface Converter {
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
}

export interface Identity {
  readonly uid: number;
  readonly gid: number;
  readonly login: string;
  readonly machine: string;
  readonly pid: number;
}

/** Names are absolute. A failure throws an `Error` with a POSIX `code`, such as `ENOENT`. */
export interface FileSystem {
  /** The bytes of NAME from START to END, by default all of them. */
  read(name: string, start?: number, end?: number): Uint8Array;
  /** Write all of CHUNKS to NAME, which is created if need be. */
  write(name: string, chunks: Iterable<Uint8Array>, options?: WriteOptions): void;
  /** The status of NAME, or with FOLLOW of what it links to. Undefined if there is no such file. */
  status(name: string, follow: boolean): FileStatus | undefined;
  /** Whether NAME exists and permits ACCESS. */
  allows(name: string, access: 'read' | 'write' | 'execute'): boolean;
  /** The entries of a directory in any order, without `.` and `..`. */
  list(name: string): string[];
  makeDirectory(name: string, mode?: number): void;
  /** Remove a file, a link or an empty directory. */
  remove(name: string): void;
  rename(from: string, to: string): void;
  /** Make NAME a link to TARGET. A symbolic link's TARGET may be relative. */
  link(target: string, name: string, kind: 'hard' | 'symbolic'): void;
  /** What the symbolic link NAME holds. */
  readLink(name: string): string;
  setMode(name: string, mode: number): void;
  /** Set the times of access and modification, in seconds since 1970. */
  setTime(name: string, seconds: number): void;
}

export interface WriteOptions {
  /** Keep the old contents, and write at this byte offset or at their end. */
  readonly at?: number | 'end';
  /** Fail with `EEXIST` if the file exists. */
  readonly exclusive?: boolean;
  /** The permission bits of a file that this creates. */
  readonly mode?: number;
}

export interface FileStatus {
  readonly kind: 'file' | 'directory' | 'link' | 'other';
  /** The permission bits. */
  readonly mode: number;
  readonly size: number;
  readonly links: number;
  readonly uid: number;
  readonly gid: number;
  /** Nanoseconds since 1970. */
  readonly accessed: bigint;
  readonly modified: bigint;
  readonly changed: bigint;
  /** These two identify the file. */
  readonly device: bigint;
  readonly inode: bigint;
}

export interface ProcessRequest {
  /** The absolute name of an executable file. */
  readonly program: string;
  readonly args: readonly string[];
  readonly directory: string;
  readonly environment: Readonly<Record<string, string>>;
  readonly input: Iterable<Uint8Array>;
  /** `merged` puts standard error in `stdout`, in the order written. `none` discards both and does not wait. */
  readonly output: 'merged' | 'separate' | 'none';
  /** Kill the program after this long. */
  readonly timeoutMs?: number;
}

export interface ProcessResult {
  /** The exit status, or the name of the signal that ended it, such as `SIGTERM`. */
  readonly status: number | string;
  readonly stdout: Uint8Array;
  readonly stderr: Uint8Array;
}
