import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { assertSameFiles, cleanBuild, contentsOf } from '../../../support/output.ts';
import { makeSite, post } from '../../../support/site.ts';
import { moved, same } from './moved-tags.ts';
import { attempt, html, render } from './render.ts';

const data = { title: 'Hi', toc: 'false', order: '2', list: ['b', 'a'], cover: '/c.png' };
const JEKYLL = {
  '_config.yml': 'owner: Ann\nrepo: https://b.example',
  '_data/team.yml': '- { name: Bo, age: 3 }\n- { name: Cy, age: 5 }',
  '_data/more/rows.csv': 'a,b\n"1,""x""",2\n',
  '_includes/note.html':
    '<div class="n">\n  {% if include.title %}\n\n      <b>{{ include.title }}</b>\n  {% endif %}\n</div>\n',
  '_includes/outer.md': '*{% include inner.md word=include.word %}*',
  '_includes/inner.md': '{{ include.word | upcase }}',
  '_includes/loop.md': '{% include loop.md %}',
  '_includes/diary.md': 'a {% encrypt tulip %}b{% endencrypt %}',
  'posts/a.py': 'x = 1',
};

describe('Jekyll', () => {
  same(moved('jekyll', JEKYLL, { data }), [
    ['{{ site.owner }} {{ page.title | downcase }} {{ page.order | plus: 1 }}', 'Ann hi 3'],
    ['{% for p in site.data.team %}\n- {{ forloop.index }} {{ p.name }}{% endfor %}', '- 1 Bo\n- 2 Cy'],
    ['{% assign p = site.data.team | where: "age", "5" | first %}{{ p.name }}', 'Cy'],
    ['{{ site.data.more.rows[0].a }}', '1,"x"'],
    ['{% if page.toc %}a{% elsif page.order > 1 %}b{% else %}c{% endif %}', 'b'],
    ['{% unless jekyll.environment == "production" %}a{% endunless %}b', 'b'],
    ['{% case page.order %}{% when 2 %}a{% else %}b{% endcase %}', 'a'],
    ['a\n  {%- if true -%}\n b {%- endif -%}\n c', 'abc'],
    ['{% include note.html title="A \\"b\\"" %}\n*c*', '<div class="n"><b>A "b"</b></div>\n\n*c*'],
    ['{% assign w = "a" %}{% include outer.md word=w %}', '*A*'],
    ['{% assign f = "inner.md" %}{% include {{ f }} word="b" %}', 'B'],
    ['```py\n{% include_relative a.py %}\n```', '```py\nx = 1\n```'],
    ['{% capture a %}\n  *b*\n{% endcapture %}<div>{{ a | markdownify }}</div>', '<div><p><em>b</em></p></div>'],
    ['{% capture u %}{% post_url a %}{% endcapture %}[b]({{ site.baseurl }}{{ u }})', '[b](@ref:a)'],
    [
      '{% for n in (1..2) %}[{{ n }}]({{ site.url }}{{ site.baseurl }}{% link a.md %}){% endfor %}',
      '[1](@ref:a.md)[2](@ref:a.md)',
    ],
    ['![]({{ site.url }}{{ site.baseurl }}/a.png) [b]({{ site.baseurl }})', '![](/a.png) [b](/)'],
    ['![]({{ "a b.png" | absolute_url }}) {{ "a" | absolute_url }}', '![](/blog/a%20b.png) https://a.example/blog/a'],
    ['{% img {{ page.cover }} %} {% picture page.cover --alt A b %}', '![](/c.png) ![A b](/c.png)'],
    ['{{ "2024-03-05T23:30:00+09:00" | date: "%-d %b %H:%M" }}', '5 Mar 23:30'],
    ['`{{ "{%" }} a %}` `{{ site.owner }}` `${{ a.b }}` `{% if a %}`', '`{% a %}` `Ann` `${{ a.b }}` `{% if a %}`'],
    ['{% if true %}{% raw %}`{{ page.title }}`{% endraw %}{% endif %}', '`{{ page.title }}`'],
    [
      '{% highlight sh %}\n{{ site.owner }} {% raw %}{{ page.title }}{% endraw %}\n{% endhighlight %}',
      '```sh\nAnn {{ page.title }}\n```',
    ],
    ['{% assign n = 7 | divided_by: 2 %}{{ n }} {{ 7 | divided_by: 2.0 }}', '3 3.5'],
    ['$x^{{a}}$', '$x^{{a}}$'],
    [
      'a{% comment %}b{% comment %}c{% endcomment %}d{% endcomment %}{% # e %}<!-- {% comment %} -->f<!-- {% endcomment %} -->',
      'a',
    ],
    ['a\n{% comment %}b', 'a', ['unknown-tag:2']],
    ['a {{ b }}{{ b }} {{ "c" | shout }}', 'a  c', ['unknown-tag:1', 'unknown-tag:1']],
    ['a\n\n{% if true %}b{% else %}c{% else %}d{% endif %}', 'a', ['template-failed:3']],
    ['{% include diary.md %}', 'a ', ['private-text:1']],
    ['{% include ../_config.yml %}a', 'a', ['unknown-tag:1']],
  ]);

  test('a post sees the files that are published, and no others', async () => {
    const config = { public: [{ from: 'img', to: 'img', exclude: ['own'] }] };
    const options = moved('jekyll', { 'img/a.png': '', 'img/own/b.png': '' }, { config });
    const text = '{% for file in site.static_files %}![{{ file.basename }}]({{ file.path }}){% endfor %}';
    assert.equal(await html(text, options), await html('![a](/img/a.png)'));
  });

  test('a post can ask to be left alone', async () => {
    const options = moved('jekyll', {}, { data: { render_with_liquid: 'false' } });
    assert.equal(await html('{{ 1 | plus: 1 }}', options), '<p>{{ 1 | plus: 1 }}</p>');
  });

  test('a post that is not trusted reads no file', async () => {
    const options = moved('jekyll', JEKYLL, { config: { html: 'sanitize' } });
    assert.equal(
      await html('a{{ site.owner }}{% include_relative a.py %}{{ site.data.team[0].name }}', options),
      '<p>a</p>',
    );
  });

  test("the config's shortcodes stand for an include, a variable and a tag, in a loop too", async () => {
    const shortcodes = { 'note.html': ({ named }) => named.a, 'site.owner': () => 'b', box: ({ body }) => `*${body}*` };
    const text = '{% for n in (1..2) %}{% box %}{% include note.html a=n %}{{ site.owner }}{% endbox %} {% endfor %}';
    assert.equal(await html(text, moved('jekyll', JEKYLL, { config: { shortcodes } })), await html('*1b* *2b* '));
  });

  test('what never ends is an error at its line', async () => {
    for (const endless of [
      '{% include loop.md %}',
      '{% for n in (1..999999999) %}{% endfor %}',
      '{% assign a = "a" %}{% for n in (1..99) %}{% capture a %}{{ a }}{{ a }}{% endcapture %}{% endfor %}',
    ]) {
      const { diagnostics } = await attempt(`a\n${endless}`, moved('jekyll', JEKYLL));
      assert.deepEqual(
        diagnostics.map(({ code, line }) => `${code}:${line}`),
        ['template-limit:2'],
      );
    }
  });

  test('lines stay true after a loop and inside a pair', async () => {
    const text =
      '{% for n in (1..3) %}\n{{ n }}\n{% endfor %}\n[a](b)\n{% details c %}\nd\n[e](f)\n{% enddetails %}\n[g](h)';
    assert.deepEqual((await render(text, moved('jekyll'))).targets, ['b:4', 'f:7', 'h:9']);
  });
});

