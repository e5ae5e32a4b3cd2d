import * as vscode from 'vscode';
import type { TextRange } from '../../core/errors';
import type { ChosenReading } from '../../engine/jobs/commands/matrices';

interface Choice extends TextRange {
  readonly reading: ChosenReading;
}

/** The readings that the user has chosen for matrices. Each follows its matrix through edits while the file is open. */
export class ChosenReadings implements vscode.Disposable {
  private readonly choices = new WeakMap<vscode.TextDocument, Choice[]>();
  private readonly subscription = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    const choices = this.choices.get(document);
    if (!choices) return;
    this.choices.set(
      document,
      contentChanges.reduce((kept, change) => kept.flatMap((choice) => moved(choice, change)), choices),
    );
  });

  at(document: vscode.TextDocument, offset: number): ChosenReading | undefined {
    return this.choices.get(document)?.find((choice) => overlap(choice, { offset, length: 0 }))?.reading;
  }

  /** With no reading, the text decides again. */
  set(document: vscode.TextDocument, range: TextRange, reading: ChosenReading | undefined): void {
    const others = this.choices.get(document)?.filter((choice) => !overlap(choice, range)) ?? [];
    this.choices.set(document, reading ? [...others, { ...range, reading }] : others);
  }

  dispose(): void {
    this.subscription.dispose();
  }
}

function overlap(a: TextRange, b: TextRange): boolean {
  return a.offset <= b.offset + b.length && b.offset <= a.offset + a.length;
}

/** Nothing, if the change replaces the matrix or cuts across its edge. */
function moved(choice: Choice, { rangeOffset, rangeLength, text }: vscode.TextDocumentContentChangeEvent): Choice[] {
  const [end, changeEnd] = [choice.offset + choice.length, rangeOffset + rangeLength];
  const growth = text.length - rangeLength;
  if (rangeOffset >= end) return [choice];
  if (changeEnd <= choice.offset) return [{ ...choice, offset: choice.offset + growth }];
  const isInside = rangeOffset >= choice.offset && changeEnd <= end && rangeLength < choice.length;
  return isInside ? [{ ...choice, length: choice.length + growth }] : [];
}
