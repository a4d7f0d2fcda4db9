import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { same } from './moved-tags.ts';
import { gives, html, render, withOptions } from './render.ts';

const from = (name) => ({ config: { from: name } });
const alert = (kind, body, title = `[${kind}]`) =>
  `<div class="alert alert-${kind}" role="note"><p class="alert-title">${title}</p>${body}</div>`;

describe('kramdown', () => {
  gives(
    [
      ["a\n{: title='\\'b\\' c'}", `<p title="'b' c">a</p>`],
      ['> a\n{: .b}', '<blockquote class="b"><p>a</p></blockquote>'],
      ['- {: .a} b\n- c\n{: #d}', '<ul id="d"><li class="a"> b</li><li>c</li></ul>'],
      ['> a\n{: .prompt-danger }', alert('caution', '<p>a</p>')],
      ['a\n{: .notice--info}', alert('note', '<p>a</p>')],
      ['{:wide: .a title="b"}\n\nc\n{:wide .d}', '<p class="a d" title="b">c</p>'],
      ['An API, `API`, APIs.\n\n*[API]: A "b"', 'An <abbr title="A &quot;b&quot;">API</abbr>, <code>API</code>, APIs.'],
      [
        '| a | b |\n| c | d |',
        '<div class="table-scroll" tabindex="0"><table><tbody><tr><td>a</td><td>b</td></tr><tr><td>c</td><td>d</td></tr></tbody></table></div>',
      ],
      ['<div>\n\n    <b>a</b>\n</div>\n*b*', '<div>    <b>a</b></div><p><em>b</em></p>'],
      ['<div>\n\n*a*\n\n</div>', '<div><p><em>a</em></p></div>'],
      ['- a\n\n^\n- b', '<ul><li>a</li></ul><ul><li>b</li></ul>'],
      ['![a](a.png){: .b }{: .dark }', '<img src="a.png#gh-dark-mode-only" alt="a" class="b dark">'],
    ],
    from('jekyll'),
  );
  test('a formula that text runs into stays in its line', async () => {
    assert.doesNotMatch(await html('Let\n$$x$$\nbe one.', from('jekyll')), /display/);
    assert.match(await html('Let\n\n$$x$$\n\nbe one.', from('jekyll')), /display/);
  });
});

describe('braces', () =>
  gives(
    [
      ['a\n{class="b" id=c}', '<p class="b" id="c">a</p>'],
      ['> a\n{.b}', '<blockquote class="b"><p>a</p></blockquote>'],
      [
        '*a*{.b} [c](//d){target=_blank} e {.f}',
        '<p class="f"><em class="b">a</em> <a href="//d" target="_blank">c</a> e </p>',
      ],
      ['## A {id="b"}', '<h2 id="b">A</h2>'],
      ['The set {a=1} or {b}', 'The set {a=1} or {b}'],
    ],
    from('hugo'),
  ));

describe('what the old parser read, and GitHub does not', () => {
  const rows = (generator, cases) =>
    same(
      from(generator),
      cases.map(([written, plain = written]) => [written, plain]),
    );
  const table = '| a | b |\n| - | -: |\n| c | d |\n| e | |';
  rows('jekyll', [
    ['|---|---|\n| a | b |\n|---|--:|\n| c | d |\n|===|===|\n| e |\n|---|---|', table],
    ['| a | b |\n|---+--:|\n| c | d |\n|---\n| e', table],
    ['| a | b |\n|---|\n| $|x|$ | d |', '| a | b |\n|-|-|\n| $|x|$ | d |'],
    ['| a | b |\n|-|-|\n| - | - |'],
    ['| a verse\n| goes on'],
    ['[a](https://b.example/c d?\ne=f) [g](/h "i")', '[a](<https://b.example/c d?e=f>) [g](/h "i")'],
    ['1. a \n  - b\n  - c \n1. d\n\n- e', '1. a\n   - b\n   - c\n1. d\n\n- e'],
    [
      '![a](a.png)\n_B [c](/c)_',
      '<figure><img src="a.png" alt="a"><figcaption>B <a href="/c">c</a></figcaption></figure>',
    ],
    ['![a](a.png) _b_\n\n![a](a.png)\n_b_ c'],
    ['```js\na\n```\n{: file="b.js" }', '```js title="b.js"\na\n```'],
    ['{% highlight js %}\n\na\n\n{% endhighlight %}', '```js\na\n```'],
    [String.raw`$\\{x\_1\\}$ $$x\_1$$`, String.raw`$\{x_1\}$ $$x\_1$$`],
  ]);
  rows('hugo', [
    ['| a | b |\n| - | -: | - |\n| c | d |\n| e |', table],
    ['| a | b |\n| c | d |'],
    [
      String.raw`$$\begin{align} a\_{i} &= b \\\\ c &= d \end{align}$$`,
      String.raw`$$\begin{align} a_{i} &= b \\ c &= d \end{align}$$`,
    ],
    [String.raw`$$\text{a\_1} + max\_size \\{x}^2$$`],
  ]);
  test('a footnote has its label for an id', async () => {
    const { anchors, problems } = await render('a[^why] [b](#fn:why)\n\n[^why]: c', from('jekyll'));
    assert.deepEqual([anchors, problems], [['fnref:why', 'fn:why'], []]);
  });
  test('links after a mended list are named at their lines', async () =>
    assert.deepEqual((await render('1. a\n  - [b](b)\n2. [c](c)\n\n[d](d)', from('jekyll'))).targets, [
      'b:2',
      'c:3',
      'd:5',
    ]));
});

