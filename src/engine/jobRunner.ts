import type { Notation } from '../core/explain/notation';
import type { jobs } from './jobs';
import type { ShownProgress } from './messages';
import type { EngineSettings } from './settings';
import { Thread } from './thread';

type Jobs = typeof jobs;

export interface JobOptions {
  /** Aborting ends the job's thread and rejects with `Cancelled`; the last progress holds what was proved. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ShownProgress) => void;
  readonly notation?: Notation;
  /** Jobs with the same affinity return to the same thread when it is free, and find its precomputations there. */
  readonly affinity?: string;
}

export class Cancelled extends Error {}

const MAX_IDLE_THREADS = 3;
const IDLE_LIFETIME_MS = 10 * 60_000;

interface IdleThread {
  readonly thread: Thread;
  readonly affinity?: string;
  readonly expiry: NodeJS.Timeout;
}

/** Runs jobs off the caller's thread, each in a worker of its own so that it can be cancelled alone. Callers bound how many. */
export class JobRunner {
  private idle: IdleThread[] = [];
  private readonly busy = new Set<Thread>();

  constructor(private readonly settings: EngineSettings) {}

  async run<Name extends keyof Jobs>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    options: JobOptions = {},
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    const { signal, onProgress, notation, affinity } = options;
    if (signal?.aborted) throw new Cancelled();
    const thread = this.take(affinity);
    const cancel = (): void => thread.stop(new Cancelled());
    signal?.addEventListener('abort', cancel);
    this.busy.add(thread);
    try {
      return (await thread.request({ table: 'job', name, input, notation }, onProgress)) as Awaited<
        ReturnType<Jobs[Name]>
      >;
    } finally {
      signal?.removeEventListener('abort', cancel);
      this.busy.delete(thread);
      if (thread.alive) this.keep(thread, affinity);
    }
  }

  /** Starts a thread ahead of need, if none is free. */
  warmUp(): void {
    if (this.idle.length === 0) this.keep(new Thread(this.settings));
  }

  dispose(): void {
    for (const thread of this.busy) thread.stop(new Cancelled());
    for (const entry of this.idle) this.remove(entry).stop();
  }

  private take(affinity: string | undefined): Thread {
    const usable = this.idle.filter(({ thread }) => thread.alive);
    const entry =
      usable.findLast((free) => free.affinity === affinity) ??
      usable.find((free) => free.affinity === undefined) ??
      usable.at(0);
    return entry ? this.remove(entry) : new Thread(this.settings);
  }

  private keep(thread: Thread, affinity?: string): void {
    const entry: IdleThread = {
      thread,
      affinity,
      expiry: setTimeout(() => this.remove(entry).stop(), IDLE_LIFETIME_MS).unref(),
    };
    this.idle.push(entry);
    if (this.idle.length > MAX_IDLE_THREADS) this.remove(this.idle[0]).stop();
  }

  private remove(entry: IdleThread): Thread {
    clearTimeout(entry.expiry);
    this.idle = this.idle.filter((other) => other !== entry);
    return entry.thread;
  }
}
