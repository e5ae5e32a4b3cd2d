import { t } from '@vscode/l10n';
import type { Recorder } from '../../explain/recorder';
import type { Decoding } from '../decoding';

/** The `check` of a failed result: which test showed that no codeword is within the radius. */
export type FailedCheck =
  | 'too-many-erasures'
  | 'too-many-errors'
  | 'key-equation'
  | 'repeated-root'
  | 'too-few-roots'
  | 'value-outside-field'
  | 'not-a-codeword';

/** 'not-trapped' and 'not-found' prove nothing about the word. */
export function giveUp(check: FailedCheck | 'not-trapped' | 'not-found', reason: string, steps?: Recorder): Decoding {
  steps?.add(t('Give up'), reason);
  return { status: 'failed', reason, data: { check } };
}

export class Failure {
  constructor(
    readonly check: FailedCheck,
    readonly reason: string,
  ) {}

  report(steps?: Recorder): Decoding {
    steps?.add(t('Give up'), `${this.reason} ${t('No codeword lies within the radius of this decoder.')}`);
    return giveUp(this.check, this.reason);
  }
}
