import type { Topic } from '../../entries';

export const cyclic: Topic = { name: 'cyclic', title: 'Cyclic, BCH and Reed-Solomon codes' };
