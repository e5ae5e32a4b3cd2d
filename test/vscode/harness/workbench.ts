// VS Code's window, used as a person uses it. Every helper waits for what it needs; none waits a fixed time.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import type { Frame, FrameLocator, Locator, Page } from 'playwright-core';
import { eventually } from './patience';
import { changeSettings, root, THEMES, writeFile, type Theme } from './profile';
import { startSession, type Session, type SessionOptions } from './session';

const ATTEMPT = { timeout: 5000 };

export class Workbench {
  /** The Content Security Policy violations that the browser has reported. */
  readonly policyViolations: string[] = [];
  private session!: Session;

  get page(): Page {
    return this.session.page;
  }

  async start(options: SessionOptions = {}) {
    this.session = await startSession(options);
    this.page.on('console', (message) => {
      if (process.env.VERBOSE) console.log('browser:', message.text().slice(0, 400));
      if (/Content.Security.Policy/i.test(message.text())) this.policyViolations.push(message.text());
    });
    await this.page.goto(`${this.session.origin}/?folder=${encodeURIComponent(this.session.workspace)}`);
    await this.page.locator('.explorer-folders-view').waitFor();
    // A file opened before Coset's contributions are registered would land in the text editor and stay there.
    await this.search('F1', '>Coset: ', 'Coset: ');
    await this.page.keyboard.press('Escape');
  }

  async close() {
    await this.session?.close();
  }

  path(name: string) {
    return path.join(this.session.workspace, name);
  }

  read(name: string) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  write(name: string, content: string | Uint8Array) {
    writeFile(this.path(name), content);
  }

  /** Opens a workspace file in its default editor. */
  async open(name: string) {
    // The list is redrawn as results arrive, which can lose the click.
    await eventually(async () => {
      await this.choose('ControlOrMeta+P', this.path(name), path.basename(name));
      await this.activeTab(path.basename(name)).waitFor(ATTEMPT);
    });
  }

  /** Opens a `.code.json` file in the text editor. VS Code remembers that, so `open` then gives the text too. */
  async openAsText(name: string) {
    await this.open(name);
    await this.command('View: Reopen Editor with Text Editor');
    await this.textEditor().waitFor();
  }

  /** Runs a command from the palette. */
  async command(title: string) {
    await this.choose('F1', `>${title}`, title);
  }

  /** Chooses an item of the open quick pick. */
  async pick(label: string) {
    await eventually(async () => {
      await this.quickInput().fill(label, ATTEMPT);
      await this.quickPickRow(label).click(ATTEMPT);
    });
  }

  /** Answers the input box that shows `prompt`. With no text it accepts what the box proposes. */
  async answer(prompt: string | RegExp, text?: string) {
    await this.page.locator('.quick-input-widget:visible', { hasText: prompt }).waitFor();
    if (text !== undefined) await this.quickInput().fill(text);
    await this.quickInput().press('Enter');
  }

  /** Rests the pointer on `text` in the text editor until a hover with `expected` shows. */
  hover(text: string, expected: string | RegExp): Promise<Locator> {
    const hover = this.page.locator('.monaco-hover:visible', { hasText: expected });
    return eventually(async () => {
      const { x, y } = await this.pointOf(text);
      await this.page.mouse.move(0, 0);
      // VS Code does not ask twice in a row about one character, even if Coset had not started the first time.
      await this.page.mouse.move(x - 20, y);
      await this.page.mouse.move(x, y);
      await hover.waitFor(ATTEMPT);
      return hover;
    });
  }

  /** Puts the text cursor in `text`. */
  async clickText(text: string) {
    const { x, y } = await eventually(() => this.pointOf(text));
    await this.page.mouse.click(x, y);
  }

  /** The content of a visible webview; 0 is the one that opened first. */
  webview(index = 0): FrameLocator {
    return this.page.locator('iframe.webview.ready:visible').nth(index).contentFrame().frameLocator('#active-frame');
  }