describe('directives', () => {
  gives(
    [
      [':::tip[A]\nb', alert('tip', '<p>b</p>', 'A')],
      [':::box{#a .b}\nc\n:::', '<div id="a" class="box b"><p>c</p></div>'],
      ['a\n::github{repo="b/c"}', '<p>a</p><p><a href="https://github.com/b/c">b/c</a></p>'],
      [
        'a :spoiler[*b*] :abbr[c]{title="d"}',
        'a <span class="spoiler" tabindex="0"><em>b</em></span> <abbr title="d">c</abbr>',
      ],
      ['std::map[0] a:b[1] :c ::d{e}', 'std::map[0] a:b[1] :c ::d{e}'],
    ],
    from('astro'),
  );
  gives([['::github{repo=a} :b[c]', '::github{repo=a} :b[c]']]);
});

describe('heading ids', () => {
  const post = ['1. Ça_va? A & B', 'Über 北京', 'Über 北京'].map((title) => `## ${title}\n`).join('');
  const ids = async (options) => (await render(post, options)).toc.map(({ id }) => id).join(' ');
  for (const [generator, expected] of Object.entries({
    jekyll: '1-ça_va-a--b über-北京 über-北京-1',
    hugo: '1-ça_va-a--b über-北京 über-北京-1',
    hexo: '1-Ca-va-A-B Uber-北京 Uber-北京-1',
    zola: '1-ca-va-a-b uber-bei-jing uber-bei-jing-1',
    eleventy: '1-ca-va-a-and-b ueber ueber-2',
    docusaurus: '1-ça_va-a--b über-北京 über-北京-1',
  })) {
    test(generator, async () => assert.equal(await ids(from(generator)), expected));
  }
  for (const [headingIds, expected] of Object.entries({
    kramdown: 'ava-a--b ber- ber--1',
    'goldmark-ascii': '1-ca_va-a--b uber- uber--1',
    blackfriday: '1-ça-va-a-b über-北京 über-北京-1',
    'zola-safe': '1._Ça_va?_A_&_B Über_北京 Über_北京-1',
    'markdown-it-anchor': '1.-ça_va?-a-&-b über-北京 über-北京-1',
  })) {
    test(headingIds, async () => assert.equal(await ids(withOptions({ headingIds }, from('hugo'))), expected));
  }
  test('kramdown keeps the space after an icon, and Hugo does not', async () => {
    const idFrom = async (name) => (await render('## <i class="star"></i> Rye', from(name))).toc[0].id;
    assert.deepEqual([await idFrom('jekyll'), await idFrom('hugo')], ['-rye', 'rye']);
  });
  // The rules are those seen in Jekyll 4.3, Hugo 0.111 and 0.162, Hexo 8 and Zola 0.22.
  const marked = ['a  b', '一\u3000二', 'It\'s "so"...', '[A](http://x.test/) _b_', '`c()` 🛳', 'a  b'];
  for (const [generator, headingIds, expected] of [
    ['jekyll', 'kramdown-gfm', 'a--b 一二 its-so a-b c- a--b-1'],
    ['jekyll', 'kramdown', 'a--b section its-so ahttpxtest-b c- a--b-1'],
    ['hugo', 'goldmark', 'a--b 一二 its-so a-b c- a--b-1'],
    ['hugo', 'goldmark-source', 'a--b 一二 its-so ahttpxtest-_b_ c- a--b-1'],
    ['hexo', 'hexo', 'a-b 一-二 It’s-“so”… A-b c-🛳 a-b-1'],
    ['hexo', 'hexo-markdown-it', 'a-b 一-二 It’s-“so”… A-b c-🛳 a-b-2'],
    ['zola', 'zola', 'a-b yi-er it-s-so a-b-1 c-cruise-ship a-b-2'],
  ]) {
    test(`${headingIds}, with spaces, typography and marks`, async () => {
      const options = withOptions({ headingIds, typography: true }, from(generator));
      const { toc } = await render(marked.map((title) => `## ${title}\n`).join(''), options);
      assert.equal(toc.map(({ id }) => id).join(' '), expected);
    });
  }
});
