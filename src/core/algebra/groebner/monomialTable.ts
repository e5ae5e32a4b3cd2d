import { Random } from '../../random';
import { outOfRoom } from './budget';
import type { SparseRow } from './denseRow';
import * as mono from './monomial';
import type { Monomial } from './monomial';
import type { Multivariate } from './multivariate';

const MAX_EXPONENTS_HELD = 2 ** 26;

/** Numbers monomials as they appear. The hash is linear in the exponents, so a product is found without forming it. */
export class MonomialTable {
  readonly monomials: Monomial[] = [];
  /** A monomial's bits are among those of each of its multiples, which settles most tests of divisibility. */
  readonly masks: number[] = [];
  private readonly hashes: number[] = [];
  private readonly multipliers: readonly number[];
  private slots = new Int32Array(256).fill(-1);

  constructor(private readonly width: number) {
    const random = new Random(width);
    this.multipliers = Array.from({ length: width }, () => random.below(2 ** 32) | 1);
  }

  indexOf(m: Monomial): number {
    let hash = 0;
    for (let i = 0; i < m.length; i++) hash = (hash + Math.imul(m[i], this.multipliers[i])) | 0;
    return this.find(hash, m, undefined);
  }

  product(a: number, b: number): number {
    return this.find((this.hashes[a] + this.hashes[b]) | 0, this.monomials[a], this.monomials[b]);
  }

  /** The number of a·b, or of a alone. */
  private find(hash: number, a: Monomial, b: Monomial | undefined): number {
    const { slots, hashes, monomials, width } = this;
    const last = slots.length - 1;
    for (let slot = (hash ^ (hash >>> 15)) & last; ; slot = (slot + 1) & last) {
      const index = slots[slot];
      if (index < 0) return this.insert(slot, hash, b ? mono.product(a, b) : a);
      if (hashes[index] !== hash) continue;
      const held = monomials[index];
      let i = 0;
      if (b) while (i < width && held[i] === a[i] + b[i]) i++;
      else while (i < width && held[i] === a[i]) i++;
      if (i === width) return index;
    }
  }

  private insert(slot: number, hash: number, m: Monomial): number {
    const index = this.monomials.push(m) - 1;
    this.hashes.push(hash);
    this.masks.push(this.maskOf(m));
    this.slots[slot] = index;
    if (2 * index > this.slots.length) this.grow();
    return index;
  }

  private maskOf(m: Monomial): number {
    const bits = Math.max(1, Math.floor(30 / m.length));
    let mask = 0;
    for (let i = 0; i < m.length; i++) mask |= ((1 << Math.min(m[i], bits)) - 1) << ((i * bits) % 30);
    return mask;
  }

  private grow(): void {
    if (this.slots.length * (this.width + 12) > MAX_EXPONENTS_HELD) throw outOfRoom();
    const slots = new Int32Array(2 * this.slots.length).fill(-1);
    const last = slots.length - 1;
    this.hashes.forEach((hash, index) => {
      let slot = (hash ^ (hash >>> 15)) & last;
      while (slots[slot] >= 0) slot = (slot + 1) & last;
      slots[slot] = index;
    });
    this.slots = slots;
  }

  pack(f: Multivariate): SparseRow {
    return {
      columns: Int32Array.from(f, ([, m]) => this.indexOf(m)),
      coefficients: Uint32Array.from(f, ([c]) => c),
    };
  }

  unpack({ columns, coefficients }: SparseRow): Multivariate {
    return Array.from(columns, (index, k) => [coefficients[k], this.monomials[index]]);
  }

  lead(row: SparseRow): Monomial {
    return this.monomials[row.columns[0]];
  }

  /** The multiple of a polynomial that has this leading monomial. */
  raise(row: SparseRow, lead: Monomial): SparseRow {
    const factor = this.indexOf(mono.quotient(lead, this.lead(row)));
    const columns = new Int32Array(row.columns.length);
    for (let k = 0; k < columns.length; k++) columns[k] = this.product(row.columns[k], factor);
    return { columns, coefficients: row.coefficients };
  }
}
