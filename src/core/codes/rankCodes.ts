import { t } from '@vscode/l10n';
import { nullSpace, type Echelon } from '../algebra/elimination';
import { range } from '../algebra/integers';
import type { Matrix } from '../algebra/matrix';
import * as poly from '../algebra/polynomial';
import { RankMetric, rankOf, wordMatrixBlock } from '../algebra/rankMetric';
import { interpolate, LinearizedRing } from '../algebra/skew/linearized';
import type { Extension } from '../algebra/subfield';
import { cyclicShift, type Word } from '../algebra/word';
import { rankDistance } from '../analysis/rank/distance';
import { dualDistribution, mrdDistribution } from '../analysis/rank/formulas';
import { rankDistribution } from '../analysis/rank/weights';
import * as block from '../explain/blocks';
import type { Recorder } from '../explain/recorder';
import { memo } from '../memo';
import type { KnownDistance, OwnSearches, Structure } from './code';
import { LinearCode } from './linearCode';

const MAX_LENGTH_WITH_DUAL_WEIGHTS = 4096;

/** A code that is linear over GF(q^m), measured by rank over GF(q). */
export abstract class RankCode extends LinearCode {
  readonly ring: LinearizedRing;
  private readonly rankMetric: RankMetric;

  constructor(
    readonly extension: Extension,
    length: number,
    dimension: number,
  ) {
    super(extension.large, length, dimension);
    this.ring = new LinearizedRing(extension);
    this.rankMetric = new RankMetric(extension);
  }

  override get metric(): RankMetric {
    return this.rankMetric;
  }

  /** The same code as a Gabidulin code, if it is one. */
  abstract get asGabidulin(): GabidulinCode | undefined;

  override get ownSearches(): OwnSearches {
    return {
      distance: (options) => rankDistance(this, options),
      weights: (options) => {
        const distribution = rankDistribution(this, options);
        const withDual = this.length <= MAX_LENGTH_WITH_DUAL_WEIGHTS;
        return { distribution, dual: withDual ? dualDistribution(this, distribution) : undefined };
      },
    };
  }

  override knownDistance(): KnownDistance | undefined {
    const points = this.asGabidulin?.points;
    if (!points || this.dimension === 0) return undefined;
    const { ring, dimension } = this;
    return {
      lower: this.redundancy + 1,
      reason: t(
        'A q-polynomial of q-degree below k vanishes on at most k − 1 dimensions, so a Gabidulin code has rank distance n − k + 1.',
      ),
      witness: () => {
        const f = ring.annihilator(points.slice(0, dimension - 1));
        return points.map((point) => ring.apply(f, point));
      },
    };
  }

  override knownWeights(): bigint[] | undefined {
    return this.asGabidulin && mrdDistribution(this, this.redundancy + 1);
  }

  /** Whether the shift of a codeword, with every symbol raised to the power q, is a codeword. */
  get isQCyclic(): boolean {
    // A code is q-cyclic exactly when its dual is.
    const smaller = this.redundancy < this.dimension ? this.dual() : this;
    return smaller.generator.every((row) => smaller.contains(this.ring.twistAll(cyclicShift(row))));
  }

  override structure(): Structure {
    const { extension, field, isQCyclic, asGabidulin: gabidulin } = this;
    return {
      data: {
        metric: 'rank',
        subfield: extension.small.order,
        qCyclic: isQCyclic,
        gabidulin: gabidulin !== undefined,
        points: gabidulin?.points,
        checkPoints: gabidulin?.checkPoints,
      },
      view: () => [
        block.facts(
          [t('metric'), t('rank over {0}', extension.small.name)],
          [t('a word as a matrix'), `${extension.degree} × ${this.length}`],
          [t('q-cyclic'), isQCyclic ? t('yes') : t('no')],
          [t('Gabidulin code'), gabidulin ? t('yes') : t('no')],
        ),
        ...(gabidulin
          ? [
              block.text(
                t('The rows g, g^q, g^{q^2}, … of a Moore matrix span the code, and those of h span its dual.'),
              ),
              block.word('g', field, gabidulin.points),
              block.word('h', field, gabidulin.checkPoints),
            ]
          : []),
      ],
    };
  }
}

