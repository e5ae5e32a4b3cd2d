import type { Budget } from './budget';
import type { SparseRow } from './denseRow';
import { isFinite } from './footprint';
import { LOOKUP_COST, MacaulayMatrix } from './macaulayMatrix';
import * as mono from './monomial';
import type { Monomial } from './monomial';
import type { MonomialTable } from './monomialTable';
import * as multi from './multivariate';
import type { Multivariate, Ring } from './multivariate';

/** Remainders by one set of divisors, without the quotients, and so far faster than `divide`. */
export class Reducer {
  readonly matrix: MacaulayMatrix;
  readonly table: MonomialTable;
  private divisors: readonly SparseRow[] = [];

  constructor(
    private readonly ring: Ring,
    divisors: readonly Multivariate[] = [],
    private readonly budget?: Budget,
  ) {
    this.matrix = new MacaulayMatrix(ring, budget);
    this.table = this.matrix.table;
    this.divideBy(divisors.map((f) => this.table.pack(multi.monic(ring, f))));
  }

  /** They are monic. */
  divideBy(divisors: readonly SparseRow[]): void {
    this.divisors = divisors;
    this.matrix.divideBy(divisors);
  }

  remainders(rows: readonly SparseRow[]): SparseRow[] {
    return rows.map((row) => this.matrix.remainder(row));
  }

  /** Like `remainders`, and high powers such as x^q are reached by squaring where the footprint is finite. */
  normalForms(polynomials: readonly Multivariate[]): Multivariate[] {
    const { table, ring } = this;
    const leads = this.divisors.map((row) => table.lead(row));
    const high = isFinite(ring, leads) ? 2 * leads.reduce((most, m) => Math.max(most, mono.degree(m)), 1) : Infinity;
    const lower = (f: Multivariate): Multivariate =>
      multi.totalDegree(f) <= high
        ? f
        : multi.collect(
            ring,
            f.flatMap(([c, m]) => multi.scale(ring, this.bySquaring(m, high), c)),
          );
    return this.remainders(polynomials.map((f) => table.pack(lower(f)))).map((row) => table.unpack(row));
  }

  private bySquaring(m: Monomial, high: number): Multivariate {
    const half = m.map((exponent) => Math.floor(exponent / 2));
    if (mono.degree(m) <= high || mono.degree(half) === 0) return [[1, m]];
    const { table, ring } = this;
    const [root] = this.remainders([table.pack(this.bySquaring(half, high))]);
    return multi.timesTerm(ring, this.square(root), [1, m.map((exponent) => exponent % 2)]);
  }

  private square({ columns, coefficients }: SparseRow): Multivariate {
    const { table, ring } = this;
    const { field } = ring;
    const sums = new Map<number, number>();
    for (let i = 0; i < columns.length; i++) {
      const doubled = field.add(coefficients[i], coefficients[i]);
      const end = doubled === 0 ? i + 1 : columns.length;
      this.budget?.spend(2 * LOOKUP_COST * (end - i));
      for (let j = i; j < end; j++) {
        const index = table.product(columns[i], columns[j]);
        const product = field.mul(i === j ? coefficients[i] : doubled, coefficients[j]);
        sums.set(index, field.add(sums.get(index) ?? 0, product));
      }
    }
    return multi.collect(
      ring,
      [...sums].map(([index, c]) => [c, table.monomial(index)]),
    );
  }

  /** For divisors that are a minimal Gröbner basis: the reduced one. */
  reducedBasis(): Multivariate[] {
    const { table, divisors } = this;
    const tails = this.remainders(
      divisors.map(({ columns, coefficients }) => ({
        columns: columns.subarray(1),
        coefficients: coefficients.subarray(1),
      })),
    );
    return multi.sortByLead(
      this.ring,
      divisors.map((row, i) => [[1, table.lead(row)], ...table.unpack(tails[i])]),
    );
  }
}
