import type { Folders } from '../options.ts';
import type { Listings } from '../pipeline/link-site.ts';
import type { PostIndex } from '../records/types.ts';
import { indexFolder } from './folder-source.ts';
import { listPostsFolder, listPublicFolder } from './site-files.ts';

export interface Survey {
  listings: Listings;
  index: PostIndex;
}

/** Lists the site's folders, with a `stat` for each post. */
export function surveyFolders(folders: Folders): Survey {
  const listings = { posts: listPostsFolder(folders), public: listPublicFolder(folders) };
  return { listings, index: indexFolder(listings.posts) };
}
