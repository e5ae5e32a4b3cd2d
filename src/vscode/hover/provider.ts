import * as vscode from 'vscode';
import { Cancelled, type JobRunner } from '../../engine/jobRunner';
import { rangeIn } from '../documents';
import type { ChosenReadings } from './chosenReadings';
import { hoverContent, tooSlowContent } from './content';
import { requestAt } from './window';

/** Far beyond what any matrix that fits the window should need, even on a busy machine. */
const GIVE_UP_MS = 10_000;
const NEARBY_CHARACTERS = 200;
/** Three digits close together, or a stretch of a row whose zeros are dots or empty cells. */
const ENTRIES = /(?:\d\D{0,24}){2}\d|(?:[.&][ &]){4}/;

export class MatrixHover implements vscode.HoverProvider {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly runner: JobRunner,
    private readonly chosen: ChosenReadings,
  ) {}

  /** One at a time: ending a worker for each move of the pointer would cost more than letting it finish. */
  provideHover(
    document: vscode.TextDocument,
    position: vscode.Position,
    token: vscode.CancellationToken,
  ): Promise<vscode.Hover | undefined> | undefined {
    if (!isWanted(document) || !hasDigitsNear(document, position)) return undefined;
    const hover = this.queue.then(() => (token.isCancellationRequested ? undefined : this.look(document, position)));
    this.queue = hover.catch(() => undefined);
    return hover;
  }

  private async look(document: vscode.TextDocument, position: vscode.Position): Promise<vscode.Hover | undefined> {
    const offset = document.offsetAt(position);
    const place = { uri: document.uri.toString(), offset };
    const chosen = this.chosen.at(document, offset);
    const { request, start } = requestAt(document, offset, chosen);
    try {
      const sight = await this.runner.run('glanceAt', request, { signal: AbortSignal.timeout(GIVE_UP_MS) });
      if (!sight) return undefined;
      const range = { offset: start + sight.range.offset, length: sight.range.length };
      return new vscode.Hover(hoverContent({ ...sight, range }, place, chosen !== undefined), rangeIn(document, range));
    } catch (error) {
      if (error instanceof Cancelled) return new vscode.Hover(tooSlowContent(place));
      throw error;
    }
  }
}

function isWanted(document: vscode.TextDocument): boolean {
  const settings = vscode.workspace.getConfiguration('coset.hover', document);
  const languages = settings.get<unknown>('languages');
  const isListed = !Array.isArray(languages) || languages.includes('*') || languages.includes(document.languageId);
  return settings.get('enabled') !== false && isListed;
}

/** Most hovers are nowhere near a matrix, and start no worker. */
function hasDigitsNear(document: vscode.TextDocument, position: vscode.Position): boolean {
  const offset = document.offsetAt(position);
  const from = document.positionAt(Math.max(0, offset - NEARBY_CHARACTERS));
  const text = document.getText(new vscode.Range(from, document.positionAt(offset + NEARBY_CHARACTERS)));
  return ENTRIES.test(text);
}
