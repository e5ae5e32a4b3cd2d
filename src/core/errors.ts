import type { Json, JsonPath } from './json';

export interface TextRange {
  readonly offset: number;
  readonly length: number;
}

/** A mend the editor offers as a button: set `key`, in the object that holds the fault, to `value`. */
export interface Fix {
  readonly label: string;
  readonly key: string;
  readonly value: Json;
}

export interface Place {
  /** Relative to the value being read; each enclosing reader puts its own key in front. */
  readonly path?: JsonPath;
  /** The fault is the last key of `path` itself, not its value. */
  readonly onKey?: boolean;
  readonly range?: TextRange;
  readonly fix?: Fix;
  /** The known name that a misspelt key or value was probably meant to be. */
  readonly meant?: string;
}

/** A mistake in the input, or a refusal. Anything else that is thrown is a bug. */
export class CosetError extends Error {
  constructor(
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

/** The error for a bad value of one key of the code or experiment being built. */
export function badKey(key: string, message: string, fix?: Fix): CosetError {
  return new CosetError(message, { path: [key], fix });
}

export function placedUnder(path: JsonPath, error: unknown): unknown {
  if (!(error instanceof CosetError)) return error;
  return new CosetError(error.message, { ...error.place, path: [...path, ...(error.place.path ?? [])] });
}

/** Runs `action`, placing its mistakes under `key`. */
export function at<T>(key: string | number, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw placedUnder([key], error);
  }
}
