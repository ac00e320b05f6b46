/** The standard syntax table, as GNU Emacs 28.2 reports it. Characters not listed are word constituents. */
import { Syntax } from './syntax-table';

const WHITESPACE = `9-a c-d 20 a0 2000-200b 202f 205f 3000`;
const PUNCTUATION = `0-8 b e-1f 21 23 27 2c 2e 3a-3b 3f-40 5e 60 7e-7f a1 a7 ab bb bf 5be 5c0 5c3 5c6 5f3-5f4 f00-f0b
  f0d-f18 f1a-f1f f34 f36 f38-f3f f7f f85 fbe-fcf 1361-1368 200c-2027 2030-2038 203b-2043 2047-2051
  2053-205e 2116 2e00-2e7f 3001-3003 30fb ff01-ff03 ff05-ff07 ff0a ff0c-ff0f ff1a-ff1b ff1f-ff20 ff61
  ff64-ff65 1fbcb-1fbff`;
const SYMBOL = `26 2a-2b 2d 2f 3c-3e 5f 7c a2-a4 a6 a8-aa ac-b1 b4 b6-b8 ba bc-be d7 f7 2c7 2c9 2d0 2d8-2db 2dd
  384-385 e2f e3f e46 e4f e5a-e5b eaf ec6 2039-203a 2044 2052 20ac 2103 2109 2121-2122 2153-2154
  215b-215e 2190-2328 232b-23b3 23b6-244f 2460-246e 2474-24b5 2500-254b 2592 25a0-25a1 25a3-25a9
  25b2-25b3 25b6-25b7 25bc-25bd 25c0-25c1 25c6-25c8 25cb 25ce-25d1 25ef 2605-2606 260e-260f 261c 261e
  2640 2642 2660-2661 2663-2665 2667-266a 266c-266d 266f 2a00-2bff 3012-3013 301c 3200-321c 3220-3229
  3260-327b 327e-327f 3380-3384 3388-33ca 33cf-33d0 33d3 33d6 33d8 33db-33dd aadb-aadf ff04 ff0b
  ff1c-ff1e ff3c ff3e-ff40 ff5c ff5e ffe0-ffe3 ffe5 1fb00-1fbca`;
/** Each item here is an opener and its closer, not a range. */
const PAIRS = `28-29 5b-5d 7b-7d 2045-2046 207d-207e 208d-208e 2329-232a 23b4-23b5 2768-2769 276a-276b 276c-276d
  2770-2771 2772-2773 2774-2775 27e6-27e7 27e8-27e9 27ea-27eb 2983-2984 2985-2986 2987-2988 2989-298a
  298b-298c 298d-298e 298f-2990 2991-2992 2993-2994 2995-2996 2997-2998 29fc-29fd 3008-3009 300a-300b
  300c-300d 300e-300f 3010-3011 3014-3015 3016-3017 3018-3019 301a-301b fd3e-fd3f fe35-fe36 fe37-fe38
  fe39-fe3a fe3b-fe3c fe3d-fe3e fe3f-fe40 fe41-fe42 fe43-fe44 fe59-fe5a fe5b-fe5c fe5d-fe5e ff08-ff09
  ff3b-ff3d ff5b-ff5d ff5f-ff60 ff62-ff63`;

function parse(items: string): [number, number][] {
  return items.split(/\s+/).map((item) => {
    const [from, to = from] = item.split('-');
    return [parseInt(from, 16), parseInt(to, 16)];
  });
}

/** Call VISIT with each inclusive range of characters that are not word constituents. */
export function visitStandardSyntax(visit: (from: number, to: number, syntax: Syntax, match?: number) => void): void {
  for (const [from, to] of parse(WHITESPACE)) visit(from, to, Syntax.Whitespace);
  for (const [from, to] of parse(PUNCTUATION)) visit(from, to, Syntax.Punctuation);
  for (const [from, to] of parse(SYMBOL)) visit(from, to, Syntax.Symbol);
  for (const [open, close] of parse(PAIRS)) {
    visit(open, open, Syntax.Open, close);
    visit(close, close, Syntax.Close, open);
  }
  visit(0x22, 0x22, Syntax.String);
  visit(0x5c, 0x5c, Syntax.Escape);
}
