import type { Topic } from '../../entries';
import { constructions } from './constructions';
import { families } from './families';

export const classical: Topic = {
  name: 'classical',
  title: 'Classical families and constructions',
  codeTypes: [...families, ...constructions],
};
