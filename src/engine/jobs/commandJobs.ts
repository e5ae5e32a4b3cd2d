export const commandJobs = {};
