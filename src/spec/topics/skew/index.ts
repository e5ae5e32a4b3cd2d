import type { Topic } from '../../entries';
import * as arithmetic from './arithmetic';
import { fieldBasis, normalBases, qTransform } from './bases';
import { gabidulin, rankMetric, skewCyclic, skewReedSolomon } from './codeTypes';
import { loidreauDecoder, loidreauLinearDecoder, skewPgzDecoder } from './decoders';
import { linearizedFactor, skewCyclicCodes, skewFactor } from './factoring';
import * as linearized from './linearized';
import { gaussianBinomialExperiment, rank, rankBoundsExperiment, rankProfile } from './rank';
import { affineMultipleExperiment, affineRoots, qPrimitiveRoots, rootSpace } from './roots';

export const skew: Topic = {
  name: 'skew',
  title: 'Skew cyclic codes and the rank metric',
  codeTypes: [skewCyclic, skewReedSolomon, gabidulin, rankMetric],
  decoders: [skewPgzDecoder, loidreauDecoder, loidreauLinearDecoder],
  experiments: [
    arithmetic.skewMultiply,
    arithmetic.skewDivide,
    arithmetic.skewGcd,
    arithmetic.skewEvaluate,
    skewFactor,
    skewCyclicCodes,
    linearized.linearizedEvaluate,
    arithmetic.linearizedCompose,
    arithmetic.linearizedDivide,
    arithmetic.linearizedGcd,
    linearizedFactor,
    linearized.linearizedAssociate,
    linearized.linearizedInterpolate,
    linearized.subspacePolynomialExperiment,
    rootSpace,
    affineRoots,
    affineMultipleExperiment,
    linearized.qMinimal,
    qPrimitiveRoots,
    normalBases,
    fieldBasis,
    qTransform,
    rank,
    rankProfile,
    rankBoundsExperiment,
    gaussianBinomialExperiment,
  ],
};
