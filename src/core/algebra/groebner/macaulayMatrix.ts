import type { Field } from '../field';
import type { Budget } from './budget';
import { DenseRow, monicRow, type SparseRow } from './denseRow';
import { MonomialQueue } from './monomialQueue';
import { doubled, MonomialTable } from './monomialTable';
import type { Ring } from './multivariate';

const MAX_ENTRIES_KEPT = 2 ** 26;
/** What looking a monomial up costs, in products. */
export const LOOKUP_COST = 16;
const QUEUED = 2;

/**
 * F4's matrix (Faugère 1999): a column for each monomial, and in it a pivot, the multiple of a divisor that leads there.
 * A pivot is built when a row first needs it, and kept while its divisor is. Ideals of codes need this: their bases
 * grow in many small rounds, which would each rebuild thousands of pivots and use a tenth of them.
 */
export class MacaulayMatrix {
  readonly table: MonomialTable;
  /** How many times a pivot has cleared a column. */
  eliminations = 0;
  private readonly field: Field;
  private readonly dense: DenseRow;
  private readonly queue: MonomialQueue;
  private divisors: readonly SparseRow[] = [];
  private divisorMasks = new Int32Array(0);
  /** Counts the changes of divisors. */
  private version = 0;
  // By monomial: its pivot, the divisor of which that is a multiple, and the version at which they were chosen.
  private readonly pivots: (SparseRow | undefined)[] = [];
  private readonly sources: (SparseRow | undefined)[] = [];
  private readonly versions: number[] = [];
  /** QUEUED or 0. Over GF(2) the lowest bit is the row's entry, which keeps the row within the cache. */
  private states = new Uint8Array(16);
  private entries = 0;

  constructor(
    ring: Ring,
    private readonly budget?: Budget,
  ) {
    this.field = ring.field;
    this.table = new MonomialTable(ring);
    this.queue = new MonomialQueue(this.table);
    this.dense = new DenseRow(ring.field, 8);
  }

  /** They are monic. Where several divide a monomial, the shortest is used. */
  divideBy(divisors: readonly SparseRow[]): void {
    this.divisors = divisors.toSorted((a, b) => a.columns.length - b.columns.length);
    this.divisorMasks = new Int32Array(this.divisors.map(({ columns }) => this.table.masks[columns[0]]));
    this.version++;
  }

  /** The remainder of `row`, less `subtracted` if there is one. */
  remainder(row: SparseRow, subtracted?: SparseRow): SparseRow {
    const { dense, queue, field } = this;
    const isBinary = field.order === 2;
    dense.operations = 0;
    this.add(row, 1);
    if (subtracted) this.add(subtracted, field.neg(1));
    while (queue.size > 0) {
      const index = queue.pop();
      const value = isBinary ? this.states[index] & 1 : dense.read(index);
      if (value !== 0) {
        const pivot = this.versions[index] === this.version ? this.pivots[index] : this.choosePivot(index);
        if (pivot) this.add(pivot, field.neg(value));
        else dense.keep(index, value);
        if (pivot) this.eliminations++;
      }
      this.states[index] = 0;
      if (!isBinary) dense.values[index] = 0;
      dense.operations += LOOKUP_COST;
    }
    this.budget?.spend(dense.operations);
    return dense.takeKept();
  }

  /** Makes a non-zero remainder the pivot of its leading monomial, until the divisors change. */
  addPivot(remainder: SparseRow): void {
    const lead = remainder.columns[0];
    this.pivots[lead] = this.sources[lead] = monicRow(this.field, remainder);
  }

  /** Clears the other pivots out of an added one. */
  reducePivot(lead: number): SparseRow {
    const row = this.pivots[lead] as SparseRow;
    this.pivots[lead] = undefined;
    return (this.pivots[lead] = this.sources[lead] = this.remainder(row));
  }

  private add(row: SparseRow, scalar: number): void {
    const { dense, queue, versions } = this;
    if (versions.length < this.table.size) this.widen();
    const { states } = this;
    const { columns } = row;
    for (let k = 0; k < columns.length; k++) {
      const state = states[columns[k]];
      if (state === 0) queue.push(columns[k]);
      states[columns[k]] = (state ^ 1) | QUEUED;
    }
    if (this.field.order === 2) dense.operations += columns.length;
    else dense.add(row, scalar);
  }

  private widen(): void {
    this.dense.widen(this.table.size);
    while (this.states.length < this.table.size) this.states = doubled(this.states);
    while (this.versions.length < this.table.size) {
      this.pivots.push(undefined);
      this.sources.push(undefined);
      this.versions.push(-1);
    }
  }

  private choosePivot(index: number): SparseRow | undefined {
    const { table, divisors, divisorMasks } = this;
    const absent = ~table.masks[index];
    let i = 0;
    while (i < divisors.length && ((divisorMasks[i] & absent) !== 0 || !table.divides(divisors[i].columns[0], index)))
      i++;
    this.dense.operations += i;
    const source = divisors.at(i);
    if (source !== this.sources[index]) {
      if (this.entries > MAX_ENTRIES_KEPT) this.forgetPivots();
      this.sources[index] = source;
      this.pivots[index] = source && table.raise(source, index);
      const length = source?.columns.length ?? 0;
      this.entries += length + 32;
      this.budget?.spend(LOOKUP_COST * (length + 16));
    }
    this.versions[index] = this.version;
    return this.pivots[index];
  }

  /** Those that are multiples can be built again. */
  private forgetPivots(): void {
    this.pivots.forEach((pivot, index) => {
      if (pivot === this.sources[index]) return;
      this.pivots[index] = this.sources[index] = undefined;
      this.versions[index] = -1;
    });
    this.entries = 0;
  }
}
