import { LATEST } from '../blog.ts';
import { ChunkError, type FetchOptions } from '../fetch-chunk.ts';
import type { List, Summary } from '../shapes.ts';

/**
 * Follows `older` from the newest chunk. A deploy on the way can move a post into a chunk that is already read; as it
 * changes the newest chunk too, the walk is repeated until that stands still, giving what has not been given.
 */
export async function* walkList(
  siteUrl: string,
  read: (page: string, options: FetchOptions) => Promise<List | undefined>,
): AsyncGenerator<Summary> {
  const given = new Set<string>();
  const options: FetchOptions = {};
  // The chunk that the walk is at; after it, one that was named but is not there.
  let page: string | undefined;
  for (let walked, list; JSON.stringify((list = await read(LATEST, options))) !== walked;) {
    walked = JSON.stringify(list);
    const isAll = !list?.older;
    // Posts newer than any given were published after the walk began.
    let begun = !given.size;
    while (list) {
      for (const item of list.items) {
        if (given.has(item.id)) begun = true;
        else if (begun) {
          given.add(item.id);
          yield item;
        }
      }
      page = list.older?.split('/').pop();
      list = page ? await read(page, options) : undefined;
    }
    if (isAll) return;
    options.cache = 'no-cache';
  }
  if (page) throw new ChunkError('unsettled', siteUrl, 'has a list in pieces; try again after the deploy');
}
