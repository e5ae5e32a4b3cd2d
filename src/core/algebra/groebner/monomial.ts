/** One exponent for each variable. Import as `* as mono`. */
export type Monomial = readonly number[];

export function one(width: number): Monomial {
  return Array.from({ length: width }, () => 0);
}

export function power(width: number, variable: number, exponent = 1): Monomial {
  return one(width).with(variable, exponent);
}

export function degree(m: Monomial): number {
  let sum = 0;
  for (const exponent of m) sum += exponent;
  return sum;
}

export function weight(weights: readonly number[], m: Monomial): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] * m[i];
  return sum;
}

export function divides(a: Monomial, b: Monomial): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] > b[i]) return false;
  return true;
}

export function product(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, i) => exponent + b[i]);
}

export function quotient(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, i) => exponent - b[i]);
}

export function lcm(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, i) => Math.max(exponent, b[i]));
}

export function areCoprime(a: Monomial, b: Monomial): boolean {
  return a.every((exponent, i) => exponent === 0 || b[i] === 0);
}

/** The items whose monomial is a multiple of no other's; of equal ones, the first. */
export function minimal<T>(items: readonly T[], monomialOf: (item: T) => Monomial): T[] {
  const kept: T[] = [];
  const byDegree = items.map((item) => ({ item, size: degree(monomialOf(item)) })).sort((a, b) => a.size - b.size);
  for (const { item } of byDegree) {
    const m = monomialOf(item);
    if (!kept.some((other) => divides(monomialOf(other), m))) kept.push(item);
  }
  return kept;
}
