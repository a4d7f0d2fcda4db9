/** `npm run bench [-- PART…]`: prints a table of ratios to Hugo and Eleventy. See docs/performance.md. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { findProgram } from '../support/find-program.ts';
import { CHECKOUT, scratchFolder } from '../support/site.ts';
import { buildsAfterEdit, buildsAfterNewPost, coldBuilds, movedByDays, withNewTag } from './builds.ts';
import { chart } from './chart.ts';
import { FROM_SOURCE, installEleventy, installShardpress, makeCold, peer, shardpress } from './contenders.ts';
import { lighthouseScores, scoreText } from './lighthouse.ts';
import { searchBytes } from './search-bytes.ts';
import { memoryOverEdits, serverTimes } from './servers.ts';
import { addImages, buildsInFreshClone, drawImages, webpMegabytes } from './images.ts';

const PARTS = ['small', 'images', 'build', 'dev', 'large', 'pages'];
const POSTS = 10_000;
const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (parts.some((part) => !PARTS.includes(part)) || !findProgram(['hugo']) || !findProgram(['time'])) {
  console.error(
    `The parts are ${PARTS.join(', ')}. The benchmark needs Linux, Hugo and GNU time: apt-get install hugo time`,
  );
  process.exit(2);
}

const work = scratchFolder();
installShardpress();
installEleventy(work);
const contenders = (count) => [shardpress(work, count), peer(work, 'Hugo', count), peer(work, 'Eleventy', count)];

const rows = [];
const figure = (value, unit) => (value === undefined ? '' : `${Number(value.toPrecision(3))} ${unit}`.trim());
/** `against` names the value that the ratio is taken to, and gives it. */
function row(what, unit, { Shardpress, Hugo, Eleventy }, [name, against] = []) {
  const ratio = against ? `${(Shardpress / against).toPrecision(2)} × ${name}` : '';
  rows.push(`| ${what} | ${[Shardpress, Hugo, Eleventy].map((value) => figure(value, unit)).join(' | ')} | ${ratio} |`);
  console.error(rows.at(-1));
}
const column = (results, field) =>
  Object.fromEntries(Object.entries(results).map(([name, result]) => [name, result[field]]));

if (parts.includes('small')) {
  for (const count of [200, 1000]) {
    const seconds = column(coldBuilds(work, contenders(count), count === 200 ? 15 : 5), 'seconds');
    row(`Cold build, ${count.toLocaleString('en')} posts`, 's', seconds, ['Eleventy', seconds.Eleventy]);
  }
}

if (parts.includes('images')) {
  const folder = process.env.BENCH_IMAGES ?? (await drawImages(join(work, 'images')));
  const [site, other] = [shardpress(work, 300), peer(work, 'Eleventy', 300)];
  const [count] = [site, other].map((contender) => addImages(contender, folder));
  const results = coldBuilds(work, [site, { ...other, command: ['env', 'IMAGES=1', ...other.command] }], 3);
  const toEleventy = (what, unit, values) => row(what, unit, values, ['Eleventy', values.Eleventy]);
  toEleventy(`Cold build, 300 posts with ${count} images`, 's', column(results, 'seconds'));
  toEleventy('Its peak memory', 'MB', column(results, 'megabytes'));
  toEleventy('Its WebP files', 'MB', { Shardpress: webpMegabytes(site), Eleventy: webpMegabytes(other) });
  const inClone = { Shardpress: buildsInFreshClone(work, site, 3) };
  row('In a fresh clone, with the cache restored', 's', inClone, ['its cold build', results.Shardpress.seconds]);
}

