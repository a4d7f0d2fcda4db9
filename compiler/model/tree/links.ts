/** How one chunk names a post that lies in another. */
import { encodePath } from '../../../schema/encode-path.ts';
import type { Layout } from '../../../schema/places.ts';
import type { Archive, Post } from '../../../schema/shapes.ts';
import { Mix } from '../../base/mix.ts';
import type { Entry } from '../link/types.ts';

export const urlOfEntry = (layout: Layout, entry: Entry): string => layout.base + encodePath(entry.path);

export const linkTo = (layout: Layout, entry: Entry): NonNullable<Post['older']> => ({
  id: entry.id,
  url: urlOfEntry(layout, entry),
  title: entry.head.title,
});

export const datedLinkTo = (layout: Layout, entry: Entry): NonNullable<Archive['recent']>[number] => ({
  url: urlOfEntry(layout, entry),
  title: entry.head.title,
  published: entry.head.published ?? '',
});

/** Stands for any of these at a fraction of its cost. */
export const linkVersion = ({ lang, path, head, hidden }: Entry): number =>
  new Mix().text(lang).text(path).text(head.title).text(head.published).number(Number(hidden)).value;
