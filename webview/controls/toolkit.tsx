// The only module that knows the toolkit. Its dropdown and grid have known faults, so those controls are our own.
import { provideVSCodeDesignSystem, vsCodeButton, vsCodeCheckbox } from '@vscode/webview-ui-toolkit';
import { h, type ComponentChildren, type JSX } from 'preact';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeCheckbox());

function element(tag: string, properties: Record<string, unknown>, ...children: ComponentChildren[]): JSX.Element {
  return h(tag, properties, ...children);
}

interface ButtonProps {
  readonly children: ComponentChildren;
  readonly onClick: () => void;
  readonly primary?: boolean;
  readonly disabled?: boolean;
  /** A codicon's name. */
  readonly icon?: string;
}

export function Button({ children, onClick, primary, disabled = false, icon }: ButtonProps): JSX.Element {
  return element(
    'vscode-button',
    { appearance: primary ? 'primary' : 'secondary', disabled, onClick: () => disabled || onClick() },
    icon && <span slot="start" class={`codicon codicon-${icon}`} aria-hidden="true" />,
    children,
  );
}

interface CheckboxProps {
  readonly children: ComponentChildren;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly disabled?: boolean;
}

export function Checkbox({ children, checked, onChange, disabled = false }: CheckboxProps): JSX.Element {
  // The toolkit also reports the changes that are made through `checked`.
  const report = ({ target }: Event): void => {
    if ((target as HTMLInputElement).checked !== checked) onChange(!checked);
  };
  return element('vscode-checkbox', { onChange: report, checked, disabled }, children);
}