/** Delsarte (1978), Gabidulin (1985): the values of the q-polynomials of q-degree below k at independent points. */
export class GabidulinCode extends RankCode {
  private knownCheckPoints?: Word;

  constructor(
    extension: Extension,
    readonly points: Word,
    dimension: number,
  ) {
    super(extension, points.length, dimension);
  }

  get asGabidulin(): GabidulinCode {
    return this;
  }

  /** The points of the dual: the solution h of Σ g_i^(q^j)·h_i = 0 for k - n < j < k. */
  get checkPoints(): Word {
    const { ring, field, points, length, redundancy } = this;
    return (this.knownCheckPoints ??= nullSpace(
      field,
      ring.moore(ring.twistAll(points, 1 - redundancy), length - 1),
      length,
    )[0]);
  }

  protected override buildGenerator(): Matrix {
    return this.ring.moore(this.points, this.dimension);
  }

  protected override buildParityCheck(): Matrix {
    return this.ring.moore(this.checkPoints, this.redundancy);
  }

  protected override buildDual(): LinearCode {
    return new GabidulinCode(this.extension, this.checkPoints, this.redundancy);
  }

  override encode(message: Word, steps?: Recorder): Word {
    const codeword = super.encode(message);
    steps?.add(
      t('Evaluate the message at the points'),
      t('The message holds the coefficients of a q-polynomial f, and c = f(g). That is m·G for the Moore matrix G.'),
      [
        this.ring.block('f', message),
        block.word('g', this.field, this.points),
        block.word('c', this.field, codeword),
        wordMatrixBlock('c', this.extension, codeword),
      ],
    );
    return codeword;
  }

  override messageOf(codeword: Word): Word {
    return poly.toWord(interpolate(this.ring, this.points.slice(0, this.dimension), codeword), this.dimension);
  }
}

/** A code is a Gabidulin code when it holds a word of rank n along with its first k - 1 conjugates. */
const gabidulinFormOf = memo((code: RankMetricCode): GabidulinCode | undefined => {
  const { extension, ring, field, length, dimension } = code;
  if (length > extension.degree) return undefined;
  if (dimension === 0 || dimension === length)
    return new GabidulinCode(extension, extension.polynomialBasis.slice(0, length), dimension);
  const checks = range(dimension).flatMap((i) => code.parityCheck.map((row) => ring.twistAll(row, -i)));
  const points = nullSpace(field, checks, length).at(0);
  return points && rankOf(extension, points) === length ? new GabidulinCode(extension, points, dimension) : undefined;
});

/** Any linear code, with its own matrices and encoding, in the rank metric. */
export class RankMetricCode extends RankCode {
  constructor(
    extension: Extension,
    private readonly inner: LinearCode,
  ) {
    super(extension, inner.length, inner.dimension);
  }

  get asGabidulin(): GabidulinCode | undefined {
    return gabidulinFormOf(this);
  }

  protected override buildGenerator(): Matrix {
    return this.inner.generator;
  }

  protected override buildParityCheck(): Matrix {
    return this.inner.parityCheck;
  }

  protected override buildDual(): LinearCode {
    return new RankMetricCode(this.extension, this.inner.dual());
  }

  override get echelon(): Echelon {
    return this.inner.echelon;
  }

  override contains(word: Word): boolean {
    return this.inner.contains(word);
  }

  override encode(message: Word, steps?: Recorder): Word {
    return this.inner.encode(message, steps);
  }

  override encodeSystematic(message: Word, steps?: Recorder): Word {
    return this.inner.encodeSystematic(message, steps);
  }

  override messageOf(codeword: Word): Word {
    return this.inner.messageOf(codeword);
  }
}
