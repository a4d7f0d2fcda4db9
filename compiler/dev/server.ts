/** Joins the session, the watcher, the open tabs and HTTP. */
import { createServer, type Server } from 'node:http';
import { join } from 'node:path';
import { hashOf } from '../hash.ts';
import type { BuildOptions, Folders } from '../options.ts';
import { isWithin, relativePath, statFile } from '../paths.ts';
import { isError, type Diagnostic } from '../problems/diagnostic.ts';
import { presentable } from '../problems/excerpts.ts';
import { sendText } from '../serve/send-file.ts';
import { respond, type Serving } from './respond.ts';
import { servedKeys } from './served-keys.ts';
import { openSession, unexpected, type Change } from './session.ts';
import type { Snapshot } from './snapshot.ts';
import { openTabs } from './tabs.ts';
import { isCodeFile, watchSite } from './watch.ts';

/** Requests come in bursts, and the problems that they bring to light are gathered once for each. */
const REVIEW_MS = 50;
/** Setting up a watch for every file would otherwise hold up the first page of a large site. */
const WATCH_DELAY_MS_PER_POST = 0.05;

export interface DevSetting {
  options: BuildOptions & { host?: string };
  folders: Folders;
  workFolder: string;
  scratch: string;
  onProblems(diagnostics: Diagnostic[]): void;
}

const codeInputs = (snapshot: Snapshot | null): string[] => [
  ...(snapshot?.project.loaded.inputs ?? []),
  ...(snapshot?.project.app?.inputs ?? []),
];

/** Gives a server that is not yet listening, and the base path that it serves. */
export async function createDevServer(setting: DevSetting): Promise<{ server: Server; base: string }> {
  const { options, folders, workFolder, scratch, onProblems } = setting;
  const session = openSession(options, folders, workFolder, scratch);
  const tabs = openTabs();
  const served = servedKeys();
  let snapshot: Snapshot | null = null;
  let watcher: ReturnType<typeof watchSite> | undefined;
  let reloads = 0;

  function review(): void {
    const diagnostics = presentable(session.diagnostics(), folders);
    onProblems(diagnostics);
    tabs.announce({ errors: diagnostics.filter(isError) });
    const used = [...(snapshot?.chunks.resolved.values() ?? [])].flatMap(({ files }) => files.map(({ file }) => file));
    watcher?.include([...codeInputs(snapshot), ...used]);
  }

  async function apply(change: Change): Promise<void> {
    // A page that could not be rendered has no app to update it in place.
    if (snapshot?.hasFailedPage()) reloads++;
    await session.apply(change);
    const current = (snapshot = await session.current());
    if (current) {
      const code = hashOf([current.project.loaded.version, current.rendering?.version, reloads].join());
      tabs.announce({ code, changed: await served.changed(current.chunks.get) });
    }
    review();
  }

  async function onChange(files: ReadonlySet<string>): Promise<void> {
    const inputs = new Set(codeInputs(snapshot));
    const listed = snapshot?.site.listings.posts.files;
    const changed = [...files];
    const wasEdited = (file: string): boolean =>
      isWithin(folders.posts, file) && listed?.get(relativePath(folders.posts, file)) === file && !!statFile(file);
    if (changed.some((file) => isWithin(folders.publicFolder, file))) reloads++;
    await apply({
      code: changed.some((file) => inputs.has(file) || isCodeFile(folders, file)),
      edited: changed.every(wasEdited) ? files : null,
    });
  }

  const onError = (thrown: unknown): void => onProblems([unexpected(thrown)]);
  await apply({ code: true, edited: null });
  const first = await session.current();
  setTimeout(
    () => {
      watcher = watchSite(folders, onChange, () => void apply({ code: true, edited: null }).catch(onError), onError);
    },
    (first?.site.entries.length ?? 0) * WATCH_DELAY_MS_PER_POST,
  );

  const serving: Serving = {
    host: options.host,
    imageCache: join(workFolder, 'images'),
    tabs,
    served,
    async snapshot(forPage) {
      // A source cannot be watched, so it is asked again whenever a page is loaded.
      if (forPage && (await session.pollSources())) await apply({ code: false, edited: new Set() });
      return session.current();
    },
  };
  let reviewTimer: NodeJS.Timeout | undefined;
  const server = createServer((request, response) => {
    respond(serving, request, response)
      .catch((thrown: unknown) => {
        onError(thrown);
        if (response.headersSent) response.destroy();
        else sendText(response, 500, unexpected(thrown).message);
      })
      .finally(() => {
        clearTimeout(reviewTimer);
        reviewTimer = setTimeout(review, REVIEW_MS);
      });
  });
  return { server, base: first?.site.layout.base ?? '/' };
}
