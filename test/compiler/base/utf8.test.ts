import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromUtf8 } from '../../../compiler/base/utf8.ts';

test('any text comes back from its bytes', () => {
  for (const text of ['', 'plain\0', 'café', '\ufeff한글', '\u{1f35e} \ufffd\uffff', 'x'.repeat(5000) + 'é']) {
    assert.equal(fromUtf8(Buffer.from(text)), text);
  }
});
