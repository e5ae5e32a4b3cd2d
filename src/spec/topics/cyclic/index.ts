import type { Topic } from '../../entries';
import {
  berlekampMasseyDecoder,
  euclidDecoder,
  guruswamiSudanDecoder,
  pattersonDecoder,
  pgzDecoder,
} from './algebraicDecoders';
import { cyclicCodeTypes } from './codeTypes';
import { burstTrappingDecoder, errorTrappingDecoder, informationSetDecoder, meggittDecoder } from './searchDecoders';

export const cyclic: Topic = {
  name: 'cyclic',
  title: 'Cyclic, BCH and Reed-Solomon codes',
  codeTypes: cyclicCodeTypes,
  decoders: [
    berlekampMasseyDecoder,
    euclidDecoder,
    pgzDecoder,
    pattersonDecoder,
    guruswamiSudanDecoder,
    meggittDecoder,
    errorTrappingDecoder,
    burstTrappingDecoder,
    informationSetDecoder,
  ],
};
