import { provedDistance } from '../../../core/analysis/distance';
import { exactWeights } from '../../../core/analysis/weights';
import { LinearCode } from '../../../core/codes/linearCode';
import * as block from '../../../core/explain/blocks';
import { defineExperiment, type Topic } from '../../entries';

const distance = defineExperiment({
  name: 'distance',
  title: 'Minimum distance',
  help: 'The exact minimum distance, with a codeword of that weight.',
  needs: 'code',
  keys: {},
  example: {},
  run(_, { code }) {
    const bounds = provedDistance(code) ?? { lower: null, upper: null, witness: null };
    return { data: { ...bounds }, view: () => [block.formula(`d = ${bounds.upper ?? '∞'}`)] };
  },
});

const weights = defineExperiment({
  name: 'weights',
  title: 'Weight enumerator',
  help: 'How many codewords there are of each weight.',
  needs: 'code',
  keys: {},
  example: {},
  run(_, { code }) {
    const distribution = exactWeights(code).map(String);
    const dual = code instanceof LinearCode ? exactWeights(code.dual()).map(String) : undefined;
    return { data: { distribution, dual }, view: () => [block.table(['i', 'A_i'], [...distribution.entries()])] };
  },
});

export const search: Topic = { name: 'search', title: 'Distance and weights', experiments: [distance, weights] };
