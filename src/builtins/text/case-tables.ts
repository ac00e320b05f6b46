/** Case tables. None is built until Lisp asks for one, and until one changes the standard mappings are used directly. */
import { caseGroups, type CaseMap, downcaseChar, standardCases, upcaseChar } from '../../../editor/case';
import { LispCharTable } from '../../core/arrays';
import { defun } from '../../core/declare';
import { isNamed, type Locals, perEditor, rt, sym } from '../../core/runtime';
import { checked, isCharacter, object } from '../../core/types';
import { nil, type Value } from '../../core/values';

const tables = perEditor(
  (): {
    standard?: LispCharTable;
    pristine?: LispCharTable;
    version: number;
    local: WeakMap<Locals, LispCharTable>;
  } => ({
    version: 0,
    local: new WeakMap(),
  }),
);

const emptyTable = (): LispCharTable => new LispCharTable(sym('case-table'), nil, [nil, nil, nil]);
const versionOf = (table: LispCharTable): number =>
  Math.max(table.version, table.extras[0] instanceof LispCharTable ? table.extras[0].version : Infinity);

function lookUp(table: Value, char: number): number {
  const entry = table instanceof LispCharTable ? table.get(char) : nil;
  return isCharacter(entry) ? entry : char;
}

function visitPairs(table: LispCharTable, visit: (char: number, image: number) => void): void {
  for (const { from, to, value } of table.ranges()) {
    if (isCharacter(value)) for (let char = from; char <= to; char++) visit(char, value);
  }
}

/** A table that leads round each set of characters to which TABLE gives the same value. */
function cyclesOf(table: LispCharTable): LispCharTable {
  const cycles = emptyTable();
  visitPairs(table, (char) => cycles.setRange(char, char, char));
  visitPairs(table, (char, image) => {
    const next = lookUp(cycles, image);
    cycles.setRange(image, image, char);
    cycles.setRange(char, char, next);
  });
  return cycles;
}

/** Fill the empty extra slots of DOWN: the upcase, canonical and equivalence tables. */
function complete(down: LispCharTable): LispCharTable {
  const { extras } = down;
  extras[0] ||= cyclesOf(down);
  if (extras[1] === nil) {
    const canonical = (extras[1] = emptyTable());
    visitPairs(down, (char, image) => canonical.setRange(char, char, lookUp(down, lookUp(extras[0], image))));
  }
  extras[2] ||= cyclesOf(extras[1] as LispCharTable);
  return down;
}

function standardTable(): LispCharTable {
  const state = tables();
  if (state.standard) return state.standard;
  const [down, up] = [emptyTable(), emptyTable()];
  const cased = [...Array(128).keys(), ...[...caseGroups().values()].flat()];
  for (const char of cased.sort((a, b) => a - b)) {
    down.setRange(char, char, downcaseChar(char));
    up.setRange(char, char, upcaseChar(char));
  }
  down.extras[0] = up;
  state.version = versionOf(complete(down));
  return (state.standard = state.pristine = down);
}

/** The mappings of the current buffer's case table. */
export function currentCases(): CaseMap {
  const { standard, pristine, version, local } = tables();
  const table = local.get(rt.locals) ?? standard;
  if (table === undefined || (table === pristine && versionOf(table) === version)) return standardCases;
  return { down: (char) => lookUp(table, char), up: (char) => lookUp(table.extras[0], char) };
}

function isCaseTable(value: Value): value is LispCharTable {
  if (!(value instanceof LispCharTable) || !isNamed(value.subtype, 'case-table')) return false;
  const [, canonical, equivalences] = value.extras;
  return (
    value.extras.every((extra) => extra === nil || extra instanceof LispCharTable) &&
    (canonical !== nil || equivalences === nil)
  );
}

const caseTable = checked('case-table', 'case-table-p', isCaseTable);

defun('case-table-p', [object], 'Whether the argument is a case table.', isCaseTable);
defun('standard-case-table', [], 'The case table of buffers that have none of their own.', standardTable);
defun(
  'current-case-table',
  [],
  "The current buffer's case table.",
  () => tables().local.get(rt.locals) ?? standardTable(),
);
defun('set-case-table', [caseTable], "Make TABLE the current buffer's case table.", (table) => {
  tables().local.set(rt.locals, complete(table));
  return table;
});
defun(
  'set-standard-case-table',
  [caseTable],
  'Make TABLE the case table of other buffers than this one that have none.',
  (table) => {
    const state = tables();
    if (!state.local.has(rt.locals)) state.local.set(rt.locals, standardTable());
    return (state.standard = complete(table));
  },
);
