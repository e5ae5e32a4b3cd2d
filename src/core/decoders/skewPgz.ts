import { t } from '@vscode/l10n';
import { rowReduce, solve } from '../algebra/elimination';
import { range } from '../algebra/integers';
import { buildMatrix, combineRows, multiplyMatrices, transpose, type Matrix } from '../algebra/matrix';
import * as poly from '../algebra/polynomial';
import type { Polynomial } from '../algebra/polynomial';
import { rankOf } from '../algebra/rankMetric';
import type { SkewRing } from '../algebra/skew/ring';
import {
  dot,
  hammingWeight,
  isZero,
  otherPositions,
  pick,
  subtractWords,
  support,
  zeroWord,
  type Word,
} from '../algebra/word';
import { polynomialOfBetaRoots, shiftsOf, type SkewCyclicCode } from '../codes/skewCyclic';
import * as block from '../explain/blocks';
import { showElement, showList } from '../explain/notation';
import type { CellMark } from '../explain/outcome';
import type { Recorder } from '../explain/recorder';
import { memo } from '../memo';
import type { Decoding, Received } from './decoding';

/** A run of β-roots that starts at r is one that starts at 0 for σ^r(α), which is α from here on. */
interface Setting {
  readonly ring: SkewRing;
  readonly n: number;
  /** The number of consecutive β-roots, δ - 1. */
  readonly checks: number;
  /** σ^i(α). */
  readonly alphas: Word;
  /** N: column j holds the norms of σ^j(β), so f·N is f at every β-root. */
  readonly norms: Matrix;
}

const settingOf = memo((code: SkewCyclicCode): Setting => {
  const { ring, length: n, alpha = 1, longestRun } = code;
  const alphas = ring.conjugates(ring.twist(alpha, longestRun.start));
  return {
    ring,
    n,
    checks: longestRun.length,
    alphas,
    norms: transpose(alphas.map((c) => ring.norms(ring.rootOf(c), n))),
  };
});

/** The skew Peterson-Gorenstein-Zierler algorithm (Gómez-Torrecillas, Lobillo and Navarro, 2018), with erasures. */
export function skewPgz(code: SkewCyclicCode, { word, erasures }: Received, steps?: Recorder): Decoding {
  const setting = settingOf(code);
  const { ring, n, checks, alphas } = setting;
  const { field } = ring;
  const radius = Math.floor((checks - erasures.length) / 2);
  const failed = (cause: string): Decoding => ({
    status: 'failed',
    reason: `${cause} ${t('There are more errors than t = {0}.', radius)}`,
  });

  const syndromes = syndromesOf(setting, word, code.longestRun.start, steps);
  if (radius < 0)
    return {
      status: 'failed',
      reason: t('{0} erasures are more than the {1} syndromes can fill in.', erasures.length, checks),
    };
  if (isZero(syndromes) && erasures.length === 0) return { status: 'corrected', codeword: word };
  // b_i = σ^i(α)·s_i = Σ e_j·σ^(i + k_j)(α).
  const b = syndromes.map((s, i) => field.mul(alphas[i], s));

  const erasureLocator = polynomialOfBetaRoots(ring, alphas[0], erasures);
  const found = findRho(ring, erasures.length > 0 ? withoutErasures(ring, b, erasureLocator, steps) : b, radius, steps);
  if (!found) return failed(t('The first rows of S are dependent, so no ρ fits the syndromes.'));
  const rho = ring.multiply(found, erasureLocator);
  if (erasures.length > 0)
    steps?.add(t('Put the erasures back'), t('From here on ρ is ρ·Γ, which has the erased positions as β-roots too.'), [
      ring.block('ρ', rho),
    ]);

  const betaRoots = betaRootsOf(setting, rho, steps);
  const dependent = betaRoots.length < poly.degree(rho);
  const positions = dependent ? positionsOfDependentErrors(setting, rho, steps) : betaRoots;
  const data = { branch: dependent ? 'dependent' : 'independent', rho };
  if (positions.length - erasures.length > radius)
    return { ...failed(t('The locator needs the positions {0}.', showList(positions))), data };

  const values = errorValues(setting, positions, b, steps);
  const error = zeroWord(n);
  positions.forEach((position, j) => (error[position] = values[j]));
  const codeword = subtractWords(field, word, error);
  if (!code.contains(codeword)) return { ...failed(t('Taking away the error found does not leave a codeword.')), data };
  const unerased = pick(error, otherPositions(n, erasures));
  steps?.add(
    t('Subtract the error'),
    t(
      'c = y − e. The {0} error values span a space of dimension {1} over the fixed field {2}, and that dimension is μ.',
      hammingWeight(unerased),
      rankOf(ring.fixed, unerased),
      ring.fixed.small.name,
    ),
    [
      ring.block('e', error),
      ring.block('c', codeword),
      block.word('c', field, codeword, block.mark('good', positions)),
    ],
    positions,
  );
  return { status: 'corrected', codeword, data };
}

