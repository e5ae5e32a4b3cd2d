import type { Topic } from '../../entries';
import { dualType, linearType } from './codeTypes';
import { decode } from './decode';
import { encode } from './encode';
import { parameters } from './parameters';

export const linear: Topic = {
  name: 'linear',
  title: 'Linear codes',
  codeTypes: [linearType, dualType],
  experiments: [parameters, encode, decode],
};
