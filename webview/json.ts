import type { Json, JsonObject, JsonPath } from '../src/core/json';
import type { Edit } from '../src/spec/editText';

export function asList(value: Json | undefined): readonly Json[] | undefined {
  return Array.isArray(value) ? (value as readonly Json[]) : undefined;
}

export function asObject(value: Json | undefined): JsonObject | undefined {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as JsonObject) : undefined;
}

export function asText(value: Json | undefined): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function same(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

export function startsWith(path: JsonPath, start: JsonPath): boolean {
  return start.every((key, i) => path[i] === key);
}

export function valueAt(root: Json | undefined, path: JsonPath): Json | undefined {
  return path.reduce((value, key) => (typeof key === 'number' ? asList(value)?.[key] : asObject(value)?.[key]), root);
}

/** What the text will say once the host has made these edits. */
export function withEdits(root: JsonObject, edits: readonly Edit[]): JsonObject {
  return edits.reduce((json, { path, value }) => asObject(withValue(json, path, value)) ?? {}, root);
}

function withValue(parent: Json | undefined, path: JsonPath, value: Json | undefined): Json | undefined {
  if (path.length === 0) return value;
  const [key, ...rest] = path;
  const old = valueAt(parent, [key]);
  if (old === undefined && value === undefined) return parent;
  const child = withValue(old, rest, value);
  if (typeof key === 'number') return (asList(parent) ?? []).toSpliced(key, 1, ...(child === undefined ? [] : [child]));
  const members = Object.entries({ ...asObject(parent), [key]: child });
  return Object.fromEntries(members.filter(([, member]) => member !== undefined));
}
