import assert from 'node:assert/strict';
import katex from 'katex';
import type { ChartBlock, Series } from '../../../src/core/explain/outcome';
import { linearAxis, logarithmicAxis } from '../../../src/draw/axes';
import { chartSvg, drawChart } from '../../../src/draw/chart';
import { figureSvg } from '../../../src/draw/figure';
import { splitScripts, toTex } from '../../../src/draw/mathText';
import type { SvgNode } from '../../../src/draw/svg';

const chart = (...series: Series[]): ChartBlock => ({ kind: 'chart', label: 'c', xLabel: 'x', yLabel: 'y', series });
const bars = (...ys: (number | string)[]): Series => ({
  name: 'A',
  style: 'bars',
  points: ys.map((y, x) => ({ x, y })),
});
const tagged = (drawing: SvgNode, tag: string) =>
  (drawing.children as SvgNode[]).filter((node) => node.tag === tag).map(({ attributes }) => attributes);

describe('math text', () => {
  it('has scripts of a number, a letter or a group', () => {
    assert.deepEqual(splitScripts('a^12 S_{i+1}x^-1 ^'), [
      { text: 'a' },
      { text: '12', script: 'super' },
      { text: ' S' },
      { text: 'i+1', script: 'sub' },
      { text: 'x' },
      { text: '-1', script: 'super' },
      { text: ' ^' },
    ]);
  });

  it('becomes TeX in which nothing is a command', () => {
    assert.equal(toTex('x^{q^2} + S_10'), 'x^{q^{2}} + S_{10}');
    const tex = toTex('\\input{a} $ % # & ~ }');
    assert.doesNotMatch(tex, /\\input/);
    katex.renderToString(tex);
  });
});

describe('a chart', () => {
  it('has bars as high as their counts, and none for zero', () => {
    const heights = tagged(drawChart(chart(bars(1, 0, 7, 14))), 'rect').map(({ height }) => Number(height));
    assert.deepEqual(
      heights.map((height) => Math.round(height / heights[0])),
      [1, 7, 14],
    );
  });

  it('places counts beyond the range of numbers', () => {
    const counts = [`1${'0'.repeat(400)}`, `5${'0'.repeat(399)}`, `1${'0'.repeat(200)}`, '1'];
    const [linear, logarithmic] = [linearAxis(counts), logarithmicAxis(counts)];
    assert.ok(Math.abs(linear.at(counts[1]) / linear.at(counts[0]) - 0.5) < 1e-9);
    assert.ok(Math.abs(2 * logarithmic.at(counts[2]) - logarithmic.at(counts[0]) - logarithmic.at('1')) < 1e-9);
  });

  it('has only finite coordinates, whatever its points', () => {
    const interval: Series = { name: 'B', style: 'points', points: [{ x: 0.1, y: 0, low: 0, high: 0.01 }] };
    for (const series of [[], [bars()], [bars(0)], [bars(5)], [bars('9'.repeat(900), 0)], [interval]])
      for (const logScale of [false, true])
        assert.doesNotMatch(chartSvg(chart(...series), { logScale }), /NaN|Infinity/);
  });

  it('gives measured points and their exact curve one colour', () => {
    const points = [1, 2].map((x) => ({ x, y: x }));
    const drawing = drawChart(
      chart(
        { name: 'A', style: 'points', points },
        { name: 'A, exact', style: 'line', points },
        { name: 'B', style: 'line', points },
      ),
    );
    const colours = tagged(drawing, 'polyline').map(({ stroke }) => stroke === tagged(drawing, 'circle')[0].stroke);
    assert.deepEqual(colours, [true, false]);
  });

  it('keeps the peak when it thins out very many points', () => {
    const counts = Array.from({ length: 20_000 }, (_, i) => (i === 12_345 ? 1000 : 1));
    assert.match(chartSvg(chart(bars(...counts))), /A \(12345\): 1000/);
  });
});

describe('an SVG file', () => {
  it('holds text as text', () => {
    const text = '<script>"&\u0001';
    const shapes = [{ shape: 'text', x: 1, y: 1, text }] as const;
    const figure = figureSvg({ kind: 'figure', label: text, description: text, width: 9, height: 9, shapes });
    for (const svg of [figure, chartSvg({ ...chart({ ...bars(1), name: text }), label: text, xLabel: text })]) {
      assert.ok(!svg.includes('<script') && !svg.includes('\u0001'));
      assert.match(svg, /&#60;script&#62;&#34;&#38; </);
    }
  });
});
