import { isRawByte, textToChars } from '../../../editor/chars';
import { defun } from '../../core/declare';
import { error } from '../../core/errors';
import { bytesToString, type LispString, str } from '../../core/strings';
import { flag, string, text } from '../../core/types';
import { fromUnits } from '../coding/bytes';

function encode(source: LispString, breaksLines: boolean, pads: boolean, forUrl: boolean): LispString {
  const bytes = Uint8Array.from(textToChars(source.text), (char) =>
    char < 256 || isRawByte(char) ? char & 0xff : error('Multibyte character in data for base64 encoding'),
  );
  let encoded = btoa(fromUnits(bytes));
  if (forUrl) encoded = encoded.replaceAll('+', '-').replaceAll('/', '_');
  if (!pads) encoded = encoded.replace(/=+$/, '');
  return str(breaksLines ? encoded.replace(/.{76}(?=.)/g, '$&\n') : encoded);
}

function decodeGroup(group: string, forUrl: boolean): string {
  const digits = forUrl ? group.replace(/[-_+/]/g, (char) => ({ '-': '+', _: '/' })[char] ?? '?') : group;
  const isWhole = digits.length % 4 === 0 || (forUrl && digits.length % 4 > 1 && !digits.includes('='));
  return isWhole && /^[A-Za-z0-9+/]{2,}={0,2}$/.test(digits) ? atob(digits) : error('Invalid base64 data');
}

defun(
  'base64-encode-string',
  [string, flag],
  'The bytes of STRING in Base64, in lines of 76 unless NO-LINE-BREAK.',
  (source, unbroken) => encode(source, !unbroken, true, false),
);
defun(
  'base64url-encode-string',
  [string, flag],
  'The bytes of STRING in the URL variant of Base64, padded unless NO-PAD.',
  (source, bare) => encode(source, false, !bare, true),
);

defun(
  'base64-decode-string',
  [text, flag],
  'The bytes that STRING gives in Base64, or in its URL variant if BASE64URL.',
  (source, forUrl) => {
    const groups = source.replace(/[ \t\n\f\r]+/g, '').match(/[^=]+=*|=+/g) ?? [];
    return bytesToString(textToChars(groups.map((group) => decodeGroup(group, forUrl)).join('')));
  },
);
