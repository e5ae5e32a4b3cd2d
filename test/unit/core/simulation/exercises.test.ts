import assert from 'node:assert/strict';
import { refused, run } from '../../check';

const spec = { field: 16, code: { type: 'reed-solomon', n: 15, k: 9 } };
const make = async (keys) => (await run(spec, { run: 'exercises', ...keys })).exercises;

describe('exercises', () => {
  it('have the errors and erasures asked for, and decode to their solutions', async () => {
    for (const { word, sent, message, verdict } of await make({ count: 8, errors: 2, erasures: 2 })) {
      assert.equal(word.filter((symbol) => symbol === null).length, 2);
      assert.equal(word.filter((symbol, i) => symbol !== null && symbol !== sent[i]).length, 2);
      assert.deepEqual((await run(spec, { run: 'decode', word })).codeword, sent);
      assert.deepEqual((await run(spec, { run: 'encode', message })).codeword, sent);
      assert.equal(verdict, 'recovered');
    }
  });

  it('follow the seed, with or without their solutions', async () => {
    const questions = (await make({ seed: 7 })).map(({ word }) => ({ word }));
    assert.deepEqual(await make({ seed: 7, solutions: 'none' }), questions);
    assert.notDeepEqual(await make({ seed: 8, solutions: 'none' }), questions);
  });

  it('say so when the errors are too many to correct', async () => {
    for (const { verdict } of await make({ errors: 5 })) assert.notEqual(verdict, 'recovered');
  });

  it('refuse more errors than positions', () => refused(spec, { run: 'exercises', errors: 16 }, /limit is 15/));
});
