/**
 * An installed Emacs that answers one form after another. It talks through a socket in a private folder, because the
 * code under test may print, or read standard input. Node's modules are imported only here, and only on use.
 */
import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { lispString } from '../lisp-text';

/** A function from Lisp source to a line that tells its value or error. Both sides run this same text. */
export const ANSWER = `(lambda (source)
  (let* ((outcome (condition-case failure
                      (cons "" (with-temp-buffer (eval (car (read-from-string (concat "(progn " source "\\n)"))) t)))
                    ((error quit) (cons "signals " failure))))
         (print-escape-newlines t)
         (print-escape-control-characters t))
    (concat (car outcome) (prin1-to-string (cdr outcome)))))`;

export const HANGS = 'does not finish';
export const EXITS = 'exits';
const START_TIMEOUT_MS = 30_000;

const serverProgram = (path: string): string => `(let* ((pending "")
       (link (make-network-process :name "oracle" :family 'local :service ${lispString(path)} :coding 'utf-8-unix
                                   :noquery t :filter (lambda (_ text) (setq pending (concat pending text))))))
  (while (process-live-p link)
    (if (not (string-suffix-p "\\n" pending))
        (accept-process-output link)
      (let ((source (read pending)))
        (setq pending "")
        (process-send-string link (concat (string-replace "\\n" "\\\\n" (funcall ${ANSWER} source)) "\\n"))))))`;

export class EmacsChild {
  private received = '';
  private settle: ((answer: string) => void) | undefined;
  isAlive = true;

  private constructor(
    private readonly child: ChildProcess,
    private readonly socket: Socket,
  ) {
    socket.setEncoding('utf8').on('data', (text: string) => {
      this.received += text;
      if (text.endsWith('\n')) this.settle?.(this.received.slice(0, -1));
    });
    for (const event of ['close', 'error']) socket.on(event, () => this.stop(EXITS));
  }

  static async start(program: string): Promise<EmacsChild> {
    const [{ spawn }, { createServer }, { mkdtempSync, rmSync }, { tmpdir }] = await Promise.all([
      import('node:child_process'),
      import('node:net'),
      import('node:fs'),
      import('node:os'),
    ]);
    const folder = mkdtempSync(`${tmpdir()}/elsed-`);
    const server = createServer().listen(`${folder}/socket`);
    const child = spawn(program, ['-Q', '--batch', '--eval', serverProgram(`${folder}/socket`)], {
      stdio: 'ignore',
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    });
    const timer = setTimeout(() => child.kill('SIGKILL'), START_TIMEOUT_MS);
    try {
      const socket = await new Promise<Socket>((resolve, reject) => {
        const fail = (why: string): void => reject(new Error(`Cannot run "${program}" as Emacs: ${why}`));
        server.on('connection', resolve).on('error', ({ message }) => fail(message));
        child.on('error', ({ message }) => fail(message));
        child.on('exit', (status, signal) => fail(`it ended with ${signal ?? `status ${status}`}`));
      });
      return new EmacsChild(child, socket);
    } finally {
      clearTimeout(timer);
      server.close();
      rmSync(folder, { recursive: true, force: true });
    }
  }

  /** What Emacs makes of SOURCE. If it takes too long, it is stopped for good. */
  ask(source: string, timeoutMs: number): Promise<string> {
    return new Promise((resolve) => {
      // The other side runs in this thread, so an answer that is already waiting must get its turn first.
      const expire = (): unknown => setImmediate(() => this.settle === settle && this.stop(HANGS));
      const timer = setTimeout(expire, timeoutMs);
      const settle = (answer: string): void => {
        clearTimeout(timer);
        this.settle = undefined;
        resolve(answer);
      };
      this.received = '';
      this.settle = settle;
      this.socket.write(`${lispString(source)}\n`);
    });
  }

  stop(answer = EXITS): void {
    this.isAlive = false;
    this.settle?.(answer);
    this.socket.destroy();
    this.child.kill('SIGKILL');
  }
}
