import { LATEST } from '../blog.ts';
import type { List, Summary } from '../shapes.ts';

/**
 * Follows `older` from the newest chunk. A deploy on the way can move a post into a chunk that is already read; as it
 * changes the newest chunk too, the walk is repeated until that stands still, giving what has not been given.
 */
export async function* walkList(read: (page: string) => Promise<List | undefined>): AsyncGenerator<Summary> {
  const given = new Set<string>();
  for (let walked, list; JSON.stringify((list = await read(LATEST))) !== walked;) {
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
      const page: string | undefined = list.older?.split('/').pop();
      list = page ? await read(page) : undefined;
    }
    if (isAll) return;
  }
}
