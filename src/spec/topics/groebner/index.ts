import type { Topic } from '../../entries';

export const groebner: Topic = { name: 'groebner', title: 'Gröbner bases' };
