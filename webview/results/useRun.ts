import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Json, JsonObject } from '../../src/core/json';
import type { CodeSummary } from '../../src/engine/jobs/explorer/codeQuestions';
import type { ShownOutcome } from '../../src/engine/messages';
import type { LaneName } from '../../src/protocol';
import { useExplorer } from '../context';
import { asList, same } from '../json';
import { useAnswer, type Pending } from '../useAnswer';

/** A search that nobody asked for is stopped after `runMs`, if it is then more than `secondsLeft` from its end. */
const UNASKED = { runMs: 20_000, secondsLeft: 40 };

export interface Run extends Pending<ShownOutcome> {
  /** What is being run: the experiment given, or the one that a button of its result put in its place. */
  readonly experiment?: Json;
  readonly replaced: boolean;
  /** It was cancelled for being long, not by the person. */
  readonly stoppedUnasked?: boolean;
  /** With no experiment, goes back to the one given. */
  readonly runInPlace: (experiment?: JsonObject) => void;
}

export function useRun(given: Json | undefined, lane: LaneName): Run {
  const { codeKey } = useExplorer();
  const [instead, setInstead] = useState<{ of: string; experiment?: JsonObject }>();
  // A page of an experiment stays when the code changes; a request for a long count does not.
  const of = `${lane === 'notebook' ? '' : codeKey} ${JSON.stringify(given)}`;
  const replacement = instead?.of === of ? instead.experiment : undefined;
  const experiment = replacement ?? given;
  return {
    ...useAnswer('experiment', experiment, lane),
    experiment,
    replaced: replacement !== undefined,
    runInPlace: (experiment) => setInstead({ of, experiment }),
  };
}

export type StandardRuns = Readonly<Record<'parameters' | 'distance' | 'weights', Run>>;

/** What is computed of every code. The headline, the overview and the file's own experiments share these. */
export function useStandardRuns(code: CodeSummary | undefined): StandardRuns {
  const listed = asList(useExplorer().spec.experiments)?.map(standardName) ?? [];
  const wantsWeights = code !== undefined && (code.weightsAreQuick || listed.includes('weights'));
  return {
    parameters: useRun(code && { run: 'parameters' }, 'overview'),
    distance: useLimit(useRun(code && { run: 'distance' }, 'overview'), listed.includes('distance')),
    weights: useLimit(useRun(wantsWeights ? { run: 'weights' } : undefined, 'overview'), listed.includes('weights')),
  };
}

/** Opening a file must not keep every core busy for hours. */
function useLimit(run: Run, listed: boolean): Run {
  const { codeKey } = useExplorer();
  const limit = useMemo(() => ({ since: Date.now(), asked: false, reached: false }), [codeKey]);
  const { progress, status } = run;
  useEffect(() => {
    if (status !== 'running' || !progress || listed || limit.asked || run.replaced) return;
    if (Date.now() - limit.since < UNASKED.runMs || (progress.secondsLeft ?? Infinity) <= UNASKED.secondsLeft) return;
    limit.reached = true;
    run.cancel();
  }, [progress]);
  return {
    ...run,
    stoppedUnasked: limit.reached && !limit.asked,
    restart: () => {
      limit.asked = true;
      if (status !== 'running' && status !== 'done') run.restart();
    },
  };
}

export function standardName(experiment: Json): keyof StandardRuns | undefined {
  return (['parameters', 'distance', 'weights'] as const).find((run) => same(experiment, { run }));
}

export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** What a search for the distance has proved so far. */
export function boundsOf({ value, progress }: Run): Bounds | undefined {
  const { lower, upper } = (value ?? progress?.partial)?.data ?? {};
  return typeof lower === 'number' && typeof upper === 'number' ? { lower, upper } : undefined;
}
