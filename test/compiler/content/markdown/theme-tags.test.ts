import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { builtSite, post } from '../../../support/site.ts';
import { moved, same } from './moved-tags.ts';
import { html } from './render.ts';

const figure = (content, caption) =>
  `<figure>${content}${caption ? `<figcaption>${caption}</figcaption>` : ''}</figure>`;
const video = (src) => `<video src="${src}" preload="metadata" controls></video>`;
const audio = (src) => `<audio src="${src}" preload="metadata" controls></audio>`;
const details = (summary, body, open = '') =>
  `<details${open}><summary>${summary}</summary>\n\n${body}\n\n</details>\n\n`;
const UNKNOWN = ['unknown-tag:1'];

describe('Chirpy, Minimal Mistakes and al-folio', () => {
  const data = {
    gallery: [{ image_path: 'a.png', url: '/b.png', alt: 'A' }],
    rows: [{ title: 'T', excerpt: '*e*', url: '#top' }],
  };
  same(moved('jekyll', { '_includes/figure.html': 'mine {{ include.src }}' }, { data }), [
    ["{% include embed/youtube.html id='a-1' %}", '{{< youtube a-1 >}}'],
    ["{% include embed/video.html src='/a.mp4' title='B' %}", figure(video('/a.mp4'), 'B')],
    ['{% include video id="12" provider="vimeo" %}', '{{< vimeo 12 >}}'],
    [
      '{% include figure image_path="/a.png" alt="A" caption="*B*" %}',
      figure('<img src="/a.png" alt="A">', '<em>B</em>'),
    ],
    ['{% include gallery caption="C" %}', figure('<a href="/b.png"><img src="/a.png" alt="A"></a>', 'C')],
    ['{% include feature_row id="rows" %}', '**T**\n\n*e*\n\n[T](#top)'],
    [
      '<div>\n    <div>\n        {% include figure.liquid path="a.png" %}\n    </div>\n</div>',
      '<div>\n    <div>\n        <img src="/a.png" alt="">\n    </div>\n</div>',
    ],
    ['{% include figure.html path="a.png" %}\n*b*', '<img src="/a.png" alt="">\n\n*b*'],
    ['{% include figure.html src="a" %}', 'mine a'],
    ['{% include audio.liquid path="a.mp3" %}', figure(audio('/a.mp3'))],
    ['{% tabs a %}\n{% tab a B c %}\n*d*\n{% endtab %}\n{% endtabs %}', details('B c', '*d*', ' open')],
    [
      '{% figure caption:"A: \'b\' *c*" %}\n![](d.png)\n{% endfigure %}',
      "<figure>\n\n![](d.png)\n\n<figcaption>A: 'b' <em>c</em></figcaption></figure>",
      UNKNOWN,
    ],
    ['{% box a="b %}\nc\n{% endbox %}\n"d" {% toc %}', 'c\n\n"d" ', UNKNOWN],
    [
      '<picture><source class="responsive-img-srcset"\n srcset="a-480.webp"><img src="a.png"></picture>',
      '<picture><img src="a.png"></picture>',
    ],
    ['{% twitter https://x.com/a maxwidth=5 %}', '[x.com/a](https://x.com/a)'],
  ]);
});

describe('citations', () => {
  const bib =
    '@book{a,\n author = {G{\\"o}del, K and B Cy},\n title = "T {U}", year = 1931, doi = {10.1/x}\n}\n@misc{b, title={V}}';
  const first = '<cite title="T U"><a href="https://doi.org/10.1/x">Gödel &amp; Cy, 1931</a></cite>';
  const files = { 'assets/bibliography/a.bib': bib, '_bibliography/papers.bib': bib };
  same(moved('jekyll', files, { data: { bibliography: 'a.bib' } }), [
    [
      'See<d-cite key="a, c"></d-cite>. `<d-footnote>` <!-- <d-cite key="b"></d-cite> -->\n',
      `See (${first}; <cite>c</cite>). \`<d-footnote>\` <!---->\n\n<section><h2>References</h2><ul>` +
        '<li>Gödel, Cy, 1931. <cite><a href="https://doi.org/10.1/x">T U</a></cite></li></ul></section>',
    ],
    ['See <d-cite \nkey="c,\n c"></d-cite>.', 'See (<cite>c</cite>; <cite>c</cite>).'],
    ['<d-cite key=c></d-cite> <d-cite key="d\'e"></d-cite>', "(<cite>c</cite>) (<cite>d'e</cite>)"],
    ['A {% cite b --file papers %}', 'A (<cite title="V">V</cite>)'],
    ['<p>A<d-footnote>b</d-footnote></p>', '<p>A<small class="footnote"> (b)</small></p>'],
  ]);
  test('a note in running text is a footnote', async () =>
    assert.match(
      await html('A<d-footnote>*b* (c)</d-footnote>.', moved('jekyll')),
      /^<p>A<sup>.*>1<\/a><\/sup>\.<\/p><section class="footnotes".*<p><em>b<\/em> \(c\) <a/,
    ));
});

