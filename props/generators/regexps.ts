import fc, { type Arbitrary } from 'fast-check';
import { joined, source, weighted, wordOf, wrapped } from './choices';

const CLASSES = 'alpha digit alnum space upper lower punct blank word ascii nonascii cntrl graph print xdigit';

/** Emacs regexps that match parts of what `texts` makes. A few are invalid. They shrink towards "a". */
export function regexps(): Arbitrary<string> {
  const literal = fc.constantFrom(...'ab A\n\tofé日😀(-1', '\\.', '\\\\', '\\[');
  const member = weighted(
    [3, fc.constantFrom(...'ab \n.é😀\\', 'a-z', 'A-Z', '0-9', 'à-ÿ')],
    [1, source`[:${wordOf(CLASSES)}:]`],
  );
  const atom = weighted(
    [8, literal],
    [3, wordOf('. \\w \\W')],
    [3, source`[${fc.constantFrom('', '^')}${joined(member, '', 1, 3)}]`],
    [1, source`\\${wordOf('s S')}${wordOf('w - _ . ( ) "')}`],
  );
  const anchor = wordOf("^ $ \\b \\B \\< \\> \\_< \\_> \\` \\' \\=");
  const repeat = wordOf('* + ? *? +? ?? \\{2\\} \\{1,2\\} \\{,2\\} \\{2,\\} \\{0\\}');
  const group = wordOf('\\(@@\\) \\(?:@@\\) \\(?2:@@\\)');
  const repeated = (item: Arbitrary<string>): Arbitrary<string> =>
    source`${item}${weighted([3, fc.constant('')], [2, repeat])}`;
  const alternatives = (term: Arbitrary<string>): Arbitrary<string> => {
    const branch = joined(term, '', 1, 3);
    return weighted([2, branch], [1, joined(branch, '\\|', 1, 3)]);
  };
  const leaf = weighted([16, repeated(atom)], [3, anchor]);
  const nest = (inner: Arbitrary<string>): Arbitrary<string> =>
    weighted([12, leaf], [4, repeated(wrapped(group, alternatives(inner)))], [1, source`\\(${inner}\\)${leaf}\\1`]);
  return alternatives(nest(nest(leaf)));
}
