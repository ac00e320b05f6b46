/** Writing Lisp source. */

const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\t': '\\t', '\r': '\\r' };

/** TEXT as a Lisp string literal, on one line. */
export function lispString(text: string): string {
  const escape = (char: string): string => ESCAPES[char] ?? `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${text.replace(/["\\\0-\x1f\x7f]/g, escape)}"`;
}
