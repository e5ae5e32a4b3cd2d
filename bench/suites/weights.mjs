// The weight distribution on one thread, beside GUAVA. Coset's time is the median of three whole processes.
import { compared, gapFunction } from '../peers.mjs';
import { coset, isWanted, randomCode } from '../timing.mjs';

const RANDOM_CODES = [[2, 64, 31], [2, 128, 31], [3, 40, 17], [4, 30, 14], [7, 24, 10]]; // prettier-ignore

export default async function run() {
  const rows = RANDOM_CODES.map((parameters) => randomCode(...parameters))
    .filter(({ name }) => isWanted(name))
    .map((job) => {
      const { seconds, result } = coset(job, 'weights');
      const peers = { GUAVA: gapFunction('WeightDistribution', job.field, job.code.generator) };
      return { code: job.name, ...compared(seconds, result.distribution.join(), peers) };
    });
  console.table(rows);
}
