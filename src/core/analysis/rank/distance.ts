import { t } from '@vscode/l10n';
import { rankOf, wordMatrixBlock } from '../../algebra/rankMetric';
import type { Word } from '../../algebra/word';
import type { DistanceBounds } from '../../codes/code';
import type { RankCode } from '../../codes/rank/rankCode';
import { CosetError } from '../../errors';
import * as block from '../../explain/blocks';
import type { Block } from '../../explain/outcome';
import type { Recorder } from '../../explain/recorder';
import type { Work } from '../../work';
import { cheapest, codewordSearch, columnSpaceSearch, MAX_COST, rowSpaceSearch, runSearch } from './searches';

/** Rules out the ranks 1, 2, … in turn, by subspaces, until a codeword appears or it is cheaper to try every codeword. */
export function rankDistance(
  code: RankCode,
  { work, seconds, steps }: { work: Work; seconds?: number; steps?: Recorder },
): DistanceBounds | null {
  if (code.dimension === 0) return null;
  const { extension } = code;
  const drawn = (word: Word): Block[] => [block.word('c', code.field, word), wordMatrixBlock('c', extension, word)];
  const known = code.knownDistance();
  if (known?.witness) {
    const witness = known.witness();
    steps?.add(t('Use the theorem'), known.reason, drawn(witness));
    return { lower: known.lower, upper: known.lower, witness };
  }

  const deadline = Date.now() + 1000 * (seconds ?? Infinity);
  const best = { lower: 1, upper: Infinity, witness: [] as Word };
  const offer = (word: Word): boolean => {
    const rank = rankOf(extension, word);
    if (rank < best.upper) [best.upper, best.witness] = [rank, word.slice()];
    return best.upper === best.lower;
  };
  code.echelon.rows.forEach(offer);
  steps?.add(
    t('Start from the reduced form of G'),
    t('Its lightest row has rank {0}, so d ≤ {0}.', best.upper),
    drawn(best.witness),
  );

  const codewords = codewordSearch(code, () => code, code.dimension);
  while (best.lower < best.upper) {
    const r = best.lower;
    const spaces = cheapest(rowSpaceSearch(code, r), columnSpaceSearch(code, r));
    const { cost, size } = cheapest<{ cost: number; size: string }>(codewords, spaces);
    if (cost > MAX_COST && seconds === undefined) {
      throw new CosetError(
        t(
          'The rank distance is between {0} and {1}, and the next stage would try {2}. Give "seconds" to search for that long.',
          r,
          best.upper,
          size,
        ),
      );
    }
    if (codewords.cost <= spaces.cost) {
      if (!runSearch(codewords, work, offer, deadline)) break;
      best.lower = best.upper;
      steps?.add(t('Try the codewords'), t('Among {0}, the least rank is {1}.', size, best.upper), drawn(best.witness));
      break;
    }
    if (!runSearch(spaces, work, (subcode) => subcode.dimension > 0 && offer(subcode.word()), deadline)) break;
    const title = t('Look for a codeword of rank {0}', r);
    if (best.upper === r) {
      steps?.add(
        title,
        t('One of the {0} holds a codeword, found by solving a linear system.', size),
        drawn(best.witness),
      );
    } else {
      best.lower++;
      steps?.add(
        title,
        t(
          'Its matrix would lie in one of {0}. A linear system for each shows that none holds a codeword, so d > {1}.',
          size,
          r,
        ),
      );
    }
  }
  return best;
}
