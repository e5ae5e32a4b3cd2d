import type { Field } from './field';
import * as poly from './polynomial';

/** Ben-Or (1981): f is irreducible when it shares no factor with any x^(q^i) - x, i ≤ deg f / 2. */
export function isIrreducible(field: Field, f: poly.Polynomial): boolean {
  const x = [0, 1];
  let power: poly.Polynomial = x;
  for (let i = 1; 2 * i <= poly.degree(f); i++) {
    power = poly.powerMod(field, power, field.order, f);
    if (poly.degree(poly.gcd(field, f, poly.subtract(field, power, x))) > 0) return false;
  }
  return poly.degree(f) >= 1;
}
