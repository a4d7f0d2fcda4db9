import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parseFenceInfo } from '../../../../compiler/content/markdown/code/fence-info.ts';
import { highlight } from '../../../../compiler/content/markdown/code/highlight.ts';
import { render, shownText } from './render.ts';

for (const [info, expected] of Object.entries({
  'js{1,3-4}': 'js||1-1,3-4',
  'toml,hl_lines=2': 'toml||2-2',
  'toml, hl_lines=06 11-13,name=a/b.toml': 'toml|a/b.toml|6-6,11-13',
  'yaml {hl_lines=[2]}': 'yaml||2-2',
  'yaml {linenos=true,hl_lines=["3-5",8]}': 'yaml||3-5,8-8',
  '{hl_lines="2"}': '||2-2',
  'js title="a {1}.js" {2}': 'js|a {1}.js|2-2',
  'js:title=a.js': 'js|a.js|',
  'js:a.js': 'js|a.js|',
  'ts [a.ts]': 'ts|a.ts|',
  'yml _config.yml': 'yml|_config.yml|',
  'js/0,2': 'js||1-1,3-3',
  '{.python}': 'python||',
  'rust,ignore': 'rust||',
  'js showLineNumbers': 'js||',
  'C++': 'c++||',
  YAML: 'yaml||',
})) {
  test(`reads the fence ${info}`, () => {
    const { language, title, marked } = parseFenceInfo(info);
    assert.equal([language, title, marked.map((range) => range.join('-'))].join('|'), expected);
  });
}

test('marks whole lines, also within a token, and shows the title', async () => {
  assert.equal(
    (await render('```js{2,9-999999999} title="<a>.js"\n/* a\nb */ 1\n```')).page,
    '<figure class="code"><figcaption>&lt;a&gt;.js</figcaption><pre tabindex="0"><code class="language-js">' +
      '<span class="hl-comment">/* a</span>\n<mark class="line"><span class="hl-comment">b */</span> ' +
      '<span class="hl-literal">1</span>\n</mark></code></pre></figure>\n',
  );
});

test('comments mark lines, and are not shown', async () => {
  const code =
    'a // highlight-line\nb\n// highlight-start\nc\nd\n// highlight-end\n  {/* highlight-next-line */}\ne\nf';
  assert.equal((await render(`~~~js\n${code}\n~~~`)).page, (await render('~~~js{1,3-5}\na\nb\nc\nd\ne\nf\n~~~')).page);
});

test('JSX is coloured under the name js', () => {
  assert.match(highlight('f(<p>A b</p>)', 'js'), /"hl-name">&lt;p&gt;<\/span>A b/);
});

test('an unknown language is plain code', async () => {
  for (const name of ['nonesuch', 'constructor', '__proto__', 'meta']) {
    const { page } = await render(`\`\`\`${name}\nif <a>\n\`\`\``);
    assert.equal(page, `<pre tabindex="0"><code class="language-${name}">if &lt;a&gt;\n</code></pre>\n`);
  }
});

test('colours code without changing it, whichever languages came before', () => {
  const code =
    '<a b="c">{d("e") && 1}</a> <?php echo 1 ?> {{ f }}\n<style>a { color: red }</style>\n# g\n$ ls\n- h: 2\n';
  const first = highlight(code, 'html');
  for (const name of [
    'jsx',
    'tsx',
    'php',
    'liquid',
    'md',
    'yml',
    'console',
    'diff',
    'c++',
    'rs',
    'scss',
    'erb',
    'zsh',
  ]) {
    const coloured = highlight(code, name);
    assert.match(coloured, /<span/, name);
    assert.equal(shownText(coloured), code, name);
  }
  assert.equal(highlight(code, 'html'), first);
  assert.equal('Prism' in globalThis, false);
});

test('every colour meets WCAG AA on code and on marked lines', () => {
  const pairs = (file: string, pattern: RegExp) =>
    [...readFileSync(new URL(`../../../../site/styles/${file}`, import.meta.url), 'utf8').matchAll(pattern)].map(
      (found) => found.slice(1),
    );
  const luminance = (hex: string) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
      const channel = parseInt(hex.slice(index * 2, index * 2 + 2), 16) / 255;
      return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  const marked = /mark\.line \{[^}]*background: light-dark\(#(\w{6}), #(\w{6})\)/g;
  const backgrounds = [['f6f6f4', '1c1e22'], ...pairs('highlight.css', marked), ...pairs('code.css', marked)];
  const colours = pairs('highlight.css', /color: light-dark\(#(\w{6}), #(\w{6})\)/g);
  assert.ok(colours.length > 5);
  for (const [light, dark] of colours) {
    for (const [paper, night] of backgrounds) {
      assert.ok(luminance(paper) / luminance(light) >= 4.5, `${light} on ${paper}`);
      assert.ok(luminance(dark) / luminance(night) >= 4.5, `${dark} on ${night}`);
    }
  }
});

test('inserted and deleted lines are told from marked ones, and folded ones are not marked', async () => {
  const { page } = await render('```text del={1} ins={"New":2-3} {4} collapse={5}\na\nb\nc\nd\ne\n```');
  assert.deepEqual(page.match(/(?<=<mark class=")[^"]*/g), ['line deleted', 'line inserted', 'line inserted', 'line']);
  assert.match(page, /<mark class="line inserted" data-label="New">b\n<\/mark><mark class="line inserted">c/);
});

test("a terminal's colours are shown, and its sequences are not", async () => {
  const { page, text } = await render('```ansi\n\x1b[1;31ma<\nb\x1b[0m c \x1b[38;5;31md\x1b[K\n```');
  assert.match(page, /"><span class="hl-deleted">a&lt;<\/span>\n<span class="hl-deleted">b<\/span> c d\n</);
  assert.equal(text.trim(), 'a<\nb c d');
});
