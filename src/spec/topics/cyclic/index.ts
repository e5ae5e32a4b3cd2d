import type { Topic } from '../../entries';
import { berlekampMasseyDecoder, euclidDecoder, pgzDecoder } from './algebraicDecoders';
import { cyclicCodeTypes } from './codeTypes';

export const cyclic: Topic = {
  name: 'cyclic',
  title: 'Cyclic, BCH and Reed-Solomon codes',
  codeTypes: cyclicCodeTypes,
  decoders: [berlekampMasseyDecoder, euclidDecoder, pgzDecoder],
};
