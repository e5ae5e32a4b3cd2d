import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { JsonObject } from '../../src/core/json';
import type { CodeSummary } from '../../src/engine/jobs/explorer/codeQuestions';
import type { Edit } from '../../src/spec/editText';
import type { Fault } from '../../src/spec/places';

/** What a form edits: the spec, or one experiment. All paths start at `root`. */
export interface Form {
  readonly root: JsonObject;
  readonly fault?: Fault;
  /** The parameters of the codes under `code`. */
  readonly parts?: CodeSummary['parts'];
  readonly edit: (...edits: Edit[]) => void;
}

export const FormContext = createContext<Form>({ root: {}, edit: () => undefined });

export function useForm(): Form {
  return useContext(FormContext);
}
