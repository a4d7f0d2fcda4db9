import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { builtSite, post } from '../../../support/site.ts';

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="50"/>`;
const CASES = {
  '[[rye bread]]': '<a href="/b/food/Rye-Bread/">rye bread</a>',
  '[[Rye Bread#Baking: *day* 2|the *end*]]': '<a href="/b/food/Rye-Bread/#baking-day-2">the <em>end</em></a>',
  '[[food/rye-bread.md#^crumb]]': '<a href="/b/food/Rye-Bread/#crumb">food/rye-bread.md</a>',
  '[[Loaf]]': '<a href="/b/food/Rye-Bread/">Loaf</a>',
  '[[Twin]] [[food/Twin]]': '<a href="/b/notes/Twin/">Twin</a> <a href="/b/food/Twin/">food/Twin</a>',
  '[[#Own part]]': '<a href="#own-part">Own part</a>',
  '[[Nowhere|*no* note]] [[Plans]]': '<em>no</em> note Plans',
  '![[Loaf]] [a](Rye%20Bread.md)': '<a href="/b/food/Rye-Bread/">Loaf</a> <a href="/b/food/Rye-Bread/">a</a>',
  '![[song.mp3]] [[list.txt]]':
    '<audio src="/b/files/song.mp3" controls=""></audio> <a href="/b/files/list.txt">list.txt</a>',
  '==a *b*== c == d `[[e]] %%f%%`': '<mark>a <em>b</em></mark> c == d <code>[[e]] %%f%%</code>',
  'a %%tulip%%b %% tulip\n\n![[tulip.svg]] [[Twin]]\n%% c': 'a b  c',
};
const OTHERS = `## Own part

![[Pic.svg|A shape|300]]

| a | b |
| - | - |
| [[Loaf|one]] | [[Loaf\\|two]] |

> [!recipe]- 
> Folded.^[In *place*.]

> [!FAQ]
> Asked.

- one
%% tulip %%
- two

[dead](nowhere.md)

%% never closed
tulip`;

const GUEST = `Top.

## First

Rye[^1], [wheat][w] and [[#Second|more]]. %%tulip%% \`[^1]\`

### Deep

- one
- two ^item

## Second

![[Guest#Second]]

![[host]]

[^1]: Dark.

[w]: https://w.example/`;
const EMBEDS = [
  ...['## First', 'Own.[^1]', '![[guest#first|Guest]]', '1. ![[Guest#^item]]', '![[Guest#Second]]', '![[food/Twin]]'],
  ...['![[Secret]]', '![[Later]]', '```\n![[Twin]]\n```', '[^1]: Mine.', '[dead](nowhere.md)'],
];

let site, html;
before(async () => {
  site = await builtSite({
    'shardpress.config.json': { url: 'https://a.example/b/', tree: true, markdown: { wikilinks: true } },
    'posts/notes/start.md': `---\ndate: 2024-01-02\n---\n%%\n# tulip\n%%\n${Object.keys(CASES).join('\n\n')}\n\n${OTHERS}`,
    'posts/food/Rye Bread.md': post(
      { date: '2024-01-01', aliases: ['Loaf'], cover: '[[pic.svg]]' },
      '## Baking: *day* 2\n\nSoft. ^crumb',
    ),
    'posts/host.md': EMBEDS.join('\n\n'),
    'posts/food/Guest.md': GUEST,
    'posts/food/Later.md': post({ date: '2999-01-01' }, 'tulip'),
    'posts/Secret.md': post({ draft: true }, 'tulip'),
    'posts/food/Twin.md': 'One.',
    'posts/notes/Twin.md': 'Other.',
    'posts/notes/Plans.md': post({ draft: true, title: 'tulip' }),
    'posts/old/Plans.md': 'A namesake.',
    'posts/files/pic.svg': svg(100),
    'posts/files/tulip.svg': svg(1),
    'posts/files/song.mp3': 'ID3',
    'posts/files/list.txt': 'Flour',
  });
  html = site.chunk('en/posts/notes/start').html;
});

for (const [text, expected] of Object.entries(CASES)) {
  test(JSON.stringify(text), () => assert.ok(html.includes(`<p>${expected}</p>`), html));
}

test('an embedded image is found in any folder, and takes its size', () =>
  assert.match(html, /<img src="\/b\/_assets\/pic-\w+\.svg" alt="A shape"[^>]* width="300" height="150"/));

test('a cover may be a wikilink', () => assert.match(site.chunk('en/posts/food/Rye-Bread').cover.url, /pic-/));

test('a bar in a wikilink ends no cell', () => assert.match(html, />one<\/a><\/td>\s*<td><a [^>]*>two</));

test('a callout may be of any kind, and fold', () => {
  assert.match(
    html,
    /<details class="alert alert-note"><summary class="alert-title">Recipe<\/summary>\s*<p>Folded\.<sup>/,
  );
  assert.match(html, /<p class="alert-title">Faq<\/p>.*<li id="fn:1"><p>In <em>place<\/em>/s);
});

test('a note, a section or a block shows inside another, with its footnotes and links', () => {
  const { html: host, toc } = site.chunk('en/posts/host');
  const quotes = host.replace(/<sup>.*?>(\d)<\/a><\/sup>/g, '^$1').replace(/\n/g, '');
  const from = (href, text) => `<p>— <a href="/b/food/${href}">${text}</a></p></blockquote>`;
  for (const expected of [
    '<p>Own.^1</p><blockquote><p><strong>First</strong></p><p>Rye^2, <a href="https://w.example/">wheat</a> and ' +
      '<a href="/b/food/Guest/#second">more</a>.  <code>[^1]</code></p><p><strong>Deep</strong></p>' +
      `<ul><li>one</li><li>two</li></ul>${from('Guest/#first', 'Guest')}`,
    `<li><blockquote><p>two</p>${from('Guest/#item', 'Guest')}`,
    // What would show itself is a link.
    '<p><a href="/b/food/Guest/#second">Guest &gt; Second</a></p><p><a href="/b/host/">host</a></p>',
    `<blockquote><p>One.</p>${from('Twin/', 'food/Twin')}<p>Secret</p><p>Later</p>`,
    '<code>![[Twin]]</code>',
    '<li id="fn:2"><p>Dark.',
  ])
    assert.ok(quotes.includes(expected), `${expected}\n${quotes}`);
  assert.deepEqual(toc, [{ id: 'first', title: 'First', level: 2 }]);
});

test('a comment is in no output, and parts no list', () => {
  for (const file of site.files()) assert.doesNotMatch(file + site.read(file), /tulip/, file);
  assert.match(html, /<li>one<\/li>\s*<li>two/);
});

test('what leads nowhere is named at its line', () =>
  assert.deepEqual(
    site.report.diagnostics
      .filter(({ file }) => file.endsWith('start.md'))
      .map(({ severity, code, line }) => `${severity} ${code} ${line}`)
      .sort(),
    ['note dead-link 19', 'note dead-link 19', 'warning dead-link 50', 'warning private-text 52'],
  ));

test('a note that shows another follows its edits, and names its own lines', async () => {
  site.write({ 'posts/food/Twin.md': 'Changed.', 'posts/Secret.md': 'Open now.' });
  const { diagnostics } = await site.build();
  assert.match(site.chunk('en/posts/host').html, /Changed\..*Open now\./s);
  const dead = diagnostics.find(({ file, severity }) => file.endsWith('host.md') && severity === 'warning');
  assert.equal(dead.line, 23);
});
