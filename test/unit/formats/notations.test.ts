import assert from 'node:assert/strict';
import { CosetError } from '../../../src/core/errors';
import { readMatrixText } from '../../../src/formats';
import { notations } from './notations';
import { assertReads } from './samples';

for (const [group, samples] of Object.entries(notations)) {
  describe(`reading ${group}`, () => {
    for (const [fileName, text, expected] of samples) {
      it(`${expected instanceof RegExp ? 'refuses' : 'reads'} ${fileName}`, () => {
        for (const saved of [text, `${text.replace(/\r?\n/g, '\r\n')}\r\n`]) {
          const read = () => readMatrixText(saved, { fileName });
          if (!(expected instanceof RegExp)) assertReads(read(), expected);
          else assert.throws(read, (error) => error instanceof CosetError && expected.test(error.message));
        }
      });
    }
  });
}
