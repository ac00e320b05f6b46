export function concatBytes(chunks: Iterable<Uint8Array>): Uint8Array {
  const all = [...chunks];
  if (all.length === 1) return all[0];
  const bytes = new Uint8Array(all.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of all) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

export const startsWithBytes = (bytes: Uint8Array, prefix: readonly number[]): boolean =>
  prefix.every((byte, i) => bytes[i] === byte);

/** The string of these code UNITS. */
export function fromUnits(units: Uint8Array | Uint16Array): string {
  const parts: string[] = [];
  for (let i = 0; i < units.length; i += 4096)
    parts.push(Reflect.apply(String.fromCharCode, undefined, units.subarray(i, i + 4096)) as string);
  return parts.join('');
}
