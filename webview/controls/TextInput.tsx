import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

const TYPING_PAUSE_MS = 450;

export interface TextInputProps {
  readonly text: string;
  /** Called after a pause in typing, on Enter, and on leaving. */
  readonly onCommit: (text: string) => void;
  /** Whether `text` is what the typed text turned into. If so, the person's spelling stays while they are typing. */
  readonly stands?: (typed: string) => boolean;
  readonly id?: string;
  readonly label?: string;
  readonly describedBy?: string;
  readonly placeholder?: string;
  readonly invalid?: boolean;
  readonly multiline?: boolean;
  readonly look?: 'short' | 'prose';
}

export function TextInput(props: TextInputProps): JSX.Element {
  const { text, stands, id, label, describedBy, placeholder, invalid, multiline, look } = props;
  const [draft, setDraft] = useState<{ typed: string; committed: boolean }>();
  const waiting = useRef<{ timer: number; typed: string }>(undefined);
  const onCommit = useRef(props.onCommit);
  onCommit.current = props.onCommit;
  useEffect(() => () => clearTimeout(waiting.current?.timer), []);

  const commit = (): void => {
    if (!waiting.current) return;
    const { timer, typed } = waiting.current;
    clearTimeout(timer);
    waiting.current = undefined;
    setDraft({ typed, committed: true });
    onCommit.current(typed);
  };
  const value = draft && (!draft.committed || stands?.(draft.typed)) ? draft.typed : text;
  const common = {
    id,
    value,
    placeholder,
    class: look,
    spellcheck: false,
    'aria-label': label,
    'aria-describedby': describedBy,
    'aria-invalid': invalid,
    onInput: ({ currentTarget }: Event) => {
      const typed = (currentTarget as HTMLInputElement).value;
      clearTimeout(waiting.current?.timer);
      waiting.current = { typed, timer: window.setTimeout(commit, TYPING_PAUSE_MS) };
      setDraft({ typed, committed: false });
    },
    onBlur: commit,
    onKeyDown: ({ key, ctrlKey, metaKey }: KeyboardEvent) => {
      // Saving and undoing go to the text, which must first have what was typed.
      if ((key === 'Enter' && !multiline) || ctrlKey || metaKey) commit();
    },
  };
  if (!multiline) return <input type="text" autocomplete="off" {...common} />;
  return <textarea rows={Math.min(12, Math.max(look === 'prose' ? 4 : 2, value.split('\n').length))} {...common} />;
}
