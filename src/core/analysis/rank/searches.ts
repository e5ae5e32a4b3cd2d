import { t } from '@vscode/l10n';
import { nullSpace } from '../../algebra/elimination';
import { gaussianBinomial } from '../../algebra/gaussian';
import { range } from '../../algebra/integers';
import { combineRows, type Matrix } from '../../algebra/matrix';
import { matrixOf } from '../../algebra/rankMetric';
import { effortOf } from '../../algebra/effort';
import { additiveSpan, primeBasis, subspaces } from '../../algebra/spans';
import type { Extension } from '../../algebra/subfield';
import { dot, scaleWord, type Word } from '../../algebra/word';
import type { LinearCode } from '../../codes/linearCode';
import type { RankCode } from '../../codes/rank/rankCode';
import { showCount } from '../../explain/notation';
import { MAX_MATRIX_ENTRIES } from '../../limits';
import type { Work } from '../../work';

// Three ways through a rank-metric code. Costs are in multiplications of a small field, and only choose among them.

/** Past this cost, which is hours, a search is refused unless it is asked for in so many words. */
export const MAX_COST = 2 ** 42;

/** The cost of each look at the clock is spread over this much work. */
const COST_BETWEEN_REPORTS = 2 ** 17;

export interface Search<Item> {
  readonly count: bigint;
  /** Infinity where it cannot be run at all. */
  readonly cost: number;
  /** What the items are and how many, as a phrase. */
  readonly size: string;
  items(): Iterable<Item>;
}

/** The codewords whose matrix has its rows, or its columns, in one subspace. */
export interface Subcode {
  /** Over GF(q). */
  readonly dimension: number;
  /** A non-zero one, where the dimension is positive. */
  word(): Word;
}

/** Of finding the rank of one word. */
export function rankCost({ small, large, degree }: Extension, length: number): number {
  return length * degree * (small.order === 2 ? 1 : large.order <= 2 ** 16 ? 6 : 8 * degree);
}

/** One of each set of non-zero multiples, since they share their rank. The array is reused. */
export function codewordSearch(
  { extension, field, length }: RankCode,
  code: () => LinearCode,
  k: number,
): Search<Word> {
  const count = (BigInt(field.order) ** BigInt(k) - 1n) / BigInt(field.order - 1);
  return {
    count,
    cost: Number(count) * rankCost(extension, length),
    size: t('{0} words (one of each set of multiples)', showCount(count)),
    *items() {
      const rows = code().generator;
      for (let lead = 0; lead < k; lead++) {
        const steps = rows.slice(0, lead).flatMap((row) => primeBasis(field).map((c) => scaleWord(field, row, c)));
        yield* additiveSpan(field, rows[lead], steps);
      }
    },
  };
}

function systemCost(count: bigint, equations: number, unknowns: number, perProduct: number): number {
  if (equations * unknowns > MAX_MATRIX_ENTRIES || unknowns ** 2 > MAX_MATRIX_ENTRIES) return Infinity;
  return Number(count) * (400 + equations * unknowns * (16 + Math.min(equations, unknowns)) * perProduct);
}

/** Gabidulin (1985): a codeword has its rows in the span of A, over GF(q), when it is x·A with x·A·Hᵀ = 0. */
export function rowSpaceSearch(code: RankCode, r: number): Search<Subcode> {
  const { extension, field, length, redundancy } = code;
  // Past this length the count alone would be slow to compute, and the search is out of reach.
  const count = length > 128 ? undefined : gaussianBinomial(extension.small.order, length, r);
  return {
    count: count ?? 0n,
    cost: count === undefined ? Infinity : systemCost(count, redundancy, r, 2 * effortOf(field, 1)),
    size: t('{0} row spaces of dimension {1}', showCount(count ?? 0n), r),
    *items() {
      for (const space of subspaces(extension.small, length, r)) {
        const rows = space.map((row) => row.map((entry) => extension.up(entry)));
        const system = code.parityCheck.map((check) => rows.map((row) => dot(field, row, check)));
        const solutions = nullSpace(field, system, r);
        yield { dimension: solutions.length * extension.degree, word: () => combineRows(field, solutions[0], rows) };
      }
    },
  };
}

/**
 * Ourivski and Johansson (2002): with its symbols in a given subspace of GF(q^m), a codeword solves a linear system over GF(q).
 * Some multiple of each codeword has the symbol 1, so only the subspaces that hold 1 are tried.
 */
export function columnSpaceSearch(code: RankCode, r: number): Search<Subcode> {
  const { extension, field, length, redundancy } = code;
  const { small, degree } = extension;
  const count = gaussianBinomial(small.order, degree - 1, r - 1);
  return {
    count,
    cost: systemCost(count, degree * redundancy, length * r, effortOf(small, 1)),
    size: t('{0} column spaces of dimension {1}', showCount(count), r),
    *items() {
      const basis = extension.polynomialBasis;
      for (const space of subspaces(small, degree - 1, r - 1)) {
        const span = [1, ...space.map((row) => extension.fromCoordinates([0, ...row], basis))];
        const system: Matrix = code.parityCheck.flatMap((check) =>
          matrixOf(
            extension,
            check.flatMap((entry) => scaleWord(field, span, entry)),
          ),
        );
        const solutions = nullSpace(small, system, length * r);
        const word = (): Word =>
          range(length).map((j) => extension.fromCoordinates(solutions[0].slice(j * r, (j + 1) * r), span));
        yield { dimension: solutions.length, word };
      }
    },
  };
}

export function cheapest<S extends { readonly cost: number }>(...options: S[]): S {
  return options.reduce((best, option) => (option.cost < best.cost ? option : best));
}

/** Visits the items until `visit` returns true, reporting progress. false if the deadline came first. */
export function runSearch<Item>(
  search: Search<Item>,
  work: Work,
  visit: (item: Item) => boolean | void,
  deadline = Infinity,
): boolean {
  const message = t('Rank metric: trying {0}.', search.size);
  const total = Number(search.count);
  const stride = Math.ceil((COST_BETWEEN_REPORTS * total) / search.cost) || 1;
  const start = Date.now();
  if (start >= deadline) return false;
  work.report({ message, fraction: 0 });
  let done = 0;
  for (const item of search.items()) {
    if (visit(item)) return true;
    if (++done % stride !== 0 || done === total) continue;
    const now = Date.now();
    if (now >= deadline) return false;
    work.report({ message, fraction: done / total, secondsLeft: ((now - start) / 1000) * (total / done - 1) });
  }
  return true;
}
