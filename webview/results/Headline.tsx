import { t } from '@vscode/l10n';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { CodeSummary } from '../../src/engine/jobs/explorer/codeQuestions';
import { Formula } from '../blocks/MathText';
import { classes } from '../blocks/symbolLook';
import { useExplorer } from '../context';
import { LinkButton, Spinner } from '../controls/basics';
import { useAnswer } from '../useAnswer';
import { timeLeft } from './RunView';
import { boundsOf, type Bounds, type Run } from './useRun';

export function Headline({
  code,
  distance,
  broken,
}: {
  code: CodeSummary;
  distance: Run;
  broken: boolean;
}): JSX.Element {
  const { codeKey } = useExplorer();
  const bounds = boundsOf(distance);
  const proved = bounds && bounds.lower === bounds.upper ? bounds.lower : null;
  const { value, stale } = useAnswer('badges', proved, 'code');
  // Until the answer comes, only the badges of this very code may stay.
  const badgesOf = useRef(codeKey);
  if (value) badgesOf.current = codeKey;
  const badges = value ?? (badgesOf.current === codeKey ? stale : undefined) ?? [];
  if (broken) return <div class="headline" />;
  const symbol = bounds
    ? code.aroundDistance.join(String(proved ?? `${bounds.lower}…${bounds.upper}`))
    : code.parts[0].symbol;
  const secondsLeft = distance.progress?.secondsLeft;
  return (
    <div class={classes('headline', codeKey === undefined && 'out-of-date')} role="group" aria-label={t('Parameters')}>
      <span class="code-symbol">
        <Formula text={symbol} />
      </span>
      <dl>
        <div>
          <dt>{t('rate')}</dt>
          <dd>{rateText(code)}</dd>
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

function rateText({ rate, dimension, length }: CodeSummary): string {
  // Enough digits to tell a rate from 0 and from 1.
  const digits = Math.max(3, Math.ceil(-Math.log10(Math.min(rate, 1 - rate) || 1)) + 1);
  const rounded = Number(rate.toFixed(digits));
  if (dimension === undefined) return rounded === rate ? String(rate) : `≈ ${rounded}`;
  return `${dimension}/${length} ${rounded === rate ? '=' : '≈'} ${rounded}`;
}

function between({ lower, upper }: Bounds, of: (distance: number) => number): string {
  return of(lower) === of(upper) ? String(of(lower)) : t('{0} to {1}', of(lower), of(upper));
}
