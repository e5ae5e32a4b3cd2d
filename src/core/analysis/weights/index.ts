import { hammingWeight } from '../../algebra/word';
import type { Code } from '../../codes/code';
import { memo } from '../../memo';
import { inlineWork } from '../../work';

/** The n + 1 counts of the weight distribution, in the code's own metric, on this thread. */
export const exactWeights = memo((code: Code): bigint[] => {
  const known = code.knownWeights() ?? code.ownSearches?.weights({ work: inlineWork, force: false }).distribution;
  if (known) return known;
  const counts = new Array<bigint>(code.length + 1).fill(0n);
  for (const word of code.words()) counts[hammingWeight(word)]++;
  return counts;
});
