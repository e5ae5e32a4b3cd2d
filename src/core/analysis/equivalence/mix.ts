/** A 32-bit hash of two integers. */
export function mix(a: number, b: number): number {
  let h = Math.imul(a ^ (a >>> 16), 0x85ebca6b) + b + 0x9e3779b9;
  h = Math.imul(h ^ (h >>> 15), 0xc2b2ae35);
  return Math.imul(h ^ (h >>> 13), 0x27d4eb2f) ^ (h >>> 16);
}
