import { t } from '@vscode/l10n';
import {
  complexityOf,
  conjugatesOf,
  dualBasis,
  hasSelfDualBasis,
  multiplicationTable,
  normalElement,
  requireNormal,
  selfDualBasis,
  surveyNormalBases,
  traceMatrix,
  type NormalBasisSurvey,
} from '../../../core/algebra/bases';
import * as poly from '../../../core/algebra/polynomial';
import { matrixOf } from '../../../core/algebra/rankMetric';
import { LinearizedRing } from '../../../core/algebra/skew/linearized';
import { eulerPhi } from '../../../core/algebra/skew/linearizedRoots';
import type { Extension } from '../../../core/algebra/subfield';
import { sameWord, type Word } from '../../../core/algebra/word';
import { badKey } from '../../../core/errors';
import * as block from '../../../core/explain/blocks';
import { showCount, showElement } from '../../../core/explain/notation';
import type { Block } from '../../../core/explain/outcome';
import { defineExperiment } from '../../entries';
import * as key from '../../keys';
import { fullBasis, subfield } from './keys';

const MAX_ORDER_SURVEYED = 2 ** 16;
const MAX_BASES_SURVEYED = 2048n;

const element = key.optional(key.element('β: a normal element; by default the lowest power of g that is one.'));

function normalOrDefault(extension: Extension, given: number | undefined, degree?: number): number {
  return given === undefined ? normalElement(extension, degree) : requireNormal(extension, 'element', given, degree);
}

function answer(yes: boolean): string {
  return yes ? t('yes') : t('no');
}

function surveyBlock({ large }: Extension, { best, leastComplexity, selfDual }: NormalBasisSurvey): Block {
  return block.section(t('Among all the normal bases'), [
    block.facts(
      [t('least complexity'), `${leastComplexity}  (β = ${showElement(large, best)})`],
      [t('a self-dual one'), selfDual === undefined ? t('none') : `β = ${showElement(large, selfDual)}`],
    ),
  ]);
}

export const normalBases = defineExperiment({
  name: 'normal-bases',
  title: 'Normal bases',
  help: 'Counts the normal elements, and gives a normal basis with its dual, multiplication table and complexity.',
  needs: 'nothing',
  keys: { subfield, element },
  example: { field: 16 },
  run({ subfield: extension, element: given }, { field, steps }) {
    const { small, degree } = extension;
    const beta = normalOrDefault(extension, given);
    steps.add(
      t('Count the normal elements'),
      t('They are the q-primitive roots of x^{q^m} − x, so there are Φ_q(x^m − 1). Here m = {0}.', degree),
    );
    const count = eulerPhi(small, poly.xPowerMinusOne(small, degree), steps);
    const basis = conjugatesOf(extension, beta);
    steps.add(t('Check that β is normal'), t('The coordinates of β, β^q, … are the columns of an invertible matrix.'), [
      block.word(t('basis'), field, basis),
      block.matrix(t('coordinates'), small, matrixOf(extension, basis)),
    ]);
    const table = multiplicationTable(extension, beta);
    const complexity = complexityOf(table);
    const tableBlock = block.matrix(t('Multiplication table T'), small, table);
    steps.add(
      t('Write the multiplication table'),
      t(
        'Row i of T is β·β^{q^i} in this basis, and every other product is a shift of a row. The complexity counts its non-zero entries, and is at least 2m − 1 = {0}.',
        2 * degree - 1,
      ),
      [tableBlock],
    );
    const dual = dualBasis(extension, basis);
    const bases = count / BigInt(degree);
    const survey =
      field.order <= MAX_ORDER_SURVEYED && bases <= MAX_BASES_SURVEYED ? surveyNormalBases(extension) : undefined;
    return {
      data: {
        normalElements: String(count),
        normalBases: String(bases),
        element: beta,
        basis,
        dual,
        selfDual: sameWord(basis, dual),
        table,
        complexity,
        ...(survey && {
          leastComplexity: survey.leastComplexity,
          leastComplexityElement: survey.best,
          selfDualElement: survey.selfDual ?? null,
        }),
      },
      view: () => [
        block.facts(
          [t('normal elements'), showCount(count)],
          [t('normal bases'), showCount(bases)],
          ['β', showElement(field, beta)],
        ),
        block.word(t('basis'), field, basis),
        block.word(t('dual basis'), field, dual),
        tableBlock,
        block.facts(
          [t('complexity'), complexity],
          [t('optimal'), answer(complexity === 2 * degree - 1)],
          [t('self-dual'), answer(sameWord(basis, dual))],
        ),
        ...(survey ? [surveyBlock(extension, survey)] : []),
      ],
    };
  },
});

