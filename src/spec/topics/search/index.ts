import { checkTask } from '../../../core/analysis/distance/checks';
import { levelTask, scoutTask } from '../../../core/analysis/distance/tasks';
import { censusTask } from '../../../core/analysis/weights/census';
import type { Topic } from '../../entries';
import { distance } from './distance';
import { minimumWords } from './minimumWords';
import { weights } from './weights';

export const search: Topic = {
  name: 'search',
  title: 'Distance and weights',
  experiments: [distance, weights, minimumWords],
  tasks: [levelTask, scoutTask, checkTask, censusTask],
};
