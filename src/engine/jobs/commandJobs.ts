import { checkSpec } from './commands/check';

/** The jobs of the hover, the diagnostics and the palette. */
export const commandJobs = { checkSpec };
