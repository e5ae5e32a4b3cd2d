import type { FigureBlock, Shape, Tone } from '../core/explain/outcome';
import { drawing, label, node, pointList, PRINT_PALETTE, svgText, type Palette, type SvgNode } from './svg';

/** Each tone has a stroke of its own, so that it can be told without its colour. */
const STROKES: Readonly<Record<Tone, SvgNode['attributes']>> = {
  focus: { 'stroke-width': 2.25 },
  error: { 'stroke-width': 3 },
  erasure: { 'stroke-width': 1.5, 'stroke-dasharray': '3 2' },
  good: { 'stroke-width': 1.75 },
  muted: { 'stroke-width': 0.75 },
};

/** A figure as a standalone SVG file. */
export function figureSvg(figure: FigureBlock): string {
  return svgText(drawFigure(figure));
}

export function drawFigure({ width, height, description, shapes }: FigureBlock, palette = PRINT_PALETTE): SvgNode {
  return drawing(
    width,
    height,
    description,
    shapes.flatMap((shape) => drawShape(shape, palette)),
  );
}

function drawShape(shape: Shape, palette: Palette): SvgNode[] {
  const colour = shape.tone ? palette.tones[shape.tone] : palette.ink;
  const stroke = { stroke: colour, fill: 'none', 'stroke-width': 1.1, ...(shape.tone && STROKES[shape.tone]) };
  // What is large enough to hold text is only tinted.
  const filling = (size: number): SvgNode['attributes'] => ({ fill: colour, 'fill-opacity': size > 16 ? 0.22 : 1 });
  switch (shape.shape) {
    case 'line': {
      const dashes = shape.dashed ? { 'stroke-dasharray': '5 4' } : {};
      const line = node('polyline', { points: pointList(shape.points), ...stroke, ...dashes });
      return shape.arrow && shape.points.length > 1 ? [line, arrowHead(shape.points, colour)] : [line];
    }
    case 'circle': {
      const { x: cx, y: cy, radius: r } = shape;
      return [node('circle', { cx, cy, r, ...stroke, ...(shape.filled && filling(2 * r)) })];
    }
    case 'box': {
      const { x, y, width, height } = shape;
      return [node('rect', { x, y, width, height, ...stroke, ...(shape.filled && filling(Math.max(width, height))) })];
    }
    case 'text': {
      const bold = shape.tone && shape.tone !== 'muted' ? 'bold' : undefined;
      const look = { fill: colour, 'text-anchor': shape.anchor ?? 'middle', 'font-weight': bold };
      return [label(shape.text, shape.x, shape.y, look)];
    }
  }
}

function arrowHead(points: readonly (readonly [number, number])[], fill: string): SvgNode {
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const angle = Math.atan2(y - fromY, x - fromX);
  const barb = (turn: number): [number, number] => [x - 8 * Math.cos(angle + turn), y - 8 * Math.sin(angle + turn)];
  return node('polygon', { points: pointList([[x, y], barb(0.4), barb(-0.4)]), fill });
}
