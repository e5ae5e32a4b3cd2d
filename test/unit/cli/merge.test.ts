import assert from 'node:assert/strict';
import { coset, useFolder } from '../coset';

describe('coset merge', () => {
  const write = useFolder();

  it('puts together shards from files or a pipe, and names a missing one', () => {
    const spec = write('qr.code.json', { code: { type: 'extend', of: { type: 'quadratic-residue', n: 47 } } });
    const outputs = ['1/2', '2/2'].map((shard) => coset(['weights', spec, '--shard', shard]).stdout);
    const files = outputs.map((output, i) => write(`${i}.out`, `a line of a log\n${output}`));
    assert.equal(coset(['merge', ...files, '--json']).json()[0].results[0].distribution[12], '17296');
    assert.match(coset(['merge', '-'], { input: outputs.join('') }).stdout, /17296z/);

    const { status, stderr } = coset(['merge', files[0]]);
    assert.deepEqual([status, stderr], [1, 'Of 2 shards, these are missing: 2.\n']);
    assert.match(
      coset(['merge', files[0], write('cut.out', outputs[1].slice(0, 90))]).stderr,
      /cut\.out:1 is not the whole/,
    );
  });
});

describe('searches on the pool', () => {
  const write = useFolder();

  it('prove the distance of the [127,64,19] quadratic residue code', () => {
    const file = write('qr.code.json', { code: { type: 'quadratic-residue', n: 127 } });
    const [{ lower, upper }] = coset(['distance', file, '--json', '--threads', '2']).json()[0].results;
    assert.deepEqual([lower, upper], [19, 19]);
  });
});
