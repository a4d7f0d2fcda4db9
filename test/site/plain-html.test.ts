import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { createElement as h, Fragment, memo } from 'react';
import { renderToString } from 'react-dom/server';
import { STATE_ID } from '../../site/handover.ts';
import { SHARED_GLOBAL } from '../../site/page-input.ts';
import { makePage, ownKey } from '../../site/page.ts';
import { NotPlain, plainHtml } from '../../site/prerender/plain-html.ts';
import { plainRoot, rootByReact } from '../../site/prerender/root.tsx';
import { ownChunk, sharedChunks } from '../../site/store/seed.ts';
import { builtSite, post } from '../support/site.ts';
import { blogFiles } from './fixture.ts';

describe('the plain writer on a whole blog', () => {
  const pages = [];
  before(async () => {
    const site = await builtSite({
      ...(await blogFiles({ comments: { html: '<p>Write to us.</p>' }, taxonomies: ['series'] })),
      'posts/part-1.md': post({ title: 'The `first` part', date: '2024-05-01', series: 'Walls', pinned: true }),
      'posts/part-2.md': post({ title: "It's <over>", date: '2024-05-02', series: 'Walls', authors: ['A', 'B'] }),
    });
    const script = site.files().find((path) => path.endsWith('.js') && site.read(path).includes(`${SHARED_GLOBAL}=`));
    const global = {};
    runInNewContext(site.read(script), { self: global, window: global, globalThis: global });
    const { settings, chunks: shared } = global[SHARED_GLOBAL];
    for (const path of site.files().filter((file) => file.endsWith('.html'))) {
      const { place } = JSON.parse(new RegExp(`id="${STATE_ID}">(.*?)</script>`).exec(site.read(path))?.[1] ?? '{}');
      if (!['post', 'list', 'term', 'month'].includes(place?.view)) continue;
      const chunks = {
        ...sharedChunks(settings.layout, (key) => shared[key]),
        ...ownChunk(place, site.chunk(ownKey(place))),
      };
      pages.push({ path, chunks, page: (interactive) => makePage(settings, chunks, { place, code: {} }, interactive) });
    }
  });

  for (const interactive of [true, false]) {
    test(`writes every post and list as React does, ${interactive ? 'with' : 'without'} the app`, () => {
      assert.ok(pages.length > 40);
      for (const { path, chunks, page } of pages) {
        assert.equal(plainRoot(page(interactive))?.join(''), rootByReact(page(interactive), chunks), path);
      }
    });
  }
});

test('texts, numbers and empty values are written as React writes them', () => {
  const Named = ({ name }) => ['<', name, '', 0, null, false, h('b', { key: 1 }, '&'), '>'];
  const nodes = [
    h('p', { title: `"'<&>`, tabIndex: -1, 'aria-hidden': true, lang: undefined }, 'a', h(Named, { name: 'b' }), 'c'),
    h('p', { title: '', style: { '--a': ' "x" ', '--b': '', '--c': null, '--d': 0 } }, h(Fragment, null, 'a', 'b')),
    h('div', { style: {}, dangerouslySetInnerHTML: { __html: '<i>raw</i>' } }),
  ];
  for (const node of nodes) assert.equal(plainHtml(node, null).join(''), renderToString(node));
});

test('what React has rules of its own for is refused', () => {
  const nodes = [
    h('a', { href: 'javascript:alert(1)' }),
    h('a', { href: '' }),
    h('img', { src: '/a.png' }),
    h('details', { open: true }),
    h('p', { style: { color: 'red' } }),
    h('title', null, 'Hoisted'),
    h(memo(() => 'a')),
  ];
  for (const node of nodes) assert.throws(() => plainHtml(node, null), NotPlain);
});
