import type { ComponentChildren, JSX } from 'preact';
import type { Fault } from '../../src/spec/places';
import { Notice } from '../controls/basics';
import { Button } from '../controls/toolkit';
import { useForm } from './form';

export function FaultNotice({ fault, children }: { fault: Fault; children?: ComponentChildren }): JSX.Element {
  const { edit } = useForm();
  const { message, fix } = fault;
  return (
    <Notice tone="error" alert>
      <p>{message}</p>
      {fix && (
        <Button primary icon="lightbulb" onClick={() => edit({ path: fix.path, value: fix.value })}>
          {fix.label}
        </Button>
      )}
      {children}
    </Notice>
  );
}
