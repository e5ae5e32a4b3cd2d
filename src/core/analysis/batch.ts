import { rangeOfShare, WHOLE, type Share } from '../share';
import type { Task, Work } from '../work';
import { SECOND } from './costs';

// A search is a generator of batches. It decides what to do from modelled costs and never from the clock, so it is the
// same search on one thread, on many, and in every shard.

const LEAST_TASK_COST = 0.004 * SECOND;
const MOST_TASK_COST = 0.1 * SECOND;
/** Below these, starting workers costs more than it gives. */
const POOL_COST = {
  oneThread: 3 * SECOND,
  manyThreads: 0.12 * SECOND,
  oneBatch: 0.01 * SECOND,
  oneSlice: 0.2 * SECOND,
};
const YIELD_INTERVAL_MS = 100;

/** Independent slices of work, of which a task takes any run. */
export interface Batch<Input = unknown, Output = unknown> {
  readonly task: Task<Input, Output>;
  readonly slices: number;
  /** Of all the slices. */
  readonly cost: number;
  /** What each task costs before its first slice. */
  readonly setUpCost?: number;
  readonly share?: Share;
  input(from: number, to: number): Input;
  /** `fraction` of the share is now done. Returns false if the rest is no longer wanted. */
  absorb(output: Output, fraction: number): boolean;
}

/** Each `yield` gives whether its batch was run to the end. */
export type Batches<Result = void> = Generator<Batch, Result, boolean>;

export interface RunOptions {
  /** In the time of `performance.now()`. */
  readonly deadline?: number;
  /** Called between tasks, with the seconds that a modelled second has been taking. */
  readonly onProgress?: (pace: number) => void;
}

export function deadlineAfter(seconds: number | undefined): number {
  return seconds === undefined ? Infinity : performance.now() + 1000 * seconds;
}

/** The start of a search, for as long as it is `wanted` and its modelled cost stays within `budget`. */
export function* withinCost(batches: Batches, budget: number, wanted = (): boolean => true): Batches {
  for (let step = batches.next(true); !step.done && wanted() && (budget -= step.value.cost) >= 0;) {
    step = batches.next(yield step.value);
  }
}

/** Deals out the slices of a batch and takes in their results. */
class Dealer {
  wanted = true;
  readonly sliceCost: number;
  readonly cost: number;
  private next: number;
  private done = 0;
  private readonly end: number;
  private readonly total: number;

  constructor(readonly batch: Batch) {
    [this.next, this.end] = rangeOfShare(batch.slices, batch.share ?? WHOLE);
    this.total = this.end - this.next;
    this.sliceCost = batch.cost / batch.slices;
    this.cost = this.sliceCost * this.total;
  }

  get hasMore(): boolean {
    return this.wanted && this.next < this.end;
  }

  get isComplete(): boolean {
    return this.done === this.total;
  }

  take(taskCost: number): { input: unknown; slices: number } {
    const wanted = Math.ceil(Math.max(taskCost, 10 * (this.batch.setUpCost ?? 0)) / this.sliceCost);
    const slices = Math.min(this.end - this.next, wanted || 1);
    return { input: this.batch.input(this.next, (this.next += slices)), slices };
  }

  absorb(output: unknown, slices: number): void {
    this.done += slices;
    this.wanted = this.batch.absorb(output, this.done / this.total);
  }
}

/** Runs a search on this thread. Gives whether it ended before the deadline. */
export function runHere(batches: Batches, deadline = Infinity): boolean {
  const taskCost = deadline === Infinity ? MOST_TASK_COST : LEAST_TASK_COST;
  for (let step = batches.next(true); !step.done;) {
    const dealer = new Dealer(step.value);
    do {
      if (performance.now() + dealer.sliceCost / 1e6 > deadline) return false;
      if (!dealer.hasMore) break;
      const { input, slices } = dealer.take(taskCost);
      dealer.absorb(dealer.batch.task.run(input), slices);
    } while (dealer.hasMore);
    step = batches.next(dealer.isComplete);
  }
  return true;
}

/** Runs a search, its small batches here and its large ones on the pool. Gives whether it ended before the deadline. */
export async function runOnPool(batches: Batches, work: Work, options: RunOptions = {}): Promise<boolean> {
  const runner = new Runner(work, options.deadline ?? Infinity, options.onProgress);
  for (let step = batches.next(true); !step.done;) {
    const dealer = new Dealer(step.value);
    await runner.run(dealer);
    if (runner.isLate) return dealer.hasMore || (dealer.wanted && !dealer.isComplete) ? false : finish(dealer);
    step = batches.next(dealer.isComplete);
  }
  return true;

  /** Lets the search take note of a batch that ended just in time. */
  function finish(dealer: Dealer): boolean {
    return batches.next(dealer.isComplete).done === true;
  }
}

class Runner {
  private readonly startedAt = performance.now();
  private yieldedAt = this.startedAt;
  private spent = 0;

  constructor(
    private readonly work: Work,
    private readonly deadline: number,
    private readonly onProgress: RunOptions['onProgress'],
  ) {}

  get isLate(): boolean {
    return performance.now() >= this.deadline;
  }

  async run(dealer: Dealer): Promise<void> {
    this.report();
    const shared = Math.max(POOL_COST.oneBatch, POOL_COST.manyThreads - this.spent);
    const threshold = this.work.threads > 1 ? shared : POOL_COST.oneThread;
    if (dealer.cost > threshold || dealer.sliceCost > POOL_COST.oneSlice) return this.runElsewhere(dealer);
    while (dealer.hasMore && !this.isLate) {
      const { input, slices } = dealer.take(Math.min(MOST_TASK_COST, (this.deadline - performance.now()) * 1e5));
      this.absorb(dealer, dealer.batch.task.run(input), slices);
      if (performance.now() < this.yieldedAt + YIELD_INTERVAL_MS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      this.yieldedAt = performance.now();
    }
  }

  private async runElsewhere(dealer: Dealer): Promise<void> {
    const { work } = this;
    const taskCost = Math.max(LEAST_TASK_COST, Math.min(MOST_TASK_COST, dealer.cost / (32 * work.threads)));
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stopped = false;
    try {
      await new Promise<void>((stop, fail) => {
        // A timer overflows past 2^31 ms; by then the tasks themselves notice the deadline.
        const wait = Math.ceil(this.deadline - performance.now()) + 2;
        if (wait < 2 ** 31) timer = setTimeout(stop, wait);
        const lane = async (): Promise<void> => {
          while (dealer.hasMore && !this.isLate) {
            const { input, slices } = dealer.take(taskCost);
            const output = await work.run(dealer.batch.task, input);
            if (stopped || !dealer.wanted) return;
            this.absorb(dealer, output, slices);
            if (!dealer.wanted) stop();
          }
        };
        // One task more than there are threads, so that none waits for its next.
        Promise.all(Array.from({ length: work.threads + 1 }, lane)).then(() => stop(), fail);
      });
    } finally {
      stopped = true;
      clearTimeout(timer);
      if (!dealer.isComplete) work.abandon();
    }
  }

  private absorb(dealer: Dealer, output: unknown, slices: number): void {
    dealer.absorb(output, slices);
    this.spent += slices * dealer.sliceCost;
    this.report();
  }

  private report(): void {
    // The second added to both sides is the model's own word, until there is a measurement to outweigh it.
    const elapsed = (performance.now() - this.startedAt) / 1000;
    this.onProgress?.((elapsed + 1 / this.work.threads) / (this.spent / SECOND + 1));
  }
}
