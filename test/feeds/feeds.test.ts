import assert from 'node:assert/strict';
import { it } from 'node:test';
import { parseAtomFeed, parseRssFeed } from 'feedsmith';
import { compileTemplates } from '../../feeds/compile.ts';
import { builtSite, CHECKOUT, post } from '../support/site.ts';
import { readXml } from '../support/xml.ts';

const URL = 'https://example.com/blog/';
const ODD = '<b>A & B</b> ]]> "$&" &amp; 한글 🙂';
const day = (number) => `2024-01-${String(number).padStart(2, '0')}T09:30:00+09:00`;
const numbered = Array.from({ length: 24 }, (_, at) => [
  `posts/${at + 1}.md`,
  post({ title: `Post ${at + 1}`, date: day(at + 1), tags: ['C++'] }, `Body ${at + 1}.`),
]);

const site = await builtSite({
  'shardpress.config.json': {
    title: 'Notes & more',
    url: URL,
    pageSize: 3,
    defaultLanguage: 'en',
    languages: { en: {}, ko: {}, ja: {} },
    taxonomies: ['series'],
  },
  ...Object.fromEntries(numbered),
  'posts/odd one.md': post(
    { title: ODD, description: ODD, author: ODD, date: day(25), updated: day(28), guid: 'urn:odd:1', series: ['여행'] },
    '## Part\n\nA\bB\vC\uffff ]]> [part](#part) [post](1.md) ![logo](logo.svg)',
  ),
  'posts/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'posts/안녕.ko.md': post({ title: '안녕', date: day(2) }),
  'posts/hidden.md': post({ title: 'Hidden', date: day(26), hidden: true }),
  'posts/about.md': post({ title: 'About' }),
});

const textOf = (text) => text?.value ?? text;
const atom = (folder = '') => parseAtomFeed(site.read(`${folder}atom.xml`));
const rss = (folder = '') => parseRssFeed(site.read(`${folder}rss.xml`));

it('gives back the titles, dates and links of the newest 20 posts, from every feed', () => {
  const lists = {
    '': 'en/list',
    'ko/': 'ko/list',
    'ja/': 'ja/list',
    'tags/c-plus-plus/': 'en/tags/c-plus-plus',
    'series/여행/': 'en/series/여행',
  };
  const feeds = site.files().filter((path) => /(atom|rss)\.xml$/.test(path));
  assert.equal(feeds.length, 2 * Object.keys(lists).length);
  for (const path of feeds) readXml(site.read(path));
  const itemsFrom = (key) => (key ? [...site.chunk(key).items, ...itemsFrom(site.chunk(key).older)] : []);
  for (const [folder, list] of Object.entries(lists)) {
    const expected = itemsFrom(`${list}/latest`)
      .slice(0, 20)
      .map(({ title, published, url }) => [title, Date.parse(published), `https://example.com${url}`]);
    const { entries = [], links } = atom(folder);
    const { items = [], link } = rss(folder);
    assert.deepEqual(
      entries.map((entry) => [textOf(entry.title), Date.parse(entry.published), entry.links[0].href]),
      expected,
    );
    assert.deepEqual(
      items.map((item) => [item.title, Date.parse(item.pubDate), item.link]),
      expected,
    );
    const page = encodeURI(URL + folder);
    assert.deepEqual([...links.map(({ href }) => href), link], [`${page}atom.xml`, page, page]);
  }
  assert.equal(atom().entries.length, 20);
});

it('keeps text as text', () => {
  const [atomTexts, rssTexts] = [readXml(site.read('atom.xml')), readXml(site.read('rss.xml'))];
  assert.deepEqual([atomTexts.title[1], atomTexts.summary[0], atomTexts.name[1]], [ODD, ODD, ODD]);
  assert.deepEqual([rssTexts.title[1], rssTexts['dc:creator'][0]], [ODD, ODD]);
  assert.match(rssTexts.description[1], /^&lt;b&gt;A &amp; B/);
});

it("holds a language's posts in full with absolute URLs, and a tag's as summaries", () => {
  for (const html of [readXml(site.read('atom.xml')).content[0], readXml(site.read('rss.xml'))['content:encoded'][0]]) {
    const urls = [...html.matchAll(/(?:href|src)="(.*?)"/g)].map((match) => match[1]);
    assert.ok(urls.includes(`${URL}odd-one/#part`) && urls.includes(`${URL}1/`));
    assert.deepEqual(
      urls.filter((url) => !url.startsWith(URL)),
      [],
    );
  }
  const tag = readXml(site.read('tags/c-plus-plus/atom.xml'));
  assert.deepEqual([tag.title[0], tag.summary[0], tag.content], ['C++ · Notes & more', 'Body 24.', undefined]);
});

it('identifies an entry by its guid, else its URL', () => {
  assert.deepEqual(
    atom()
      .entries.slice(0, 2)
      .map(({ id }) => id),
    ['urn:odd:1', `${URL}24/`],
  );
  assert.deepEqual(
    rss()
      .items.slice(0, 2)
      .map(({ guid }) => guid),
    [
      { value: 'urn:odd:1', isPermaLink: false },
      { value: `${URL}24/`, isPermaLink: true },
    ],
  );
});

it('is dated by its posts, and has all that Atom and RSS require even when empty', () => {
  assert.equal(atom().updated, day(28));
  const { id, title, updated, authors } = atom('ja/');
  assert.deepEqual([id, textOf(title), updated], [`${URL}ja/atom.xml`, 'Notes & more', '1970-01-01T00:00:00Z']);
  assert.deepEqual([authors[0].name, rss('ja/').description], ['Notes & more', 'Notes & more']);
});

it("marks another language's posts under fallback", async () => {
  site.write({ 'shardpress.config.json': { url: URL, defaultLanguage: 'en', fallback: true } });
  assert.ok((await site.build()).ok);
  assert.match(site.read('ko/atom.xml'), /<entry xml:lang="en"><id>https:\/\/example.com\/blog\/24\/<\/id>.*?Body 24/);
});

it('compiles to a module that names no file and imports nothing', () => {
  const source = compileTemplates();
  assert.ok(!source.includes(CHECKOUT));
  assert.doesNotMatch(source, /\.pug|require\(|\bimport\b/);
});
