import { isJsonArray, isJsonObject, type Json } from '../core/json';

const LINE_WIDTH = 100;
const MATRIX_KEYS = ['generator', 'parityCheck'];

/** The text of a spec as a person would lay it out: what is short on one line, a matrix one row to a line. */
export function printSpec(spec: Json): string {
  return `${print(spec, '', true)}\n`;
}

function print(value: Json, indent: string, spread = false): string {
  const members = membersOf(value);
  if (!members?.length) return JSON.stringify(value);
  const [open, close] = isJsonArray(value) ? '[]' : '{}';
  const inner = `${indent}  `;
  const parts = members.map(([key, member]) =>
    key === undefined
      ? print(member, inner)
      : `${JSON.stringify(key)}: ${print(member, inner, MATRIX_KEYS.includes(key) && isJsonArray(member))}`,
  );
  const line = isJsonArray(value) ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  const isWord = isJsonArray(value) && value.every((entry) => typeof entry === 'number');
  if (isWord || (!spread && !line.includes('\n') && indent.length + line.length <= LINE_WIDTH)) return line;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

function membersOf(value: Json): [key: string | undefined, member: Json][] | undefined {
  if (isJsonArray(value)) return value.map((member) => [undefined, member]);
  if (!isJsonObject(value)) return undefined;
  return Object.entries(value).flatMap(([key, member]) => (member === undefined ? [] : [[key, member]]));
}
