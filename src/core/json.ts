export type Json = null | boolean | number | string | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json | undefined;
}
export type JsonPath = readonly (string | number)[];

export function isJsonObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isJsonArray(value: Json | undefined): value is readonly Json[] {
  return Array.isArray(value);
}

/** A value as a message quotes it: short, and on one line. */
export function quote(value: Json | undefined): string {
  const text = JSON.stringify(value) ?? '';
  return text.length > 48 ? `${text.slice(0, 45)}…` : text;
}
