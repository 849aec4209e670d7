import { integerRatio } from '../../values/numbers/floats';
import { bitLength, integerSquareRoot, trueDivide } from '../../values/numbers/integers';

// JavaScript's functions are often a last digit off those of C, which Python uses: `Math.log(3)` is one. These work
// with far more digits and round once. The inverse functions improve on JavaScript's answer by a step of Newton's.

const PLACES = 192n;
const ONE = 1n << PLACES;

function fixed(x: number): bigint {
  const [numerator, denominator] = integerRatio(x);
  return (numerator << PLACES) / denominator;
}

/** Within this range the fixed-point numbers have digits to spare. */
function isModerate(x: number): boolean {
  return Math.abs(x) > 1e-18 && Math.abs(x) < 1e18;
}

/** The terms `x^n / n!` of a halved `x`, and how many times it was halved to make them fall quickly. */
function series(x: bigint): [terms: bigint[], halvings: number] {
  const halvings = Math.max(0, bitLength(x) - Number(PLACES) + 8);
  const small = x >> BigInt(halvings);
  const terms: bigint[] = [];
  for (let term = ONE; term !== 0n; term = ((term * small) >> PLACES) / BigInt(terms.length)) terms.push(term);
  return [terms, halvings];
}

/** `e^x` as a fraction. */
function exponential(x: bigint): [numerator: bigint, denominator: bigint] {
  const [terms, halvings] = series(x < 0n ? -x : x);
  let power = terms.reduce((sum, term) => sum + term);
  for (let step = 0; step < halvings; step++) power = (power * power) >> PLACES;
  return x < 0n ? [ONE, power] : [power, ONE];
}

function cosineAndSine(x: bigint): [cosine: bigint, sine: bigint] {
  const [terms, halvings] = series(x < 0n ? -x : x);
  let [cosine, sine] = [0n, 0n];
  for (const [index, term] of terms.entries()) {
    const signed = index % 4 < 2 ? term : -term;
    if (index % 2 === 0) cosine += signed;
    else sine += signed;
  }
  for (let step = 0; step < halvings; step++) {
    [cosine, sine] = [(cosine * cosine - sine * sine) >> PLACES, (2n * cosine * sine) >> PLACES];
  }
  return [cosine, x < 0n ? -sine : sine];
}

export function exp(x: number): number {
  return isModerate(x) && Math.abs(x) < 709 ? trueDivide(...exponential(fixed(x))) : Math.exp(x);
}

/** For a positive `x`. */
export function log(x: number): number {
  if (!Number.isFinite(x)) return x;
  const estimate = fixed(Math.log(x));
  const [numerator, denominator] = integerRatio(x);
  const [top, bottom] = exponential(estimate);
  const [given, reached] = [numerator * bottom, denominator * top];
  return trueDivide(estimate + ((2n * (given - reached)) << PLACES) / (given + reached), ONE);
}

export function sin(x: number): number {
  return isModerate(x) ? trueDivide(cosineAndSine(fixed(x))[1], ONE) : Math.sin(x);
}

export function cos(x: number): number {
  return isModerate(x) ? trueDivide(cosineAndSine(fixed(x))[0], ONE) : Math.cos(x);
}

export function tan(x: number): number {
  if (!isModerate(x)) return Math.tan(x);
  const [cosine, sine] = cosineAndSine(fixed(x));
  return trueDivide(sine, cosine);
}

/** The angle of the point `(x, y)`. */
function angle(estimate: number, y: bigint, x: bigint): number {
  const [cosine, sine] = cosineAndSine(fixed(estimate));
  return trueDivide(fixed(estimate) + ((y * cosine - x * sine) << PLACES) / (x * cosine + y * sine), ONE);
}

export function atan2(y: number, x: number): number {
  const estimate = Math.atan2(y, x);
  return [x, y, estimate].every(isModerate) ? angle(estimate, fixed(y), fixed(x)) : estimate;
}

function otherLeg(x: number): bigint {
  return integerSquareRoot(ONE * ONE - fixed(x) ** 2n);
}

export function asin(x: number): number {
  return isModerate(x) && Math.abs(x) < 1 ? angle(Math.asin(x), fixed(x), otherLeg(x)) : Math.asin(x);
}

export function acos(x: number): number {
  return isModerate(x) && Math.abs(x) < 1 ? angle(Math.acos(x), otherLeg(x), fixed(x)) : Math.acos(x);
}
