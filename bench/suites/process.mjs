// The process as a whole: the time to answer a small spec beside that of an empty Node (medians of 21), what a second
// thread gives on long jobs, and the peak resident memory of all threads together.
import fs from 'node:fs';
import path from 'node:path';
import { coset, medianOf, randomCode, scratch, timed } from '../timing.mjs';

const LONG_JOBS = [['distance', 2, 160, 48], ['distance', 3, 100, 50], ['weights', 2, 80, 35]]; // prettier-ignore

export default async function run() {
  const milliseconds = ({ seconds }) => Math.round(1000 * seconds);
  console.table([
    {
      'small spec, ms': milliseconds(coset(randomCode(2, 24, 12), undefined, { runs: 21 })),
      'empty Node, ms': milliseconds(medianOf(21, () => timed(process.execPath, ['-e', '0']))),
    },
  ]);

  const probe = path.join(scratch, 'peak.cjs');
  fs.writeFileSync(probe, "process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));");
  const rows = LONG_JOBS.map(([experiment, ...parameters]) => {
    const job = randomCode(...parameters);
    const [one, two] = [1, 2].map((threads) => coset(job, experiment, { threads, runs: 1, nodeFlags: ['-r', probe] }));
    return {
      job: `${experiment} ${job.name}`,
      'one thread, s': +one.seconds.toFixed(1),
      'two, s': +two.seconds.toFixed(1),
      gain: +(one.seconds / two.seconds).toFixed(2),
      'peak with two, MB': Math.round([...two.stderr.matchAll(/peak (\d+)/g)].at(-1)[1] / 1024),
    };
  });
  console.table(rows);
}
