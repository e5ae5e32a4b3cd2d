import { commandJobs } from './commandJobs';
import { experimentJobs } from './experimentJobs';
import { explorerJobs } from './explorerJobs';

/** Everything the extension host may ask of a worker: functions of plain data and a `Work`, giving plain data. */
export const jobs = { ...experimentJobs, ...explorerJobs, ...commandJobs };
