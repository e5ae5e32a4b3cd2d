import { t } from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Bounds, CodeSummary } from '../../src/engine/jobs/explorer/codeQuestions';
import { Formula } from '../blocks/MathText';
import { classes } from '../blocks/symbolLook';
import { LinkButton } from '../controls/basics';
import { Spinner } from '../controls/toolkit';
import { useAnswer } from '../useAnswer';
import { timeLeft } from './RunView';
import { boundsOf, type Run } from './useRun';

export function Headline({
  code,
  distance,
  broken,
}: {
  code: CodeSummary;
  distance: Run;
  broken: boolean;
}): JSX.Element {
  const { value, stale } = useAnswer('headline', boundsOf(distance) ?? null, 'code');
  const headline = broken ? undefined : (value ?? stale);
  if (!headline) return <div class="headline" />;
  const { symbol, rate, badges, bounds } = headline;
  const secondsLeft = distance.progress?.secondsLeft;
  const fraction = code.dimension === undefined ? '' : `${code.dimension}/${code.length} ≈ `;
  return (
    <div class={classes('headline', !value && 'out-of-date')} role="group" aria-label={t('Parameters')}>
      <span class="code-symbol">
        <Formula text={symbol} />
      </span>
      <dl>
        <div>
          <dt>{t('rate')}</dt>
          <dd>{(value ? fraction : '') + rate.toFixed(3)}</dd>
        </div>
        {bounds && (
          <>
            <div>
              <dt>{code.maxRank === undefined ? t('errors corrected') : t('error rank corrected')}</dt>
              <dd>{between(bounds, (d) => Math.floor((d - 1) / 2))}</dd>
            </div>
            <div>
              <dt>{code.maxRank === undefined ? t('errors detected') : t('error rank detected')}</dt>
              <dd>{between(bounds, (d) => d - 1)}</dd>
            </div>
          </>
        )}
      </dl>
      {badges.length > 0 && (
        <ul class="badges">
          {badges.map(({ name, why }) => (
            <li key={name} title={why}>
              {name}
              <span class="unseen">: {why}</span>
            </li>
          ))}
        </ul>
      )}
      {distance.status === 'running' && distance.progress && (
        <div class="row quiet">
          <Spinner label={t('Searching for d…')} />
          {typeof secondsLeft === 'number' && <span>{timeLeft(secondsLeft)}</span>}
          <LinkButton onClick={distance.cancel}>{t('Stop')}</LinkButton>
        </div>
      )}
    </div>
  );
}

function between({ lower, upper }: Bounds, of: (distance: number) => number): string {
  return of(lower) === of(upper) ? String(of(lower)) : t('{0} to {1}', of(lower), of(upper));
}
