import { outOfRoom, type Budget } from './budget';
import { DenseRow, MAX_COLUMNS, monicRow, type SparseRow } from './denseRow';
import { isFinite } from './footprint';
import * as mono from './monomial';
import type { Monomial } from './monomial';
import { MonomialTable } from './monomialTable';
import * as multi from './multivariate';
import type { Multivariate, Ring } from './multivariate';

const MAX_ENTRIES = 2 ** 26;
/** What looking a monomial up costs, in products. */
const LOOKUP_COST = 16;

/** Polynomials as rows over their monomials, largest first, with a pivot in each column that a divisor can clear. */
interface MacaulayMatrix {
  readonly monomials: readonly number[];
  readonly pivots: (SparseRow | undefined)[];
  readonly rows: readonly SparseRow[];
}

/** Divides many polynomials at once by a set of monic divisors, as one sparse elimination (Faugère 1999). */
export class Reducer {
  readonly table: MonomialTable;
  divisors: readonly SparseRow[];
  lastSize = { rows: 0, columns: 0 };
  /** For each monomial of the table, 1 + its column in the matrix being laid out, or 0. */
  private readonly places: number[] = [];

  constructor(
    private readonly ring: Ring,
    divisors: readonly Multivariate[] = [],
    private readonly budget?: Budget,
  ) {
    this.table = new MonomialTable(ring.variables.length);
    this.divisors = divisors.map((f) => this.table.pack(multi.monic(ring, f)));
  }

  /** Independent monic remainders that span what `targets` leave. `given` are multiples of the ideal with distinct leads. */
  echelon(targets: readonly SparseRow[], given: readonly SparseRow[]): SparseRow[] {
    const { monomials, pivots, rows } = this.layOut(targets, given);
    const dense = new DenseRow(this.ring.field, monomials.length);
    const leads: number[] = [];
    let entries = 0;
    for (const row of rows.toSorted((a, b) => b.columns[0] - a.columns[0] || a.columns.length - b.columns.length)) {
      const rest = this.reduceRow(dense, row, pivots);
      if (rest.columns.length === 0) continue;
      if ((entries += rest.columns.length) > MAX_ENTRIES) throw outOfRoom();
      pivots[rest.columns[0]] = monicRow(this.ring.field, rest);
      leads.push(rest.columns[0]);
    }
    return leads
      .sort((a, b) => b - a)
      .map((lead) => {
        const row = pivots[lead] as SparseRow;
        pivots[lead] = undefined;
        pivots[lead] = this.reduceRow(dense, row, pivots);
        return inMonomials(pivots[lead], monomials);
      });
  }

  remainders(targets: readonly SparseRow[]): SparseRow[] {
    const { monomials, pivots, rows } = this.layOut(targets, []);
    const dense = new DenseRow(this.ring.field, monomials.length);
    return rows.map((row) => inMonomials(this.reduceRow(dense, row, pivots), monomials));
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
      [...sums].map(([index, c]) => [c, table.monomials[index]]),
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

  private reduceRow(dense: DenseRow, row: SparseRow, pivots: MacaulayMatrix['pivots']): SparseRow {
    if (row.columns.length === 0) return row;
    dense.operations = 0;
    dense.add(row, 1);
    const rest = dense.reduce(pivots, row.columns[0]);
    this.budget?.spend(dense.operations);
    return rest;
  }

  /** Symbolic preprocessing: adds a multiple of a divisor for every monomial that one divides. It takes over `given`. */
  private layOut(targets: readonly SparseRow[], given: readonly SparseRow[]): MacaulayMatrix {
    const { table, places } = this;
    const monomials: number[] = [];
    let entries = 0;
    const note = (columns: Int32Array): void => {
      while (places.length < table.monomials.length) places.push(0);
      for (let k = 0; k < columns.length; k++)
        if (places[columns[k]] === 0) places[columns[k]] = monomials.push(columns[k]);
      this.budget?.spend(LOOKUP_COST * columns.length);
      if ((entries += columns.length + 32) > MAX_ENTRIES || monomials.length > MAX_COLUMNS) throw outOfRoom();
    };
    const rows = targets.map(({ columns, coefficients }) => ({ columns: columns.slice(), coefficients }));
    const reducers = given.slice();
    note(Int32Array.from(given, ({ columns }) => columns[0]));
    for (const { columns } of [...given, ...rows]) note(columns);
    const findDivisor = this.divisorFinder();
    for (let next = given.length; next < monomials.length; next++) {
      const divisor = findDivisor(monomials[next]);
      if (!divisor) continue;
      reducers.push(table.raise(divisor, table.monomials[monomials[next]]));
      note(reducers[reducers.length - 1].columns);
    }
    const { compare } = this.ring.order;
    monomials.sort((a, b) => compare(table.monomials[b], table.monomials[a]));
    monomials.forEach((index, column) => (places[index] = column + 1));
    for (const { columns } of [...reducers, ...rows]) {
      for (let k = 0; k < columns.length; k++) columns[k] = places[columns[k]] - 1;
    }
    for (const index of monomials) places[index] = 0;
    const pivots = new Array<SparseRow | undefined>(monomials.length).fill(undefined);
    for (const reducer of reducers) pivots[reducer.columns[0]] = reducer;
    this.lastSize = { rows: reducers.length + rows.length, columns: monomials.length };
    return { monomials, pivots, rows };
  }

  /** Prefers short divisors, which keep the matrix small. */
  private divisorFinder(): (index: number) => SparseRow | undefined {
    const { table } = this;
    const divisors = this.divisors.toSorted((a, b) => a.columns.length - b.columns.length);
    const masks = Int32Array.from(divisors, ({ columns }) => table.masks[columns[0]]);
    return (index) => {
      const absent = ~table.masks[index];
      for (let i = 0; i < masks.length; i++) {
        if ((masks[i] & absent) === 0 && mono.divides(table.lead(divisors[i]), table.monomials[index]))
          return divisors[i];
      }
      return undefined;
    };
  }
}

function inMonomials({ columns, coefficients }: SparseRow, monomials: readonly number[]): SparseRow {
  return { columns: columns.map((column) => monomials[column]), coefficients };
}
