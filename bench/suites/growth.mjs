// How the distance search grows with n and k: random codes, one run each, the whole process on one thread.
import { coset, isWanted, randomCode } from '../timing.mjs';

const RANDOM_CODES = [
  [2, 120, 60], [2, 140, 70], [2, 160, 80],
  [2, 160, 32], [2, 160, 48], [2, 160, 112], [2, 160, 136],
  [3, 100, 50], [4, 80, 40], [7, 56, 28], [16, 40, 20], [256, 28, 14], [65536, 26, 13],
]; // prettier-ignore

export default async function run() {
  const rows = RANDOM_CODES.map((parameters) => randomCode(...parameters))
    .filter(({ name }) => isWanted(name))
    .map((job) => {
      const { seconds, result } = coset(job, 'distance', { runs: 1 });
      return { code: job.name, d: result.lower, seconds: +seconds.toPrecision(2) };
    });
  console.table(rows);
}
