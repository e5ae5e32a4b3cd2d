import type { JSX } from 'preact';
import type { Json, JsonPath } from '../../src/core/json';
import { TextInput, type TextInputProps } from '../controls/TextInput';
import { same, valueAt } from '../json';
import { useForm } from './form';
import type { Spelling } from './spelling';

interface Props extends Omit<TextInputProps, 'text' | 'onCommit' | 'stands'> {
  readonly path: JsonPath;
  readonly spelling: Spelling;
  /** What an empty box means, if not that the key is absent. */
  readonly empty?: Json;
  /** In place of setting the value at `path`. */
  readonly onValue?: (value: Json | undefined) => void;
}

/** A box for the value at a path. */
export function ValueInput({ path, spelling, empty, onValue, ...rest }: Props): JSX.Element {
  const { root, edit } = useForm();
  const value = valueAt(root, path);
  const read = (typed: string): Json | undefined => (typed.trim() === '' ? empty : spelling.read(typed.trim()));
  const set = onValue ?? ((value: Json | undefined) => edit({ path, value }));
  return (
    <TextInput
      multiline={spelling.multiline}
      {...rest}
      text={value === undefined ? '' : spelling.show(value)}
      stands={(typed) => same(read(typed), value)}
      onCommit={(typed) => same(read(typed), value) || set(read(typed))}
    />
  );
}