const KINDS = ['polynomial', 'normal', 'self-dual'] as const;

function basisOfKind(extension: Extension, kind: (typeof KINDS)[number]): Word {
  if (kind === 'polynomial') return extension.polynomialBasis;
  if (kind === 'normal') return conjugatesOf(extension, normalElement(extension));
  if (hasSelfDualBasis(extension)) return selfDualBasis(extension);
  throw badKey(
    'kind',
    t(
      '{0} has no self-dual basis over {1}: there is one only when q is even or m is odd.',
      extension.large.name,
      extension.small.name,
    ),
  );
}

export const fieldBasis = defineExperiment({
  name: 'field-basis',
  title: 'A basis and its dual',
  help: 'A polynomial, normal or self-dual basis over a subfield, or one of your own, with its dual under the trace.',
  needs: 'nothing',
  keys: {
    subfield,
    kind: key.optional(key.choice('The kind of basis to find; by default the polynomial one.', KINDS)),
    basis: key.optional(fullBasis('A basis of your own, instead of a kind.')),
  },
  example: { field: 8, kind: 'self-dual' },
  run({ subfield: extension, kind, basis: given }, { field, steps }) {
    if (kind && given) throw badKey('kind', t('Give exactly one of {0}.', '"kind", "basis"'));
    const { small } = extension;
    const basis = given ?? basisOfKind(extension, kind ?? 'polynomial');
    const [traces, dual] = [traceMatrix(extension, basis), dualBasis(extension, basis)];
    const [selfDual, normal] = [sameWord(basis, dual), sameWord(basis, conjugatesOf(extension, basis[0]))];
    const basisBlock = block.word(t('basis'), field, basis);
    const dualBlock = block.word(t('dual basis'), field, dual);
    const tracesBlock = block.matrix('Tr(b_i b_j)', small, traces);
    steps.add(
      t('Take the traces of the products'),
      t('The basis is self-dual exactly when this matrix over {0} is the identity.', small.name),
      [basisBlock, tracesBlock],
    );
    steps.add(
      t('Invert the Moore matrix'),
      t(
        'The dual basis d has Tr(b_i d_j) = 1 for i = j and 0 otherwise. So the transposed Moore matrix of b has that of d as its inverse.',
      ),
      [block.matrix(t('Moore matrix'), field, new LinearizedRing(extension).moore(basis, basis.length)), dualBlock],
    );
    return {
      data: { basis, dual, selfDual, normal, traces },
      view: () => [
        basisBlock,
        dualBlock,
        block.facts([t('normal'), answer(normal)], [t('self-dual'), answer(selfDual)]),
        tracesBlock,
      ],
    };
  },
});

export const qTransform = defineExperiment({
  name: 'q-transform',
  title: 'q-transform',
  help: 'The values of a linearized polynomial on a normal basis; or the way back, with the dual basis.',
  needs: 'nothing',
  keys: {
    subfield,
    word: key.word('The coefficients of x, x^q, …; their number s must divide m.'),
    element,
    inverse: key.flag('Undo the transform.'),
  },
  example: { field: 8, word: '1 a 0' },
  run({ subfield: extension, word, element: given, inverse }, { field, steps }) {
    const s = word.length;
    if (s === 0 || extension.degree % s !== 0)
      throw badKey(
        'word',
        t('The length, {0}, must divide m = {1}. Add zeros to reach a divisor.', s, extension.degree),
      );
    const ring = new LinearizedRing(extension);
    const beta = normalOrDefault(extension, given, s);
    const basis = conjugatesOf(extension, beta, s);
    const points = inverse ? dualBasis(extension, basis) : basis;
    steps.add(
      inverse ? t('Take the dual normal basis') : t('Take the normal basis'),
      t(
        'β = {0} is normal in GF({1}^{2}) over {3}. The transform uses its basis, and the inverse uses the dual.',
        showElement(field, beta),
        ring.q,
        s,
        extension.small.name,
      ),
      [block.word(t('basis'), field, points)],
    );
    const transform = points.map((point) => ring.apply(word, point));
    const result = block.word(inverse ? t('inverse transform') : t('transform'), field, transform);
    steps.add(
      t('Evaluate on the basis'),
      t('Symbol j is L at element j of the basis, so the word is multiplied by their Moore matrix.'),
      [ring.block('L', word), block.matrix(t('Moore matrix'), field, ring.moore(points, s)), result],
    );
    return {
      data: { transform, element: beta },
      view: () => [block.facts(['β', showElement(field, beta)]), block.word(t('word'), field, word), result],
    };
  },
});
