/** K_0(i), …, K_last(i): the coefficients of (1 - s)^i (1 + (q-1)s)^(n-i), by their three-term recurrence. */
export function krawtchoukValues(q: number, n: number, i: number, last: number = n): bigint[] {
  const values = [1n];
  for (let j = 0; j < last; j++) {
    const middle = BigInt((n - j) * (q - 1) + j - q * i) * values[j];
    const before = j === 0 ? 0n : BigInt((q - 1) * (n - j + 1)) * values[j - 1];
    values.push((middle - before) / BigInt(j + 1));
  }
  return values;
}

/** Σ_i counts[i]·K_j(i) for each j. For the weights of a linear code it is the code's size times its dual's weights. */
export function krawtchoukTransform(q: number, counts: readonly bigint[]): bigint[] {
  const sums = counts.map(() => 0n);
  counts.forEach((count, i) => {
    if (count !== 0n) krawtchoukValues(q, counts.length - 1, i).forEach((value, j) => (sums[j] += count * value));
  });
  return sums;
}
