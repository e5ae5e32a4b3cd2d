import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { JsonObject } from '../src/core/json';
import type { ShownSpec } from '../src/protocol';
import type { Edit } from '../src/spec/editText';
import { listen, post } from './host';
import { withEdits } from './json';

export interface SpecState {
  /** The text as it is now, valid or not. */
  readonly latest?: ShownSpec;
  /** The last valid text of the same file. */
  readonly valid?: ShownSpec;
  /** `valid`, with the edits that are still on their way. */
  readonly json: JsonObject;
  readonly edit: (...edits: Edit[]) => void;
}

interface Held extends Pick<SpecState, 'latest' | 'valid'> {
  readonly underWay: readonly { readonly id: number; readonly edits: readonly Edit[] }[];
}

let lastEdit = 0;

/** The text is the truth: an edit shows at once, and gives way to whatever text the host then sends. */
export function useSpec(): SpecState {
  const [{ latest, valid, underWay }, setHeld] = useState<Held>({ underWay: [] });
  useLayoutEffect(
    () =>
      listen((message) => {
        if (message.kind !== 'spec') return;
        const { spec } = message;
        setHeld((old) => {
          const before: Held = old.latest?.identity === spec.identity ? old : { underWay: [] };
          const underWay = before.underWay.filter(({ id }) => id > spec.lastEdit);
          return { latest: spec, valid: spec.fault ? before.valid : spec, underWay };
        });
      }),
    [],
  );
  const parsed = useMemo(() => JSON.parse(valid?.json ?? '{}') as JsonObject, [valid?.json]);
  const json = useMemo(() => underWay.reduce((json, { edits }) => withEdits(json, edits), parsed), [parsed, underWay]);
  const edit = (...edits: Edit[]): void => {
    if (!latest || latest.fault || latest.readOnly) return;
    const id = ++lastEdit;
    setHeld((old) => ({ ...old, underWay: [...old.underWay, { id, edits }] }));
    post({ kind: 'edit', id, identity: latest.identity, edits });
  };
  return { latest, valid, json, edit };
}
