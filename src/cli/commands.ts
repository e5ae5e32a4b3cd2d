import { experiments } from '../spec/tables';
import type { Command } from './call';
import { exportCommand } from './export';
import { newCommand } from './new';
import { runCommand } from './run';
import { shorthandFor } from './shorthand';

export const ownCommands: readonly Command[] = [runCommand, newCommand, exportCommand];

export function allCommands(): Command[] {
  return [...ownCommands, ...experiments().map(shorthandFor)];
}
