import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { z } from 'zod';
import { describeApi } from '../../../../compiler/output/api/openapi.ts';
import { apiSiteFiles, ROUTE_FILES } from '../../../support/api-site.ts';
import { fitsOpenApi } from '../../../support/fits-openapi.ts';
import { idsOf, searchIn } from '../../../support/search-index.ts';
import { builtSite, CHECKOUT, makeSite, post, runCommand, scratchFolder, writeFiles } from '../../../support/site.ts';

let site, headless;
before(async () => {
  site = await builtSite({ ...(await apiSiteFiles()), ...ROUTE_FILES });
  headless = await builtSite(await apiSiteFiles({ headless: true }));
});

const keysOf = ({ files }) => files().flatMap((file) => /^api\/v1\/(?!openapi)(.*)\.json$/.exec(file)?.[1] ?? []);

describe('the API describes itself', () => {
  test('every chunk has a template in index, and every template a chunk', () => {
    const { keys } = site.chunk('index');
    assert.equal(keys.post, '{lang}/posts/{+id}');
    assert.equal(keys['tag:series'], '{lang}/series/{slug}/{page}');
    const patterns = Object.values(keys).map(
      (template) => new RegExp(`^${template.replace(/\{\+\w+\}/, '.+').replace(/\{\w+\}/g, '[^/]+')}$`),
    );
    const all = keysOf(site);
    assert.deepEqual(
      all.filter((key) => !patterns.some((pattern) => pattern.test(key))),
      [],
    );
    assert.deepEqual(
      patterns.filter((pattern) => !all.some((key) => pattern.test(key))),
      [],
    );
  });

  test('a site with fields, taxonomies, tree and routes fits its OpenAPI file', async () => {
    assert.deepEqual(await fitsOpenApi(site.out), { chunks: keysOf(site).length, problems: [] });
  });

  test('the sample fits its OpenAPI file', async () => {
    const sample = makeSite({ 'shardpress.config.json': { headless: true } });
    assert.ok((await sample.build({ posts: join(CHECKOUT, 'posts') })).ok);
    const { chunks, problems } = await fitsOpenApi(sample.out);
    assert.deepEqual(problems, []);
    assert.ok(chunks > 20);
  });

  test('a chunk that does not fit is noticed', async () => {
    const heron = site.chunk('en/posts/2024/heron');
    const out = writeFiles(scratchFolder(), {
      'api/v1/openapi.json': site.chunk('openapi'),
      'api/v1/en/posts/right.json': heron,
      'api/v1/en/posts/extra.json': { ...heron, extra: 1 },
      'api/v1/en/posts/field.json': { ...heron, fields: { rating: 9 } },
      'api/v1/en/unknown.json': {},
    });
    const files = (await fitsOpenApi(out)).problems.map((problem) => problem.split(':')[0]);
    assert.deepEqual(files, ['en/posts/extra.json', 'en/posts/field.json', 'en/unknown.json']);
  });

  test('every field and parameter has a description, and the id says that it may hold a slash', () => {
    const { components, paths } = site.chunk('openapi');
    const bare = [];
    JSON.stringify({ ...components.schemas, Fields: undefined }, (key, value) => {
      if (key === 'properties') bare.push(...Object.keys(value).filter((name) => !value[name].description));
      return value;
    });
    assert.deepEqual(bare, []);
    assert.equal(components.schemas.Fields.properties.rating.description, 'Stars.');
    assert.match(paths['/{lang}/posts/{id}.json'].get.parameters[1].description, /may hold `\/`/);
  });

  test('fields may be recursive, transformed or dates', async () => {
    const outline = z.object({
      name: z.string(),
      get parts() {
        return z.array(outline);
      },
    });
    const fields = z.object({ outline, length: z.string().transform((text) => text.length), day: z.date() });
    const config = { title: 'T', url: 'https://me.example/', taxonomies: [], fields, listFields: [] };
    const values = { outline: { name: 'a', parts: [{ name: 'b', parts: [] }] }, length: 3, day: new Date(0) };
    const heron = site.chunk('en/posts/2024/heron');
    const out = writeFiles(scratchFolder(), {
      'api/v1/openapi.json': describeApi(config, { languages: ['en'], routes: [] }).openApi,
      'api/v1/en/posts/right.json': { ...heron, fields: values },
      'api/v1/en/posts/wrong.json': { ...heron, fields: { ...values, outline: { name: 'a', parts: [1] } } },
    });
    assert.deepEqual(
      (await fitsOpenApi(out)).problems.map((problem) => problem.split(':')[0]),
      ['en/posts/wrong.json'],
    );
  });

  test('with search off there is no index, page, template or path for it', async () => {
    const plain = await builtSite({ 'shardpress.config.json': { search: false }, 'posts/a.md': post({ title: 'A' }) });
    assert.deepEqual(
      plain.files().filter((file) => /(^|\/)search\//.test(file)),
      [],
    );
    assert.doesNotMatch(
      JSON.stringify([plain.chunk('index'), Object.keys(plain.chunk('openapi').paths)]),
      /search|routes/,
    );
  });
});

describe('headless', () => {
  test("writes only the API and the posts' images, with the same posts", () => {
    assert.deepEqual(
      headless.files().filter((file) => !/^api\/v1\/|^\.shardpress|\.(png|webp|jpg)$/.test(file)),
      [],
    );
    for (const key of keysOf(headless).filter((key) => /\/(posts|list|search)\//.test(key))) {
      assert.deepEqual(headless.chunk(key), site.chunk(key));
    }
  });

  test("publishes the highlighter's stylesheet, as a whole site does", () => {
    assert.match(headless.read('api/v1/highlight.css'), /color/);
    assert.equal(site.read('api/v1/highlight.css'), headless.read('api/v1/highlight.css'));
  });

  test('loads neither React nor pug', async () => {
    const { root } = makeSite({
      'shardpress.config.json': { headless: true },
      'posts/a.md': post({ title: 'A', date: '2024-01-01' }),
      'spy.cjs': "process.on('exit', () => console.log(Object.keys(require.cache).join('\\n')));",
    });
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(root, 'spy.cjs'))}` };
    const { status, stdout } = await runCommand(['build', root], { env, fromSource: true });
    assert.equal(status, 0);
    assert.match(stdout, /node_modules.yaml/);
    assert.doesNotMatch(stdout, /node_modules.(react|pug)/);
  });
});

describe("a site's own data", () => {
  test('fields holds what is declared, and nothing else is published', () => {
    const fields = { rating: 4, seen: '2024-02-28T00:00:00.000Z', place: { name: 'The weir' } };
    assert.deepEqual(site.chunk('en/posts/2024/heron').fields, fields);
    assert.deepEqual(
      site.files().filter((file) => site.read(file).includes('never published')),
      [],
    );
  });

  test('a wrong field is an error at its file and line', async () => {
    const wrong = makeSite({
      ...(await apiSiteFiles({ headless: true })),
      'posts/b.md': post({ title: 'B', rating: 9 }),
    });
    const errors = (await wrong.build()).diagnostics.filter(({ severity }) => severity === 'error');
    assert.deepEqual(
      errors.map(({ file, line }) => [file, line]),
      [['b.md', 3]],
    );
  });

  test('a taxonomy has the chunks, pages and feeds that tags have', () => {
    const under = (folder) =>
      site
        .files()
        .filter((file) => file.includes(folder))
        .map((file) => file.replace(folder, ''));
    assert.deepEqual(under('series/river/'), under('tags/birds/'));
    assert.ok(under('series/river/').includes('atom.xml'));
    assert.match(site.read('series/index.html'), /River/);
  });

  test('search finds words beside footnotes, rare tags and in the terms of a taxonomy', async () => {
    const body =
      'One[^a] two<font>three</font><br>eight<hr>nine <table><tr><td>four</td><td>five</td></tr></table>\n\n[^a]: Six.';
    const { read } = await builtSite({
      'shardpress.config.json': { headless: true, taxonomies: ['series'], tags: { 'c-sharp': { title: 'Dotnet' } } },
      'posts/a.md': post({ title: 'A', description: 'B', date: '2024-01-01', tags: ['C#'], series: 'Seven' }, body),
    });
    const textOf = (key) => read(`api/v1/${key}.json`);
    for (const word of ['one', 'twothree', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'c#']) {
      assert.deepEqual(idsOf(await searchIn(textOf, `${word} a`)), ['a'], word);
    }
  });

  test('tree has the text of html', () => {
    const { tree, html } = site.chunk('en/posts/2024/heron');
    const textOf = (node) => (typeof node === 'string' ? node : node.children.map(textOf).join(''));
    assert.equal(tree.map(textOf).join(''), html.replace(/<[^>]*>/g, ''));
  });
});
