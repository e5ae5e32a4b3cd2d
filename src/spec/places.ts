import { t } from '@vscode/l10n';
import { findNodeAtLocation, parseTree, visit } from 'jsonc-parser';
import { CosetError, type Fix, type Place, type TextRange } from '../core/errors';
import type { JsonPath } from '../core/json';

const MAX_TREE_TEXT = 2 ** 20;

/** An error as plain data, placed in a text. Lines and columns count from 1. */
export interface Fault extends TextRange {
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly path: JsonPath;
  /** The known name that a misspelt key or value was probably meant to be. */
  readonly meant?: string;
  /** Sets the value at `fix.path`. */
  readonly fix?: Omit<Fix, 'key'> & { readonly path: JsonPath };
}

export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  const [before, lineEnd] = [text.slice(0, offset), /\r\n?|\n/g];
  let [line, start] = [1, 0];
  for (; lineEnd.test(before); start = lineEnd.lastIndex) line++;
  return { line, column: before.length - start + 1 };
}

/** Places anything thrown in the text it came from. What is not a CosetError is reported as the bug it is. */
export function faultIn(text: string, error: unknown): Fault {
  const place: Place = error instanceof CosetError ? error.place : {};
  const { path = [], fix, meant } = place;
  const range = place.range ?? (path.length > 0 ? rangeAt(text, path, place.onKey) : { offset: 0, length: 0 });
  return {
    message: messageOf(error),
    ...lineAndColumn(text, range.offset),
    ...range,
    path,
    ...(meant !== undefined && { meant }),
    ...(fix && { fix: { label: fix.label, value: fix.value, path: [...path.slice(0, -1), fix.key] } }),
  };
}

export function messageOf(error: unknown): string {
  if (error instanceof CosetError) return error.message;
  return t('Coset has a bug; please report it with this input. ({0})', String(error));
}

/** A tree of every entry of a large matrix would not fit in memory, so lists far from the fault are blanked. */
function withoutBulk(text: string, path: JsonPath): string {
  if (text.length < MAX_TREE_TEXT) return text;
  const pieces: string[] = [];
  let [kept, depth] = [0, 0];
  visit(
    text,
    {
      onArrayBegin: (offset, _length, _line, _column, pathOf) => {
        if (depth > 0) depth++;
        else if (pathOf().some((key, i) => key !== path[i])) {
          pieces.push(text.slice(kept, offset + 1));
          [kept, depth] = [offset + 1, 1];
        }
      },
      onArrayEnd: (offset) => {
        if (depth === 0 || --depth > 0) return;
        pieces.push(' '.repeat(offset - kept));
        kept = offset;
      },
    },
    { allowTrailingComma: true },
  );
  const rest = pieces.join('') + text.slice(kept);
  // One list of millions of entries is placed at the start of the file.
  return rest.replace(/\s+/g, '').length < 4 * MAX_TREE_TEXT ? rest : '';
}

/** The deepest value on the path that is in the text; for an object, only its first key, which keeps a squiggle short. */
function rangeAt(text: string, path: JsonPath, onKey = false): TextRange {
  const root = parseTree(withoutBulk(text, path), [], { allowTrailingComma: true });
  for (let depth = path.length; root && depth >= 0; depth--) {
    const node = findNodeAtLocation(root, path.slice(0, depth));
    if (!node) continue;
    const keyNode = onKey && depth === path.length ? node.parent?.children?.[0] : undefined;
    const { offset, length } = keyNode ?? (node.type === 'object' ? node.children?.[0] : undefined) ?? node;
    return { offset, length };
  }
  return { offset: 0, length: 0 };
}
