import { doubled, type MonomialTable } from './monomialTable';

/** A heap of a table's monomials, largest first, in typed arrays: it is in the inner loop of F4. */
export class MonomialQueue {
  size = 0;
  private indices = new Int32Array(16);
  private estimates = new Float64Array(16);

  constructor(private readonly table: MonomialTable) {}

  push(index: number): void {
    if (this.size === this.indices.length)
      [this.indices, this.estimates] = [doubled(this.indices), doubled(this.estimates)];
    this.siftUp(this.size++, index, this.table.estimates[index]);
  }

  pop(): number {
    const { indices, estimates, table } = this;
    const largest = indices[0];
    const size = --this.size;
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) {
        const gap = estimates[child + 1] - estimates[child];
        child += Number(gap === 0 ? table.compare(indices[child + 1], indices[child]) > 0 : gap > 0);
      }
      indices[hole] = indices[child];
      estimates[hole] = estimates[child];
      hole = child;
    }
    this.siftUp(hole, indices[size], estimates[size]);
    return largest;
  }

  private siftUp(hole: number, index: number, estimate: number): void {
    const { indices, estimates } = this;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if ((estimate - estimates[parent] || this.table.compare(index, indices[parent])) <= 0) break;
      indices[hole] = indices[parent];
      estimates[hole] = estimates[parent];
      hole = parent;
    }
    indices[hole] = index;
    estimates[hole] = estimate;
  }
}
