/** Which paths git ignores. */
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Ignore } from 'ignore';
import { decodeSource } from '../../builtins/coding/source';
import { nodeFiles } from '../../node/files';
import { ignoreLibrary } from './libraries';

/** The rules of one file, which apply to paths from BASE. That ends with a slash. */
interface Layer {
  readonly base: string;
  readonly rules: Ignore;
}

const newRules = (): Ignore => ignoreLibrary()({ ignorecase: false, allowRelativePaths: true });
const withSlash = (directory: string): string => (directory.endsWith('/') ? directory : `${directory}/`);

/** The rules in force in a directory. All names are absolute. */
export class IgnoreRules {
  /** LAYERS go from the outermost in. */
  private constructor(private readonly layers: readonly Layer[]) {}

  /** The rules that DIRECTORY inherits: from the top of its repository, or else from the current directory. */
  static above(directory: string): IgnoreRules {
    const line = [directory];
    while (line[0] !== '/' && !existsSync(`${line[0]}/.git`)) line.unshift(dirname(line[0]));
    const top = existsSync(`${line[0]}/.git`) ? 0 : line.indexOf(process.cwd());
    const rules = new IgnoreRules([]).reading(line[0], '.git/info/exclude');
    return (top < 0 ? [] : line.slice(top, -1)).reduce((outer, parent) => outer.inside(parent), rules);
  }

  private reading(directory: string, name: string): IgnoreRules {
    const base = withSlash(directory);
    if (nodeFiles.status(base + name, true)?.kind !== 'file') return this;
    const rules = newRules().add(decodeSource(nodeFiles.read(base + name)));
    return new IgnoreRules([...this.layers, { base, rules }]);
  }

  /** The rules for the entries of DIRECTORY, which is being entered whatever any rule says of it. */
  inside(directory: string): IgnoreRules {
    const layers = this.layers.map(({ base, rules }) => {
      const path = withSlash(directory).slice(base.length);
      if (path === '' || !rules.ignores(path)) return { base, rules };
      return {
        base,
        rules: newRules()
          .add(rules)
          .add(`!/${path.replace(/[\\*?[\] ]/g, '\\$&')}`),
      };
    });
    return new IgnoreRules(layers).reading(directory, '.gitignore');
  }

  /** NAME ends with a slash if it is a directory. */
  ignores(name: string): boolean {
    for (let i = this.layers.length - 1; i >= 0; i--) {
      const { base, rules } = this.layers[i];
      const path = name.slice(base.length);
      const verdict = path === '' ? undefined : rules.test(path);
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
    }
    return false;
  }
}
