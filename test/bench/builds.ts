import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stampsOf, touchedSince } from '../support/output.ts';
import { makeCold, makePosts, measure, median } from './contenders.ts';

const medians = (runs) => ({
  seconds: median(runs.map((run) => run.seconds)),
  megabytes: median(runs.map((run) => run.megabytes)),
});

/** Cold builds, with the contenders taking turns so that the machine's noise falls on all alike. */
export function coldBuilds(work, contenders, runs) {
  const results = contenders.map(() => []);
  for (let run = 0; run < runs; run++) {
    contenders.forEach((contender, at) => {
      makeCold(work, contender);
      results[at].push(measure(contender));
      console.error(`  ${contender.name}: ${results[at].at(-1).seconds.toFixed(2)} s`);
    });
  }
  return Object.fromEntries(contenders.map(({ name }, at) => [name, medians(results[at])]));
}

/** English posts, spread evenly from the oldest to the newest. */
export function postsAcross({ posts }, count) {
  const files = readdirSync(posts, { recursive: true })
    .filter((path) => /\d\.md$/.test(path))
    .sort();
  return Array.from({ length: count }, (_, at) => files[Math.floor(((at + 0.5) * files.length) / count)]);
}

const withNewLine = (text) => `${text}\nOne more line of text.\n`;
export const withNewTag = (text) => text.replace('tags: [', 'tags: [changed, ');
export const movedByDays = (days) => (text) =>
  text.replace(/(?<=^date: ).*/m, (date) => new Date(Date.parse(date) + days * 86_400_000).toISOString());

export function buildsAfterEdit(site, runs, edit = withNewLine) {
  const results = postsAcross(site, runs).map((file) => {
    writeFileSync(join(site.posts, file), edit(readFileSync(join(site.posts, file), 'utf8')));
    return measure(site);
  });
  return medians(results);
}

/** The next five posts: the median time, and the most files that one changes outside search and the manifest. */
export function buildsAfterNewPost(site, count, scratch) {
  const out = join(site.folder, 'dist');
  const runs = [];
  let files = 0;
  for (const added of addedPosts(site, count, scratch)) {
    const stamps = stampsOf(out);
    added();
    runs.push(measure(site));
    files = Math.max(files, touchedSince(stamps, out).filter((path) => !/\/(search|manifest)\//.test(path)).length);
  }
  return { ...medians(runs), files };
}

function addedPosts(site, count, scratch) {
  makePosts(scratch, count + 5);
  const folder = String(Math.floor(count / 1000)).padStart(3, '0');
  const numberOf = (name) => Number(/(\d+)\./.exec(name)[1]);
  return readdirSync(join(scratch, folder))
    .filter((name) => numberOf(name) >= count)
    .sort((a, b) => numberOf(a) - numberOf(b) || a.length - b.length)
    .map((name) => () => cpSync(join(scratch, folder, name), join(site.posts, folder, name)));
}
