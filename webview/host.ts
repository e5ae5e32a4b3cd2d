import type { Notation } from '../src/core/explain/notation';
import type { ShownProgress } from '../src/engine/messages';
import type { Answer, LaneName, QuestionInput, QuestionName, Reply, ToHost, ToWebview } from '../src/protocol';

declare function acquireVsCodeApi(): { postMessage(message: ToHost): void };

const api = acquireVsCodeApi();
let lastQuestion = 0;

export function post(message: ToHost): void {
  api.postMessage(message);
}

/** Returns the way to stop listening. */
export function listen(listener: (message: ToWebview) => void): () => void {
  const receive = ({ data }: MessageEvent<ToWebview>): void => listener(data);
  window.addEventListener('message', receive);
  return () => window.removeEventListener('message', receive);
}

export interface Asking {
  readonly lane: LaneName;
  readonly notation?: Notation;
  readonly codeKey?: string;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ShownProgress) => void;
}

/** Never rejects; once aborted, it never settles. */
export function ask<Name extends QuestionName>(
  name: Name,
  input: QuestionInput<Name>,
  { lane, notation = 'auto', codeKey, signal, onProgress }: Asking,
): Promise<Reply<Answer<Name>>> {
  const id = ++lastQuestion;
  return new Promise((resolve) => {
    const stopListening = listen((message) => {
      if (message.kind === 'progress' && message.id === id) onProgress?.(message.progress);
      if (message.kind !== 'reply' || message.id !== id) return;
      stopListening();
      signal?.removeEventListener('abort', cancel);
      resolve(JSON.parse(message.reply) as Reply<Answer<Name>>);
    });
    const cancel = (): void => {
      stopListening();
      post({ kind: 'cancel', id });
    };
    signal?.addEventListener('abort', cancel);
    post({ kind: 'ask', id, name, input, lane, notation, codeKey });
  });
}
