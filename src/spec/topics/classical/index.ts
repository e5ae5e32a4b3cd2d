import type { Topic } from '../../entries';

export const classical: Topic = { name: 'classical', title: 'Classical families and constructions' };
