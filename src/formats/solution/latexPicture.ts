import { PRINT_PALETTE, type SvgNode } from '../../draw/svg';
import { texSentence } from './texText';

// The drawings of src/draw as PDF paths in LaTeX's own picture environment, which needs no graphics package.

/** Points to a pixel. */
const SCALE = 0.7;
const MAX_POINTS = 460;
/** How far from a quarter circle's end its Bézier control point lies, in radii. */
const KAPPA = 0.5523;

type Attributes = SvgNode['attributes'];

export function latexPicture({ attributes, children }: SvgNode): string {
  const [width, height] = [Number(attributes.width), Number(attributes.height)];
  const scale = Math.min(SCALE, MAX_POINTS / width, (1.4 * MAX_POINTS) / height);
  const nodes = children.filter((child) => typeof child !== 'string');
  const paths = nodes.flatMap((node) => {
    const path = pathOf(node);
    return path ? `q ${paint(node.attributes, path)} Q` : [];
  });
  const unit = scale.toFixed(4);
  return [
    `{\\setlength{\\unitlength}{${unit}bp}\\fontsize{${number(12 * scale)}}{${number(14 * scale)}}\\selectfont`,
    `\\begin{picture}(${number(width)},${number(height)})`,
    `\\put(0,${number(height)}){\\paths{q ${unit} 0 0 -${unit} 0 0 cm`,
    ...paths,
    'Q}}',
    ...nodes.filter(({ tag }) => tag === 'text').map((node) => textOf(node, height)),
    '\\end{picture}}',
  ].join('\n');
}

function number(value: number): string {
  return Number.isFinite(value) ? String(Math.round(Math.max(-9999, Math.min(9999, value)) * 100) / 100) : '0';
}

function numbers(...values: number[]): string {
  return values.map(number).join(' ');
}

function numbersIn(text: string | number | undefined): number[] {
  return (String(text ?? '').match(/-?[\d.]+/g) ?? []).map(Number);
}

function pathOf({ tag, attributes }: SvgNode): string | undefined {
  const [x, y, width, height, x1, y1, x2, y2, cx, cy, r] = 'x y width height x1 y1 x2 y2 cx cy r'
    .split(' ')
    .map((name) => Number(attributes[name]));
  switch (tag) {
    case 'rect':
      return `${numbers(x, y, width, height)} re`;
    case 'line':
      return `${numbers(x1, y1)} m ${numbers(x2, y2)} l`;
    case 'circle':
      return circle(cx, cy, r);
    case 'path':
      return straightPath(String(attributes.d));
    case 'polyline':
    case 'polygon': {
      const points = String(attributes.points).split(' ').filter(Boolean);
      const path = points.map((point, i) => `${numbers(...numbersIn(point))} ${i === 0 ? 'm' : 'l'}`).join(' ');
      return path && (tag === 'polygon' ? `${path} h` : path);
    }
    default:
      return undefined;
  }
}

function circle(x: number, y: number, radius: number): string {
  const quarters = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ].map(([cos, sin]) => {
    const at = (along: number, across: number): number[] => [
      x + radius * (along * cos - across * sin),
      y + radius * (along * sin + across * cos),
    ];
    return `${numbers(...at(1, KAPPA), ...at(KAPPA, 1), ...at(0, 1))} c`;
  });
  return `${numbers(x + radius, y)} m ${quarters.join(' ')} h`;
}

/** SVG's moves and straight lines. */
function straightPath(data: string): string {
  let [x, y] = [0, 0];
  return [...data.matchAll(/([MLHV])([^A-Za-z]*)/gi)]
    .map(([, command, rest]) => {
      const [first, second = first] = numbersIn(rest);
      const isRelative = command === command.toLowerCase();
      if (!/v/i.test(command)) x = first + (isRelative ? x : 0);
      if (!/h/i.test(command)) y = second + (isRelative ? y : 0);
      return `${numbers(x, y)} ${/m/i.test(command) ? 'm' : 'l'}`;
    })
    .join(' ');
}

/** Red, green and blue, thinned with the white of the paper. */
function colour(hex: string | number | undefined, opacity = 1): number[] | undefined {
  const parts = /^#(\w\w)(\w\w)(\w\w)$/.exec(String(hex))?.slice(1);
  return parts?.map((part) => 1 - opacity + (opacity * parseInt(part, 16)) / 255);
}

function paint(attributes: Attributes, path: string): string {
  const [stroke, fill] = [colour(attributes.stroke), colour(attributes.fill, Number(attributes['fill-opacity'] ?? 1))];
  const dashes = numbersIn(attributes['stroke-dasharray']);
  return [
    stroke ? `${numbers(...stroke)} RG ${number(Number(attributes['stroke-width'] ?? 1))} w` : [],
    dashes.length > 0 ? `[${numbers(...dashes)}] 0 d` : [],
    fill ? `${numbers(...fill)} rg` : [],
    path,
    stroke && fill ? 'B' : fill ? 'f' : stroke ? 'S' : 'n',
  ]
    .flat()
    .join(' ');
}

function textOf({ attributes, children }: SvgNode, height: number): string {
  let shift = 0;
  const text = children.map((child) => {
    if (typeof child === 'string') return child;
    shift += Number(child.attributes.dy);
    const part = child.children.filter((inner) => typeof inner === 'string').join('');
    return shift === 0 ? part : `${shift < 0 ? '^' : '_'}{${part}}`;
  });
  const isInk = attributes.fill === PRINT_PALETTE.ink;
  const tint = isInk ? undefined : colour(attributes.fill);
  const content = [
    tint ? `\\color[rgb]{${tint.map(number).join(',')}}` : '',
    attributes['font-weight'] ? '\\bfseries\\boldmath ' : '',
    texSentence(text.join('')),
  ].join('');
  const [dx, dy, angle] = numbersIn(attributes.transform);
  if (angle) return `\\put(${number(dx)},${number(height - dy)}){\\makebox(0,0){\\rotatebox{${-angle}}{${content}}}}`;
  const side = { start: '[l]', end: '[r]' }[String(attributes['text-anchor'])] ?? '';
  return `\\put(${number(Number(attributes.x))},${number(height - Number(attributes.y))}){\\makebox[0pt]${side}{${content}}}`;
}
