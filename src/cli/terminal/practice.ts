import { t } from '@vscode/l10n';
import type { Step } from '../../core/explain/outcome';
import type { JsonObject } from '../../core/json';
import { drawBlocks, drawStepBody, drawStepTitle } from './blocks';
import type { Layout } from './layout';
import { waitForEnter } from './standardInput';
import { print, toned } from './streams';

/** States the question, then names each step and shows it only when the student has had a try. */
export function practise(experiment: JsonObject, steps: readonly Step[], layout: Layout): void {
  const facts = Object.entries(experiment)
    .filter(([key]) => key !== 'run')
    .map(([key, value]) => [key, typeof value === 'string' ? value : JSON.stringify(value)] as const);
  print(drawBlocks([{ kind: 'facts', facts }], layout));
  steps.forEach((step, i) => {
    print([...drawStepTitle(step, i), toned('muted', `  ${t('Try it yourself, then press Enter.')}`)]);
    waitForEnter();
    print(drawStepBody(step, layout));
  });
  print(['']);
}
