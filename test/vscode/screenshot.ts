// `npm run screenshot -- FILE…`: opens files in real VS Code with the current build and photographs each.
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { THEMES, Workbench, type Theme } from './harness';

const USAGE = `npm run screenshot -- [options] FILE…        (after npm run build; writes out/screenshots/*.png)
  --theme T       ${Object.keys(THEMES).join(', ')}; may be repeated
  --width N, --height N
  --language L    VS Code's display language, such as es
  --text          open .code.json files as text
  --command C     run this palette command on each file; may be repeated
  --click TEXT    click this text in the webview; may be repeated
  --hover TEXT    rest the pointer on this text in the text editor
  --wait SECONDS  time for the results to arrive (3)`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    theme: { type: 'string', multiple: true, default: ['dark'] },
    width: { type: 'string', default: '1280' },
    height: { type: 'string', default: '900' },
    language: { type: 'string' },
    text: { type: 'boolean' },
    command: { type: 'string', multiple: true, default: [] },
    click: { type: 'string', multiple: true, default: [] },
    hover: { type: 'string' },
    wait: { type: 'string', default: '3' },
  },
});
const themes = values.theme as Theme[];

async function photograph(workbench: Workbench, name: string) {
  await (values.text ? workbench.openAsText(name) : workbench.open(name));
  if (name.endsWith('.code.json') && !values.text)
    await workbench.webview().locator('body *:visible').first().waitFor();
  for (const title of values.command) await workbench.command(title);
  for (const text of values.click) await workbench.webview().getByText(text).first().click();
  for (const theme of themes) {
    if (themes.length > 1) await workbench.setTheme(theme);
    if (values.hover) await workbench.hover(values.hover, /./);
    await sleep(1000 * Number(values.wait));
    console.log(await workbench.screenshot(`${name.replace('.code.json', '')} ${theme}`));
  }
  await workbench.closeEditors();
}

async function main() {
  const workbench = new Workbench();
  const copy = positionals.map((file) => path.resolve(file));
  const size = { width: Number(values.width), height: Number(values.height) };
  try {
    await workbench.start({ copy, theme: themes[0], language: values.language, ...size });
    await workbench.command('View: Toggle Primary Side Bar Visibility');
    for (const file of copy) await photograph(workbench, path.basename(file));
  } finally {
    await workbench.close();
  }
}

if (positionals.length > 0 && themes.every((theme) => theme in THEMES)) void main();
else console.log(USAGE);
