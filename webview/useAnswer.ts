import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ShownProgress } from '../src/engine/messages';
import type { Answer, LaneName, QuestionInput, QuestionName, Reply } from '../src/protocol';
import { useExplorer } from './context';
import { ask, type Asking } from './host';

/** An answer that is out of date stays this long, so that the page does not jump at every keystroke. */
const STALE_MS = 1500;
/** A change of notation does not throw away more work than this. */
const RESTART_MS = 15_000;

export interface Pending<Value> extends Reply<Value> {
  readonly status: 'idle' | 'running' | 'done' | 'cancelled';
  readonly progress?: ShownProgress;
  /** The answer to the previous question, for a moment. Only to be shown as out of date. */
  readonly stale?: Value;
  readonly cancel: () => void;
  readonly restart: () => void;
}

interface Attempt {
  readonly controller: AbortController;
  readonly startedAt: number;
  endedAt?: number;
}

type State<Value> = Pick<Pending<Value>, 'status' | 'progress' | 'value' | 'fault'> & { readonly key: string };

/** Asks whenever the question changes, and cancels the one before. With no input, or when paused, nothing is asked. */
export function useQuestion<Name extends QuestionName>(
  name: Name,
  input: QuestionInput<Name> | undefined,
  { lane, notation, codeKey, paused = false }: Pick<Asking, 'lane' | 'notation' | 'codeKey'> & { paused?: boolean },
): Pending<Answer<Name>> {
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState<State<Answer<Name>>>({ key: '', status: 'idle' });
  const [expired, setExpired] = useState('');
  const run = useRef<Attempt>(undefined);
  const last = useRef<Answer<Name>>(undefined);
  const inputText = useMemo(() => JSON.stringify(input), [input]);
  const key = `${name} ${codeKey} ${paused} ${attempt} ${inputText}`;
  const restart = (): void => setAttempt((count) => count + 1);

  useEffect(() => {
    const expiry = setTimeout(() => setExpired(key), STALE_MS);
    const controller = new AbortController();
    run.current = undefined;
    if (input !== undefined && !paused) {
      const mine: Attempt = (run.current = { controller, startedAt: Date.now() });
      const onProgress = (progress: ShownProgress): void =>
        setState((old) => {
          const partial = progress.partial ?? (old.key === key ? old.progress?.partial : undefined);
          return { key, status: 'running', progress: { ...progress, partial } };
        });
      void ask(name, input, { lane, notation, codeKey, signal: controller.signal, onProgress }).then((reply) => {
        mine.endedAt = Date.now();
        setState({ key, status: 'done', ...reply });
      });
    }
    return () => {
      clearTimeout(expiry);
      controller.abort();
    };
  }, [key]);

  const askedNotation = useRef(notation);
  useEffect(() => {
    if (askedNotation.current === notation) return;
    askedNotation.current = notation;
    if (!run.current || run.current.controller.signal.aborted) return;
    if ((run.current.endedAt ?? Date.now()) - run.current.startedAt < RESTART_MS) restart();
  }, [notation]);

  const current: State<Answer<Name>> =
    state.key === key ? state : { key, status: input === undefined && !paused ? 'idle' : 'running' };
  if (current.status === 'done') last.current = current.value;
  else if (expired === key || current.status === 'cancelled') last.current = undefined;
  return {
    ...current,
    stale: current.status === 'done' ? undefined : last.current,
    restart,
    cancel: () => {
      run.current?.controller.abort();
      setState({ ...current, status: 'cancelled' });
    },
  };
}

/** A question about the explorer's code. */
export function useAnswer<Name extends QuestionName>(
  name: Name,
  input: QuestionInput<Name> | undefined,
  lane: LaneName,
): Pending<Answer<Name>> {
  const { codeKey, notation } = useExplorer();
  return useQuestion(name, input, { lane, notation, codeKey, paused: codeKey === undefined && input !== undefined });
}
