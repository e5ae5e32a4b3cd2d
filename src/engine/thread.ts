import type { Worker } from 'node:worker_threads';
import { t } from '@vscode/l10n';
import { CosetError } from '../core/errors';
import { errorFrom, type Reply, type Request, type ShownProgress } from './messages';
import type { EngineSettings } from './settings';

interface Call {
  readonly resolve: (output: unknown) => void;
  readonly reject: (error: Error) => void;
  readonly onProgress?: (progress: ShownProgress) => void;
}

/** One worker, serving one request at a time. It keeps the process alive only while it is busy. */
export class Thread {
  alive = true;
  private readonly worker: Worker;
  private call?: Call;

  constructor(settings: EngineSettings) {
    // Loaded only now, because most runs of the command line start no thread.
    const threads = process.getBuiltinModule('node:worker_threads');
    this.worker = new threads.Worker(settings.workerScript, { workerData: settings });
    this.worker.on('message', (reply: Reply) => {
      if (reply.kind === 'progress') this.call?.onProgress?.(reply.progress);
      else if (reply.kind === 'done') this.finishCall()?.resolve(reply.output);
      else this.finishCall()?.reject(errorFrom(reply));
    });
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      this.stop(
        error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new CosetError(t('The computation ran out of memory.')) : error,
      );
    });
    this.worker.on('exit', () => this.stop(new Error('A worker ended unexpectedly.')));
    this.worker.unref();
  }

  request(request: Request, onProgress?: (progress: ShownProgress) => void): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.worker.postMessage(request);
      this.call = { resolve, reject, onProgress };
      this.worker.ref();
    });
  }

  /** Ends the worker at once. A request under way is rejected with `reason`, or left unsettled without one. */
  stop(reason?: Error): void {
    const call = this.finishCall();
    if (this.alive) void this.worker.terminate();
    this.alive = false;
    if (reason) call?.reject(reason);
  }

  private finishCall(): Call | undefined {
    const { call } = this;
    this.call = undefined;
    this.worker.unref();
    return call;
  }
}