function syndromesOf({ ring, checks, alphas, norms }: Setting, word: Word, start: number, steps?: Recorder): Word {
  const { field } = ring;
  const syndromes = combineRows(field, word, norms).slice(0, checks);
  steps?.add(
    t('Compute the syndromes'),
    [
      start === 0 ? '' : t('The β-roots of g start at r = {0}, so α and β stand here for σ^r(α) and σ^r(β).', start),
      t('s_i = Σ y_j N_j(σ^i(β)) is the remainder of y by x − σ^i(β) on the right.'),
      isZero(syndromes)
        ? t('They are all 0, so y is a codeword.')
        : t('They are 0 for a codeword, so they depend on the error alone.'),
    ]
      .join(' ')
      .trim(),
    [
      block.facts(['α', showElement(field, alphas[0])], ['β', showElement(field, ring.rootOf(alphas[0]))]),
      ring.block('y', word),
      block.table(
        ['i', 'σ^i(β)', 's_i'],
        syndromes.map((s, i) => [i, showElement(field, ring.rootOf(alphas[i])), showElement(field, s)]),
      ),
    ],
  );
  return syndromes;
}

/** b'_i = Σ σ^i(Γ_l)·b_(i+l) has Γ(σ) applied to each σ^(k_j)(α), which is 0 at an erased position. */
function withoutErasures(ring: SkewRing, b: Word, locator: Polynomial, steps?: Recorder): Word {
  const modified = range(b.length - poly.degree(locator)).map((i) =>
    dot(ring.field, ring.twistAll(locator, i), b.slice(i)),
  );
  steps?.add(
    t('Remove the erasures from the syndromes'),
    t(
      'Γ is the lclm of the x − σ^k(β) for the erased positions k. The sums b_i = Σ σ^i(Γ_l) σ^{i+l}(α) s_{i+l} do not depend on those positions, and take the place of σ^i(α) s_i.',
    ),
    [ring.block('Γ', locator), block.word('b', ring.field, modified)],
  );
  return modified;
}

/** The right divisor ρ of the error locator that the syndromes show. */
function findRho(ring: SkewRing, b: Word, radius: number, steps?: Recorder): Polynomial | undefined {
  const { field } = ring;
  if (radius === 0) return [1];
  const matrix = buildMatrix(radius + 1, radius, (i, j) => ring.twist(b[i + j], -j));
  steps?.add(
    t('Build the syndrome matrix'),
    t('Entry (i, j) of S is σ^{−j}(σ^{i+j}(α) s_{i+j}), for i ≤ t = {0} and j < t.', radius),
    [block.matrix('S', field, matrix)],
  );
  const { rows: columns, pivots } = rowReduce(field, transpose(matrix));
  const mu = columns.length;
  const regular = pivots.every((pivot, i) => pivot === i);
  const rho = [...columns.map((column) => field.neg(column[mu])), 1];
  steps?.add(
    t('Reduce its columns'),
    t(
      'S has rank μ = {0}. Within t errors its reduced column echelon form starts with the identity, and the next row (a_0, …, a_{μ−1}) gives ρ = x^μ − Σ a_i x^i, a right divisor of the error locator λ.',
      mu,
    ),
    [
      block.matrix(
        t('reduced S'),
        field,
        buildMatrix(radius + 1, radius, (i, j) => columns[j]?.[i] ?? 0),
        {
          marks: regular ? [{ tone: 'focus', row: mu }] : [],
        },
      ),
      ...(regular ? [ring.block('ρ', rho)] : []),
    ],
  );
  return regular ? rho : undefined;
}

