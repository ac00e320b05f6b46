/** The environment, and who is running the editor. */
import { fileStatus, getenv } from '../../builtins/file-paths';
import { decodeUtf8 } from '../../builtins/utf8';
import { defun, defvar } from '../../core/declare';
import { rt } from '../../core/runtime';
import { LispString, str } from '../../core/strings';
import { fixnum, optionalObject, text } from '../../core/types';
import { Cons, nil, type Value } from '../../core/values';
import { attempt } from './failures';

const orNil = (value: string | undefined): Value => (value === undefined ? nil : str(value));

defun(
  'getenv',
  [text, optionalObject],
  'The value of the environment VARIABLE, or nil.',
  (name) => orNil(getenv(name)),
  {
    interactive: 'sGet environment variable: ',
  },
);
defun(
  'getenv-internal',
  [text, optionalObject],
  'Like `getenv`, but look in ENVIRONMENT if that is a list.',
  (name, environment) => orNil(getenv(name, environment instanceof Cons ? environment : undefined)),
);

/** The fields of the entry in the system's TABLE for a number or name. */
function account(table: 'passwd' | 'group', key: number | string): string[] | undefined {
  const name = `/etc/${table}`;
  if (fileStatus(name) === undefined) return undefined;
  return decodeUtf8(attempt('Opening input file', [name], () => rt.host.files.read(name)))
    .split('\n')
    .map((line) => line.split(':'))
    .find((fields) => (typeof key === 'number' ? fields[2] === String(key) : fields[0] === key));
}

export function accountName(table: 'passwd' | 'group', id: number): string | undefined {
  const { uid, login } = rt.host.identity();
  return table === 'passwd' && id === uid ? login : account(table, id)?.[0];
}

const fullName = (key: number | string): string | undefined => account('passwd', key)?.[4]?.split(',')[0];

const loginName = defvar(
  'user-login-name',
  () => str(rt.host.environment.LOGNAME ?? rt.host.environment.USER ?? rt.host.identity().login),
  "The user's login name, as the environment has it.",
);
const realLoginName = defvar(
  'user-real-login-name',
  () => str(rt.host.identity().login),
  "The user's login name, as the system has it.",
);
const userFullName = defvar(
  'user-full-name',
  () => str(rt.host.environment.NAME ?? fullName(rt.host.identity().uid) ?? 'unknown'),
  "The user's full name.",
);
const systemName = defvar('system-name', () => str(rt.host.identity().machine), 'The name of this machine.');

defun('user-login-name', [optionalObject], 'The login name of the user, or of the one numbered UID.', (uid) =>
  uid === nil ? loginName.value : orNil(accountName('passwd', fixnum.convert(uid))),
);
defun('user-real-login-name', [], "The user's login name, whatever the environment says.", () => realLoginName.value);
defun(
  'user-full-name',
  [optionalObject],
  'The full name of the user, or of the one with the number or login UID.',
  (uid) =>
    uid === nil ? userFullName.value : orNil(fullName(uid instanceof LispString ? uid.text : fixnum.convert(uid))),
);
defun('group-name', [fixnum], 'The name of the group numbered GID, or nil.', (gid) => orNil(accountName('group', gid)));
for (const name of ['user-uid', 'user-real-uid']) defun(name, [], "The user's number.", () => rt.host.identity().uid);
for (const name of ['group-gid', 'group-real-gid'])
  defun(name, [], "The number of the user's group.", () => rt.host.identity().gid);
defun('system-name', [], 'The name of this machine.', () => systemName.value);
defun('emacs-pid', [], 'The number of this process.', () => rt.host.identity().pid);
