/** Syntax tables as they were. */
import type { LispCharTable } from '../../core/arrays';
import { nil } from '../../core/values';
import { printSafely } from '../conversions';
import type { BufferState } from './state';

const copies = new WeakMap<LispCharTable, { version: number; copy: LispCharTable }>();
const descriptions = new WeakMap<LispCharTable, BufferState['syntaxTable']>();

/** A copy of TABLE, shared among snapshots for as long as TABLE does not change. */
function copyOf(table: LispCharTable): LispCharTable {
  let known = copies.get(table);
  if (known?.version !== table.version) copies.set(table, (known = { version: table.version, copy: table.copy() }));
  return known.copy;
}

/** A table and those that it inherits from. */
export class SavedSyntax {
  private readonly copy: LispCharTable;
  private readonly parent: SavedSyntax | undefined;

  constructor(private readonly table: LispCharTable) {
    this.copy = copyOf(table);
    this.parent = table.parent && new SavedSyntax(table.parent as LispCharTable);
  }

  restore(): void {
    const { table, copy } = this;
    this.parent?.restore();
    const known = copies.get(table)!;
    if (known.copy === copy && known.version === table.version) return;
    table.copyFrom(copy);
    copies.set(table, { version: table.version, copy });
  }

  describe(): BufferState['syntaxTable'] {
    const { copy } = this;
    if (!descriptions.has(copy)) {
      const entries = copy.ranges((char) => copy.getOwn(char)).filter(({ value }) => value !== nil);
      descriptions.set(
        copy,
        entries.map(({ from, to, value }) => ({ from, to, syntax: printSafely(value) })),
      );
    }
    return descriptions.get(copy)!;
  }
}
