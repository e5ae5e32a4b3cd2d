import type { Topic } from '../../entries';
import { batchTask } from './batches';
import { exercises } from './exercises';
import { simulate } from './simulate';

export const teaching: Topic = {
  name: 'teaching',
  title: 'Simulation and practice',
  experiments: [simulate, exercises],
  tasks: [batchTask],
};
