import { t } from '@vscode/l10n';
import { CosetError } from '../../../core/errors';
import type { Json, JsonObject } from '../../../core/json';
import { fieldValue } from '../../../formats';
import type { Spec } from '../../../spec/entries';
import { specFileText } from '../../../spec/layOut';
import { FORMAT_VERSION, readSpec } from '../../../spec/readSpec';
import { openSpec, type SpecSource } from '../../openSpec';

export interface Derivation {
  readonly source: SpecSource;
  /** A code type that has an `of`. */
  readonly type: string;
  /** Its other keys. With a `field`, the inner code keeps its own. */
  readonly keys?: JsonObject;
  /** For a construction of two codes. */
  readonly second?: SpecSource | 'dual';
}

/** The text of the derived code's spec. Throws if there is no such code. */
export function deriveSpec({ source, type, keys = {}, second }: Derivation): string {
  const spec = openSpec(source);
  const { field = spec.json.field ?? 2, ...rest } = keys;
  const first = codeOf(spec, keys.field !== undefined);
  const code = { type, ...rest, of: second ? [first, secondCode(spec, second)] : first };
  const json = { version: FORMAT_VERSION, field, code };
  readSpec(json, spec.readFile);
  return specFileText(json);
}

function secondCode(first: Spec, second: SpecSource | 'dual'): Json {
  if (second === 'dual') return { type: 'dual', of: codeOf(first, false) };
  const spec = openSpec(second);
  return codeOf(spec, spec.field !== first.field);
}

function codeOf({ root, field }: Spec, withField: boolean): JsonObject {
  if (!root) throw new CosetError(t('This spec has no code.'));
  return withField ? { type: root.json.type, field: fieldValue(field), ...root.json } : root.json;
}
