import type { ReactNode } from 'react';
import type { Site, Summary } from '../../schema/shapes.ts';
import { formatDay, say } from '../text.ts';

/** `text` is the day as a theme has written it. A part with no text is left out, so that no mark stands alone. */
export function dayPart(site: Site, published: string | null, text?: string): ReactNode {
  return published && text !== '' && <time dateTime={published}>{text ?? formatDay(site, published)}</time>;
}

export function minutesPart(site: Site, { readingMinutes }: Pick<Summary, 'readingMinutes'>): ReactNode {
  const text = say(site, 'readingTime', { n: readingMinutes });
  return text.trim() && <span>{text}</span>;
}

type Facts = Pick<Summary, 'published' | 'updated' | 'authors' | 'readingMinutes'>;

export function byline(site: Site, post: Facts, date?: string): ReactNode {
  const { published, updated } = post;
  const revised = updated?.slice(0, 10) === published?.slice(0, 10) ? null : updated;
  if (!published && !revised) return null;
  const names = post.authors.map(({ name }) => name).join(', ');
  const revision = revised && say(site, 'updated', { date: formatDay(site, revised) }).trim();
  return (
    <div className="post-meta">
      {names && <bdi>{names}</bdi>}
      {dayPart(site, published, date)}
      {published && minutesPart(site, post)}
      {revision && dayPart(site, revised, revision)}
    </div>
  );
}
