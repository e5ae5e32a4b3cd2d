import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { coset } from './support';

const read = (name: string) => fs.readFileSync(path.join(coset().extensionPath, name), 'utf8');

describe('the manifest', () => {
  before(() => coset().activate());

  it('names only commands that exist, in the palette, the menus and the walkthrough', async () => {
    const text = read('package.json') + read('package.nls.json') + read('package.nls.es.json');
    const named = [...text.matchAll(/(?:"command": "|ommand:)(coset\.\w+)/g)].map((match) => match[1]);
    const registered = await vscode.commands.getCommands();
    assert.ok(named.includes('coset.newCode'));
    assert.deepEqual(
      named.filter((command) => !registered.includes(command)),
      [],
    );
  });

  it('has each of its texts in English and in Spanish', () => {
    const keys = new Set([...read('package.json').matchAll(/"%([\w.]+)%"/g)].map((match) => match[1]));
    for (const file of ['package.nls.json', 'package.nls.es.json'])
      assert.deepEqual(new Set(Object.keys(JSON.parse(read(file)))), keys, file);
  });

  it('has a picture for each step of the walkthrough', () => {
    for (const { media } of JSON.parse(read('package.json')).contributes.walkthroughs[0].steps)
      assert.match(read(media.svg), /<svg/);
  });
});