describe('Eleventy', () => {
  const files = {
    '_data/site.json': '{ "name": "Site", "links": { "a": 1, "b": 2 } }',
    '_includes/hello.liquid': 'Hello {{ who }}',
    '_includes/part.njk': '{% set n = title | upper %}{{ n }}{# not shown #}',
  };
  same(moved('eleventy', files, { data }), [
    ['{{ site.name }} {% render "hello", who: title %} {% include "part.njk" %}', 'Site Hello Hi HI'],
    ['{% set a = "b" ~ title %}{{ a | replace("H", "h") | safe }}', 'bhi'],
    ['{% for x in list | sort %}{{ loop.index }}{{ x }}{% endfor %}', '1a2b'],
    ['{% for k, v in site.links %}{{ k }}{{ v }}{% endfor %}', 'a1b2'],
    ['{% if toc %}a{% elif "a" in list and list | length > 1 %}b{% endif %} {{ "c" if toc else "d" }}', 'b d'],
    ['{% image "./a" + cover, title %}', '![Hi](./a/c.png)'],
    ['{% photo { src: cover, "alt": "A: b" } %}', '![A: b](/c.png)', ['unknown-tag:1']],
    [
      '{% macro m(a) %}b{% endmacro %}{{ m("https://c.example/d") }}',
      '[c.example/d](https://c.example/d)',
      ['unknown-tag:1'],
    ],
    ['## A {#a}\nb {# c\n\nd #} `${#e} #}`', '## A {#a}\nb  `${#e} #}`'],
  ]);

  test('a site that turns its templates off keeps them', async () => {
    const config = { fromSettings: { markdownTemplateEngine: false } };
    assert.equal(await html('{{ title }}', moved('eleventy', {}, { data, config })), '<p>{{ title }}</p>');
  });
});

