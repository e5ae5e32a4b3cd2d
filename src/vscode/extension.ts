import os from 'node:os';
import * as vscode from 'vscode';
import { JobRunner } from '../engine/jobRunner';
import { applySettings, type EngineSettings } from '../engine/settings';
import { SpecDiagnostics } from './diagnostics';
import { registerExplorer } from './explorer';

/** Only registers: the first worker starts with the first question. */
export function activate(context: vscode.ExtensionContext): void {
  const settings: EngineSettings = {
    workerScript: context.asAbsolutePath('dist/worker.js'),
    threads: os.availableParallelism(),
    bundle: vscode.l10n.bundle,
  };
  applySettings(settings);
  const runner = new JobRunner(settings);
  context.subscriptions.push(runner, new SpecDiagnostics(runner));
  registerExplorer(context, settings);
}
