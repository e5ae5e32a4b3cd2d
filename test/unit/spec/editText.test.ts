import assert from 'node:assert/strict';
import fc from 'fast-check';
import { editText, rangeOfPath, replacementFor, type Edit } from '../../../src/spec/editText';
import { parseJson } from '../../../src/spec/parse';
import { withEdits } from '../../../webview/json';

const TEXT = `// A code for Monday
{
  "field": 2, // binary
  "code": {
    "type": "linear",
    "generator": [
      "1011", /* first */
      "0101"
    ],
  },
  "experiments": [{ "run": "distance" }] // asked for
}
`;

const plain = (text: string) => JSON.parse(JSON.stringify(parseJson(text)));

describe('editing the text of a spec', () => {
  it('replaces only the characters that differ', () => {
    const replacement = replacementFor(TEXT, [{ path: ['code', 'generator'], value: ['1011', '0111'] }]);
    assert.deepEqual(replacement, { offset: TEXT.indexOf('0101') + 2, length: 1, text: '1' });
  });

  it('changes nothing when the value is the same', () => {
    assert.equal(editText(TEXT, [{ path: ['field'], value: 2 }, { path: ['name'] }]), TEXT);
  });

  it('appends a row on a line of its own', () => {
    const edited = editText(TEXT, [{ path: ['code', 'generator', 99], value: '1111' }]);
    assert.equal(edited, TEXT.replace('"0101"', '"0101",\n      "1111"'));
  });

  it('keeps the comment beside what it removes', () => {
    const edited = editText(TEXT, [{ path: ['code', 'generator', 0] }]);
    assert.equal(edited, TEXT.replace('"1011", ', ''));
  });

  it('keeps CRLF and tabs', () => {
    const edited = editText('{\r\n\t"field": 3\r\n}', [{ path: ['experiments', 0], value: { run: 'weights' } }]);
    assert.equal(edited, '{\r\n\t"field": 3,\r\n\t"experiments": [\r\n\t\t{ "run": "weights" }\r\n\t]\r\n}');
  });

  it('puts a new field before the code', () => {
    const edited = editText('{\n  "name": "A",\n  "code": {}\n}', [{ path: ['field'], value: 4 }]);
    assert.equal(edited, '{\n  "name": "A",\n  "field": 4,\n  "code": {}\n}');
  });

  it('starts an empty file', () => {
    assert.deepEqual(plain(editText('', [{ path: ['field'], value: 4 }])), { field: 4 });
  });

  it('refuses a text that is not valid', () => {
    for (const text of ['{ "field": ', '[1, 2]', '{ "field": 2 } }'])
      assert.throws(() => editText(text, [{ path: ['field'], value: 3 }]), text);
  });

  it('finds the deepest part of a path that is there', () => {
    const { offset, length } = rangeOfPath(TEXT, ['code', 'generator', 1, 3]);
    assert.equal(TEXT.slice(offset, offset + length), '"0101"');
  });

  it('gives what the form shows meanwhile, and loses no comment, after any edits', () => {
    const paths = [
      ['name'],
      ['field'],
      ['field', 'order'],
      ['code'],
      ['code', 'type'],
      ['code', 'generator'],
      ['code', 'generator', 0],
      ['code', 'generator', 1],
      ['code', 'generator', 9],
      ['experiments'],
      ['experiments', 0],
      ['experiments', 0, 'run'],
      ['experiments', 9],
    ];
    const values = [
      undefined,
      undefined,
      3,
      'a "b" 😀',
      [],
      {},
      ['11', '01'],
      [[1, 0]],
      { type: 'dual', of: { n: 3 } },
    ];
    const edit = fc.record({ path: fc.constantFrom(...paths), value: fc.constantFrom(...values) });
    const texts = fc.constantFrom(TEXT, TEXT.replaceAll('\n', '\r\n'), JSON.stringify(plain(TEXT)), '{ // none\n}');
    const comments = (text: string) => (text.match(/\/\/[^\r\n]*|\/\*.*?\*\//g) ?? []).sort();
    fc.assert(
      fc.property(texts, fc.array(edit, { minLength: 1, maxLength: 4 }), (text, edits) => {
        const { offset, length, text: inserted } = replacementFor(text, edits as Edit[]);
        const edited = text.slice(0, offset) + inserted + text.slice(offset + length);
        assert.deepEqual(plain(edited), withEdits(plain(text), edits as Edit[]));
        assert.deepEqual(comments(edited), comments(text));
      }),
      { seed: 1, numRuns: 1500 },
    );
  });
});
