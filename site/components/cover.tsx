import type { CSSProperties, ReactNode } from 'react';
import type { Cover } from '../../schema/shapes.ts';

/** The width of each crop's largest file, beyond which the stylesheet does not stretch it. */
const widestFiles = ({ sources }: Cover): CSSProperties =>
  Object.fromEntries(
    sources.map(({ media, srcset }) => [media ? '--phone-crop' : '--wide-crop', `${/(\d+)w$/.exec(srcset)?.[1]}px`]),
  );

/** A post's cover leads its page. In a list it is a thumbnail, which says nothing that the title does not. */
export function CoverImage({ cover, thumbnail }: { cover: Cover; thumbnail?: boolean }): ReactNode {
  const sizes = thumbnail ? '(max-width: 600px) 5.5rem, 11rem' : '(max-width: 46rem) 100vw, 44rem';
  return (
    <picture className={thumbnail ? 'post-thumbnail' : cover.sources.length ? 'post-cover cropped' : 'post-cover'}>
      {cover.sources.map(({ type, media, srcset }, at) => (
        <source key={at} type={type} media={media ?? undefined} srcSet={srcset} sizes={sizes} />
      ))}
      <img
        src={cover.url}
        alt={thumbnail ? '' : cover.alt}
        width={cover.width ?? undefined}
        height={cover.height ?? undefined}
        style={thumbnail ? undefined : widestFiles(cover)}
        loading={thumbnail ? 'lazy' : undefined}
        fetchPriority={thumbnail ? undefined : 'high'}
      />
    </picture>
  );
}
