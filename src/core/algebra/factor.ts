import { Random } from '../random';
import { checkEffort } from './effort';
import type { Field } from './field';
import * as poly from './polynomial';
import type { Polynomial } from './polynomial';
import { compareWords } from './word';

export interface Factor {
  readonly polynomial: Polynomial;
  readonly multiplicity: number;
}

/** The monic irreducible factors of a non-zero polynomial, by increasing degree (Cantor and Zassenhaus, 1981). */
export function factor(field: Field, f: Polynomial): Factor[] {
  checkEffort(field, f.length ** 3 * Math.log2(field.order));
  const random = new Random(1);
  return squareFreeParts(field, poly.monic(field, f))
    .flatMap(({ polynomial: part, multiplicity }) =>
      distinctDegreeParts(field, part)
        .flatMap(({ product, degree }) => splitEqualDegree(field, product, degree, random))
        .map((polynomial) => ({ polynomial, multiplicity })),
    )
    .sort(
      ({ polynomial: g }, { polynomial: h }) => g.length - h.length || compareWords(g.toReversed(), h.toReversed()),
    );
}

/** For each multiplicity, the product of the factors that have it. */
function squareFreeParts(field: Field, f: Polynomial): Factor[] {
  if (poly.degree(f) < 1) return [];
  const parts: Factor[] = [];
  let repeated = poly.gcd(field, f, poly.derivative(field, f));
  let distinct = poly.divide(field, f, repeated).quotient;
  for (let multiplicity = 1; poly.degree(distinct) > 0; multiplicity++) {
    const higher = poly.gcd(field, distinct, repeated);
    if (higher.length < distinct.length)
      parts.push({ polynomial: poly.divide(field, distinct, higher).quotient, multiplicity });
    repeated = poly.divide(field, repeated, higher).quotient;
    distinct = higher;
  }
  // What is left has derivative 0, so it is a p-th power.
  const root = repeated.filter((_, i) => i % field.p === 0).map((c) => field.frobenius(c, -1));
  return parts.concat(
    squareFreeParts(field, root).map((part) => ({ ...part, multiplicity: part.multiplicity * field.p })),
  );
}

/** x^(q^d) - x is the product of the irreducibles whose degree divides d. */
function distinctDegreeParts(field: Field, f: Polynomial): { product: Polynomial; degree: number }[] {
  const x = [0, 1];
  const parts: { product: Polynomial; degree: number }[] = [];
  let power: Polynomial = x;
  for (let degree = 1; 2 * degree <= poly.degree(f); degree++) {
    power = poly.powerMod(field, power, field.order, f);
    const product = poly.gcd(field, f, poly.subtract(field, power, x));
    if (poly.degree(product) === 0) continue;
    parts.push({ product, degree });
    f = poly.divide(field, f, product).quotient;
  }
  return poly.degree(f) > 0 ? [...parts, { product: f, degree: poly.degree(f) }] : parts;
}

/** The trace, or the quadratic character, of a random residue separates the factors into two halves. */
function splitEqualDegree(field: Field, f: Polynomial, degree: number, random: Random): Polynomial[] {
  if (poly.degree(f) === degree) return [f];
  for (;;) {
    const residue = poly.trim(random.word(field, poly.degree(f)));
    const half = poly.gcd(field, f, separator(field, residue, degree, f));
    if (poly.degree(half) === 0 || half.length === f.length) continue;
    return [half, poly.divide(field, f, half).quotient].flatMap((g) => splitEqualDegree(field, g, degree, random));
  }
}

function separator(field: Field, residue: Polynomial, degree: number, f: Polynomial): Polynomial {
  if (field.p !== 2)
    return poly.subtract(field, poly.powerMod(field, residue, BigInt(field.order) ** BigInt(degree) / 2n, f), [1]);
  let trace: Polynomial = [];
  for (let i = 0; i < field.m * degree; i++) trace = poly.add(field, poly.powerMod(field, trace, 2, f), residue);
  return trace;
}