  /** Waits until the explorer's headline has `symbol`, such as `[7, 4, 3]`. */
  async headline(symbol: string | RegExp) {
    await this.webview().locator('.headline:not(.out-of-date) .code-symbol', { hasText: symbol }).waitFor();
  }

  /** The same as a frame, in which scripts can be evaluated. */
  async webviewFrame(index = 0): Promise<Frame> {
    const body = await this.webview(index).locator('body').elementHandle();
    return (await body!.ownerFrame())!;
  }

  textEditor(): Locator {
    return this.page.locator('.editor-group-container.active .editor-instance .view-lines').first();
  }

  activeTab(name: string | RegExp): Locator {
    return this.page.locator('.editor-group-container.active .tab.active', { hasText: name });
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator('.notification-list-item', { hasText: text }).first();
  }

  quickPickRow(text: string | RegExp): Locator {
    return this.page.locator('.quick-input-list .monaco-list-row:visible', { hasText: text }).first();
  }

  clipboard(): Promise<string> {
    return this.page.evaluate('navigator.clipboard.readText()');
  }

  async saveAll() {
    await this.command('File: Save All Files');
    await eventually(async () => assert.equal(await this.page.locator('.tab.dirty').count(), 0));
  }

  /** Closes every editor and discards unsaved changes. */
  async closeEditors() {
    await eventually(async () => {
      if ((await this.page.locator('.tab').count()) === 0) return;
      await this.command('View: Revert and Close Editor');
      assert.equal(await this.page.locator('.tab').count(), 0);
    });
  }

  async setTheme(theme: Theme) {
    await this.command('Preferences: Color Theme');
    await this.pick(THEMES[theme].label);
    await this.page.locator(`.monaco-workbench.${THEMES[theme].workbenchClass}`).waitFor();
  }

  changeSettings(settings: Record<string, unknown>) {
    changeSettings(this.session.profile, settings);
  }

  /** Saves out/screenshots/NAME.png and returns its path. */
  async screenshot(name: string) {
    const file = path.join(root, 'out/screenshots', `${name.replace(/[^\w.-]+/g, '-')}.png`);
    await this.page.screenshot({ path: file });
    return file;
  }

  private quickInput(): Locator {
    return this.page.locator('.quick-input-box input');
  }

  /** A webview that finishes loading takes the focus and closes the list, which is then opened again. */
  private choose(key: string, query: string, label: string) {
    // Long enough that a click which was made is not taken for a lost one, and made again.
    return eventually(async () => (await this.search(key, query, label)).click({ timeout: 3 * ATTEMPT.timeout }));
  }

  /** The palette does not refresh while it is open, so it is reopened until the row is there. */
  private search(key: string, query: string, label: string): Promise<Locator> {
    return eventually(async () => {
      const obstacles = this.page.locator('.quick-input-widget:visible, .monaco-dialog-box');
      if ((await obstacles.count()) > 0) await this.page.keyboard.press('Escape');
      await this.page.keyboard.press(key);
      await this.quickInput().fill(query, ATTEMPT);
      await this.quickPickRow(label).waitFor(ATTEMPT);
      return this.quickPickRow(label);
    });
  }

  /** The middle of the first visible occurrence of `text` in a text editor, which may span several coloured tokens. */
  private async pointOf(text: string): Promise<{ x: number; y: number }> {
    const point = await this.page.locator('.view-line:visible').evaluateAll((lines, wanted) => {
      for (const line of lines) {
        const start = line.textContent!.replaceAll('\u00a0', ' ').indexOf(wanted);
        if (start < 0) continue;
        let offset = start + Math.floor(wanted.length / 2);
        const nodes = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        while (nodes.nextNode() && offset >= nodes.currentNode.textContent!.length) {
          offset -= nodes.currentNode.textContent!.length;
        }
        const range = document.createRange();
        range.setStart(nodes.currentNode, offset);
        range.setEnd(nodes.currentNode, offset + 1);
        const box = range.getBoundingClientRect();
        return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      }
    }, text);
    assert.ok(point, `no editor shows ${text}`);
    return point;
  }
}
