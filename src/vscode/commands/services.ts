import type * as vscode from 'vscode';
import type { JobRunner } from '../../engine/jobRunner';
import type { Explorers } from '../explorer';
import type { ChosenReadings } from '../hover/chosenReadings';

/** What commands work with. */
export interface Services {
  readonly context: vscode.ExtensionContext;
  readonly runner: JobRunner;
  readonly explorers: Explorers;
  readonly chosen: ChosenReadings;
}
