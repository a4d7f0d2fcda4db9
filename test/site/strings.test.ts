import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { stringsFor } from '../../site/strings/index.ts';

const english = stringsFor('en');
const placeholders = (strings) => Object.entries(strings).map(([name, text]) => [name, text.match(/\{\w+\}/g)]);

test('each language has every string, with the same placeholders', () => {
  for (const lang of 'ar ca de es fa fr it ja ko pt ru uk zh zh-hant'.split(' ')) {
    assert.deepEqual(placeholders(stringsFor(lang)), placeholders(english), lang);
    assert.notEqual(stringsFor(lang).search, english.search, lang);
  }
});

test('a tag falls back by subtag, then to English', () => {
  const search = (lang) => stringsFor(lang).search;
  assert.deepEqual(['pt-br', 'zh-cn', 'zh-TW', 'zh-hant-hk', 'zh-hans-hk', 'fi', 'constructor'].map(search), [
    'Pesquisar',
    '搜索',
    '搜尋',
    '搜尋',
    '搜索',
    'Search',
    'Search',
  ]);
});

test('the docs name every string', () => {
  const docs = readFileSync(new URL('../../docs/reading.md', import.meta.url), 'utf8');
  assert.deepEqual(
    Object.keys(english).filter((name) => !docs.includes(`\`${name}\``)),
    [],
  );
});
