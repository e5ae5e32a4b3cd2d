import { t } from '@vscode/l10n';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { TableBlock } from '../../src/core/explain/outcome';
import { IconButton, LinkButton, Pager, Scroller } from '../controls/basics';
import { post } from '../host';
import { useActions } from './actions';
import { prose } from './MathText';
import { classes, markLook } from './symbolLook';

const WHOLE = 24;
const PAGE = 16;
/** A cell longer than this is text that may wrap. */
const LONG_CELL = 36;
const LONGEST_SPLIT = 4000;

/** A long polynomial wraps between its terms. Words, and sums within a script, mean that it is something else. */
function termByTerm(cell: string): ComponentChildren {
  if (cell.length > LONGEST_SPLIT || /\p{L}{3}|\{[^}]* /u.test(cell)) return prose(cell);
  return cell.split(/ (?=[+−] )/).map((term, i) => [i > 0 && ' ', <span class="term">{prose(term)}</span>]);
}

export function Table({ block }: { block: TableBlock }): JSX.Element {
  const { label, head, rows, marks, omitted, actions } = block;
  const { perform, allowed } = useActions();
  const size = rows.length <= WHOLE ? WHOLE : PAGE;
  const pages = Math.ceil(rows.length / size);
  const markedRow = marks?.find(({ row, tone }) => row !== undefined && tone !== 'muted')?.row ?? 0;
  const [turned, setTurned] = useState<{ page: number; to: string }>();
  const identity = `${rows.length} ${rows[0]?.[0]} ${actions ? '' : markedRow}`;
  const page = Math.max(0, Math.min(pages - 1, turned?.to === identity ? turned.page : Math.floor(markedRow / size)));
  const first = page * size;
  const shown = rows.slice(first, first + size);
  const ticks = actions?.some(({ checked }) => checked !== undefined);
  const actionCell = (row: number): JSX.Element => {
    const action = actions?.[row];
    if (!action) return <td />;
    return (
      <td>
        {action.checked === undefined ? (
          allowed(action) && <LinkButton onClick={() => perform(action)}>{prose(action.label)}</LinkButton>
        ) : (
          <input
            type="checkbox"
            aria-label={action.label}
            title={action.label}
            checked={action.checked}
            disabled={!allowed(action)}
            onChange={() => perform(action)}
          />
        )}
      </td>
    );
  };
  const copy = (): void => post({ kind: 'copy', text: [head, ...rows].map((row) => row.join('\t')).join('\n') });
  return (
    <figure class="table">
      {label && (
        <figcaption>
          <span>{prose(label)}</span>
        </figcaption>
      )}
      <Scroller label={label ?? t('Table')}>
        <table>
          {head.length > 0 && (
            <thead>
              <tr>
                {ticks && <td />}
                {head.map((cell) => (cell ? <th scope="col">{prose(cell)}</th> : <td />))}
                {actions && !ticks && <td />}
              </tr>
            </thead>
          )}
          <tbody>
            {shown.map((cells, i) => (
              <tr key={first + i}>
                {ticks && actionCell(first + i)}
                {cells.map((cell, column) => {
                  const look = markLook(marks, first + i, column);
                  const long = cell.length > LONG_CELL;
                  return <td class={classes(look, long && 'long')}>{long ? termByTerm(cell) : prose(cell)}</td>;
                })}
                {actions && !ticks && actionCell(first + i)}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {pages > 1 && (
        <Pager page={page} pages={pages} onPage={(page) => setTurned({ page, to: identity })}>
          <span class="quiet">{t('Rows {0} to {1} of {2}', first + 1, first + shown.length, rows.length)}</span>
          <IconButton icon="copy" label={t('Copy the table')} onClick={copy} />
        </Pager>
      )}
      {omitted ? <p class="quiet">{t('Further rows, not listed: {0}.', omitted)}</p> : undefined}
    </figure>
  );
}
