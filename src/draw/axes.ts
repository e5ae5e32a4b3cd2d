import { scaleLinear } from 'd3-scale';
import type { MathText } from '../core/explain/outcome';

/** A count too large for a number is a decimal string. */
export type Quantity = number | string;

export interface Axis {
  readonly ticks: readonly { readonly at: number; readonly text: MathText }[];
  /** From 0 to 1 along the axis; not finite for a value that it cannot show. */
  at(value: Quantity): number;
}

export function log10(value: Quantity): number {
  if (typeof value === 'number' || value.length < 300) return Math.log10(Number(value));
  return Math.log10(Number(value.slice(0, 17))) + value.length - 17;
}

function extent(values: readonly number[]): [number, number] {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return [0, 1];
  return [finite.reduce((a, b) => Math.min(a, b)), finite.reduce((a, b) => Math.max(a, b))];
}

/** `value` times 10^`exponent`. */
function tickText(value: number, exponent = 0): MathText {
  if (value === 0) return '0';
  const [mantissa, own] = value.toExponential(5).split('e').map(Number);
  const power = own + exponent;
  if (power >= -3 && power < 6) return String(Number((mantissa * 10 ** power).toPrecision(6)));
  return `${mantissa === 1 ? '' : `${mantissa}·`}10^${power}`;
}

/** `margin` is room at both ends, in the values' own unit. */
export function horizontalAxis(values: readonly number[], margin: number, tickCount: number): Axis {
  const [low, high] = extent(values);
  const room = margin || (low === high ? 1 : (high - low) / 50);
  const scale = scaleLinear([low - room, high + room], [0, 1]);
  const whole = values.every(Number.isInteger);
  const ticks = scale.ticks(tickCount).filter((tick) => (!whole || Number.isInteger(tick)) && tick >= low - room / 2);
  return { ticks: ticks.map((tick) => ({ at: scale(tick), text: tickText(tick) })), at: (x) => scale(Number(x)) };
}

/** Starts at 0. Counts past the range of numbers are scaled by a power of ten first. */
export function linearAxis(values: readonly Quantity[]): Axis {
  const largest = extent(values.map(log10))[1];
  const exponent = largest > 290 ? Math.floor(largest) : 0;
  const scaled = (value: Quantity): number => (exponent ? 10 ** (log10(value) - exponent) : Number(value));
  const [low, high] = extent([0, ...values.map(scaled)]);
  const scale = scaleLinear([low, high === low ? low + 1 : high], [0, 1]).nice(5);
  const whole = exponent === 0 && values.every((value) => Number.isInteger(Number(value)));
  const ticks = scale.ticks(5).filter((tick) => !whole || Number.isInteger(tick));
  return {
    ticks: ticks.map((tick) => ({ at: scale(tick), text: tickText(tick, exponent) })),
    at: (value) => scale(scaled(value)),
  };
}

/** Starts below the least value, so that a bar of height 1 can be seen. */
export function logarithmicAxis(values: readonly Quantity[]): Axis {
  const [least, most] = extent(values.map(log10));
  const top = Math.max(Math.ceil(most), Math.floor(least) + 1);
  const scale = scaleLinear([Math.floor(least) - (top - Math.floor(least)) / 20, top], [0, 1]);
  const ticks = scale.ticks(6).filter((tick) => Number.isInteger(tick) && tick >= Math.floor(least));
  return {
    ticks: ticks.map((tick) => ({ at: scale(tick), text: tick === 0 ? '1' : tick === 1 ? '10' : `10^${tick}` })),
    at: (value) => scale(log10(value)),
  };
}
