import { t } from '@vscode/l10n';
import { Fragment, type JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Tone, WordBlock } from '../../src/core/explain/outcome';
import { LinkButton, Pager } from '../controls/basics';
import { TextInput } from '../controls/TextInput';
import { prose } from './MathText';
import { classes, symbolText, toneName, widestSymbol } from './symbolLook';

/** A word up to this long is shown whole, and a longer one in pages. */
export const MOST_SYMBOLS_WHOLE = 128;
const PAGE = 64;
/** In characters. */
const ONE_LINE = 72;

export interface Word extends Omit<WordBlock, 'kind'> {
  /** Makes the symbols buttons. `key` is what was typed on one, if it was not clicked. */
  readonly onPress?: (position: number, key?: string) => void;
}

/** Words one under another, with their positions in line. */
export function Words({ words }: { words: readonly Word[] }): JSX.Element {
  const length = Math.max(...words.map(({ symbols }) => symbols.length));
  const size = length <= MOST_SYMBOLS_WHOLE ? MOST_SYMBOLS_WHOLE : PAGE;
  const pages = Math.ceil(length / size);
  const marked = words.flatMap(({ marks = [] }) => marks.flatMap(({ positions }) => positions));
  const markedPages = [...new Set(marked.map((position) => Math.floor(position / size)))].sort((a, b) => a - b);
  const [wanted, setPage] = useState(markedPages[0] ?? 0);
  const page = Math.max(0, Math.min(wanted, pages - 1));
  useEffect(() => {
    if (markedPages.length > 0 && !markedPages.includes(page)) setPage(markedPages[0]);
  }, [markedPages.join()]);
  const [from, to] = [page * size, Math.min(length, (page + 1) * size)];
  const pageOf = ({ symbols }: Word): Word['symbols'] => symbols.slice(from, to);
  const widest = Math.max(
    String(to - 1).length * 0.72,
    ...words.map((word) => widestSymbol([pageOf(word)], word.labels)),
  );
  // Positions stand over the first word, over one that is longer than those above, and over all that may wrap.
  const numbered = (i: number): boolean =>
    words.slice(0, i).every(({ symbols }) => symbols.length < words[i].symbols.length) ||
    pageOf(words[i]).length * (widest + 1.5) > ONE_LINE;
  return (
    <div class="words" style={{ '--symbol-width': `${widest}ch` }}>
      {words.map((word, i) => (
        <Fragment key={i}>
          <div class={classes('word-label', numbered(i) && 'numbered')}>{prose(word.label)}</div>
          <Symbols
            word={word}
            from={from}
            to={to}
            numbered={numbered(i)}
            onLeave={(at) => setPage(Math.floor(at / size))}
          />
        </Fragment>
      ))}
      {pages > 1 && (
        <Pager page={page} pages={pages} onPage={setPage}>
          <span class="quiet">{t('Positions {0} to {1} of {2}', from, to - 1, length)}</span>
          {pages > 4 && (
            <TextInput
              text=""
              look="short"
              label={t('Go to position')}
              placeholder={t('go to')}
              stands={() => true}
              onCommit={(text) => /^\d+$/.test(text) && setPage(Math.floor(Number(text) / size))}
            />
          )}
          {markedPages.some((other) => other !== page) && (
            <LinkButton onClick={() => setPage(markedPages.find((other) => other > page) ?? markedPages[0])}>
              {t('Next marked position')}
            </LinkButton>
          )}
        </Pager>
      )}
    </div>
  );
}

interface SymbolsProps {
  readonly word: Word;
  readonly from: number;
  readonly to: number;
  readonly numbered: boolean;
  /** The keyboard has moved to a position on another page. */
  readonly onLeave: (position: number) => void;
}

function Symbols({ word, from, to, numbered, onLeave }: SymbolsProps): JSX.Element {
  const { symbols, labels, marks, label, onPress } = word;
  const [cursor, setCursor] = useState(0);
  const holder = useRef<HTMLDivElement>(null);
  const moved = useRef(false);
  const tones = useMemo(() => {
    const found = new Map<number, Tone[]>();
    for (const { tone, positions } of marks ?? [])
      for (const position of positions) found.set(position, [...(found.get(position) ?? []), tone]);
    return found;
  }, [marks]);
  useLayoutEffect(() => {
    if (moved.current) holder.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
    moved.current = false;
  });
  const active = cursor >= from && cursor < to ? cursor : from;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const targets: Record<string, number> = { ArrowLeft: active - 1, ArrowRight: active + 1, Home: 0, End: Infinity };
    if (event.key in targets) {
      const target = Math.max(0, Math.min(symbols.length - 1, targets[event.key]));
      moved.current = true;
      setCursor(target);
      onLeave(target);
    } else if (/^([\d?]|Delete|Backspace)$/.test(event.key)) onPress?.(active, event.key);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const cells = symbols.slice(from, to).map((symbol, i) => {
    const position = from + i;
    const own = tones.get(position) ?? [];
    const text = symbolText(symbol, labels);
    const title = [t('position {0}', position), ...own.map(toneName)].join(', ');
    const look = classes('symbol', symbol === 0 && 'zero', ...own.map((tone) => `tone-${tone}`));
    return (
      <span key={position} class="place" data-position={numbered ? position : undefined}>
        {onPress ? (
          <button
            type="button"
            class={look}
            title={title}
            tabIndex={position === active ? 0 : -1}
            onFocus={() => setCursor(position)}
            onClick={() => onPress(position)}
          >
            {prose(text)}
            <span class="unseen">, {title}</span>
          </button>
        ) : (
          <span class={look} title={title}>
            {prose(text)}
            {own.length > 0 && <span class="unseen"> ({title})</span>}
          </span>
        )}
      </span>
    );
  });
  return (
    <div ref={holder} class="symbols" role="group" aria-label={label} onKeyDown={onPress && onKeyDown}>
      {cells}
    </div>
  );
}
