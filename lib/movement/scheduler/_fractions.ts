// Adding times without drift. In floating point, six steps of 1 / 6 fall short of three steps of 1 / 3. So a number is
// read as the simple fraction that it stands for, the fractions are added exactly, and the sum is rounded once.

interface Fraction {
  readonly numerator: number;
  readonly denominator: number;
}

/** While numerator * denominator is below this (2^50), no other fraction as simple rounds to the same number. */
const LARGEST_PRODUCT = 0x4000000000000;

/** The simple fraction that rounds to a number of at least 0, if there is one, by its continued fraction. */
function fractionOf(value: number): Fraction | undefined {
  const whole = Math.floor(value);
  let rest = value - whole;
  let previous: Fraction = { numerator: 1, denominator: 0 };
  let current: Fraction = { numerator: whole, denominator: 1 };
  while (current.numerator / current.denominator !== value) {
    const term = Math.floor(1 / rest);
    rest = 1 / rest - term;
    const numerator = term * current.numerator + previous.numerator;
    const denominator = term * current.denominator + previous.denominator;
    if (!(numerator * denominator < LARGEST_PRODUCT)) return undefined;
    previous = current;
    current = { numerator, denominator };
  }
  return current;
}

/** The sum of two numbers as fractions, or undefined if either is not a simple one. */
export function exactSum(first: number, second: number): number | undefined {
  const [a, b] = [fractionOf(first), fractionOf(second)];
  if (!a || !b) return undefined;
  const numerator = a.numerator * b.denominator + b.numerator * a.denominator;
  const denominator = a.denominator * b.denominator;
  return Number.isSafeInteger(numerator) && Number.isSafeInteger(denominator) ? numerator / denominator : undefined;
}
