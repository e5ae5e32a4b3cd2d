import { t } from '@vscode/l10n';
import type * as vscode from 'vscode';
import type { JsonObject } from '../../core/json';
import { specFileText } from '../../spec/layOut';
import { openNewSpec } from '../newDocument';
import { entryOption, pick } from './prompts';
import type { Services } from './services';

/** The code that the experiments' examples are written for. */
const HAMMING = { type: 'hamming', r: 3 };

export async function newCode({ runner }: Services): Promise<void> {
  const { codeTypes } = await runner.run('catalogue', undefined);
  const hint = t('Choose a family; its field and parameters can be changed in the form that opens');
  const type = await pick(t('New Code'), hint, codeTypes.map(entryOption));
  if (!type) return;
  const { field = 2, ...keys } = type.example;
  await openSpec(type.name, { field, code: { type: type.name, ...keys } });
}

/** With no code to ask about, an experiment starts from its example. */
export async function newExperiment({ runner }: Services): Promise<undefined> {
  const { experiments } = await runner.run('catalogue', undefined);
  const hint = t('Choose what to compute; it opens with an example to change');
  const entry = await pick(t('Run Experiment'), hint, experiments.map(entryOption));
  if (!entry) return;
  const { field = 2, code = entry.needs === 'nothing' ? undefined : HAMMING, ...keys } = entry.example;
  await openSpec(entry.name, { field, code, experiments: [{ run: entry.name, ...keys }] });
}

export async function openExample(
  { runner, context }: Services,
  invitation: string = t('Choose an example; you get a copy of your own'),
): Promise<vscode.TextDocument | undefined> {
  const examples = await runner.run('examples', context.asAbsolutePath('media/examples'));
  const example = await pick(
    t('Examples'),
    invitation,
    examples.map((entry) => ({ label: entry.name, detail: entry.description, group: entry.topic, value: entry })),
  );
  return example && openNewSpec({ name: example.stem, text: example.text });
}

function openSpec(name: string, spec: JsonObject): Promise<vscode.TextDocument> {
  return openNewSpec({ name, text: specFileText({ version: 1, ...spec }) });
}
