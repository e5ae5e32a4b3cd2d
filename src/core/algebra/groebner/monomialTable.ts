import { t } from '@vscode/l10n';
import { Random } from '../../random';
import { outOfRoom, TooLarge } from './budget';
import { MAX_COLUMNS, type SparseRow } from './denseRow';
import type { Monomial } from './monomial';
import type { Multivariate, Ring, Term } from './multivariate';

const MAX_EXPONENTS_HELD = 2 ** 26;
const MAX_EXPONENT = 2 ** 30 - 1;

export function doubled<A extends Uint8Array | Int32Array | Float64Array>(array: A): A {
  const longer = new (array.constructor as new (length: number) => A)(2 * array.length);
  longer.set(array);
  return longer;
}

/** Numbers monomials as they appear. The hash is linear in the exponents, so a product is found without forming it. */
export class MonomialTable {
  size = 0;
  /** A monomial's bits are among those of each of its multiples, which settles most tests of divisibility. */
  masks = new Int32Array(16);
  /** The order's estimate of each monomial. */
  estimates = new Float64Array(16);
  private slots = new Int32Array(32).fill(-1);
  /** For each monomial its hash and then its exponents, side by side so that a lookup reads one cache line. */
  private records: Int32Array;
  private readonly stride: number;
  private readonly multipliers: readonly number[];
  /** The record being looked up. */
  private readonly sought: Int32Array;
  private readonly scratch: number[];
  private readonly unpacked = new Map<number, Monomial>();

  constructor(private readonly ring: Ring) {
    const random = new Random(1);
    this.multipliers = ring.variables.map(() => random.below(2 ** 32) | 1);
    this.scratch = ring.variables.map(() => 0);
    this.stride = ring.variables.length + 1;
    this.sought = new Int32Array(this.stride);
    this.records = new Int32Array(16 * this.stride);
  }

  monomial(index: number): Monomial {
    let m = this.unpacked.get(index);
    if (!m) this.unpacked.set(index, (m = this.scratch.map((_, i) => this.records[index * this.stride + 1 + i])));
    return m;
  }

  lead(row: SparseRow): Monomial {
    return this.monomial(row.columns[0]);
  }

  compare(a: number, b: number): number {
    if (a === b) return 0;
    return this.estimates[a] - this.estimates[b] || this.ring.order.compare(this.monomial(a), this.monomial(b));
  }

  divides(a: number, b: number): boolean {
    const { records, stride } = this;
    for (let i = 1; i < stride; i++) if (records[a * stride + i] > records[b * stride + i]) return false;
    return true;
  }

  indexOf(m: Monomial): number {
    const { sought } = this;
    sought[0] = 0;
    for (let i = 0; i < m.length; i++) {
      sought[0] += Math.imul(m[i], this.multipliers[i]);
      sought[i + 1] = Math.min(m[i], MAX_EXPONENT + 1);
    }
    return this.find();
  }

  /** The number of a·b/c. Hashes add and subtract as exponents do. */
  shifted(a: number, b: number, c: number): number {
    const { sought, records, stride } = this;
    for (let i = 0; i < stride; i++)
      sought[i] = records[a * stride + i] + records[b * stride + i] - records[c * stride + i];
    return this.find();
  }

  product(a: number, b: number): number {
    const { sought, records, stride } = this;
    for (let i = 0; i < stride; i++) sought[i] = records[a * stride + i] + records[b * stride + i];
    return this.find();
  }

  pack(f: Multivariate): SparseRow {
    const row = { columns: new Int32Array(f.length), coefficients: new Uint32Array(f.length) };
    for (let k = 0; k < f.length; k++) {
      row.coefficients[k] = f[k][0];
      row.columns[k] = this.indexOf(f[k][1]);
    }
    return row;
  }

  unpack({ columns, coefficients }: SparseRow): Multivariate {
    const f: Term[] = [];
    for (let k = 0; k < columns.length; k++) f.push([coefficients[k], this.monomial(columns[k])]);
    return f;
  }

  private find(): number {
    const { slots, records, sought, stride } = this;
    const last = slots.length - 1;
    for (let slot = firstSlot(sought[0]) & last; ; slot = (slot + 1) & last) {
      const index = slots[slot];
      if (index < 0) return this.insert(slot);
      let i = 0;
      while (i < stride && records[index * stride + i] === sought[i]) i++;
      if (i === stride) return index;
    }
  }

  private insert(slot: number): number {
    const { sought, scratch, stride } = this;
    const index = this.size++;
    const bits = Math.max(1, Math.floor(30 / scratch.length));
    let mask = 0;
    for (let i = 0; i < scratch.length; i++) {
      scratch[i] = sought[i + 1];
      if (scratch[i] > MAX_EXPONENT) throw new TooLarge(t('An exponent reaches the limit of 2^30.'));
      mask |= ((1 << Math.min(scratch[i], bits)) - 1) << ((i * bits) % 30);
    }
    for (let i = 0; i < stride; i++) this.records[index * stride + i] = sought[i];
    this.masks[index] = mask;
    this.estimates[index] = (this.ring.order.estimate ?? this.ring.order.grading)?.(scratch) ?? 0;
    this.slots[slot] = index;
    if (this.size === this.masks.length) this.grow();
    return index;
  }

  private grow(): void {
    if (this.size >= MAX_COLUMNS || this.records.length > MAX_EXPONENTS_HELD / 2) throw outOfRoom();
    [this.records, this.masks, this.estimates] = [doubled(this.records), doubled(this.masks), doubled(this.estimates)];
    const slots = new Int32Array(2 * this.slots.length).fill(-1);
    const last = slots.length - 1;
    for (let index = 0; index < this.size; index++) {
      let slot = firstSlot(this.records[index * this.stride]) & last;
      while (slots[slot] >= 0) slot = (slot + 1) & last;
      slots[slot] = index;
    }
    this.slots = slots;
  }
}

function firstSlot(hash: number): number {
  return hash ^ (hash >>> 15);
}
