import type { ChartBlock, ChartPoint, Series } from '../core/explain/outcome';
import { horizontalAxis, linearAxis, log10, logarithmicAxis, type Quantity } from './axes';
import { drawing, label, node, pointList, PRINT_PALETTE, svgText, textWidth, type Palette, type SvgNode } from './svg';

export interface ChartOptions {
  readonly width?: number;
  /** Default: the chart's own. */
  readonly logScale?: boolean;
  readonly palette?: Palette;
  /** Series left out, by index. The others keep their look. */
  readonly hidden?: readonly number[];
}

interface Plot {
  readonly x: (value: number) => number;
  readonly y: (value: Quantity) => number;
  readonly bottom: number;
  readonly palette: Palette;
}

const PLOT_HEIGHT = 190;
const LEGEND_LINE = 18;
const MAX_POINTS = 1200;
const DASHES = [undefined, '6 3', '2 3', '8 3 2 3', '12 4', '1 5'];

/** A chart as a standalone SVG file. */
export function chartSvg(chart: ChartBlock, options: ChartOptions = {}): string {
  return svgText(drawChart(chart, options));
}

/** Series differ in fill, dash or marker as well as in colour. */
export function drawChart(chart: ChartBlock, options: ChartOptions = {}): SvgNode {
  const { width = 640, logScale = chart.logScale ?? false, palette = PRINT_PALETTE, hidden = [] } = options;
  const looks = looksOf(chart.series);
  const shown = chart.series.flatMap((series, i) =>
    hidden.includes(i) ? [] : [{ ...series, index: looks[i], points: thinned(series.points) }],
  );
  const bars = shown.filter(({ style }) => style === 'bars');
  const points = shown.flatMap((series) => series.points);
  const heights = points.flatMap(({ y, low, high }) => [y, low ?? y, high ?? y]);
  const yAxis = logScale ? logarithmicAxis(heights) : linearAxis(heights);
  const left = 28 + Math.max(8, ...yAxis.ticks.map(({ text }) => textWidth(text)));
  const right = width - 14;
  const step = smallestGap(bars.flatMap((series) => series.points));
  const xAxis = horizontalAxis(
    points.map(({ x }) => x),
    bars.length > 0 ? 0.7 * step : 0,
    Math.max(2, (right - left) / 70),
  );
  const legend = drawLegend(chart.series.length > 1 ? shown : [], left, right, palette);
  const top = legend.height + 12;
  const bottom = top + PLOT_HEIGHT;
  const across = (at: number): number => left + at * (right - left);
  const up = (at: number): number => bottom - at * PLOT_HEIGHT;
  const plot: Plot = { x: (x) => across(xAxis.at(x)), y: (y) => up(yAxis.at(y)), bottom, palette };
  const barWidth = Math.min(28, (0.8 * (plot.x(step) - plot.x(0))) / bars.length);
  const fill = palette.ink;
  return drawing(width, bottom + 42, chart.label, [
    ...yAxis.ticks.flatMap(({ at, text }) => [
      node('line', { x1: left, x2: right, y1: up(at), y2: up(at), stroke: palette.grid }),
      label(text, left - 6, up(at), { fill, 'text-anchor': 'end' }),
    ]),
    ...xAxis.ticks.flatMap(({ at, text }) => [
      node('line', { x1: across(at), x2: across(at), y1: bottom, y2: bottom + 4, stroke: fill }),
      label(text, across(at), bottom + 14, { fill }),
    ]),
    ...shown.flatMap((series) =>
      series.style === 'bars'
        ? drawBars(series, series.index, plot, barWidth, (bars.indexOf(series) - bars.length / 2) * barWidth)
        : drawCurve(series, series.index, plot),
    ),
    node('line', { x1: left, x2: right, y1: bottom, y2: bottom, stroke: fill }),
    label(chart.xLabel, across(0.5), bottom + 32, { fill }),
    label(chart.yLabel, 0, 0, { fill, transform: `translate(9 ${up(0.5)}) rotate(-90)` }),
    ...legend.nodes,
  ]);
}

/** A line whose name extends that of the points before it ("A", then "A, exact") is their curve, and shares their colour. */
function looksOf(all: readonly Series[]): number[] {
  let look = -1;
  return all.map(({ name, style }, i) => {
    const follows = i > 0 && style === 'line' && all[i - 1].style === 'points' && name.startsWith(all[i - 1].name);
    return follows ? look : ++look;
  });
}

/** Past what can be seen, the highest point of each stretch stands for it. */
function thinned(points: readonly ChartPoint[]): readonly ChartPoint[] {
  const stretch = Math.ceil(points.length / MAX_POINTS);
  if (stretch <= 1) return points;
  return Array.from({ length: Math.ceil(points.length / stretch) }, (_, i) =>
    points
      .slice(i * stretch, (i + 1) * stretch)
      .reduce((best, point) => (log10(point.y) > log10(best.y) ? point : best)),
  );
}

/** Bars at whole numbers are one apart even where only every fourth is listed. */
function smallestGap(points: readonly ChartPoint[]): number {
  const xs = [...new Set(points.map(({ x }) => x))].sort((a, b) => a - b);
  return xs.length < 2 || xs.every(Number.isInteger) ? 1 : Math.min(...xs.slice(1).map((x, i) => x - xs[i]));
}

