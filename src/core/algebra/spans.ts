import { rowReduce } from './elimination';
import type { Field } from './field';
import { range, subsets } from './integers';
import { transpose, type Matrix } from './matrix';
import { otherPositions, unitWord, type Word } from './word';

/** 1, a, a², …: a basis of the field over GF(p). */
export function primeBasis(field: Field): Word {
  return range(field.m).map((i) => field.fromDigits(unitWord(field.m, i)));
}

/** `start` plus every sum of the steps with coefficients in GF(p), one addition apart (a Gray code). The array is reused. */
export function* additiveSpan(field: Field, start: Word, steps: Matrix): Generator<Word> {
  const word = start.slice();
  const counter = steps.map(() => 0);
  for (;;) {
    yield word;
    let place = 0;
    for (; place < steps.length && counter[place] === field.p - 1; place++) counter[place] = 0;
    if (place === steps.length) return;
    counter[place]++;
    const step = steps[place];
    for (let i = 0; i < step.length; i++) word[i] = field.add(word[i], step[i]);
  }
}

/** Every subspace of that dimension of GF(q)^length, as its reduced echelon form. The rows are reused. */
export function* subspaces(field: Field, length: number, dimension: number): Generator<Matrix> {
  for (const pivots of subsets(length, dimension)) {
    const rows = pivots.map((pivot) => unitWord(length, pivot));
    const others = otherPositions(length, pivots);
    const free = pivots.flatMap((pivot, i) => others.filter((j) => j > pivot).map((j) => ({ row: rows[i], j })));
    for (;;) {
      yield rows;
      let place = 0;
      for (; place < free.length && free[place].row[free[place].j] === field.order - 1; place++)
        free[place].row[free[place].j] = 0;
      if (place === free.length) break;
      free[place].row[free[place].j]++;
    }
  }
}

/** The coefficients, the last of them 1, of the shortest relation among the first of some dependent vectors. */
export function firstRelation(field: Field, vectors: Matrix): number[] {
  const { rows, pivots } = rowReduce(field, transpose(vectors));
  const [last] = otherPositions(vectors.length, pivots);
  return [...rows.slice(0, last).map((row) => field.neg(row[last])), 1];
}
