import os from 'node:os';
import * as vscode from 'vscode';
import { JobRunner } from '../engine/jobRunner';
import { applySettings, type EngineSettings } from '../engine/settings';
import { registerCommands } from './commands';
import { SpecDiagnostics } from './diagnostics';
import { registerExplorer } from './explorer';
import { registerHover } from './hover';
import { ChosenReadings } from './hover/chosenReadings';

/** Only registers: the first worker starts with the first question. */
export function activate(context: vscode.ExtensionContext): void {
  const settings: EngineSettings = {
    workerScript: context.asAbsolutePath('dist/worker.js'),
    threads: os.availableParallelism(),
    bundle: vscode.l10n.bundle,
  };
  applySettings(settings);
  const runner = new JobRunner(settings);
  const chosen = new ChosenReadings();
  const explorers = registerExplorer(context, settings);
  context.subscriptions.push(
    runner,
    chosen,
    new SpecDiagnostics(runner),
    registerHover(runner, chosen),
    ...registerCommands({ context, runner, explorers, chosen }),
  );
}
