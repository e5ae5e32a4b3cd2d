import type { Topic } from '../../entries';

export const teaching: Topic = { name: 'teaching', title: 'Simulation and practice' };
