import { wasmBase64 } from './wasm.generated.js';

/** The exports of assembly/index.ts, where each is explained. Every argument is an address, a count or a rank. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  heapBase(): number;
  setLayout(prime: number, planes: number, groups: number): void;
  pack(
    target: number,
    rows: number,
    rowCount: number,
    stride: number,
    columns: number,
    multiples: number,
    order: number,
    products: number,
    codes: number,
  ): void;
  defineList(
    at: number,
    order: number,
    multiples: number,
    first: number,
    rows: number,
    chosen: number,
    firstFree: number,
    free: number,
    normalised: boolean,
    room: number,
  ): number;
  generate(list: number, offset: number, from: number, to: number, target: number): void;
  setTable(
    table: number,
    probes: number,
    tableIsLower: boolean,
    mask: number,
    terms: number,
    bits: number,
    starts: number,
    sorted: number,
    origins: number,
    hashes: number,
  ): void;
  buildTable(words: number, count: number, rank: number): void;
  probe(words: number, count: number, rank: number, radius: number): void;
  tally(table: number, tableCount: number, words: number, count: number, counters: number): void;
  tallyClasses(table: number, size: number, words: number, count: number, cells: number, ...strides: number[]): void;
  spreadClasses(cells: number, n0: number, n1: number, n2: number, n3: number, counters: number): void;
  tallyWalsh(labels: number, length: number, bits: number, high: number, values: number, counters: number): void;
}

const PAGE = 65536;
/** The loops read and write a little past the end of what they are given. */
const SLACK = 64;

/** The WebAssembly instance of this thread, with its memory handed out like a stack. */
export class Kernel {
  readonly run: Exports;
  /** Hears what `probe` finds, and returns the radius to go on with. */
  onFound: () => number = () => -1;
  bytes: Uint8Array;
  integers: Uint32Array;
  private top: number;

  constructor() {
    const text = atob(wasmBase64);
    const binary = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
    const imports = { search: { found: (): number => this.onFound() } };
    this.run = new WebAssembly.Instance(new WebAssembly.Module(binary), imports).exports as unknown as Exports;
    this.top = this.run.heapBase();
    this.bytes = new Uint8Array(this.run.memory.buffer);
    this.integers = new Uint32Array(this.run.memory.buffer);
  }

  /** Runs `action` and then takes back what it allocated. */
  scoped<T>(action: () => T): T {
    const top = this.top;
    try {
      return action();
    } finally {
      this.top = top;
    }
  }

  /** The contents are arbitrary. `bytes` and `integers` may be new views afterwards. */
  allocate(size: number): number {
    const at = Math.ceil(this.top / 64) * 64;
    this.top = at + size + SLACK;
    if (this.top > this.bytes.length) {
      this.run.memory.grow(Math.ceil((this.top - this.bytes.length) / PAGE) + 64);
      this.bytes = new Uint8Array(this.run.memory.buffer);
      this.integers = new Uint32Array(this.run.memory.buffer);
    }
    return at;
  }

  zeroed(size: number): number {
    const at = this.allocate(size);
    this.bytes.fill(0, at, at + size);
    return at;
  }

  copyOf(data: Uint8Array | Uint32Array): number {
    const at = this.allocate(data.byteLength);
    this.bytes.set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), at);
    return at;
  }
}

let instance: Kernel | undefined;

/** Compiled at the first call, so that a spec with no search never pays for it. */
export function kernel(): Kernel {
  return (instance ??= new Kernel());
}
