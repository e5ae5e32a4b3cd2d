import { t } from '@vscode/l10n';
import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary, useId, useState } from 'preact/hooks';
import type { Tone } from '../../src/core/explain/outcome';
import { Button } from './toolkit';

export function Icon({ name }: { name: string }): JSX.Element {
  return <span class={`codicon codicon-${name}`} aria-hidden="true" />;
}

/** The toolkit's ring lays the page out again at every frame, which takes time from the search that it stands for. */
export function Spinner({ label }: { label: ComponentChildren }): JSX.Element {
  return (
    <div class="spinner delayed">
      <Icon name="loading" />
      <span>{label}</span>
    </div>
  );
}

interface IconButtonProps {
  readonly icon: string;
  readonly label: string;
  readonly onClick: () => void;
  readonly disabled?: boolean;
  readonly pressed?: boolean;
}

/** A disabled one keeps the focus, so that the keyboard is not lost at the last page or step. */
export function IconButton({ icon, label, onClick, disabled, pressed }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="icon-button"
      title={label}
      aria-label={label}
      aria-disabled={disabled}
      aria-pressed={pressed}
      onClick={() => disabled || onClick()}
    >
      <Icon name={icon} />
    </button>
  );
}

export function LinkButton({ children, onClick }: { children: ComponentChildren; onClick: () => void }): JSX.Element {
  return (
    <button type="button" class="link" onClick={onClick}>
      {children}
    </button>
  );
}

const NOTICE_ICONS: Readonly<Record<Tone, string>> = {
  focus: 'info',
  muted: 'info',
  error: 'error',
  erasure: 'warning',
  good: 'pass',
};

export function Notice(props: { tone: Tone; children: ComponentChildren; alert?: boolean; id?: string }): JSX.Element {
  const { tone, children, alert, id } = props;
  return (
    <div class={`notice notice-${tone}`} role={alert ? 'alert' : undefined} id={id}>
      <Icon name={NOTICE_ICONS[tone]} />
      <div>{children}</div>
    </div>
  );
}

/** What is folded away is not drawn at all. */
export function Fold(props: { label: ComponentChildren; children: ComponentChildren; open?: boolean }): JSX.Element {
  const [open, setOpen] = useState(props.open ?? false);
  return (
    <div class="fold">
      <Disclosure open={open} onChange={setOpen}>
        {props.label}
      </Disclosure>
      {open && <div class="fold-body">{props.children}</div>}
    </div>
  );
}

interface DisclosureProps {
  readonly open: boolean;
  readonly onChange: (open: boolean) => void;
  readonly children: ComponentChildren;
}

export function Disclosure({ open, onChange, children }: DisclosureProps): JSX.Element {
  return (
    <button type="button" class="disclosure" aria-expanded={open} onClick={() => onChange(!open)}>
      <Icon name={open ? 'chevron-down' : 'chevron-right'} />
      <span>{children}</span>
    </button>
  );
}

export interface Option<Value> {
  readonly value: Value;
  readonly text: string;
  readonly group?: string;
  readonly disabled?: boolean;
}

interface ChoiceProps<Value> {
  readonly value: Value;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
  readonly label?: string;
  readonly id?: string;
}

export function Select<Value extends string>({ value, options, onChange, label, id }: ChoiceProps<Value>): JSX.Element {
  const optionsOf = (group: string | undefined): JSX.Element[] =>
    options
      .filter((option) => option.group === group)
      .map(({ value, text, disabled }) => (
        <option key={value} value={value} disabled={disabled}>
          {text}
        </option>
      ));
  return (
    <select id={id} aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
      {[...new Set(options.map(({ group }) => group))].map((group) =>
        group === undefined ? optionsOf(group) : <optgroup label={group}>{optionsOf(group)}</optgroup>,
      )}
    </select>
  );
}

/** Radio buttons that look like a row of tabs. */
export function Segments<Value extends string>({ value, options, onChange, label }: ChoiceProps<Value>): JSX.Element {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value}>
          <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
          <span>{option.text}</span>
        </label>
      ))}
    </div>
  );
}

interface PagerProps {
  readonly page: number;
  readonly pages: number;
  readonly onPage: (page: number) => void;
  readonly children: ComponentChildren;
}

export function Pager({ page, pages, onPage, children }: PagerProps): JSX.Element {
  return (
    <div class="row pager">
      <IconButton
        icon="chevron-left"
        label={t('Previous page')}
        disabled={page <= 0}
        onClick={() => onPage(page - 1)}
      />
      <IconButton
        icon="chevron-right"
        label={t('Next page')}
        disabled={page >= pages - 1}
        onClick={() => onPage(page + 1)}
      />
      {children}
    </div>
  );
}

/** A box that scrolls can be reached by keyboard. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

/** A bug in drawing one part leaves the rest of the page working. */
export function Guard({ children }: { children: ComponentChildren }): JSX.Element {
  const [error, reset] = useErrorBoundary() as [unknown, () => void];
  if (!error) return <>{children}</>;
  return (
    <Notice tone="error">
      <p>
        {t('Coset has a bug; please report it with this input. ({0})', error instanceof Error ? error.message : '')}
      </p>
      <Button onClick={reset}>{t('Try again')}</Button>
    </Notice>
  );
}
