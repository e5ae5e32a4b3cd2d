import { Cancelled } from '../../engine/jobRunner';

/**
 * Jobs take turns, so that quick ones share one thread and the code that it has built.
 * One that runs longer than `turnMs` lets the next start beside it, up to `most` at a time.
 */
export class Lane {
  private readonly waiting: (() => void)[] = [];
  private running = 0;
  private turnTaken = false;

  constructor(
    private readonly turnMs: number,
    private readonly most: number,
  ) {}

  async run<T>(job: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    await new Promise<void>((resolve) => {
      this.waiting.push(resolve);
      this.next();
    });
    let mine = true;
    const endTurn = (): void => {
      if (mine) this.turnTaken = false;
      mine = false;
      this.next();
    };
    const timer = setTimeout(endTurn, this.turnMs);
    try {
      if (signal?.aborted) throw new Cancelled();
      return await job();
    } finally {
      clearTimeout(timer);
      this.running--;
      endTurn();
    }
  }

  private next(): void {
    if (this.turnTaken || this.running >= this.most || this.waiting.length === 0) return;
    this.turnTaken = true;
    this.running++;
    this.waiting.shift()?.();
  }
}
