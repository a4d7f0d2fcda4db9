import type { ReactNode } from 'react';
import type { Post } from '../../schema/shapes.ts';

const MANY_HEADINGS = 5;
const LONG_MINUTES = 3;

/** The two highest levels of headings, on a post that is long or has many. */
export function Contents({ post, label }: { post: Pick<Post, 'toc' | 'readingMinutes'>; label: string }): ReactNode {
  const [top = 0, second = top] = [...new Set(post.toc.map(({ level }) => level))].sort();
  const headings = post.toc.filter(({ level, title }) => level <= second && title);
  if (headings.length < (post.readingMinutes >= LONG_MINUTES ? 3 : MANY_HEADINGS)) return null;
  return (
    <nav className="post-contents" aria-label={label}>
      <details>
        <summary>{label}</summary>
        <ol>
          {headings.map(({ id, title, level }, at) => (
            <li key={at} className={level > top ? 'nested' : undefined}>
              <a href={`#${encodeURIComponent(id)}`}>{title}</a>
            </li>
          ))}
        </ol>
      </details>
    </nav>
  );
}
