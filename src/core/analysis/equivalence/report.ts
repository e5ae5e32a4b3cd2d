import { t } from '@vscode/l10n';
import * as block from '../../explain/blocks';
import { showCount } from '../../explain/notation';
import type { Recorder } from '../../explain/recorder';
import type { Group } from './search';

/** A map that has been checked, or why there is none. */
export type Comparison<Map> =
  { readonly map: Map; readonly same?: boolean } | { readonly map?: undefined; readonly reason: string };

export function explainSearch<Map>(trials: number, map: Map | undefined, steps?: Recorder): Comparison<Map> {
  steps?.add(
    t('Match, refine and backtrack'),
    t(
      'Positions are split into classes by the words through them, and words by the classes they meet, until nothing changes. While a class has several members, one is matched with each candidate in turn and the classes are refined again. Matches tried: {0}.',
      trials,
    ),
  );
  if (map) return { map };
  return {
    reason:
      trials === 0
        ? t('Their positions lie differently among the words.')
        : t('Every way of matching their positions ends in a contradiction.'),
  };
}

export function explainLevels(steps: Recorder, { levels, order }: Group, nameOf: (position: number) => string): void {
  const withScalars = levels.some(({ scalars }) => scalars > 1);
  const factors = levels.flatMap(({ orbit, scalars }) => [orbit, scalars]).filter((factor) => factor > 1);
  const columns = withScalars ? 5 : 4;
  steps.add(
    t('Fix one point after another'),
    t(
      'The words split the points into classes, and fixing a point splits them further, until only the identity is left. Each candidate image of a point is then reached by a map that is checked on the code, or ruled out by search.',
    ),
    [
      block.table(
        [t('point fixed'), t('classes before'), t('candidate images'), t('orbit'), t('free scalars')].slice(0, columns),
        levels.map(({ position, classes, candidates, orbit, scalars }) =>
          [nameOf(position), classes, candidates, orbit, scalars].slice(0, columns),
        ),
      ),
    ],
  );
  steps.add(
    t('Multiply the orbits'),
    t("A group's order is the size of an orbit times the order of the subgroup that fixes its point."),
    [
      block.formula(
        [...(factors.length > 1 && factors.length <= 64 ? [factors.join(' · ')] : []), showCount(order)].join(' = '),
      ),
    ],
  );
}

/** "(0 1 2)(3 4)"; "()" for the identity. */
export function showCycles(permutation: readonly number[]): string {
  const seen = new Set<number>();
  const cycles = permutation.map((_, start) => {
    const cycle: number[] = [];
    for (let i = start; !seen.has(i); i = permutation[i]) seen.add(cycle[cycle.push(i) - 1]);
    return cycle.length > 1 ? `(${cycle.join(' ')})` : '';
  });
  return cycles.join('') || 'id';
}
