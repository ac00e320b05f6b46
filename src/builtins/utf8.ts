/** UTF-8 that keeps invalid bytes, as raw byte characters. */
import { byteToChar, charToText } from '../../editor/chars';

const RAW_BYTES = /([\udc80-\udcff])/u;

/** The length of the valid sequence at INDEX, or 0. */
function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index];
  if (lead < 0x80) return 1;
  const length = lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
  const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[index + 1] >= low && bytes[index + 1] <= high)) return 0;
  for (let i = 2; i < length; i++) if ((bytes[index + i] & 0xc0) !== 0x80) return 0;
  return length;
}

export function decodeUtf8(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const lossy = decoder.decode(bytes);
  if (!lossy.includes('\ufffd')) return lossy;
  let text = '';
  let start = 0;
  for (let index = 0; index < bytes.length;) {
    const length = sequenceLength(bytes, index);
    if (length === 0)
      text += decoder.decode(bytes.subarray(start, index)) + charToText(byteToChar(bytes[(start = index + 1) - 1]));
    index += length || 1;
  }
  return text + decoder.decode(bytes.subarray(start));
}

export function encodeUtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (!RAW_BYTES.test(text)) return encoder.encode(text);
  const bytes = new Uint8Array(3 * text.length);
  let length = 0;
  text.split(RAW_BYTES).forEach((part, i) => {
    if (i % 2 === 1) bytes[length++] = part.charCodeAt(0) & 0xff;
    else length += encoder.encodeInto(part, bytes.subarray(length)).written;
  });
  return bytes.subarray(0, length);
}