describe('Hugo, LoveIt and PaperMod', () => {
  const files = { 'hugo.toml': '[params]\nmail = "m"', 'layouts/shortcodes/aside.html': '{{ if .Inner }}{{ end }}' };
  same(moved('hugo', files), [
    ['{{< param mail >}} {{ .Title }} {% a %}', 'm {{ .Title }} {% a %}'.replaceAll('{', '\\{')],
    ['{{< admonition tip "A *b*" >}}\n  c\n\n  - d\n{{< /admonition >}}', ':::tip A *b*\nc\n\n- d\n:::'],
    ['{{< admonition question >}}a{{< /admonition >}}', ':::note Question\na\n:::'],
    ['{{< style "color:red; b{top:0}" >}}\na\n{{< /style >}}', '<div style="color:red;">\n\na\n\n</div>'],
    ['a {{< image src="a.png" src_l="b.png" >}}', 'a [![](a.png)](b.png)'],
    ['{{< admonition type=bug title=A open=false >}}b{{< /admonition >}}', details('A', 'b')],
    ['- a\n- {{% admonition %}}\n  b\n  {{% /admonition %}}\n- c', '- a\n- :::note\n  b\n  :::\n\n- c'],
    ['{{< image src="a.png" caption="`B`" >}}', figure('<img src="a.png" alt="B">', '<code>B</code>')],
    [
      '{{< link "https://a.example" B >}} {{< version 1.2 changed >}}',
      '[B](https://a.example) <mark>changed in 1.2</mark>',
    ],
    ['{{< music url="/a.mp3" name=B artist=C >}}', figure(audio('/a.mp3'), 'B – C')],
    ['a {{< raw >}}\\(b_1 * c_2\\){{< /raw >}}', 'a $b_1 * c_2$'],
    ['{{< mermaid >}}\ngraph LR\n  a --> b\n{{< /mermaid >}}', '```mermaid\ngraph LR\n  a --> b\n```'],
    ['{{< collapse summary="A" >}}\n*b*\n{{< /collapse >}}', details('A', '*b*')],
    ['{{< rawhtml >}}\n<div>\n\n    <b>a</b>\n</div>\n{{< /rawhtml >}}', '<div><b>a</b></div>'],
    ['```\n{{< link "//a" B >}} {{</* c */>}}\n```', '```\nB {{< c >}}\n```'],
    ['{{< highlight md >}}\n{{</* a */>}}\n{{< /highlight >}}', '```md\n{{< a >}}\n```'],
    [':(fas fa-rocket fa-fw): [a]^(b) [9]/[10] `[c]^(d)`', '<ruby>a<rt>b</rt></ruby> 9/10 `[c]^(d)`'],
    ['a{{/* b */}}{{< comment >}}c{{< /comment >}}', 'a'],
    ['a{{< todo >}}b{{< /todo >}}', 'a', UNKNOWN],
    ['a{{< aside >}}b{{< /aside >}}', 'a', UNKNOWN],
  ]);
});

