import assert from 'node:assert/strict';
import { format } from 'node:util';
import createDebug from 'debug';
import { assertSameFiles, cleanBuild, contentsOf } from './output.ts';

/** Builds a site, and adds to the report which of its chunks it looked at, as `DEBUG` tells. */
export async function scopedBuild(site, options) {
  const [log, enabled] = [createDebug.log, createDebug.disable()];
  let line = '';
  createDebug.log = (...parts) => (line = format(...parts));
  createDebug.enable('shardpress:scope');
  try {
    const report = await site.build({ ...options, fromSource: true });
    return { ...report, scope: /edits|changes|every/.exec(line)?.[0] };
  } finally {
    createDebug.log = log;
    createDebug.enable(enabled);
  }
}

/** After these files change, a build takes that scope and gives what a clean one does. */
export async function assertRebuilds(site, files, scope) {
  site.write(files);
  const report = await scopedBuild(site);
  const clean = await cleanBuild(site);
  assert.deepEqual(report.diagnostics, clean.report.diagnostics);
  assertSameFiles(contentsOf(site.out), clean.files);
  assert.equal(report.unchanged + report.written, clean.files.size);
  assert.equal(report.scope, scope);
}

/** Moves the clock on for the test `t`, since a build distrusts the times of files that have only just changed. */
export function ageFiles(t) {
  const { now } = Date;
  t.mock.method(Date, 'now', () => now() + 10_000);
}