const [ours, hugo, eleventy] = ['build', 'dev', 'large'].some((part) => parts.includes(part)) ? contenders(POSTS) : [];
let cold;
if (parts.includes('build')) {
  const fromSource = { ...ours, name: 'Source', command: FROM_SOURCE };
  cold = coldBuilds(work, [fromSource, hugo, eleventy, ours], 3);
  const [seconds, megabytes] = [column(cold, 'seconds'), column(cold, 'megabytes')];
  const faster = seconds.Hugo < seconds.Eleventy ? ['Hugo', seconds.Hugo] : ['Eleventy', seconds.Eleventy];
  const afterEdit = [`a build by ${faster[0]}`, faster[1]];
  row('Cold build', 's', seconds, faster);
  row('Peak memory', 'MB', megabytes, ['Eleventy', megabytes.Eleventy]);
  const search = await searchBytes(join(ours.folder, 'dist'));
  const slipped = await searchBytes(join(ours.folder, 'dist'), { slips: true });
  const edit = buildsAfterEdit(ours, 7).seconds;
  row('New process after one edit', 's', { Shardpress: edit }, afterEdit);
  const added = buildsAfterNewPost(ours, POSTS, join(work, 'more'));
  row('New process after a new post', 's', { Shardpress: added.seconds }, afterEdit);
  row('Files changed by a new post', '', { Shardpress: added.files });
  const edits = {
    'a changed tag': withNewTag,
    'a changed date': movedByDays(1),
    'a date a year earlier': movedByDays(-365),
  };
  for (const [what, change] of Object.entries(edits)) {
    row(`New process after ${what}`, 's', { Shardpress: buildsAfterEdit(ours, 5, change).seconds }, afterEdit);
  }
  row('Cold build, through tsx', 's', { Shardpress: seconds.Source }, faster);
  row('After one edit, through tsx', 's', { Shardpress: buildsAfterEdit(fromSource, 7).seconds }, afterEdit);
  row(`First search, median of ${search.queries}`, 'kB', { Shardpress: search.medianBytes / 1000 });
  row('First search, largest', 'kB', { Shardpress: search.maxBytes / 1000 });
  row('First search with a slip, median', 'kB', { Shardpress: slipped.medianBytes / 1000 });
  const bars = ({ Shardpress, Eleventy, Hugo }) => Object.entries({ Shardpress, Eleventy, Hugo });
  const groups = [
    { title: 'Cold build of 10,000 posts', unit: 's', bars: bars(seconds) },
    {
      title: 'Build after one edit (the others build everything again)',
      unit: 's',
      bars: bars({ ...seconds, Shardpress: edit }),
    },
    { title: 'Peak memory of a cold build', unit: 'MB', bars: bars(megabytes) },
  ];
  writeFileSync(join(CHECKOUT, 'docs/benchmark.svg'), chart(groups));
}

if (parts.includes('dev')) {
  makeCold(work, ours);
  const times = { Shardpress: await serverTimes(ours), Hugo: await serverTimes(hugo) };
  row('Dev server, start to first page', 's', column(times, 'firstPage'), ['Hugo', times.Hugo.firstPage]);
  row('Dev server, save to fresh answer', 's', column(times, 'save'), ['Hugo', times.Hugo.save]);
  const { early, late } = await memoryOverEdits(ours, 1000);
  row('Dev server, memory after 1,000 edits', 'MB', { Shardpress: late }, ['its own after 100', early]);
}

if (parts.includes('large')) {
  const { seconds } = (cold ?? coldBuilds(work, [ours], 3)).Shardpress;
  const site = shardpress(work, POSTS * 10);
  const large = coldBuilds(work, [site], 1).Shardpress;
  row('Cold build, 100,000 posts', 's', { Shardpress: large.seconds }, ['its own at 10,000', seconds]);
  row('Peak memory, 100,000 posts', 'MB', { Shardpress: large.megabytes });
  const search = await searchBytes(join(site.folder, 'dist'));
  row(`First search, 100,000 posts (${search.medianRequests} requests)`, 'kB', {
    Shardpress: search.medianBytes / 1000,
  });
}

if (parts.includes('pages')) {
  const posts = ['2026/welcome/', '2026/code/', '2026/markdown/', 'ko/2026/welcome/'];
  for (const [path, { performance, ...others }] of await lighthouseScores(posts, 7)) {
    const least = Math.min(...Object.values(others).flat());
    rows.push(`| Lighthouse, /${path} | ${scoreText(performance)}; other scores at least ${least} | | | |`);
  }
}

const hugoVersion = /v[\d.]+/.exec(execFileSync('hugo', ['version'], { encoding: 'utf8' }));
console.log(
  `${availableParallelism()} cores (${cpus()[0].model}), ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}, Hugo ${hugoVersion}\n`,
);
console.log(
  [
    '| 10,000 posts unless said | Shardpress | Hugo | Eleventy | Ratio |',
    '| --- | --: | --: | --: | --- |',
    ...rows,
  ].join('\n'),
);