describe("a Hugo site's own shortcodes", () => {
  const templates = {
    pill: '{{/* small */}}\n<span title="{{ .Get 1 | default "new" }}">{{- .Get 0 | markdownify -}}</span>\n',
    map: '<div>\n\n    <iframe src="https://m.example/?q={{ .Get "at" }}"></iframe>\n</div>',
    chart: '<div id="{{ .Get 0 }}"></div>',
    count: '<b>{{ len .Site.Pages }}</b>',
  };
  const files = Object.entries(templates).map(([name, text]) => [`layouts/shortcodes/${name}.html`, text]);
  same(moved('hugo', Object.fromEntries(files)), [
    ['a {{< pill "*b*" >}}', 'a <span title="new">*b*</span>'],
    ['{{< map at=`"><b>` >}}', '<div>\n<iframe src="https://m.example/?q=&quot;&gt;&lt;b&gt;"></iframe>\n</div>'],
    ['a {{< chart b >}}{{< count >}}', 'a <!---->', ['unknown-tag:1', 'unknown-tag:1']],
    ['a {{< readfile "b.go" >}}', 'a [b.go](b.go)', ['unknown-tag:1']],
  ]);
});

describe('Hexo, NexT and Butterfly', () => {
  const files = { 'source/downloads/code/a.js': 'a\nb\nc', 'source/_data/me.yml': 'name: Ann' };
  same(moved('hexo', files, { data: { title: 'Hi' } }), [
    [
      '{{ title }} {{ site.data.me.name }} {# a #}`{{ title }} {% raw %}` `{% endraw %}`',
      'Hi Ann `{{ title }} {% raw %}` <code>&#123;% endraw %}</code>',
    ],
    ['{% include_code from:2 to:2 a.js %}', '```js a.js\nb\n```'],
    ["{% note danger no-icon It's so %}\nb isn't\n{% endnote %}", ":::caution It's so\nb isn't\n:::"],
    ["{% note orange 'fas fa-bell' flat %}a{% endnote %}", ':::warning\na\n:::'],
    [
      '{% tabs T, 1 %}\n<!-- tab A@icon -->\n{% note %}a{% endnote %}\n<!-- endtab -->\n<!-- tab -->\n```\nb\n```\n<!-- endtab -->\n{% endtabs %}',
      details('A', ':::note\na\n:::', ' open') + details('T 2', '```\nb\n```', ' open'),
    ],
    ["{% btn '/a', B c, home %} {% label info@d e %} {% label f red %}", '[B c](/a) <mark>d e</mark> <mark>f</mark>'],
    ['{% cq %}a{% endcq %}', '> a'],
    ['{% lg %}\nA | /b | C\n% D | /e\n{% endlg %}', '- [A](/b) – C'],
    ['{% mermaid graph LR %}\na --> b\n{% endmermaid %}', '```mermaid\ngraph LR\na --> b\n```'],
    ['{% hideBlock A, red %}\n*b*\n{% endhideBlock %}', details('A', '*b*')],
    ['{% timeline A,red %}\n<!-- timeline B -->\nc\n<!-- endtimeline -->\n{% endtimeline %}', '**A**\n\n**B**\n\nc'],
    ['{% flink %}\n- class_name: A\n  link_list: [{ name: B, link: /c }]\n{% endflink %}', '**A**\n\n- [B](/c)'],
    ['{% katex %}\na_1\n{% endkatex %}', '$$\na_1\n$$'],
  ]);
});

describe('Zola and tabi', () => {
  same(moved('zola', { 'posts/a.py': 'a\nb\n' }), [
    [
      '{{ admonition(type="warning", title="A", text="b {{ c }} *d*") }}',
      ':::warning A\nb {{ c }} *d*\n:::'.replaceAll('{', '\\{'),
    ],
    ['{% wide_container() %}\n{% admonition(type="tip") %}\na\n{% end %}\n{% end %}', ':::tip\na\n:::'],
    [
      '{% <admonition type="tip"> %}a{% </admonition> %}\n\n{{ <dimmable_image src={"b.png"} /> }}',
      ':::tip\na\n:::\n\n<img src="b.png" alt="">',
    ],
    [
      'a {{ dual_theme_image(light_src="a.png", dark_src="b.png", alt="C") }}',
      'a ![C](a.png#only-light)![C](b.png#only-dark)',
    ],
    [
      '```py\n{{ remote_text(src="a.py", start=2) }}\n{{ page.title }} {{/* b() */}}\n```',
      '```py\nb\n{{ page.title }} {{ b() }}\n```',
    ],
    ['{{ toc() }}a {{ b }} {{ config.base_url }}', 'a \\{\\{ b }} https://a.example/blog'],
  ]);
});

