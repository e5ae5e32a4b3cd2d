import assert from 'node:assert/strict';
import { refused, run } from '../check';

async function coefficients(field, subfield, polynomial) {
  return (await run({ field }, { run: 'linearized-associate', subfield, polynomial })).coefficients;
}

describe('reading a linearized polynomial', () => {
  it('takes it written out, in any spelling of the exponents, or as coefficients', async () => {
    for (const text of ['x^9 + a x^3 - x', 'x^[2] + a*x^[1] - x^[0]', 'x^(q^2) + a x^q + 2x', 'x^{3^2}+ax³-x', '2 a 1'])
      assert.deepEqual(await coefficients(27, 3, text), [2, 3, 1], text);
    assert.deepEqual(await coefficients(4, 2, 'x(x+1)(x+a)(x+a^2)'), [1, 0, 1]);
  });

  it('reaches degrees that no ordinary polynomial may have', async () => {
    const { dimension, splittingDegree } = await run(
      { field: 2 ** 32 },
      { run: 'root-space', polynomial: 'x^{2^48} + x' },
    );
    assert.deepEqual([dimension, splittingDegree], [16, '3']);
  });

  it('says what is wrong', async () => {
    for (const [polynomial, message] of [
      ['x^3 + x', /exponent 3 is not a power of q = 2/],
      ['x^2 + 1', /no constant term/],
      ['x^[999999999]', /2\^53/],
      ['(x^2 + a x + 1)^4503599627370495', /too large/],
    ] as const)
      await refused({ field: 4 }, { run: 'root-space', polynomial }, message);
  });
});

describe('reading a skew polynomial', () => {
  it('multiplies in the skew ring', async () => {
    const { product } = await run({ field: 4 }, { run: 'skew-multiply', sigma: 1, polynomials: ['x*a'] });
    assert.deepEqual(product, [0, 3]);
  });
});
