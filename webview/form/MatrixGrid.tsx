import { t } from '@vscode/l10n';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { prose } from '../blocks/MathText';
import { classes } from '../blocks/symbolLook';

export interface Cell {
  readonly row: number;
  readonly column: number;
}

interface Props {
  readonly id: string;
  readonly label: string;
  readonly cells: readonly (readonly string[])[];
  readonly order: number;
  readonly faultyRow?: string | number;
  readonly onCell: (cell: Cell, text: string) => void;
  readonly onPaste: (event: ClipboardEvent, at: Cell) => void;
}

/** As in a spreadsheet, one cell at a time holds the box. Where a symbol is one digit, typing it moves on. */
export function MatrixGrid({ id, label, cells, order, faultyRow, onCell, onPaste }: Props): JSX.Element {
  const [wanted, setWanted] = useState<Cell>({ row: 0, column: 0 });
  const [draft, setDraft] = useState<string>();
  const typed = useRef<string>(undefined);
  const box = useRef<HTMLInputElement>(null);
  const moved = useRef(false);
  const within = (cell: Cell): Cell => {
    const row = Math.max(0, Math.min(cells.length - 1, cell.row));
    return { row, column: Math.max(0, Math.min(cells[row].length - 1, cell.column)) };
  };
  const active = within(wanted);
  const { row, column } = active;
  useLayoutEffect(() => {
    if (moved.current) box.current?.focus();
    if (typed.current === undefined && document.activeElement === box.current) box.current?.select();
    moved.current = false;
  });

  const type = (text: string | undefined): void => setDraft((typed.current = text));
  const commit = (): void => {
    const text = typed.current === undefined ? undefined : typed.current.replace(/\s/g, '') || '0';
    type(undefined);
    if (text !== undefined && text !== cells[row][column]) onCell(active, text);
  };
  const move = (to: Cell): void => {
    commit();
    moved.current = true;
    setWanted(within(to));
  };
  const atEnd = column === cells[row].length - 1;
  const next = atEnd && row + 1 < cells.length ? { row: row + 1, column: 0 } : { row, column: column + 1 };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return commit();
    if (event.key === 'Escape') return type(undefined);
    const whileTyping: Record<string, Cell> = {
      ArrowUp: { row: row - 1, column },
      ArrowDown: { row: row + 1, column },
      Enter: next,
    };
    const otherwise: Record<string, Cell> = {
      ArrowLeft: { row, column: column - 1 },
      ArrowRight: { row, column: column + 1 },
      Home: { row, column: 0 },
      End: { row, column: Infinity },
      ' ': active,
    };
    const target = { ...whileTyping, ...(typed.current === undefined ? otherwise : { ' ': next }) }[event.key];
    if (!target) return;
    event.preventDefault();
    move(target);
  };
  const onInput = (text: string): void => {
    type(text);
    if ([2, 3, 5, 7].includes(order) && /^\d$/.test(text)) move(next);
  };
  const text = draft ?? cells[row][column];
  return (
    <div class="grid-scroller">
      <table class="grid" role="grid" aria-label={label}>
        <tbody>
          {cells.map((entries, i) => (
            <tr key={i} class={i === faultyRow ? 'faulty' : undefined}>
              {entries.map((entry, j) =>
                i === row && j === column ? (
                  <td key={j} role="gridcell" class={classes('active', text === '0' && 'zero')}>
                    <span aria-hidden="true">{text}</span>
                    <input
                      ref={box}
                      id={id}
                      type="text"
                      autocomplete="off"
                      spellcheck={false}
                      aria-label={t('{0}, row {1}, column {2}', label, i, j)}
                      aria-invalid={i === faultyRow}
                      value={text}
                      onFocus={(event) => event.currentTarget.select()}
                      onClick={(event) => typed.current === undefined && event.currentTarget.select()}
                      onInput={(event) => onInput(event.currentTarget.value)}
                      onKeyDown={onKeyDown}
                      onBlur={commit}
                      onPaste={(event) => onPaste(event, active)}
                    />
                  </td>
                ) : (
                  <td
                    key={j}
                    role="gridcell"
                    class={classes(entry === '0' && 'zero')}
                    onMouseDown={(event) => {
                      event.preventDefault();
                      move({ row: i, column: j });
                    }}
                  >
                    {prose(entry)}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
