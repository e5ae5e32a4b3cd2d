import { effortOf } from '../effort';
import type { Field } from '../field';
import { TableField } from '../fieldArithmetic';

/** Below this, a product for each of 2^20 columns can be summed exactly in a double before reducing modulo p. */
const MAX_LAZY_PRIME = 2 ** 16;
export const MAX_COLUMNS = 2 ** 20;

/** The non-zero entries of a row. For a polynomial, the columns are monomials of a table, largest first. */
export interface SparseRow {
  readonly columns: Int32Array;
  readonly coefficients: Uint32Array;
}

/** The row being reduced: the inner loop of F4 and FGLM. Reading it out leaves it zero for the next. */
export class DenseRow {
  /** Products so far, weighted by what they cost in this field. */
  operations = 0;
  private readonly values: Float64Array;
  private readonly isLazy: boolean;
  private readonly cost: number;
  private readonly keptColumns: Int32Array;
  private readonly keptCoefficients: Uint32Array;

  constructor(
    private readonly field: Field,
    width: number,
  ) {
    this.values = new Float64Array(width);
    this.keptColumns = new Int32Array(width);
    this.keptCoefficients = new Uint32Array(width);
    this.isLazy = field.m === 1 && field.p < MAX_LAZY_PRIME;
    this.cost = this.isLazy ? 1 : effortOf(field, 1);
  }

  set(column: number, value: number): void {
    this.values[column] = value;
  }

  add({ columns, coefficients }: SparseRow, scalar: number): void {
    const { values, field } = this;
    const count = columns.length;
    this.operations += count * this.cost;
    if (this.isLazy) {
      for (let k = 0; k < count; k++) values[columns[k]] += scalar * coefficients[k];
    } else if (field instanceof TableField && field.p === 2) {
      const { powers, logs } = field;
      const shift = logs[scalar];
      for (let k = 0; k < count; k++) values[columns[k]] ^= powers[shift + logs[coefficients[k]]];
    } else {
      for (let k = 0; k < count; k++) {
        values[columns[k]] = field.add(values[columns[k]] >>> 0, field.mul(scalar, coefficients[k]));
      }
    }
  }

  /** Clears every column that has a pivot, a row whose first entry is a 1 there, and reads out what is left. */
  reduce(pivots: readonly (SparseRow | undefined)[], from = 0): SparseRow {
    const { values, field, isLazy, keptColumns, keptCoefficients } = this;
    const { p } = field;
    let kept = 0;
    this.operations += values.length - from;
    for (let column = from; column < values.length; column++) {
      const held = values[column];
      if (held === 0) continue;
      const value = (isLazy ? held - Math.floor(held / p) * p : held) >>> 0;
      const pivot = column < pivots.length ? pivots[column] : undefined;
      if (value !== 0 && pivot) this.add(pivot, field.neg(value));
      else if (value !== 0) {
        keptColumns[kept] = column;
        keptCoefficients[kept++] = value;
      }
      values[column] = 0;
    }
    return { columns: keptColumns.slice(0, kept), coefficients: keptCoefficients.slice(0, kept) };
  }
}

export function monicRow(field: Field, row: SparseRow): SparseRow {
  if (row.coefficients[0] === 1) return row;
  const inverse = field.inv(row.coefficients[0]);
  return { columns: row.columns, coefficients: row.coefficients.map((c) => field.mul(c, inverse)) };
}
