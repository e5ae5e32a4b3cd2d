import '@vscode/codicons/dist/codicon.css';
import 'katex/dist/katex.min.css';
import './styles/index.css';
import { config } from '@vscode/l10n';
import { render } from 'preact';
import { App } from './App';
import { listen, post } from './host';

listen((message) => {
  if (message.kind !== 'start') return;
  config({ contents: { ...message.translations } });
  render(<App initialNotation={message.notation} />, document.getElementById('root') ?? document.body);
});
post({ kind: 'ready' });
