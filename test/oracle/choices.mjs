// Combinators that the generators of this folder share.
import fc from 'fast-check';

export const words = (text) => fc.constantFrom(...text.trim().split(/\s+/));

/** One of several weighted alternatives. It shrinks towards the first. */
export const oneOf = (...choices) =>
  fc.oneof({ withCrossShrink: true }, ...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

export const joined = (item, minLength, maxLength) =>
  fc.array(item, { minLength, maxLength, size: 'max' }).map((items) => items.join(' '));

/** TEMPLATE with each hole, which is a letter after %, filled from the table HOLES. %% is a percent sign. */
export function filled(template, holes) {
  const parts = template.trim().split(/(%[A-Z%])/);
  const isHole = (part) => /^%[A-Z]$/.test(part);
  return fc.tuple(...parts.filter(isHole).map((hole) => holes[hole[1]])).map((values) => {
    let next = 0;
    return parts.map((part) => (part === '%%' ? '%' : isHole(part) ? values[next++] : part)).join('');
  });
}

/** One of the TEMPLATES, which have ` | ` or a line break between them. */
export const anyFilled = (templates, holes) =>
  fc.oneof(
    { withCrossShrink: true },
    ...templates
      .trim()
      .split(/ \| |\s*\n\s*/)
      .map((template) => filled(template, holes)),
  );
