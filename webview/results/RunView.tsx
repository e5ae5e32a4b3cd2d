import { t } from '@vscode/l10n';
import type { JSX } from 'preact';
import { RunInPlace } from '../blocks/actions';
import { prose } from '../blocks/MathText';
import { Notice, Spinner } from '../controls/basics';
import { Button } from '../controls/toolkit';
import { asObject, withEdits } from '../json';
import { OutcomeView, type OutcomeOptions } from './OutcomeView';
import type { Run } from './useRun';

/** An experiment from start to end: its progress, what it has so far, and its result or its fault. */
export function RunView({
  run,
  faultShown,
  ...options
}: { run: Run; faultShown?: boolean } & OutcomeOptions): JSX.Element {
  const { status, value, progress, stale, fault } = run;
  const current = value ?? progress?.partial;
  const outcome = current ?? stale;
  const fix = fault?.fix;
  return (
    <div class="run" aria-busy={status === 'running'}>
      {status === 'running' && (progress || !stale) && <Progress run={run} />}
      {status === 'cancelled' && <Stopped run={run} />}
      {fault && !faultShown && (
        <Notice tone="error">
          <p>{fault.message}</p>
          {fix && (
            <Button onClick={() => run.runInPlace(withEdits(asObject(run.experiment) ?? {}, [fix]))}>
              {fix.label}
            </Button>
          )}
        </Notice>
      )}
      <RunInPlace.Provider value={run.runInPlace}>
        <div class={outcome && !current ? 'out-of-date' : undefined} hidden={!outcome}>
          <OutcomeView outcome={outcome} {...options} />
        </div>
      </RunInPlace.Provider>
    </div>
  );
}

function Stopped({ run: { progress, stoppedUnasked, restart } }: { run: Run }): JSX.Element {
  const secondsLeft = progress?.secondsLeft;
  return (
    <div class="row">
      <span>
        {stoppedUnasked ? t('This is a long search, so it runs on only if you ask.') : t('Cancelled.')}{' '}
        {progress?.partial && t('Below is what was established so far.')}{' '}
        {typeof secondsLeft === 'number' && <span class="quiet">({timeLeft(secondsLeft)})</span>}
      </span>
      <Button icon="play" onClick={restart}>
        {t('Run to the end')}
      </Button>
    </div>
  );
}

function Progress({ run }: { run: Run }): JSX.Element {
  const { message = t('Computing…'), fraction, secondsLeft } = run.progress ?? {};
  return (
    <div class="progress delayed">
      <div class="row">
        <Spinner label={prose(message)} />
        <Button onClick={run.cancel}>{t('Cancel')}</Button>
      </div>
      {(typeof fraction === 'number' || typeof secondsLeft === 'number') && (
        <div class="row">
          {typeof fraction === 'number' && <progress value={fraction} aria-label={t('Progress')} />}
          {typeof secondsLeft === 'number' && <span class="quiet">{timeLeft(secondsLeft)}</span>}
        </div>
      )}
    </div>
  );
}

export function timeLeft(seconds: number): string {
  const [minutes, hours, days, years] = [60, 3600, 86_400, 31_557_600].map((unit) => Math.round(seconds / unit));
  if (seconds < 100) return t('about {0} s left', Math.max(1, Math.round(seconds)));
  if (minutes < 100) return t('about {0} min left', minutes);
  if (hours < 48) return t('about {0} h left', hours);
  if (days < 730) return t('about {0} days left', days);
  return years <= 1000 ? t('about {0} years left', years) : t('more than a thousand years left');
}
