import * as mono from './monomial';
import type { Monomial } from './monomial';

export const ORDER_NAMES = ['lex', 'grlex', 'grevlex'] as const;
export type OrderName = (typeof ORDER_NAMES)[number];

/** The first variable is the largest. An order reads only the exponents it was made for, so more may follow them. */
export interface MonomialOrder {
  readonly name: string;
  readonly compare: (a: Monomial, b: Monomial) => number;
  /** A degree that the order refines and in which every variable counts, if it has one. */
  readonly grading?: (m: Monomial) => number;
  /** A number that never falls as monomials grow, and tells most of them apart: it spares most comparisons. */
  readonly estimate?: (m: Monomial) => number;
}

/** On the `count` variables from `first` on. */
export function namedOrder(name: OrderName, count: number, first = 0): MonomialOrder {
  const end = first + count;
  const grading = (m: Monomial): number => {
    let sum = 0;
    for (let i = first; i < end; i++) sum += m[i];
    return sum;
  };
  const fromLeft = (a: Monomial, b: Monomial): number => {
    for (let i = first; i < end; i++) if (a[i] !== b[i]) return a[i] - b[i];
    return 0;
  };
  const fromRight = (a: Monomial, b: Monomial): number => {
    for (let i = end - 1; i >= first; i--) if (a[i] !== b[i]) return b[i] - a[i];
    return 0;
  };
  if (name === 'lex') return { name, compare: fromLeft, grading: count === 1 ? grading : undefined };
  const tieBreak = name === 'grlex' ? fromLeft : fromRight;
  const estimate = (m: Monomial): number => {
    const degree = grading(m);
    let fraction = 0;
    // The exponents are digits in base degree + 1, the one that decides last first.
    if (name === 'grlex') for (let i = end - 2; i >= first; i--) fraction = (fraction + m[i]) / (degree + 1);
    else for (let i = first + 1; i < end; i++) fraction = (fraction + (degree - m[i])) / (degree + 1);
    return degree + fraction;
  };
  return { name, compare: (a, b) => grading(a) - grading(b) || tieBreak(a, b), grading, estimate };
}

/** By weighted degree, then by `ties`. No weight is negative. */
export function weightedOrder(weights: readonly number[], ties: MonomialOrder): MonomialOrder {
  const grading = (m: Monomial): number => mono.weight(weights, m);
  return {
    name: `w = (${weights.join(', ')}), ${ties.name}`,
    compare: (a, b) => grading(a) - grading(b) || ties.compare(a, b),
    grading: weights.includes(0) ? undefined : grading,
    estimate: (m) => grading(m) + (1 - 1 / (1 + (ties.estimate?.(m) ?? 0))),
  };
}

/** The first block of variables decides, then the next: an elimination order for each. */
export function blockOrder(blocks: readonly { readonly size: number; readonly name: OrderName }[]): MonomialOrder {
  const used = blocks.filter(({ size }) => size > 0);
  let first = 0;
  const orders = used.map(({ size, name }) => namedOrder(name, size, (first += size) - size));
  if (orders.length === 1) return orders[0];
  return {
    name: used.map(({ size, name }) => `${name}(${size})`).join(' ≻ '),
    compare(a, b) {
      for (const { compare } of orders) {
        const sign = compare(a, b);
        if (sign !== 0) return sign;
      }
      return 0;
    },
  };
}
