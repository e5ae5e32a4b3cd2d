import type { Topic } from '../../entries';

export const skew: Topic = { name: 'skew', title: 'Skew cyclic codes and the rank metric' };
