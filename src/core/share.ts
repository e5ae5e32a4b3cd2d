/** The `index`-th of `of` equal shares, counting from 0. */
export interface Share {
  readonly index: number;
  readonly of: number;
}

export const WHOLE: Share = { index: 0, of: 1 };

export function rangeOfShare(length: number, { index, of }: Share): [from: number, to: number] {
  return [Math.floor(length * (index / of)), Math.floor(length * ((index + 1) / of))];
}
