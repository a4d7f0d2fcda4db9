import assert from 'node:assert/strict';
import { test } from 'node:test';
import { absoluteUrls } from '../../schema/absolute-urls.ts';

const PAGE = 'https://me.example/blog/post/';

test('resolves each kind of URL attribute', () => {
  const html = (at) =>
    `<a title="a > b" href="${at}/x/?a=1&amp;b=$&amp;">x</a><video poster="${at}/p.png" src="${at}/v.mp4"></video>` +
    `<img srcset="${at}/a,1.webp 480w, ${at}/b.webp 2x,${at}/c.webp" alt="/kept">`;
  assert.equal(absoluteUrls(html(''), PAGE), html('https://me.example'));
  assert.equal(absoluteUrls('<img src="//cdn.example/a.png">', PAGE), '<img src="https://cdn.example/a.png">');
});

test('leaves text, code, scripts, other attributes and whole URLs alone', () => {
  for (const html of [
    '<p>Write href="/x" or <code>&lt;a href="/x"&gt;</code></p>',
    '<script>document.write(\'<a href="/x">\')</script><!-- <a href="/x"> -->',
    '<p data-src="/x" title="see src=" lang="/en">x</p>',
    '<a href="mailto:a@me.example">a</a><a href="HTTPS://Other.example">b</a><a href="//[">c</a>',
    '<img srcset="data:image/png;base64,AA/A 1x"><svg><use href="#icon"></use></svg>',
  ]) {
    assert.equal(absoluteUrls(html, PAGE), html);
  }
});

test("resolves a script's own source", () => {
  assert.equal(absoluteUrls('<script src="/a.js"></script>', PAGE), '<script src="https://me.example/a.js"></script>');
});

test('a link within the body leads to its page, unless it is to be kept', () => {
  const html = '<a href="#note">1</a>';
  assert.equal(absoluteUrls(html, PAGE), `<a href="${PAGE}#note">1</a>`);
  assert.equal(absoluteUrls(html, PAGE, true), html);
});
