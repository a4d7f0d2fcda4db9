import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { amendmentsFor, amendSegment } from '../../../../compiler/model/search/amend.ts';
import { buildSegment } from '../../../../compiler/model/search/shards.ts';
import { termsOf } from '../../../../compiler/model/search/terms.ts';
import { loadStems } from '../../../../schema/search/stems.ts';

const word = fc.oneof(
  fc.constantFrom('a', 'ab', 'abc', 'abcd', 'abcde', 'C++', '1', '검색엔진을', '検索', 'ภาษาไทย', '𠮷野家', '𐐷𐐷'),
  fc.constantFrom('run', 'runs', 'running', 'useEffect', 'effect', 'python3.12', '۱۴۰۳', 'می\u200cخواهم'),
  fc.string({ unit: 'grapheme', maxLength: 5 }),
);
const text = fc.array(word, { maxLength: 8 }).map((words) => words.join(' '));
const terms = fc
  .record({ title: text, text })
  .map((post) => termsOf({ description: '', tags: [], headings: [], ...post }));

test('amended shards equal those built anew', async () => {
  const stemsOf = await loadStems('en');
  // More members than one digit of a posting can skip.
  const members = fc.array(fc.tuple(terms, fc.option(terms, { freq: 2 })), {
    minLength: 1,
    maxLength: 130,
    size: 'max',
  });
  const added = fc.array(terms, { maxLength: 2 });
  fc.assert(
    fc.property(
      members,
      added,
      fc.constantFrom(1, 4, 64),
      fc.option(fc.array(fc.nat()), { freq: 2 }),
      (known, added, count, ranks) => {
        const unmoved = [...known, ...added.map((after) => ['', after])];
        const pairs = unmoved.toSorted(
          (one, other) => (ranks?.[unmoved.indexOf(one)] ?? 0) - (ranks?.[unmoved.indexOf(other)] ?? 0),
        );
        const order = ranks && unmoved.map((pair) => pairs.indexOf(pair));
        const edits = pairs.flatMap(([before, after], position) => (after === null ? [] : { position, before, after }));
        const built = (members) => buildSegment(members, count, stemsOf);
        const old = built(known.map(([before]) => before));
        const amendments = amendmentsFor({ order, edits }, count, stemsOf);
        const amended = amendSegment(amendments, count, {
          terms: (at) => old.terms[at],
          words: (at) => old.words[at],
        });
        const now = built(pairs.map(([before, after]) => after ?? before));
        for (const part of ['terms', 'words']) {
          assert.deepEqual(
            old[part].map((value, at) => (amendments[part].has(at) ? amended[part](at) : value)),
            now[part],
          );
        }
      },
    ),
    { seed: 4, numRuns: 150 },
  );
});
