import type { Json } from '../../src/core/json';
import { asList } from '../json';

/** Up to this order, a row of digits has a digit to a symbol. */
const MAX_DIGIT_ORDER = 10;

/** A symbol that can stand between spaces without joining its neighbours. */
const PLAIN_SYMBOL = /^-?[\p{L}\p{N}]+(?:(?:[-+*]|\^-?)[\p{L}\p{N}]+)*$/u;

/** The entries of a row as they are written; none for a row that a grid cannot show, such as a polynomial. */
export function cellsOf(row: Json, order: number): string[] | undefined {
  const list = asList(row);
  if (list) {
    const cells = list.flatMap((cell) => (typeof cell === 'number' || typeof cell === 'string' ? [String(cell)] : []));
    return cells.length === list.length ? cells : undefined;
  }
  if (typeof row !== 'string' || /x/i.test(row)) return undefined;
  if (order <= MAX_DIGIT_ORDER && /^[\d |]*$/.test(row)) return [...row.replace(/[ |]/g, '')];
  const cells = row.trim().split(/\s*[,|]\s*|\s+/);
  return cells.every((cell) => PLAIN_SYMBOL.test(cell)) ? cells : undefined;
}

/** A row with these entries, spelled as `model` is wherever that reads back the same. */
export function rowOf(cells: readonly string[], order: number, model: Json): Json {
  const asArray = (): Json => cells.map((cell) => (/^-?\d{1,15}$/.test(cell) ? Number(cell) : cell));
  if (typeof model !== 'string') return asArray();
  const old = cellsOf(model, order);
  const digits = order <= MAX_DIGIT_ORDER && cells.every((cell) => /^\d$/.test(cell));
  let next = 0;
  const text =
    digits && /^[\d |]*$/.test(model) && old?.length === cells.length
      ? model.replace(/\d/g, () => cells[next++])
      : cells.join(digits && !/\d \d \d/.test(model) ? '' : ' ');
  return cellsOf(text, order)?.join('\n') === cells.join('\n') ? text : asArray();
}
