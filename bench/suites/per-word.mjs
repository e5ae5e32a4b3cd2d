// Nanoseconds for each codeword of a weight distribution: the whole process on one thread, over q^k.
// Binary codes stand beside plainLoop.c, built with cc -O3 -march=native where there is a compiler.
import assert from 'node:assert/strict';
import path from 'node:path';
import { coset, isWanted, randomCode, timed } from '../timing.mjs';

const RANDOM_CODES = [[2, 64, 32], [2, 128, 32], [2, 256, 31], [2, 1024, 30], [3, 64, 20], [4, 64, 16], [7, 32, 12], [16, 64, 9]]; // prettier-ignore

function plainLoop(rows) {
  const source = path.join(import.meta.dirname, '../plainLoop.c');
  if (!timed('cc', ['-O3', '-march=native', `-DWORDS=${rows[0].length / 64}`, source, '-o', 'plain'])) return undefined;
  return timed('sh', ['-c', './plain < rows'], { rows: rows.map((row) => `${row.join('')}\n`).join('') });
}

export default async function run() {
  const rows = RANDOM_CODES.map((parameters) => randomCode(...parameters))
    .filter(({ name }) => isWanted(name))
    .map((job) => {
      const { generator } = job.code;
      const perWord = ({ seconds }) => +((seconds * 1e9) / job.field ** generator.length).toPrecision(2);
      const ours = coset(job, 'weights');
      const plain = job.field === 2 && plainLoop(generator);
      if (plain) assert.equal(plain.stdout, ours.result.distribution.join());
      return { code: job.name, 'Coset, ns': perWord(ours), ...(plain && { 'plain C, ns': perWord(plain) }) };
    });
  console.table(rows);
}
