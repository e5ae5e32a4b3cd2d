import assert from 'node:assert/strict';
import path from 'node:path';
import { Cancelled, JobRunner } from '../../../src/engine/jobRunner';
import { root } from '../coset';

const source = { text: '{ "code": { "type": "linear", "generator": ["10110", "01011"] } }' };

describe('the job runner', () => {
  const runner = new JobRunner({ workerScript: path.join(root, 'dist/worker.js'), threads: 2, notation: 'auto' });
  after(() => runner.dispose());

  it('reports progress, cancels an endless job, and goes on with the next', async () => {
    const controller = new AbortController();
    const endless = runner.run(
      'experiment',
      { source, experiment: { run: 'simulate', trials: 1e12 } },
      { signal: controller.signal, onProgress: () => controller.abort() },
    );
    await assert.rejects(endless, Cancelled);
    const { outcome } = await runner.run('experiment', { source, experiment: { run: 'weights' } });
    assert.deepEqual(outcome!.data.distribution, ['1', '0', '0', '2', '1', '0']);
  });

  it('gives a fault as a reply', async () => {
    const { fault } = await runner.run('experiment', { source: { text: '{\n"field": 1}' }, experiment: {} });
    assert.equal(fault!.line, 2);
  });
});
