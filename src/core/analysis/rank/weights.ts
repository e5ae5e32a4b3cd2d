import { t } from '@vscode/l10n';
import { gaussianBinomial } from '../../algebra/gaussian';
import { range } from '../../algebra/integers';
import { rankOf } from '../../algebra/rankMetric';
import type { Word } from '../../algebra/word';
import type { RankCode } from '../../codes/rank/rankCode';
import { CosetError } from '../../errors';
import type { Recorder } from '../../explain/recorder';
import type { Work } from '../../work';
import { distributionOfMoments, dualDistribution, greatestRank, mrdDistribution, padded } from './formulas';
import {
  cheapest,
  codewordSearch,
  columnSpaceSearch,
  MAX_COST,
  rowSpaceSearch,
  runSearch,
  type Search,
  type Subcode,
} from './searches';

interface Plan {
  readonly cost: number;
  readonly size: string;
  /** How it counts, as a sentence. */
  readonly why: string;
  run(work: Work): bigint[];
}

function countRanks(code: RankCode, search: Search<Word>, work: Work): bigint[] {
  const counts = range(greatestRank(code) + 1).fill(0);
  runSearch(search, work, (word) => void counts[rankOf(code.extension, word)]++);
  return padded(
    code,
    counts.map((count, r) => (r === 0 ? 1n : BigInt(count) * BigInt(code.field.order - 1))),
  );
}

function byCodewords(code: RankCode): Plan {
  const search = codewordSearch(code, () => code, code.dimension);
  return {
    ...search,
    why: t('Multiplying by a non-zero element keeps the rank, so it is enough to try {0}.', search.size),
    run: (work) => countRanks(code, search, work),
  };
}

function byDualCodewords(code: RankCode): Plan {
  const search = codewordSearch(code, () => code.dual(), code.redundancy);
  return {
    ...search,
    why: t(
      'The dual is smaller, so {0} of it are counted. The MacWilliams identities of the rank metric then give the counts of the code.',
      search.size,
    ),
    run: (work) => dualDistribution(code, countRanks(code, search, work)),
  };
}

/** `complete` turns the non-zero words found in the subspaces tried into those in all subspaces of dimension r. */
function bySubspaces(
  code: RankCode,
  ambient: number,
  searchOf: (code: RankCode, r: number) => Search<Subcode>,
  complete: (r: number, nonZeroWords: bigint) => bigint,
): Plan {
  const searches = range(greatestRank(code)).map((i) => searchOf(code, i + 1));
  const q = BigInt(code.extension.small.order);
  const { size } = searches.reduce((most, search) => (search.count > most.count ? search : most));
  return {
    cost: searches.reduce((sum, { cost }) => sum + cost, 0),
    size,
    why: t(
      'A linear system counts the codewords within each subspace, the largest stage being {0}. These sums determine the distribution.',
      size,
    ),
    run: (work) => {
      const moments = searches.map((search, i) => {
        let found = 0n;
        runSearch(search, work, ({ dimension }) => void (found += q ** BigInt(dimension) - 1n));
        return gaussianBinomial(q, ambient, i + 1) + complete(i + 1, found);
      });
      return distributionOfMoments(code, ambient, [1n, ...moments]);
    },
  };
}

export function distributionPlans(code: RankCode): Plan[] {
  const { small, degree } = code.extension;
  return [
    byCodewords(code),
    byDualCodewords(code),
    bySubspaces(code, code.length, rowSpaceSearch, (_, found) => found),
    // Multiplying by a non-zero element permutes the subspaces, and takes each to one that holds 1 in q^r - 1 ways.
    bySubspaces(
      code,
      degree,
      columnSpaceSearch,
      (r, found) => (found * BigInt(code.field.order - 1)) / (BigInt(small.order) ** BigInt(r) - 1n),
    ),
  ];
}

/** The distance that the code would have if it were MRD, where its size allows that. */
function mrdDistance(code: RankCode): number | undefined {
  const { degree } = code.extension;
  const d = greatestRank(code) + 1 - (degree * code.dimension) / Math.max(degree, code.length);
  return Number.isInteger(d) ? d : undefined;
}

/** Whether one search, cheaper than `budget`, shows that no codeword has rank below d. */
function provesDistance(code: RankCode, d: number, budget: number, work: Work): boolean {
  if (d === 1) return true;
  const search = cheapest(rowSpaceSearch(code, d - 1), columnSpaceSearch(code, d - 1));
  if (search.cost > budget) return false;
  let lighter = false;
  runSearch(search, work, ({ dimension }) => (lighter = dimension > 0));
  return !lighter;
}

/** n + 1 counts: by formula for an MRD code, else by the cheapest of four searches. */
export function rankDistribution(
  code: RankCode,
  { work, force, steps }: { work: Work; force: boolean; steps?: Recorder },
): bigint[] {
  if (code.dimension === 0) return padded(code, [1n]);
  const plan = cheapest(...distributionPlans(code));
  const d = mrdDistance(code);
  if (d !== undefined && (code.asGabidulin || provesDistance(code, d, Math.min(plan.cost / 2, MAX_COST), work))) {
    steps?.add(
      t('Use the formula for MRD codes'),
      t(
        'The code meets the Singleton bound with d = {0}, and all such codes have one rank distribution (Delsarte, 1978).',
        d,
      ),
    );
    return mrdDistribution(code, d);
  }
  if (plan.cost > MAX_COST && !force)
    throw new CosetError(t('The search would try {0}. Set "force" to true to start anyway.', plan.size));
  steps?.add(t('Count the codewords by rank'), plan.why);
  return plan.run(work);
}
