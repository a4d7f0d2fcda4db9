import type { RouteInfo } from '../../schema/places.ts';
import type { AppAssets } from '../../site/page-input.ts';

/** The site's code with its theme and routes, bundled for browser and server. Plain JSON. */
export interface App {
  /** Changes whenever anything that it renders could; the same on every machine. */
  version: string;
  /** What browsers load: the path in the output, and the file on disk. */
  files: { path: string; file: string }[];
  assets: AppAssets;
  /** A plain ES module that exports a `PageRenderer`. Its name changes with its content. */
  serverFile: string;
  /** A plain ES module that exports the compiled feed templates. */
  feedsFile: string;
  /** The service worker's script, to publish under a stable name. */
  serviceWorkerFile: string;
  routes: RouteInfo[];
  markdownTags: string[];
  /** The user's files that went into it, as absolute paths. */
  inputs: string[];
}
