import { VasilevCode } from '../../codes/classical/vasilev';
import type { Code } from '../../codes/code';
import { LinearCode } from '../../codes/linearCode';
import { listWords } from '../../codes/listed/listedCode';
import { pairsByDistance } from '../../codes/listed/pairs';
import type { Work } from '../../work';
import { exactWeights } from '../weights';

/** The average number of codewords at distance i from a codeword is counts[i] / over. */
export interface DistanceDistribution {
  readonly counts: readonly bigint[];
  readonly over: bigint;
}

export function distanceDistribution(code: Code, work: Work): DistanceDistribution {
  // These look the same from every codeword.
  if (code instanceof LinearCode || code instanceof VasilevCode) return { counts: exactWeights(code), over: 1n };
  return { counts: pairsByDistance(code.field, listWords(code), work), over: code.size };
}
