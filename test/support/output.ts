import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, post, scratchFolder } from './site.ts';

export const contentsOf = (folder) =>
  new Map(listFiles(folder).map((path) => [path, readFileSync(join(folder, path))]));

/** Tells, for each file, whether it has been written since. */
export const stampsOf = (folder) =>
  new Map(
    listFiles(folder).map((path) => {
      const { ino, mtimeMs } = statSync(join(folder, path));
      return [path, `${ino}:${mtimeMs}`];
    }),
  );

export const touchedSince = (stamps, folder) =>
  [...stampsOf(folder)].filter(([path, stamp]) => stamps.get(path) !== stamp).map(([path]) => path);

export function assertSameFiles(actual, expected) {
  assert.deepEqual([...actual.keys()], [...expected.keys()]);
  for (const [path, bytes] of expected) {
    if (!bytes.equals(actual.get(path))) assert.equal(actual.get(path).toString(), bytes.toString(), `${path} differs`);
  }
}

/** What a build with no cache and an empty output folder gives for the site as it is now. */
export async function cleanBuild(site, options = {}) {
  const out = join(scratchFolder(), 'clean');
  const report = await site.build({ ...options, out, cache: false });
  return { report, files: report.ok ? contentsOf(out) : null };
}

/** `count` posts a day apart, named `p1.md` and so on. */
export const dailyPosts = (count, frontMatter = () => ({})) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [
      `posts/p${at + 1}.md`,
      post(
        {
          title: `Post ${at + 1}`,
          date: new Date(Date.UTC(2020, 0, at + 1)).toISOString().slice(0, 10),
          ...frontMatter(at + 1),
        },
        `Text of post number ${at + 1}.`,
      ),
    ]),
  );

export const problemsOf = (report, severity = 'warning') =>
  report.diagnostics
    .filter((one) => one.severity === severity)
    .map(({ code, file, line }) => `${file}:${line} ${code}`);
