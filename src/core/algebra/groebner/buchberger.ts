import { t } from '@vscode/l10n';
import * as block from '../../explain/blocks';
import { showList } from '../../explain/notation';
import type { Block, Step } from '../../explain/outcome';
import { outOfRoom, type Computation } from './budget';
import { divide, type Division } from './division';
import * as mono from './monomial';
import * as multi from './multivariate';
import type { Multivariate, Ring, Term } from './multivariate';
import { PairSet, type Discarded, type Pair } from './pairs';
import { listBlock, multivariateBlock, ringFacts, showMonomial, showMultivariate } from './show';

const MAX_EXPONENTS_HELD = 2 ** 26;
const MAX_QUOTIENTS_SHOWN = 8;

/** The reduced basis, one S-polynomial at a time (Buchberger 1965). */
export function buchberger(
  ring: Ring,
  generators: readonly Multivariate[],
  computation: Computation = {},
): Multivariate[] {
  const { steps, work, budget } = computation;
  const basis = generators.filter((f) => f.length > 0);
  const queue = new PairSet(ring);
  const sugarOf = (f: Multivariate): number => f.reduce((most, [, m]) => Math.max(most, queue.degree(m)), 0);
  const atStart = basis.map((f) => queue.add(multi.lead(f), sugarOf(f)));
  steps?.add(
    t('Start from the generators'),
    t(
      'They are a Gröbner basis exactly when every S-polynomial leaves the remainder 0. Pairs are taken by lowest degree (sugar), and the Gebauer-Möller criteria skip those known to leave 0.',
    ),
    [block.facts(...ringFacts(ring)), listBlock('f', ring, basis), ...skippedBlocks(atStart)],
  );
  let held = 0;
  while (queue.pairs.length > 0 && !basis.some(multi.isNonZeroConstant)) {
    const [pair] = queue.take(queue.lowestSugar, 1);
    const factors = [pair.i, pair.j].map((k): Term => [
      ring.field.inv(basis[k][0][0]),
      mono.quotient(pair.lcm, multi.lead(basis[k])),
    ]);
    const s = multi.subtract(
      ring,
      multi.timesTerm(ring, basis[pair.i], factors[0]),
      multi.timesTerm(ring, basis[pair.j], factors[1]),
    );
    const division = divide(ring, s, basis, { budget });
    const { remainder } = division;
    budget?.spend(basis.length + queue.pairs.length);
    const skipped =
      remainder.length > 0 ? [queue.add(multi.lead(remainder), Math.max(pair.sugar, sugarOf(remainder)))] : [];
    if (remainder.length > 0) basis.push(multi.monic(ring, remainder));
    held += remainder.length * (ring.variables.length + 12);
    if (held > MAX_EXPONENTS_HELD) throw outOfRoom();
    steps?.round(() => pairStep(ring, basis, { pair, factors, s, division, skipped }));
    work?.report({ message: t('Buchberger: {0} polynomials, {1} pairs left', basis.length, queue.pairs.length) });
  }
  const minimal = mono.minimal(basis, multi.lead);
  const reduced = multi.sortByLead(
    ring,
    minimal.map((f) => multi.monic(ring, [f[0], ...divide(ring, f.slice(1), minimal, { budget }).remainder])),
  );
  steps?.add(
    t('Reduce the basis'),
    t(
      'The elements whose leading monomial is a multiple of another are dropped. Those kept, {0}, are divided by each other and made monic. The result depends only on the order.',
      showList(basis.flatMap((f, i) => (minimal.includes(f) ? [`f_${i + 1}`] : []))) || '∅',
    ),
    [listBlock('g', ring, reduced)],
  );
  return reduced;
}

interface Round {
  readonly pair: Pair;
  readonly factors: readonly Term[];
  readonly s: Multivariate;
  readonly division: Division;
  readonly skipped: readonly Discarded[];
}

function pairStep(ring: Ring, basis: readonly Multivariate[], { pair, factors, s, division, skipped }: Round): Step {
  const multiple = (u: Multivariate, k: number): string => `(${showMultivariate(ring, u)})·f_${k + 1}`;
  const used = division.quotients.flatMap((u, k) => (u.length > 0 ? [multiple(u, k)] : []));
  const shown = used.length > MAX_QUOTIENTS_SHOWN ? [...used.slice(0, MAX_QUOTIENTS_SHOWN), '…'] : used;
  const isNew = division.remainder.length > 0;
  const lcm = showMonomial(ring, pair.lcm);
  return {
    title: `S(f_${pair.i + 1}, f_${pair.j + 1})`,
    why: isNew
      ? t('The leading terms cancel at {0}. The remainder is not 0, so it joins the basis, made monic.', lcm)
      : t('The leading terms cancel at {0}. The remainder is 0, so this pair adds nothing.', lcm),
    blocks: [
      multivariateBlock(`S = ${multiple([factors[0]], pair.i)} − ${multiple([factors[1]], pair.j)}`, ring, s),
      block.formula(`S = ${[...shown, 'r'].join(' + ')}`),
      multivariateBlock('r', ring, division.remainder),
      ...(isNew ? [multivariateBlock(`f_${basis.length}`, ring, basis[basis.length - 1])] : []),
      ...skippedBlocks(skipped),
    ],
  };
}

function skippedBlocks(skipped: readonly Discarded[]): Block[] {
  const names = (kind: keyof Discarded): string =>
    showList(skipped.flatMap((discarded) => discarded[kind].map(({ i, j }) => `(f_${i + 1}, f_${j + 1})`)));
  const [coprime, chained] = [names('coprime'), names('chained')];
  return [
    ...(coprime ? [block.text(t('Skipped, as their leading monomials are coprime: {0}.', coprime), 'muted')] : []),
    ...(chained
      ? [block.text(t('Skipped, as a third leading monomial divides their lcm: {0}.', chained), 'muted')]
      : []),
  ];
}
