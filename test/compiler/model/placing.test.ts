import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { linkRelated } from '../../../compiler/model/link/related.ts';
import { dailyPosts } from '../../support/output.ts';
import { builtSite, post } from '../../support/site.ts';

const KEYS = {
  1: { tags: ['rare'], pin: true },
  2: { tags: ['common'], series: 'Bread', series_order: 2 },
  3: { tags: ['common'], series: ['bread'], series_order: 1, sticky: 5 },
  4: { tags: ['common'], series: 'Bread' },
  5: { tags: ['common'], pinned: true },
  6: { tags: ['common', 'rare'], series: 'Bread', pinned: true, hidden: true },
  7: { tags: ['common', 'rare'], series: 'Bread', pinned: true, draft: true },
  8: { tags: ['common', 'rare'] },
  9: { pinned: false },
};
const ids = (posts) => posts?.map(({ id }) => id);

describe('pinned posts, related posts and series', () => {
  let site;
  before(async () => {
    site = await builtSite({
      'shardpress.config.json': { headless: true, pageSize: 2, taxonomies: ['series'] },
      ...dailyPosts(9, (n) => KEYS[n]),
      'posts/other.ko.md': post({ title: '빵', date: '2020-02-01', tags: ['rare'], series: 'Bread', pinned: true }),
    });
  });

  test('pinned ones come by rank and then newest first, and lists keep their order', () => {
    const { pinned, items } = site.chunk('en/list/latest');
    assert.deepEqual(
      [ids(pinned), ids(items)],
      [
        ['p3', 'p5', 'p1'],
        ['p9', 'p8', 'p5'],
      ],
    );
    assert.equal(site.chunk('en/list/1').pinned, undefined);
  });

  test('a rare tag counts for more than a common one, among the listed posts of one language', () => {
    assert.deepEqual(ids(site.chunk('en/posts/p8').related), ['p1', 'p5', 'p4']);
    assert.deepEqual(ids(site.chunk('en/posts/p1').related), ['p8']);
    assert.equal(site.chunk('en/posts/p9').related, undefined);
  });

  test('numbered parts come first, and a taxonomy of the same name keeps its keys', () => {
    assert.deepEqual(ids(site.chunk('en/posts/p4').series.parts), ['p3', 'p2', 'p4']);
    assert.deepEqual(ids(site.chunk('ko/archive/series/bread').parts), ['other']);
    assert.deepEqual(ids(site.chunk('en/series/bread/latest').items), ['p4', 'p3', 'p2']);
  });
});

test('a new post that rewrites many lists enters no older related list', () => {
  const entry = (tags) => ({ lang: 'en', time: 0, terms: { tags: tags.map((slug) => ({ slug })) } });
  const isOffered = (others, tags) => {
    const [older, newest] = [entry(['a']), entry([...tags])];
    linkRelated([older, ...Array.from({ length: others }, () => entry(['z'])), newest], 20);
    assert.deepEqual(newest.related, [older]);
    return older.related.includes(newest);
  };
  assert.deepEqual([isOffered(300, 'abcde'), isOffered(300, 'abcdef')], [true, false]);
  // As the 300th post, it also fills a page of the main list.
  assert.deepEqual([isOffered(298, 'abcd'), isOffered(298, 'abcde')], [true, false]);
});
