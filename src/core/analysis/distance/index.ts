import { hammingWeight, type Word } from '../../algebra/word';
import type { Code, DistanceBounds } from '../../codes/code';
import type { LinearCode } from '../../codes/linearCode';
import { memo } from '../../memo';
import { inlineWork } from '../../work';

/** The minimum distance with a witness, in the code's own metric, on this thread; null for a code of one word. */
export const provedDistance = memo((code: Code): DistanceBounds | null => {
  if (code.ownSearches) return code.ownSearches.distance({ work: inlineWork });
  const known = code.knownDistance();
  if (known?.witness) return { lower: known.lower, upper: known.lower, witness: known.witness() };
  let best: DistanceBounds | null = null;
  for (const witness of code.words()) {
    const weight = hammingWeight(witness);
    if (weight > 0 && (!best || weight < best.upper)) best = { lower: weight, upper: weight, witness };
  }
  return best;
});

export function exactDistance(code: Code): number | null {
  const known = code.knownDistance();
  return known?.witness ? known.lower : (provedDistance(code)?.upper ?? null);
}

/** t = ⌊(d - 1) / 2⌋; the length for a code of one word. */
export function correctionRadius(code: Code): number {
  const distance = exactDistance(code);
  return distance === null ? code.length : Math.floor((distance - 1) / 2);
}

/** The non-zero codewords of weight up to `maxWeight` whose first non-zero symbol is 1; undefined if there are more than `most`. */
export function lightWords(code: LinearCode, maxWeight: number, most: number): Word[] | undefined {
  const found = [...code.words()].filter((word) => word.find(Boolean) === 1 && hammingWeight(word) <= maxWeight);
  return found.length > most ? undefined : found;
}
