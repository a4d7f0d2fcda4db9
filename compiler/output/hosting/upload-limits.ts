/** The limits for which a host refuses a whole deploy. */
import { compareText } from '../../base/collections.ts';
import { note, NOWHERE, warning, type Diagnostic } from '../../base/problems/diagnostic.ts';
import { figure } from '../../base/problems/print.ts';
import type { Host } from '../../config/types.ts';

type File = [path: string, bytes: number];

const MIB = 1024 * 1024;
const CLOUDFLARE = { bytes: 25 * MIB, freeFiles: 20_000, paidFiles: 100_000 };
const NETLIFY_FOLDER = 54_000;

function* onCloudflare(files: File[]): Generator<Diagnostic> {
  const large = files.filter(([, bytes]) => bytes > CLOUDFLARE.bytes).sort(([one], [other]) => compareText(one, other));
  for (const [path, bytes] of large) {
    const message = `${path} has ${Math.ceil((bytes / MIB) * 10) / 10} MiB, and Cloudflare Pages refuses a deploy with a file of over 25 MiB.`;
    yield warning('host-limit', NOWHERE, message, 'Make it smaller, or keep it elsewhere and link to it.');
  }
  if (files.length <= CLOUDFLARE.freeFiles) return;
  const message = `The site has ${figure(files.length)} files, and Cloudflare Pages takes ${figure(CLOUDFLARE.freeFiles)} on the free plan and ${figure(CLOUDFLARE.paidFiles)} on a paid one.`;
  // The build cannot know the plan.
  const make = files.length > CLOUDFLARE.paidFiles ? warning : note;
  yield make(
    'host-limit',
    NOWHERE,
    message,
    'Raise pageSize, set search: false, or use a plan or host that takes more.',
  );
}

function* onNetlify(files: File[]): Generator<Diagnostic> {
  if (files.length <= NETLIFY_FOLDER) return;
  const counts = new Map<string, number>();
  for (const [path] of files) {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    counts.set(folder, (counts.get(folder) ?? 0) + 1);
  }
  for (const [folder, count] of [...counts].filter(([, count]) => count > NETLIFY_FOLDER).sort()) {
    const message = `The folder /${folder} has ${figure(count)} files, and Netlify takes ${figure(NETLIFY_FOLDER)} in one folder.`;
    yield warning(
      'host-limit',
      NOWHERE,
      message,
      'Spread them over folders, as a permalink with :year does for posts.',
    );
  }
}

/** `files` gives all that would be uploaded, and is called only for a host with limits. */
export const uploadLimits = (hosts: readonly Host[], files: () => File[]): Diagnostic[] => [
  ...(hosts.includes('cloudflare') ? onCloudflare(files()) : []),
  ...(hosts.includes('netlify') ? onNetlify(files()) : []),
];
