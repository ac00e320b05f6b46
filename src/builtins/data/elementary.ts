/**
 * Elementary functions that give the nearest float, as the C library under Emacs nearly always does. JavaScript's own
 * are often off in the last digit, which shows when the result is printed: it has 9.999999999999999e-6 for 10 ** -5.
 *
 * Values are carried as the sum of two floats. The exponential and the sine come from a table and a short series, and
 * their inverses from one Newton step on JavaScript's answer. Arguments at the edges of the range keep that answer.
 */
type Wide = readonly [high: number, low: number];

function sum(a: number, b: number, extra: number): Wide {
  const rounded = a + b;
  const share = rounded - a;
  const low = a - (rounded - share) + (b - share) + extra;
  const high = rounded + low;
  return [high, low - (high - rounded)];
}

/** What rounding loses from A times B. */
function productError(a: number, b: number): number {
  const SPLIT = 2 ** 27 + 1;
  const topA = a * SPLIT - (a * SPLIT - a);
  const topB = b * SPLIT - (b * SPLIT - b);
  return topA * topB - a * b + topA * (b - topB) + (a - topA) * topB + (a - topA) * (b - topB);
}

const plus = (a: Wide, b: Wide): Wide => sum(a[0], b[0], a[1] + b[1]);
const times = (a: Wide, b: Wide): Wide => sum(a[0] * b[0], productError(a[0], b[0]), a[0] * b[1] + a[1] * b[0]);
const scaled = (a: Wide, factor: number): Wide => times(a, [factor, 0]);

function over(a: Wide, b: Wide): Wide {
  const estimate = a[0] / b[0];
  return sum(estimate, plus(a, scaled(b, -estimate))[0] / b[0], 0);
}

const STEPS = 256;
const LN2: Wide = [Math.LN2, 2.3190468138462996e-17];
const PI: Wide = [Math.PI, 1.2246467991473532e-16];
const EXP_STEP: Wide = [LN2[0] / STEPS, LN2[1] / STEPS];
const ANGLE_STEP: Wide = [PI[0] / STEPS / 2, PI[1] / STEPS / 2];

/** The sum of X^n / n! times SIGN(n). It is slow, and only fills the tables. */
function series(x: Wide, sign: (n: number) => number): Wide {
  let total: Wide = [0, 0];
  for (let n = 0, term: Wide = [1, 0]; n < 36; term = over(times(term, x), [++n, 0]))
    total = plus(total, scaled(term, sign(n)));
  return total;
}

const powersOfTwo = new Array<Wide | undefined>(STEPS);
const sines = new Array<Wide | undefined>(4 * STEPS);

/** The sine of INDEX times `ANGLE_STEP`. */
function tableSine(index: number): Wide {
  const turn = index & (4 * STEPS - 1);
  const steps = STEPS - Math.abs((turn % (2 * STEPS)) - STEPS);
  return (sines[turn] ??= series(scaled(ANGLE_STEP, turn < 2 * STEPS ? steps : -steps), (n) => [0, 1, 0, -1][n % 4]));
}

/** X less COUNT times STEP. */
const reduce = (x: Wide, step: Wide, count: number): Wide =>
  sum(x[0] - count * step[0], -productError(count, step[0]), x[1] - count * step[1]);

function wideExp(x: Wide): Wide {
  const count = Math.round(x[0] / EXP_STEP[0]);
  const [r, rest] = reduce(x, EXP_STEP, count);
  const index = count & (STEPS - 1);
  const base = (powersOfTwo[index] ??= series(scaled(EXP_STEP, index), () => 1));
  const tail = rest * (1 + r) + r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r / 720))));
  const [high, low] = sum(base[0], base[0] * r, productError(base[0], r) + base[1] * (1 + r + tail) + base[0] * tail);
  const scale = 2 ** ((count - index) / STEPS);
  return [high * scale, low * scale];
}

function wideLog(x: number): Wide {
  const estimate = Math.log(x);
  const [high, low] = wideExp([estimate, 0]);
  return sum(estimate, (x - high - low) / high, 0);
}

/** The sine of X plus QUARTERS right angles. */
function wideSine(x: number, quarters: number): Wide {
  const count = Math.round(x / ANGLE_STEP[0]);
  const [r, rest] = reduce([x, 0], ANGLE_STEP, count);
  const sine = tableSine(count + quarters * STEPS);
  const cosine = tableSine(count + (quarters + 1) * STEPS);
  const square = r * r;
  const even = -r * rest - square * (1 / 2 - square * (1 / 24 - square / 720));
  const odd = rest - r * square * (1 / 6 - square * (1 / 120 - square / 5040));
  return sum(
    sine[0],
    cosine[0] * r,
    productError(cosine[0], r) + sine[1] + cosine[1] * r + cosine[0] * odd + sine[0] * even,
  );
}

const isModerate = (x: number): boolean => Math.abs(x) > 1e-290 && Math.abs(x) < 1e290;
/** Very near a multiple of a right angle our two floats of pi are too few, and JavaScript's answer is the nearest. */
const isAngle = (x: number): boolean => Math.abs(x) < 1e6 && Math.abs(Math.sin(2 * x)) > 1e-9;

export const exp = (x: number): number => (Math.abs(x) < 665 ? wideExp([x, 0])[0] : Math.exp(x));
export const log = (x: number): number => (x > 0 && isModerate(x) ? wideLog(x)[0] : Math.log(x));
export const log2 = (x: number): number => (x > 0 && isModerate(x) ? over(wideLog(x), LN2)[0] : Math.log2(x));
export const sin = (x: number): number => (isAngle(x) ? wideSine(x, 0)[0] : Math.sin(x));
export const cos = (x: number): number => (isAngle(x) ? wideSine(x, 1)[0] : Math.cos(x));
export const tan = (x: number): number => (isAngle(x) ? over(wideSine(x, 0), wideSine(x, 1))[0] : Math.tan(x));

/** The C library adds the logarithms of the exponent and the fraction, which is not always the nearest float. */
export function log10(x: number): number {
  if (x < 0 || !isModerate(x)) return Math.log10(x);
  const LOG_OF_TWO = [0.30102999566361177, 3.694239077158931e-13];
  const exponent = Math.floor(Math.log2(x)) + (x < 1 ? 1 : 0);
  return exponent * LOG_OF_TWO[1] + Math.LOG10E * log(x / 2 ** exponent) + exponent * LOG_OF_TWO[0];
}

export function pow(x: number, y: number): number {
  if (y === 2) return x * x;
  if (y === -1) return 1 / x;
  const estimate = x ** y;
  if (!isModerate(estimate) || !isModerate(x) || !isModerate(y)) return estimate;
  return Math.sign(estimate) * wideExp(scaled(wideLog(Math.abs(x)), y))[0];
}

export function atan2(y: number, x: number): number {
  const angle = Math.atan2(y, x);
  if (!isModerate(x) || !isModerate(y) || !isModerate(angle)) return angle;
  const [sine, cosine] = [wideSine(angle, 0), wideSine(angle, 1)];
  return angle + plus(scaled(cosine, y), scaled(sine, -x))[0] / (x * cosine[0] + y * sine[0]);
}

/** Improve ANGLE, for which `wideSine` with QUARTERS should give X. */
function invertSine(x: number, angle: number, quarters: number): number {
  if (!isModerate(angle) || Math.abs(x) === 1) return angle;
  const [high, low] = wideSine(angle, quarters);
  return angle + (x - high - low) / wideSine(angle, quarters + 1)[0];
}

export const asin = (x: number): number => invertSine(x, Math.asin(x), 0);
export const acos = (x: number): number => invertSine(x, Math.acos(x), 1);