describe('any other tag', () => {
  same(moved('hugo', { 'posts/a.nix': 'b' }), [
    ['{{< box a=1 >}}\n    *b*\n{{< /box >}}\n{{< box >}}', '*b*', UNKNOWN],
    ['| a |\n| - |\n| {{< tip >}}*b*{{< /tip >}} |', '| a |\n| - |\n| *b* |', ['unknown-tag:3']],
    ['**{{< sum >}}**', '<p><strong></strong></p>', UNKNOWN],
    [
      '{{<pic src="a b.png" alt="C" caption="*D*" width="300px">}}',
      figure('<img src="a b.png" width="300" alt="C">', '<em>D</em>'),
      UNKNOWN,
    ],
    ['{{< img "https://a.example/1" "A cat" >}}', '<img src="https://a.example/1" alt="A cat">', UNKNOWN],
    ['{{< slides images="a.png, b.png" >}}', '![](a.png) ![](b.png)', UNKNOWN],
    ['{{< clip a.webm >}}', figure(video('a.webm')), UNKNOWN],
    ['{{< play file="a.mp3" title="B" >}}', figure(audio('a.mp3'), 'B'), UNKNOWN],
    ['{{< card url="https://a.example" title="B" >}}', '[B](https://a.example)', UNKNOWN],
    ['{{< button href="/" >}}*A*{{< /button >}}', '[*A*](/)', UNKNOWN],
    ['{{< photo href="a.png" alt="B" >}}', '![B](a.png)', UNKNOWN],
    ['{{< yt-lite id="a-1" >}}', '{{< youtube a-1 >}}', UNKNOWN],
    ['{{% callout warning "Mind this" %}}\na\n{{% /callout %}}', ':::warning Mind this\na\n:::', UNKNOWN],
    ['{{< expand "A b" >}}\nc\n{{< /expand >}}', details('A b', 'c'), UNKNOWN],
    ['{{< epigraph author="A" >}}\nb\n{{< /epigraph >}}', '> b\n>\n> — <cite>A</cite>', UNKNOWN],
    ['{{< terminal >}}\n# a\n{{< /terminal >}}', '```terminal\n# a\n```', UNKNOWN],
    ['{{< inline-file filename="a.nix" >}}', '```nix a.nix\nb\n```', UNKNOWN],
    [
      '{{< grid >}}\n\n    {{< figure src="a.png" >}}\n\n    {{< figure src="b.png" >}}\n{{< /grid >}}',
      `${figure('<img src="a.png" alt="">')}\n\n${figure('<img src="b.png" alt="">')}`,
      UNKNOWN,
    ],
  ]);

  test('cannot bring in a script under sanitize', async () => {
    const text = '{{< card href="javascript:a" title="<img src=x onerror=a>" >}}{{< script >}}a{{< /script >}}';
    assert.doesNotMatch(await html(text, moved('hugo', {}, { config: { html: 'sanitize' } })), /script|onerror/);
  });
});

test('relref leads to the language that it names', async () => {
  const site = await builtSite({
    'posts/a.md': post({ title: 'A', date: '2020-01-01' }),
    'posts/a.ko.md': post({ title: '가', date: '2020-01-01' }),
    'posts/b.md': post({ title: 'B', date: '2020-01-02' }, '[k]({{< relref path="a.md#x" lang="ko" >}})'),
    'posts/b.ko.md': post({ title: '나', date: '2020-01-02' }, '[e]({{< ref path="a" lang="en" >}})'),
  });
  assert.match(site.chunk('en/posts/b').html, /href="\/ko\/a\/#x"/);
  assert.match(site.chunk('ko/posts/b').html, /href="\/a\/"/);
});

test("a post with a tag that Hexo's settings encrypt is held back", async () => {
  const site = await builtSite({
    'shardpress.config.yaml': 'from: hexo\nposts: [source]',
    '_config.yml': 'encrypt:\n  tags:\n    - { name: Diary, password: tulip }',
    'source/_posts/a.md': post({ title: 'A', date: '2020-01-01', tags: ['diary'] }, 'Marigold'),
    'source/_posts/b.md': post({ title: 'B', date: '2020-01-01', tags: ['diary'], password: '' }, 'Daisy'),
  });
  const output = site.files().map(site.read).join();
  assert.doesNotMatch(output, /marigold|tulip/i);
  assert.match(output, /Daisy/);
});
