import { choose } from '../costs';
import type { Configuration } from './configuration';
import { mix } from './mix';

/**
 * The words of a good code often form a design, in which all positions look alike until several are fixed. Counting triples
 * of positions, in the few words that pass through the most fixed ones, sees as far as fixing two more would.
 * undefined where it would cost more than a round of plain refinement.
 */
export function tripleProfiles({ length, words }: Configuration, ranks: Int32Array): Int32Array | undefined {
  const sizes = new Int32Array(length);
  for (const rank of ranks) sizes[rank]++;
  const fixedIn = words.map(({ positions }) => positions.reduce((sum, i) => sum + Number(sizes[ranks[i]] === 1), 0));
  const most = fixedIn.reduce((a, b) => Math.max(a, b), 0);
  const chosen = words.filter((_, i) => fixedIn[i] === most);
  const cost = chosen.reduce((sum, { positions }) => sum + choose(positions.length - most, 3), 0);
  if (cost > words.reduce((sum, { positions }) => sum + positions.length, 0)) return undefined;
  const counts = new Map<number, number>();
  for (const { positions } of chosen) {
    const open = positions.filter((i) => sizes[ranks[i]] > 1).sort((a, b) => a - b);
    for (let i = 0; i < open.length; i++) {
      for (let j = 0; j < i; j++) {
        for (let k = 0; k < j; k++) {
          const triple = (open[i] * length + open[j]) * length + open[k];
          counts.set(triple, (counts.get(triple) ?? 0) + 1);
        }
      }
    }
  }
  const hashes = new Int32Array(length);
  for (const [triple, count] of counts) {
    for (const place of [1, length, length * length]) hashes[Math.floor(triple / place) % length] += mix(count, 3);
  }
  return hashes;
}
