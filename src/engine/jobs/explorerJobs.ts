export const explorerJobs = {};
