import assert from 'node:assert/strict';
import { test } from 'node:test';
import { keyOf } from '../../schema/blog.ts';
import { chunkOf, pathOf, pathOfUrl, placeAt, urlOf } from '../../schema/places.ts';

const route = (pattern) => ({ pattern, hasData: true, hydrate: true, menu: null });
const layout = {
  base: '/my%20blog/',
  defaultLanguage: 'en',
  languages: ['en', 'ko'],
  taxonomies: ['tags', 'series'],
  search: true,
  routes: [],
};

test('a path gives its chunk with no lookup, and the place gives the path back', () => {
  const keys = {
    '': 'en/list/latest',
    'ko/page/3/': 'ko/list/3',
    'tags/': 'en/tags',
    'tags/page/': 'en/tags/page/latest',
    'ko/series/a/page/2/': 'ko/series/a/2',
    'archive/': 'en/archive',
    'archive/2024-05/': 'en/archive/2024-05',
    'archive/old-notes/': 'en/posts/archive/old-notes',
    'page/one/': 'en/posts/page/one',
    'en/notes/': 'en/posts/en/notes',
    'ko/writing/list.html': 'ko/posts/writing/list.html',
    'Rust-1.20/': 'en/posts/Rust-1.20',
  };
  for (const [path, key] of Object.entries(keys)) {
    assert.equal(keyOf(chunkOf(placeAt(layout, path))), key);
    assert.equal(pathOf(layout, placeAt(layout, path)), path);
  }
});

test('a static route wins over one with parameters, which cannot swallow the built-in pages', () => {
  const routed = { ...layout, routes: [route('[name]'), route('uses'), route(''), route('tags/[slug]')] };
  const patternAt = (path) => placeAt(routed, path).route?.pattern;
  assert.deepEqual(['uses/', 'other/', '', 'tags/a/'].map(patternAt), ['uses', '[name]', '', 'tags/[slug]']);
  assert.deepEqual(['tags/', 'ko/', 'a/b/'].map(patternAt), [undefined, undefined, undefined]);
});

test('URLs are percent-encoded and paths are raw', () => {
  const url = urlOf(layout, { view: 'post', lang: 'ko', id: '글 #1' });
  assert.equal(url, '/my%20blog/ko/%EA%B8%80%20%231/');
  assert.equal(pathOfUrl(layout.base, url), 'ko/글 #1/');
  assert.equal(pathOfUrl(layout.base, '/my%20blog'), '');
  assert.equal(pathOfUrl(layout.base, '/my%20blogs/'), null);
  assert.equal(pathOfUrl(layout.base, '/my%20blog/%E0%A4'), null);
});