test('a moved site lists only its published posts, and follows edits to them, to includes and to data', async (t) => {
  const site = makeSite({
    'shardpress.config.yaml':
      'from: jekyll\nurl: https://a.example/blog/\nposts: [{ folder: _posts, permalink: "/:title/" }]',
    '_posts/2020-01-01-list.md': post(
      { title: 'List' },
      '{% include sign.md %} {% box %}\n{% for p in site.tags.x %}[{{ p.title }}]({{ p.url | relative_url }}) {% endfor %}',
    ),
    '_posts/2020-01-02-a.md': post({ title: 'A', tags: ['x'] }, '{% box %}'),
    '_posts/2020-01-03-b.md': post({ title: 'B', tags: ['x'] }),
    '_posts/2020-01-04-draft.md': post({ title: 'Draft', tags: ['x'], published: false }),
    '_posts/2020-01-05-hidden.md': post({ title: 'Hidden', tags: ['x'], hidden: true }),
    '_posts/2999-01-01-future.md': post({ title: 'Future', tags: ['x'] }),
    '_includes/sign.md': 'By {{ site.data.me.name }}',
    '_data/me.yml': 'name: Ann',
  });
  const shown = () => site.chunk('en/posts/list').html.replace(/\s+/g, ' ').trim();
  const warnings = (await site.build()).diagnostics.filter(({ severity }) => severity === 'warning');
  assert.equal(shown(), '<p>By Ann <a href="/blog/b/">B</a> <a href="/blog/a/">A</a> </p>');
  assert.equal(warnings.length, 1);
  assert.match(
    `${warnings[0].message} ${warnings[0].fix}`,
    /"box" is not known.* 1 more post\..*shortcodes: \{ "box": /,
  );

  site.write({
    '_data/me.yml': 'name: Bo',
    '_posts/2020-01-03-b.md': post({ title: 'B', tags: ['x'], password: 'p' }),
  });
  await site.build();
  assert.equal(shown(), '<p>By Bo <a href="/blog/a/">A</a> </p>');
  site.write({ '_includes/sign.md': 'Anon', '_posts/2020-01-06-c.md': post({ title: 'C', tags: ['x'] }) });
  await site.build();
  assert.equal(shown(), '<p>Anon <a href="/blog/c/">C</a> <a href="/blog/a/">A</a> </p>');
  assertSameFiles(contentsOf(site.out), (await cleanBuild(site)).files);

  // No file changes when a post falls due.
  const epoch = process.env.SOURCE_DATE_EPOCH;
  t.after(() => (epoch ? (process.env.SOURCE_DATE_EPOCH = epoch) : delete process.env.SOURCE_DATE_EPOCH));
  process.env.SOURCE_DATE_EPOCH = String(Date.UTC(3000, 0) / 1000);
  await site.build();
  assert.match(shown(), /^<p>Anon <a href="\/blog\/future\/">Future<\/a> <a href="\/blog\/c\/">/);
});
