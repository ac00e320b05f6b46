/** The errors of `json-parse-string`, which name the whole token where the text went wrong. */
import { countChars } from '../../../editor/chars';
import { signal } from '../../core/errors';
import { encodeUtf8 } from '../utf8';
import type { Expectation, JsonParser } from './json-parser';

const COMPLAINTS: Partial<Record<Expectation | 'end', string>> = {
  key: "string or '}' expected",
  colon: "':' expected",
  'array-comma': "']' expected",
  'object-comma': "'}' expected",
  'null-in-key': 'NUL byte in object key not supported',
  'null-in-string': '\\u0000 is not allowed without JSON_ALLOW_NUL',
  end: 'end of file expected',
};
const CUT_SHORT = 'premature end of input';
/** A longer token is left out of the message. */
const MAX_SHOWN_BYTES = 20;

/** The text of a token, and what is wrong with it in any place. */
type Token = [text: string, fault?: string];

function undecodable(char: string): string | undefined {
  if (!/^[\udc80-\udcff]/u.test(char)) return undefined;
  return `unable to decode byte 0x${(char.charCodeAt(0) & 0xff).toString(16)}`;
}

function stringToken(rest: string): Token {
  const good = /^"(?:[^"\\\0-\x1f\udc80-\udcff]+|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*/u.exec(rest)![0];
  const next = rest.charAt(good.length);
  if (next === '') return [good, CUT_SHORT];
  if (next === '\n') return [good, 'unexpected newline'];
  if (next < ' ') return [good, `control character 0x${next.charCodeAt(0).toString(16)}`];
  if (next === '\\') return [good + /^\\(?:u[0-9a-fA-F]*)?.?/su.exec(rest.slice(good.length))![0], 'invalid escape'];
  if (next !== '"') return [good, undecodable(next)];
  const escapes = good.match(/\\ud[89ab]..(?:\\u....)?|\\u....|\\./gi) ?? [];
  const unpaired = escapes.find((escape) => /^\\ud[89a-f]/i.test(escape) && !/.\\ud[c-f]/i.test(escape));
  return [`${good}"`, unpaired && `invalid Unicode '${unpaired.toUpperCase().replaceAll('U', 'u')}'`];
}

function tokenAtStart(rest: string): Token {
  if (rest.startsWith('"')) return stringToken(rest);
  const fault = undecodable(rest);
  if (fault) return ['', fault];
  const [text] = /^(?:-?(?:0(?=\d)|\d+(?:\.(?!\d)|(?:\.\d+)?(?:[eE][-+]?\d*)?))|[A-Za-z]+|.)?/su.exec(rest)!;
  if (/^-?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) !== BigInt(text))
    return [text, text.startsWith('-') ? 'too big negative integer' : 'too big integer'];
  return [text, /\d$/.test(text) && !Number.isFinite(Number(text)) ? 'real number overflow' : undefined];
}

/** Signal that PARSER, which reads SOURCE, did not find what was EXPECTED. */
export function failStrictly(expected: Expectation | 'end', parser: JsonParser, source: string): never {
  const isInside = /^(number|character|escape|null-)/.test(expected);
  const start = isInside ? parser.tokenStart : parser.offset;
  const [token, fault] = tokenAtStart(parser.text.slice(start));
  const atEnd = token === '' && fault === undefined;
  const inArray = atEnd && expected === 'value' && /[[,]$/.test(parser.text.trimEnd());
  const isValid = expected !== 'number' && /^([\]}:,]|)$/.test(token);
  const complaint =
    fault ?? COMPLAINTS[inArray ? 'array-comma' : expected] ?? (isValid ? 'unexpected token' : 'invalid token');
  const isShown = token !== '' && encodeUtf8(token).length <= MAX_SHOWN_BYTES;
  const read = parser.text.slice(0, start + token.length);
  const lines = read.split('\n');
  const ordinary = expected === 'end' && fault === undefined ? 'json-trailing-content' : 'json-parse-error';
  signal(
    atEnd || fault === CUT_SHORT ? 'json-end-of-file' : ordinary,
    complaint + (atEnd ? ' near end of file' : isShown ? ` near '${token}'` : ''),
    source,
    lines.length,
    countChars(lines.at(-1)!),
    encodeUtf8(read).length,
  );
}
