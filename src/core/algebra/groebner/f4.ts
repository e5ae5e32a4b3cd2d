import { t } from '@vscode/l10n';
import * as block from '../../explain/blocks';
import { outOfRoom, type Computation } from './budget';
import type { SparseRow } from './denseRow';
import * as mono from './monomial';
import * as multi from './multivariate';
import type { Multivariate, Ring } from './multivariate';
import { PairSet } from './pairs';
import { Reducer } from './reducer';
import { listBlock } from './show';

const MAX_PAIRS_AT_ONCE = 1024;
const MAX_TERMS_HELD = 2 ** 26;
const MAX_TERMS_RETURNED = 2 ** 23;

/**
 * The reduced basis by F4 (Faugère 1999): all the S-polynomials of the lowest degree are reduced in one matrix.
 * Meant for graded orders. A generator waits until its degree comes up, when it has most often become simple.
 */
export function f4(
  ring: Ring,
  generators: readonly Multivariate[],
  { steps, work, budget }: Computation = {},
): Multivariate[] {
  const reducer = new Reducer(ring, [], budget);
  const { table, matrix } = reducer;
  const queue = new PairSet(ring);
  const degreeOf = (f: Multivariate): number => queue.degree(multi.lead(f));
  let waiting = generators.filter((f) => f.length > 0).sort((f, g) => degreeOf(f) - degreeOf(g));
  const basis: SparseRow[] = [];
  const rounds: (string | number)[][] = [];
  let [held, isUnit] = [0, false];
  while (!isUnit && (waiting.length > 0 || queue.pairs.length > 0)) {
    const degree = Math.min(queue.lowestSugar, waiting.length > 0 ? degreeOf(waiting[0]) : Infinity);
    work?.report({
      message: t('F4: degree {0}, {1} polynomials, {2} pairs left', degree, queue.active.length, queue.pairs.length),
    });
    const pairs = queue.take(degree, MAX_PAIRS_AT_ONCE);
    const due = waiting.filter((f) => degreeOf(f) === degree);
    waiting = waiting.slice(due.length);
    const before = matrix.eliminations;
    const entering = (due.length > 0 ? reducer.normalForms(due) : []).map((f) => table.pack(f));
    const leads: number[] = [];
    const keep = (remainder: SparseRow): void => {
      if (remainder.columns.length === 0) return;
      if ((held += remainder.columns.length) > MAX_TERMS_HELD) throw outOfRoom();
      matrix.addPivot(remainder);
      leads.push(remainder.columns[0]);
    };
    for (const row of entering) keep(matrix.remainder(row));
    for (const { i, j, lcm } of pairs) keep(matrix.remainderOfPair(basis[i], basis[j], table.indexOf(lcm)));
    leads.sort((a, b) => table.compare(a, b));
    const found = leads.map((lead) => matrix.reducePivot(lead));
    // Largest first, so that a lead that divides another of the same round retires it.
    for (const row of found.reverse()) {
      basis.push(row);
      queue.add(table.lead(row));
      budget?.spend(8 * (queue.pairs.length + 16 * queue.active.length));
      isUnit ||= mono.degree(table.lead(row)) === 0;
    }
    reducer.divideBy(queue.active.map((i) => basis[i]));
    if (steps) rounds.push([degree, due.length, pairs.length, matrix.eliminations - before, found.length]);
  }
  if (queue.active.reduce((terms, i) => terms + basis[i].columns.length, 0) > MAX_TERMS_RETURNED) throw outOfRoom();
  const reduced = reducer.reducedBasis();
  steps?.add(
    t('Compute the basis in {0} by F4', ring.order.name),
    t(
      'Each round writes the S-polynomials of the lowest degree, and the multiples that divide them, as the rows of a matrix. Elimination leaves the rows with new leading monomials, which join the basis.',
    ),
    [
      block.table([t('degree'), t('generators'), t('pairs'), t('row operations'), t('new polynomials')], rounds),
      listBlock('g', ring, reduced),
    ],
  );
  return reduced;
}