function colourOf(index: number, { series }: Palette): string {
  return series[index % series.length];
}

function barLook(index: number, palette: Palette): SvgNode['attributes'] {
  const colour = colourOf(index, palette);
  return { fill: colour, stroke: colour, 'fill-opacity': [1, 0.12, 0.5][index % 3] };
}

function lineLook(index: number, palette: Palette): SvgNode['attributes'] {
  const stroke = colourOf(index, palette);
  return { fill: 'none', stroke, 'stroke-width': 1.75, 'stroke-dasharray': DASHES[index % DASHES.length] };
}

function tooltip({ name }: Series, { x, y }: ChartPoint): SvgNode {
  const text = String(typeof y === 'number' && !Number.isInteger(y) ? Number(y.toPrecision(4)) : y);
  const value = text.length > 30 ? `≈ ${text[0]}.${text.slice(1, 4)}·10^${text.length - 1}` : text;
  return node('title', {}, `${name} (${Number(x.toPrecision(6))}): ${value}`);
}

function drawBars(series: Series, index: number, plot: Plot, width: number, offset: number): SvgNode[] {
  return series.points
    .filter(({ y }) => log10(y) > -Infinity)
    .map((point) => {
      // A count that is not zero always shows.
      const height = Math.max(1.5, plot.bottom - plot.y(point.y));
      const box = { x: plot.x(point.x) + offset, y: plot.bottom - height, width: Math.max(0.5, width - 1), height };
      return node('rect', { ...box, ...barLook(index, plot.palette) }, tooltip(series, point));
    });
}

function drawCurve(series: Series, index: number, { x, y, bottom, palette }: Plot): SvgNode[] {
  const points = series.points.filter((point) => Number.isFinite(y(point.y)));
  const stroke = colourOf(index, palette);
  const intervals = series.points.flatMap(({ x: at, low, high }) => {
    if (low === undefined || high === undefined || !Number.isFinite(y(high))) return [];
    const [from, to] = [Number.isFinite(y(low)) ? Math.min(bottom, y(low)) : bottom, y(high)].map((end) =>
      end.toFixed(2),
    );
    return [node('path', { d: `M${(x(at) - 3).toFixed(2)} ${to}h6m-3 0V${from}m-3 0h6`, stroke, fill: 'none' })];
  });
  if (series.style === 'points' || points.length === 1)
    return [
      ...intervals,
      ...points.map((point) => marker(index, x(point.x), y(point.y), palette, tooltip(series, point))),
    ];
  const path = pointList(points.map((point) => [x(point.x), y(point.y)]));
  return [
    ...intervals,
    node('polyline', { points: path, ...lineLook(index, palette) }, node('title', {}, series.name)),
  ];
}

/** A circle, a triangle, a diamond or a pentagon; hollow from the fifth series on. */
function marker(index: number, x: number, y: number, palette: Palette, ...children: SvgNode[]): SvgNode {
  const stroke = colourOf(index, palette);
  const look = { stroke, fill: index % 8 < 4 ? stroke : palette.paper };
  const corners = [0, 3, 4, 5][index % 4];
  if (corners === 0) return node('circle', { cx: x, cy: y, r: 3.5, ...look }, ...children);
  const angles = Array.from({ length: corners }, (_, i) => (2 * Math.PI * i) / corners);
  const points = pointList(angles.map((angle) => [x + 4.5 * Math.sin(angle), y - 4.5 * Math.cos(angle)]));
  return node('polygon', { points, ...look }, ...children);
}

function drawLegend(
  entries: readonly (Series & { readonly index: number })[],
  left: number,
  right: number,
  palette: Palette,
): { nodes: SvgNode[]; height: number } {
  let [x, y] = [left, LEGEND_LINE / 2];
  // Points and their curve share a line of the legend, which gives their name once.
  const follows = entries.map(({ index }, i) => i > 0 && index === entries[i - 1].index);
  const names = entries.map(({ name }, i) =>
    follows[i] ? name.slice(entries[i - 1].name.length).replace(/^[, ]+/, '') : name,
  );
  const widths = names.map((name) => 42 + textWidth(name));
  const paired = follows.includes(true);
  const firstColumn = Math.max(0, ...widths.filter((_, i) => !follows[i]));
  const nodes = entries.flatMap(({ style, index, points }, i) => {
    const startsLine = paired && !follows[i];
    const width = startsLine ? firstColumn : widths[i];
    if (x > left && (startsLine || x + width > right)) [x, y] = [left, y + LEGEND_LINE];
    const sample =
      style === 'bars'
        ? node('rect', { x: x + 10, y: y - 5, width: 10, height: 10, ...barLook(index, palette) })
        : style === 'line' && points.length > 1
          ? node('line', { x1: x, x2: x + 22, y1: y, y2: y, ...lineLook(index, palette) })
          : marker(index, x + 14, y, palette);
    const text = label(names[i], x + 27, y, { fill: palette.ink, 'text-anchor': 'start' });
    x += width;
    return [sample, text];
  });
  return { nodes, height: entries.length > 0 ? y + LEGEND_LINE / 2 : 0 };
}
