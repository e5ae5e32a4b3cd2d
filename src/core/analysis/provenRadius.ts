import { t } from '@vscode/l10n';
import type { LinearCode } from '../codes/linearCode';
import { memo } from '../memo';
import { distanceWithin } from './distance';

const MAX_ENTRIES_SEARCHED = 2 ** 22;
const [QUICK_SECONDS, PATIENT_SECONDS] = [0.5, 15];

export interface DistanceRange {
  readonly lower: number;
  readonly upper: number;
}

/** What theorems and a search of about `seconds` prove of a non-zero code. A code with large matrices is not searched. */
export function distanceRange(code: LinearCode, seconds: number): DistanceRange {
  const known = code.knownDistance();
  if (known?.witness) return { lower: known.lower, upper: known.lower };
  const searched = seconds > 0 && Math.min(code.dimension, code.redundancy) * code.length <= MAX_ENTRIES_SEARCHED;
  const found = searched ? distanceWithin(code, seconds) : undefined;
  return { lower: found?.lower ?? known?.lower ?? 1, upper: found?.upper ?? code.redundancy + 1 };
}

/** So many errors are certain to leave one nearest codeword; if `exact`, this is t itself. */
export interface ProvenRadius {
  readonly errors: number;
  readonly exact: boolean;
  readonly distance: number;
}

function radiusWithin(code: LinearCode, seconds: number): ProvenRadius {
  if (code.dimension === 0) return { errors: code.length, exact: true, distance: Infinity };
  const { lower, upper } = distanceRange(code, seconds);
  return { errors: (lower - 1) >> 1, exact: (lower - 1) >> 1 === (upper - 1) >> 1, distance: lower };
}

export const quickRadius = memo((code: LinearCode) => radiusWithin(code, QUICK_SECONDS));

export const provenRadius = memo((code: LinearCode): ProvenRadius =>
  quickRadius(code).exact ? quickRadius(code) : radiusWithin(code, PATIENT_SECONDS),
);

/** Spares the longer search when a decoder succeeds with the quick radius: the codeword is then the only near one. */
export function radiusFor(code: LinearCode, succeeds: (radius: ProvenRadius) => boolean): ProvenRadius {
  const quick = quickRadius(code);
  return quick.exact || succeeds(quick) ? quick : provenRadius(code);
}

export function describeRadius({ errors, exact, distance }: ProvenRadius): string {
  return exact
    ? t('The number of errors that this code corrects is t = {0}.', errors)
    : t('The minimum distance is not known, but d ≥ {0} is proved, so t = {1} is used.', distance, errors);
}
