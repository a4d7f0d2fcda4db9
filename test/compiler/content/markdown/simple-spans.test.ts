import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { getDefaults, Lexer } from 'marked';
import { cjkTokenizerFor, loadCjkRules } from '../../../../compiler/content/markdown/syntax/cjk.ts';
import { simpleSpans } from '../../../../compiler/content/markdown/syntax/simple-spans.ts';
import { PostTokenizer } from '../../../../compiler/content/markdown/syntax/tokenizer.ts';
import { runs } from '../../../support/property.ts';

const sign = fc.oneof(
  { weight: 14, arbitrary: fc.constantFrom('a', 'Word', '한글', '好', '7', ' ', 'é', '𠀀') },
  { weight: 5, arbitrary: fc.constantFrom(...'.,:;!?()"&#>|=-/^\n。', '&amp;', '😀', '\u00a0', 'www', 'http') },
  { weight: 1, arbitrary: fc.constantFrom(...'*`[]_~\\<@', '  \n', '://', 'mailto:') },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 1 }) },
);
const words = fc.array(sign, { minLength: 1, maxLength: 3 }).map((signs) => signs.join(''));
const span = fc.oneof(
  words,
  fc.tuple(fc.constantFrom('*', '**', '`'), words).map(([mark, text]) => mark + text + mark),
  fc.tuple(words, fc.oneof(words, fc.webUrl())).map(([text, url]) => `[${text}](${url})`),
);

test('what the shortcut reads of a paragraph, marked reads alike', async () => {
  await loadCjkRules();
  const read = new Map();
  fc.assert(
    fc.property(fc.array(span, { minLength: 1, maxLength: 4 }), (spans) => {
      const text = spans.join('');
      const simple = simpleSpans(text);
      if (!simple) return;
      for (const { type } of simple) read.set(type, (read.get(type) ?? 0) + 1);
      const lexer = new Lexer({ ...getDefaults(), tokenizer: cjkTokenizerFor(text) ?? new PostTokenizer() });
      lexer.tokens.links.a = { href: '/defined/', title: null };
      assert.deepEqual(simple, lexer.inlineTokens(text));
    }),
    runs(10_000),
  );
  for (const type of ['text', 'em', 'strong', 'codespan', 'link']) assert.ok(read.get(type) > 150, type);
});
