import { t } from '@vscode/l10n';
import * as block from '../../explain/blocks';
import { buchberger } from './buchberger';
import { Budget, unlessTooLarge, type Computation } from './budget';
import { f4 } from './f4';
import * as mono from './monomial';
import * as multi from './multivariate';
import type { Multivariate, Ring } from './multivariate';
import { namedOrder } from './orders';
import { Quotient } from './quotient';
import { Reducer } from './reducer';
import { listBlock, ringFacts } from './show';

export const ALGORITHMS = ['auto', 'buchberger', 'f4'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

/** About as much as a person would follow S-polynomial by S-polynomial. */
const SMALL = { generators: 24, operations: 2 ** 12 };

/** The reduced Gröbner basis, smallest leading monomial first. The generators are in the ring's order. */
export function groebnerBasis(
  ring: Ring,
  generators: readonly Multivariate[],
  computation: Computation = {},
  algorithm: Algorithm = 'auto',
): Multivariate[] {
  const { steps } = computation;
  if (algorithm === 'buchberger') return buchberger(ring, generators, computation);
  if (algorithm === 'auto' && generators.length <= SMALL.generators) {
    const basis = unlessTooLarge(() => buchberger(ring, generators, { budget: new Budget(SMALL.operations) }));
    if (basis) return steps ? buchberger(ring, generators, computation) : basis;
  }
  steps?.add(
    t('Start from the generators'),
    ring.order.grading
      ? t('The S-polynomials are reduced many at a time, and the steps summarise them.')
      : t('A basis in grevlex is much cheaper, so that one is computed first and then converted.'),
    [block.facts(...ringFacts(ring)), listBlock('f', ring, generators)],
  );
  if (ring.order.grading) return f4(ring, generators, computation);
  const graded = { ...ring, order: namedOrder('grevlex', ring.variables.length) };
  const first = f4(
    graded,
    generators.map((f) => multi.collect(graded, f)),
    computation,
  );
  const quotient = ring.positions ? undefined : Quotient.of(graded, first);
  if (!quotient) return byHomogenising(ring, first, computation);
  const basis = quotient.basisIn(ring, { work: computation.work });
  steps?.add(
    t('Convert it to {0} by FGLM', ring.order.name),
    t(
      'The quotient has finite dimension {0}. Monomials are taken in the new order, and each linear dependence among their normal forms is an element of the new basis.',
      quotient.dimension,
    ),
    [listBlock('g', ring, basis)],
  );
  return basis;
}

/** A grevlex basis, made homogeneous, generates the homogenised ideal, in which any order can go degree by degree. */
function byHomogenising(ring: Ring, graded: readonly Multivariate[], computation: Computation): Multivariate[] {
  const { name, compare } = ring.order;
  const projective: Ring = {
    ...ring,
    variables: [...ring.variables, 'h'],
    order: { name, grading: mono.degree, compare: (a, b) => mono.degree(a) - mono.degree(b) || compare(a, b) },
  };
  const homogeneous = graded.map((f) =>
    multi.collect(
      projective,
      f.map(([c, m]) => [c, [...m, mono.degree(multi.lead(f)) - mono.degree(m)]]),
    ),
  );
  const affine = f4(projective, homogeneous, { ...computation, steps: undefined }).map((f): Multivariate =>
    f.map(([c, m]) => [c, m.slice(0, -1)]),
  );
  const basis = new Reducer(ring, mono.minimal(affine, multi.lead), computation.budget).reducedBasis();
  computation.steps?.add(
    t('Convert it to {0} by homogenising', name),
    t(
      'The quotient is too large for FGLM, or infinite. A new variable makes the basis homogeneous, F4 runs again in the new order, and that variable is then set to 1.',
    ),
    [listBlock('g', ring, basis)],
  );
  return basis;
}
