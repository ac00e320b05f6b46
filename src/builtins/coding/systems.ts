/** The coding systems: an encoding, a rule for its byte-order mark, and a kind of line end. */
import { type Codec, codecFor } from './codecs';

export const LINE_ENDS = ['unix', 'dos', 'mac'] as const;
export type LineEnd = (typeof LINE_ENDS)[number];

export interface Encoding {
  /** Its own name comes first. */
  readonly names: readonly string[];
  readonly mnemonic: string;
  readonly type: string;
  /** What `codecFor` takes. */
  readonly codec: string;
}

/** Each row has a codec, a mnemonic, a type and the names. A name of `=` repeats the codec. */
const TABLE = `utf-8 - undecided undecided|utf-8 - undecided prefer-utf-8|bytes = raw-text no-conversion binary
bytes t raw-text raw-text|us-ascii - charset = iso-safe ascii|utf-8 U utf-8 = mule-utf-8 cp65001
utf-8 U utf-8 utf-8-emacs|utf-8 U utf-8 utf-8-auto|utf-8 U utf-8 utf-8-with-signature|utf-16be U utf-16 utf-16
utf-16le U utf-16 =|utf-16be U utf-16 =|utf-16le U utf-16 utf-16le-with-signature utf-16-le
utf-16be U utf-16 utf-16be-with-signature utf-16-be|iso-8859-1 1 charset iso-latin-1 = latin-1
iso-8859-2 2 charset iso-latin-2 = latin-2|iso-8859-3 3 charset iso-latin-3 = latin-3
iso-8859-4 4 charset iso-latin-4 = latin-4|iso-8859-9 9 charset iso-latin-5 = latin-5
iso-8859-10 9 charset iso-latin-6 = latin-6|iso-8859-13 9 charset iso-latin-7 = latin-7
iso-8859-14 W charset iso-latin-8 = latin-8|iso-8859-15 0 charset iso-latin-9 = latin-9 latin-0
iso-8859-16 * charset iso-latin-10 = latin-10|iso-8859-5 5 charset cyrillic-iso-8bit =|iso-8859-6 6 charset =
iso-8859-7 7 charset greek-iso-8bit =|iso-8859-8 8 charset hebrew-iso-8bit = iso-8859-8-e iso-8859-8-i
iso-8859-11 * charset =|windows-1250 * charset = cp1250|windows-1251 b charset = cp1251|windows-1252 * charset = cp1252
windows-1253 g charset = cp1253|windows-1254 * charset = cp1254|windows-1255 h charset = cp1255
windows-1256 A charset = cp1256|windows-1257 * charset = cp1257|windows-1258 * charset = cp1258
cp437 D charset = ibm437|cp850 D charset = ibm850|cp852 D charset = ibm852|cp866 * charset =|cp874 D charset = ibm874
koi8-r R charset cyrillic-koi8 = koi8 cp878|koi8-u U charset =|macintosh M charset mac-roman =
shift_jis S shift-jis japanese-shift-jis = sjis|cp932 S charset japanese-cp932 =
euc-jp E iso-2022 japanese-iso-8bit euc-japan-1990 euc-japan =|gbk c charset chinese-gbk = cp936 windows-936
gb2312 c iso-2022 chinese-iso-8bit cn-gb-2312 euc-china euc-cn cn-gb =|gb18030 c charset chinese-gb18030 =
big5 B big5 chinese-big5 = cn-big5 cp950|euc-kr K iso-2022 korean-iso-8bit = euc-korea ks_c_5601-1987
cp949 K charset korean-cp949 =|tis620 T charset thai-tis620 th-tis620 = tis-620`;

let byName: Map<string, Encoding> | undefined;

export function encodings(): ReadonlyMap<string, Encoding> {
  if (byName === undefined) {
    byName = new Map();
    for (const row of TABLE.split(/[|\n]/)) {
      const [codec, mnemonic, type, ...names] = row.split(' ');
      const encoding = { codec, mnemonic, type, names: names.map((name) => (name === '=' ? codec : name)) };
      for (const name of encoding.names) byName.set(name, encoding);
    }
  }
  return byName;
}

export const BYTE_ORDER_MARKS: Readonly<Record<string, readonly number[]>> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

export class CodingSystem {
  /** LINE_END is undefined when it is to be detected. */
  constructor(
    readonly encoding: Encoding,
    readonly lineEnd: LineEnd | undefined,
  ) {}

  get base(): string {
    return this.encoding.names[0];
  }

  get name(): string {
    return this.lineEnd === undefined || this.base === 'no-conversion' ? this.base : `${this.base}-${this.lineEnd}`;
  }

  get codec(): Codec {
    return codecFor(this.encoding.codec);
  }

  get isUndecided(): boolean {
    return this.encoding.type === 'undecided';
  }

  get isRaw(): boolean {
    return this.encoding.type === 'raw-text';
  }

  /** The bytes that it starts a file with. */
  get mark(): readonly number[] {
    return /signature$|^utf-16$/.test(this.base) ? BYTE_ORDER_MARKS[this.encoding.codec] : [];
  }

  withLineEnd(lineEnd: LineEnd | undefined): CodingSystem {
    return this.base === 'no-conversion' ? this : new CodingSystem(this.encoding, lineEnd);
  }
}

export function findCodingSystem(name: string): CodingSystem | undefined {
  const lineEnd = LINE_ENDS.find((end) => name === end || name.endsWith(`-${end}`));
  const base = name === lineEnd ? 'undecided' : lineEnd ? name.slice(0, -lineEnd.length - 1) : name;
  const encoding = encodings().get(name === 'emacs-internal' ? 'utf-8-emacs' : base);
  if (encoding?.names[0] === 'no-conversion') return lineEnd ? undefined : new CodingSystem(encoding, 'unix');
  return encoding && new CodingSystem(encoding, name === 'emacs-internal' ? 'unix' : lineEnd);
}

/** The coding system NAME, which must exist. */
export const codingSystem = (name: string): CodingSystem => findCodingSystem(name)!;
