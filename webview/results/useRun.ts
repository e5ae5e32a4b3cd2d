import { useState } from 'preact/hooks';
import type { Json, JsonObject } from '../../src/core/json';
import type { Bounds, CodeSummary } from '../../src/engine/jobs/explorer/codeQuestions';
import type { ShownOutcome } from '../../src/engine/messages';
import type { LaneName } from '../../src/protocol';
import { useExplorer } from '../context';
import { same } from '../json';
import { useAnswer, type Pending } from '../useAnswer';

/** A search that nobody asked for does not keep the machine busy for longer than this. */
const UNASKED_SEARCH_SECONDS = 30;

export interface Run extends Pending<ShownOutcome> {
  /** What is being run: the experiment given, or the one that a button of its result put in its place. */
  readonly experiment?: Json;
  readonly replaced: boolean;
  /** With no experiment, goes back to the one given. */
  readonly runInPlace: (experiment?: JsonObject) => void;
}

export function useRun(given: Json | undefined, lane: LaneName): Run {
  const { codeKey } = useExplorer();
  const [instead, setInstead] = useState<{ of: string; experiment?: JsonObject }>();
  const of = `${codeKey} ${JSON.stringify(given)}`;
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
  const timed = useExplorer().catalogue.experiments.some(({ name, keys }) => name === 'distance' && keys.length > 0);
  return {
    parameters: useRun(code && { run: 'parameters' }, 'overview'),
    distance: useRun(code && { run: 'distance', seconds: timed ? UNASKED_SEARCH_SECONDS : undefined }, 'overview'),
    weights: useRun(code?.weightsAreQuick ? { run: 'weights' } : undefined, 'overview'),
  };
}

export function standardName(experiment: Json): keyof StandardRuns | undefined {
  return (['parameters', 'distance', 'weights'] as const).find((run) => same(experiment, { run }));
}

/** What a search for the distance has proved so far. */
export function boundsOf({ value, progress }: Run): Bounds | undefined {
  const { lower, upper } = (value ?? progress?.partial)?.data ?? {};
  return typeof lower === 'number' && typeof upper === 'number' ? { lower, upper } : undefined;
}
