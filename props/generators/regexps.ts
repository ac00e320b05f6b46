import fc, { type Arbitrary } from 'fast-check';
import { joined, source, weighted, wordOf, wrapped } from './choices';

const CLASSES =
  'alpha digit alnum space upper lower punct blank word ascii nonascii cntrl graph print xdigit multibyte unibyte';

/** Emacs regexps that match parts of what `texts` makes. A few are invalid. They shrink towards "a". */
export function regexps(): Arbitrary<string> {
  const literal = fc.constantFrom(...'ab A\n\tofé日😀(-1', '\\.', '\\\\', '\\[');
  const member = weighted(
    [3, fc.constantFrom(...'ab \n.é😀\\', 'a-z', 'A-Z', '0-9', 'à-ÿ', ']', '-', '^', 'z-a', 'Z-a')],
    [1, source`[:${wordOf(CLASSES)}:]`],
  );
  const atom = weighted(
    [8, literal],
    [3, wordOf('. \\w \\W')],
    [3, source`[${fc.constantFrom('', '^')}${joined(member, '', 1, 3)}]`],
    [1, source`\\${wordOf('s S')}${wordOf('w - _ . ( ) " \\ < > \'')}`],
    [1, source`\\${wordOf('c C')}${wordOf('a l g C j ^ |')}`],
  );
  const anchor = wordOf("^ $ \\b \\B \\< \\> \\_< \\_> \\` \\' \\=");
  const repeat = wordOf('* + ? *? +? ?? \\{2\\} \\{1,2\\} \\{,2\\} \\{2,\\} \\{0\\} \\{,\\} \\{1\\}? ** +*');
  const group = wordOf('\\(@@\\) \\(?:@@\\) \\(?2:@@\\)');
  const repeated = (item: Arbitrary<string>): Arbitrary<string> =>
    source`${item}${weighted([3, fc.constant('')], [2, repeat])}`;
  const alternatives = (term: Arbitrary<string>): Arbitrary<string> => {
    const branch = joined(term, '', 1, 3);
    return weighted([2, branch], [1, joined(branch, '\\|', 1, 3)]);
  };
  // Operators out of place are literals or errors, depending on what is around them.
  const oddity = wordOf('* + ? \\1 \\2 \\| \\(\\) \\{2\\} \\} \\a ] { \\( \\) [ \\{2,1\\} \\_ [[:a:]]');
  const leaf = weighted([16, repeated(atom)], [3, anchor], [1, oddity]);
  const nest = (inner: Arbitrary<string>): Arbitrary<string> =>
    weighted([12, leaf], [4, repeated(wrapped(group, alternatives(inner)))], [1, source`\\(${inner}\\)${leaf}\\1`]);
  return alternatives(nest(nest(leaf)));
}
