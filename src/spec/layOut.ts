import { isJsonArray, isJsonObject, type Json } from '../core/json';

const WIDTH = 100;

export interface Style {
  /** Of the line that the value starts on. */
  readonly indent: string;
  readonly unit: string;
  readonly eol: string;
}

const PLAIN: Style = { indent: '', unit: '  ', eol: '\n' };
const ONE_TO_A_LINE = ['generator', 'parityCheck', 'experiments'];

/** The text of a new `.code.json`. */
export function specFileText(spec: Json): string {
  return `${broken(spec, PLAIN)}\n`;
}

/** JSON as a person writes it: on one line where that fits, but a matrix with a row to a line. */
export function layOut(value: Json, style: Style, key?: string | number): string {
  if (!isJsonArray(value) && !isJsonObject(value)) return JSON.stringify(value);
  if (isJsonArray(value) && value.every((item) => typeof item === 'number' || item === null)) return oneLine(value);
  if (wantsLines(value, key)) return broken(value, style);
  const line = oneLine(value);
  return style.indent.length + line.length <= WIDTH ? line : broken(value, style);
}

function wantsLines(value: Json, key?: string | number): boolean {
  if (isJsonObject(value)) return members(value).some(([name, member]) => wantsLines(member, name));
  if (!isJsonArray(value)) return false;
  return (value.length > 0 && ONE_TO_A_LINE.includes(String(key))) || value.some((item) => wantsLines(item));
}

function members(value: Json): [string | number, Json][] {
  if (isJsonArray(value)) return [...value.entries()];
  return Object.entries(value ?? {}).filter((entry): entry is [string, Json] => entry[1] !== undefined);
}

export function keyPrefix(key: string | number): string {
  return typeof key === 'string' ? `${JSON.stringify(key)}: ` : '';
}

function oneLine(value: Json): string {
  if (!isJsonArray(value) && !isJsonObject(value)) return JSON.stringify(value);
  const inner = members(value)
    .map(([key, member]) => keyPrefix(key) + oneLine(member))
    .join(', ');
  return isJsonArray(value) ? `[${inner}]` : inner === '' ? '{}' : `{ ${inner} }`;
}

function broken(value: Json, style: Style): string {
  const indent = style.indent + style.unit;
  const lines = members(value).map(
    ([key, member]) => indent + keyPrefix(key) + layOut(member, { ...style, indent }, key),
  );
  const [open, close] = isJsonArray(value) ? '[]' : '{}';
  return [open, lines.join(`,${style.eol}`), style.indent + close].join(style.eol);
}
