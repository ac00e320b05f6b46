// Preloaded into the command, to make its writes to files go wrong in the way that FAULT names.
const fs = process.getBuiltinModule('node:fs');

const { writeSync, renameSync } = fs;
const failure = (code) => Object.assign(new Error(code), { code });
const [fault, when = '1'] = process.env.FAULT.split(':');
let calls = 0;

/** Each is given a function that really writes that many bytes, and how many were asked for. */
const WRITES = {
  short: (write) => write(1),
  stuck: () => 0,
  lying: (write, length) => (write(length >> 1), length),
  full(write, length) {
    write(length >> 1);
    throw failure('ENOSPC');
  },
  hiccup: (write, length) => (calls === Number(when) ? WRITES.full(write, length) : write(length)),
  kill: (write, length) => (write(length >> 1), process.kill(process.pid, 'SIGKILL')),
  interrupt: (write, length) => (process.kill(process.pid, 'SIGINT'), write(length)),
};

fs.writeSync = (descriptor, bytes, offset, length, at) => {
  const write = (count) => writeSync(descriptor, bytes, offset, count, at);
  return descriptor > 2 && WRITES[fault] && ++calls >= Number(when) ? WRITES[fault](write, length) : write(length);
};
if (fault === 'unsynced') fs.fsync = (_, done) => done(failure('EIO'));
fs.renameSync = (from, to) => {
  if (fault === 'busy') throw failure('EBUSY');
  if (fault === 'kill-at-rename') process.kill(process.pid, 'SIGKILL');
  renameSync(from, to);
};
