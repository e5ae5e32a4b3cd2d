// Seeded codes, and the built command line timed as a whole process.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadSource, root } from '../scripts/loadSource.mjs';

const { Random } = loadSource('src/core/random.ts');

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'coset-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));

export function isWanted(name) {
  return name.includes(process.env.ONLY ?? '');
}

/** (I | A) with A uniformly random. SEED gives other codes. */
export function randomCode(field, n, k) {
  const random = new Random(Number(process.env.SEED ?? 1) * 2 ** 32 + field * 1e6 + n * 1e3 + k);
  const entry = (i, j) => (j < k ? Number(i === j) : random.below(field));
  const generator = Array.from({ length: k }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
  return { name: `[${n},${k}] over GF(${field})`, field, code: { type: 'linear', generator } };
}

/** Runs a program in the scratch folder, after writing `files` there. Gives nothing if it is not installed. */
export function timed(command, args, files = {}) {
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(scratch, name), text);
  const start = performance.now();
  const { stdout, stderr, error } = spawnSync(command, args, {
    cwd: scratch,
    encoding: 'utf8',
    input: '',
    maxBuffer: 2 ** 28,
  });
  if (error?.code === 'ENOENT') return undefined;
  if (error) throw error;
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

export function medianOf(runs, measure) {
  return Array.from({ length: runs }, measure).sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

/** The median run, with the first result. `run` names an experiment; without it the default ones run. */
export function coset({ field, code }, run, { threads = 1, runs = 3, nodeFlags = [] } = {}) {
  const spec = JSON.stringify({ field, code, experiments: run && [{ run }] });
  const args = [
    ...nodeFlags,
    path.join(root, 'dist/cli.js'),
    'run',
    'job.code.json',
    '--json',
    '--threads',
    String(threads),
  ];
  const median = medianOf(runs, () => timed(process.execPath, args, { 'job.code.json': spec }));
  return { ...median, result: JSON.parse(median.stdout).results[0] };
}
