import { t } from '@vscode/l10n';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Symbols } from '../../src/spec/values/word';
import { useExplorer } from '../context';
import { Notice } from '../controls/basics';
import { TextInput } from '../controls/TextInput';
import { ask } from '../host';

/** A longer word is not put into the box, though one can be pasted there. */
const MOST_CHARACTERS = 4000;

interface Props {
  readonly label: string;
  readonly word?: Symbols;
  readonly text: string;
  readonly length: number;
  readonly erasures: boolean;
  readonly onWord: (word: Symbols) => void;
}

/** Takes a word in any of the spellings that a file may use. */
export function WordInput({ label, word, text, length, erasures, onWord }: Props): JSX.Element {
  const { codeKey } = useExplorer();
  // What was typed stays, with its fault, until the word changes in some other way.
  const [typed, setTyped] = useState<{ text: string; word?: Symbols; fault?: string }>();
  const latest = useRef('');
  const current = typed && typed.word === word ? typed : undefined;
  const read = async (value: string): Promise<void> => {
    setTyped({ text: (latest.current = value), word });
    if (value.trim() === '') return;
    const reply = await ask('word', { value, length, erasures }, { lane: 'code', codeKey });
    if (latest.current !== value) return;
    setTyped({ text: value, word: reply.value ?? word, fault: reply.fault?.message });
    if (reply.value) onWord(reply.value);
  };
  return (
    <div class="word-input">
      <TextInput
        label={label}
        text={current?.text ?? (text.length <= MOST_CHARACTERS ? text : '')}
        placeholder={t('Type or paste {0} symbols, or a polynomial', length)}
        invalid={current?.fault !== undefined}
        onCommit={(value) => void read(value)}
      />
      {current?.fault && (
        <Notice tone="error" alert>
          {current.fault}
        </Notice>
      )}
    </div>
  );
}