function betaRootsOf({ ring, n, norms }: Setting, rho: Polynomial, steps?: Recorder): number[] {
  const values = combineRows(ring.field, poly.toWord(rho, n), norms.slice(0, rho.length));
  const roots = otherPositions(n, support(values));
  const fixed = ring.fixed.small.name;
  const independent = roots.length === poly.degree(rho);
  steps?.add(
    independent ? t('Find the β-roots of ρ: they are enough') : t('Find the β-roots of ρ: they are too few'),
    `${t('Position k of ρN is ρ at σ^k(β). The zeros number {0}, and ρ has degree {1}.', roots.length, poly.degree(rho))} ${
      independent
        ? t(
            'So ρ is the locator λ itself, and its β-roots are the error positions. This is the branch for error values that are linearly independent over the fixed field {0}.',
            fixed,
          )
        : t(
            'So ρ is only a proper divisor of λ, and λ must be recovered from it. This is the branch for error values that are linearly dependent over the fixed field {0}.',
            fixed,
          )
    }`,
    [
      block.word('ρN', ring.field, values, block.mark('error', roots)),
      ...(independent ? [block.formula(`k = {${showList(roots)}}`)] : []),
    ],
    roots,
  );
  return roots;
}

/** λ is the least left multiple of ρ that is an lclm of factors x - σ^k(β). */
function positionsOfDependentErrors({ ring, n, norms }: Setting, rho: Polynomial, steps?: Recorder): number[] {
  const { field } = ring;
  const multiples = shiftsOf(ring, rho, n - poly.degree(rho), n);
  const evaluated = multiplyMatrices(field, multiples, norms);
  steps?.add(
    t('Evaluate the multiples of ρ'),
    t('The rows x^i·ρ of M_ρ span the left multiples of ρ, and N_ρ = M_ρ N holds their values at every β-root.'),
    [block.matrix('M_ρ', field, multiples), block.matrix('N_ρ', field, evaluated)],
  );
  const { rows, pivots } = rowReduce(field, evaluated);
  const unitRows = range(rows.length).filter((i) => hammingWeight(rows[i]) === 1);
  const positions = otherPositions(n, pick(pivots, unitRows));
  steps?.add(
    t('Keep the unit rows'),
    t(
      'In the reduced form H_ρ of N_ρ, the rows with a single 1 span the multiples of λ. The columns where all of those are 0 are its β-roots: the error positions.',
    ),
    [
      block.matrix('H_ρ', field, rows, { marks: unitRows.map((row): CellMark => ({ tone: 'focus', row })) }),
      block.matrix(
        'H′',
        field,
        unitRows.map((i) => rows[i]),
        { marks: positions.map((column): CellMark => ({ tone: 'error', column })) },
      ),
      block.formula(`k = {${showList(positions)}}`),
    ],
    positions,
  );
  return positions;
}

function errorValues({ ring, alphas }: Setting, positions: readonly number[], b: Word, steps?: Recorder): Word {
  const { field } = ring;
  const moore = ring.moore(pick(alphas, positions), positions.length);
  const target = b.slice(0, positions.length);
  const values = solve(field, moore, target);
  if (!values) throw new Error('The Moore matrix of a normal basis is singular.');
  if (positions.length > 0) {
    steps?.add(
      t('Solve for the error values'),
      t(
        'With σ^{i+k_j}(α) as entry (i, j) of Σ and b_i = σ^i(α) s_i, the values E solve E·Σ^T = b. Σ is invertible because α is normal.',
      ),
      [block.matrix('Σ', field, moore), block.word('b', field, target), block.word('E', field, values)],
      positions,
    );
  }
  return values;
}
