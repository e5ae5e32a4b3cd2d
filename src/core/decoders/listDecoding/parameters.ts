/** What the interpolation of Guruswami and Sudan needs in order to reach `errors`. */
export interface ListParameters {
  readonly errors: number;
  readonly multiplicity: number;
  /** The degree in y, which bounds the size of the list. */
  readonly listSize: number;
  /** The (1, weight)-weighted degree, with weight = k - 1. */
  readonly degree: number;
  readonly weight: number;
  readonly conditions: number;
  readonly unknowns: number;
}

const MAX_MULTIPLICITY = 1024;
const DEFAULT_PRODUCTS = 2 ** 25;

/** The most errors below Johnson's n - √(n(k-1)), for 1 ≤ k ≤ n. */
export function johnsonRadius(n: number, k: number): number {
  return n - Math.floor(Math.sqrt(n * (k - 1))) - 1;
}

/** The least multiplicity, then the least list size, with more unknowns than conditions; undefined if that is huge. */
export function listParameters(n: number, k: number, errors: number): ListParameters | undefined {
  const weight = k - 1;
  for (let multiplicity = 1; multiplicity <= MAX_MULTIPLICITY; multiplicity++) {
    const degree = multiplicity * (n - errors) - 1;
    const conditions = (n * multiplicity * (multiplicity + 1)) / 2;
    for (let listSize = 0, unknowns = 0; listSize * weight <= degree; listSize++) {
      unknowns += degree - listSize * weight + 1;
      if (unknowns > conditions) return { errors, multiplicity, listSize, degree, weight, conditions, unknowns };
    }
  }
  return undefined;
}

export function productsOf({ listSize, conditions, unknowns }: ListParameters): number {
  return 3 * (listSize + 1) * conditions * unknowns;
}

/** As far as a fraction of a second reaches, and never less than half the minimum distance. */
export function defaultListRadius(n: number, k: number): number {
  let errors = (n - k) >> 1;
  for (; errors < johnsonRadius(n, k); errors++) {
    const next = listParameters(n, k, errors + 1);
    if (!next || productsOf(next) > DEFAULT_PRODUCTS) break;
  }
  return errors;
}
